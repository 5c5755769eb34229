//! The units of length and of angle.

use super::keywords::{Keywords, value_of};
use crate::error::quoted;
use crate::names::is_among;

/// Pixels to each of CSS's absolute units.
const UNITS: Keywords<f32> = &[
    ("px", 1.0),
    ("pt", 96.0 / 72.0),
    ("pc", 16.0),
    ("in", 96.0),
    ("cm", 96.0 / 2.54),
    ("mm", 96.0 / 25.4),
    ("q", 96.0 / 101.6),
];

const RELATIVE_UNITS: &str = "em rem ex rex ch rch cap ic lh rlh vw vh vi vb vmin vmax svw svh \
    svi svb svmin svmax lvw lvh lvi lvb lvmin lvmax dvw dvh dvi dvb dvmin dvmax cqw cqh cqi cqb \
    cqmin cqmax rcap ric";

pub(super) fn is_length_unit(unit: &str) -> bool {
    value_of(UNITS, unit).is_some() || is_among(RELATIVE_UNITS, unit)
}

pub(super) fn is_angle_unit(unit: &str) -> bool {
    degrees_in(unit).is_some()
}

pub(super) fn degrees_in(unit: &str) -> Option<f32> {
    value_of(
        &[("deg", 1.0), ("grad", 0.9), ("rad", 180.0 / std::f32::consts::PI), ("turn", 360.0)],
        unit,
    )
}

/// The pixels in one `unit`, or why it has none.
pub(super) fn pixels_in(unit: &str) -> Result<f32, String> {
    value_of(UNITS, unit).ok_or_else(|| match quoted(unit) {
        name if is_length_unit(unit) || unit.eq_ignore_ascii_case("fr") => {
            format!("the unit {name} is not supported; use `px` or `%`")
        }
        name => format!("unknown unit {name}; did you mean `px`?"),
    })
}
