//! `YGValue.h`, `YGPixelGrid.h`, and the one function of `YGNode.h` that is only about numbers.

use core::ffi::c_int;

use flexarena::YogaRounding;

use crate::node::{AvailableSize, ConfigRef};
use crate::value::{Unit, Value};

#[unsafe(no_mangle)]
static YGValueAuto: Value = Value::new(f32::NAN, Unit::Auto);
#[unsafe(no_mangle)]
static YGValueUndefined: Value = Value::new(f32::NAN, Unit::Undefined);
#[unsafe(no_mangle)]
static YGValueZero: Value = Value::new(0.0, Unit::Point);

#[unsafe(no_mangle)]
extern "C" fn YGFloatIsUndefined(value: f32) -> bool {
    value.is_nan()
}

#[unsafe(no_mangle)]
extern "C" fn YGRoundValueToPixelGrid(value: f64, scale: f64, up: bool, down: bool) -> f32 {
    let toward = match (up, down) {
        (true, _) => YogaRounding::Up,
        (false, true) => YogaRounding::Down,
        (false, false) => YogaRounding::Nearest,
    };
    (toward.pixels(value * scale) / scale) as f32
}

#[unsafe(no_mangle)]
extern "C" fn YGNodeCanUseCachedMeasurement(
    width_mode: c_int,
    width: f32,
    height_mode: c_int,
    height: f32,
    last_width_mode: c_int,
    last_width: f32,
    last_height_mode: c_int,
    last_height: f32,
    measured_width: f32,
    measured_height: f32,
    horizontal_margins: f32,
    vertical_margins: f32,
    config: Option<ConfigRef>,
) -> bool {
    let scale = config.map_or(0.0, |it| it.settings().scale);
    let space = |mode, size| AvailableSize { mode, size };
    still_holds(
        measured_width,
        space(last_width_mode, last_width),
        space(width_mode, width),
        horizontal_margins,
        scale,
    ) && still_holds(
        measured_height,
        space(last_height_mode, last_height),
        space(height_mode, height),
        vertical_margins,
        scale,
    )
}

/// Whether content that was `measured` in the `old` space has the same size in the `new` one.
fn still_holds(
    measured: f32,
    old: AvailableSize,
    new: AvailableSize,
    margins: f32,
    scale: f32,
) -> bool {
    let on_grid = |space: AvailableSize| match scale {
        0.0 => space,
        _ => AvailableSize {
            size: YGRoundValueToPixelGrid(space.size.into(), scale.into(), false, false),
            ..space
        },
    };
    let is_as_good = old.implies(measured, AvailableSize { size: new.size - margins, ..new });
    (measured >= 0.0 || measured.is_nan()) && (on_grid(old).is_like(on_grid(new)) || is_as_good)
}
