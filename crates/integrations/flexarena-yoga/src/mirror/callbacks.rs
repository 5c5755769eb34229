//! Passing the engine's questions on to a node's measure and baseline functions.

use core::ffi::c_int;

use flexarena::{Baseline, Constraint, Constraints, Direction, Measurer, NodeId, Size};

use super::Twin;
use super::copy_in::style_of;
use super::root::pixels;
use crate::value::mode;

pub(super) struct Callbacks;

impl Measurer<Twin> for Callbacks {
    fn measure(
        &mut self,
        _: NodeId,
        &mut Twin { node, .. }: &mut Twin,
        limits: Constraints,
    ) -> Size {
        let Some(measure) = node.measure_func.get() else { return Size::ZERO };
        let [(width, width_mode), (height, height_mode)] =
            [limits.width, limits.height].map(in_yogas_terms);
        // SAFETY: the caller has vouched for the function.
        let size = unsafe { measure(node, width, width_mode, height, height_mode) };
        Size::new(size.width, size.height)
    }

    /// Yoga's function is about the border box, and the engine's about the content box.
    fn baseline(
        &mut self,
        _: NodeId,
        &mut Twin { node, .. }: &mut Twin,
        size: Size,
        _: Baseline,
    ) -> Option<f32> {
        let (baseline, style) = (node.baseline_func.get()?, style_of(node, None));
        let frame = pixels(style.get_padding(Direction::Ltr)) + style.get_border(Direction::Ltr);
        let (width, height) =
            (size.width + frame.left + frame.right, size.height + frame.top + frame.bottom);
        // SAFETY: the caller has vouched for the function.
        let baseline = unsafe { baseline(node, width, height) };
        if baseline.is_nan() {
            node.refuse(c"A baseline function must not return NaN.\n");
        }
        Some(baseline - frame.top)
    }
}

fn in_yogas_terms(limit: Constraint) -> (f32, c_int) {
    match limit {
        Constraint::Exactly(size) => (size, mode::EXACTLY),
        Constraint::AtMost(size) => (size, mode::AT_MOST),
        _ => (f32::NAN, mode::UNDEFINED),
    }
}
