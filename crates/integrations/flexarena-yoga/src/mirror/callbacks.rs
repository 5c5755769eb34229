//! Passing the engine's questions on to a node's measure and baseline functions.

use core::ffi::c_int;

use flexarena::{Baseline, Constraint, Constraints, Direction, Measurer, NodeId, Size};

use super::Twin;
use super::copy_in::style_of;
use super::root::pixels;
use crate::value::mode;

pub(super) struct Callbacks;

impl Measurer<Twin> for Callbacks {
    fn measure(&mut self, _: NodeId, twin: &mut Twin, limits: Constraints) -> Size {
        let Some(measure) = twin.node.measure_func.get() else { return Size::ZERO };
        let [(width, width_mode), (height, height_mode)] =
            [limits.width, limits.height].map(in_yogas_terms);
        let width = without_slack(width, twin.fitted_widths);
        // SAFETY: the caller has vouched for the function.
        let size = unsafe { measure(twin.node, width, width_mode, height, height_mode) };
        if width_mode != mode::EXACTLY && size.width != twin.fitted_widths[0] {
            twin.fitted_widths = [size.width, twin.fitted_widths[0]];
        }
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

/// Yoga passes a width on with its float error, unless that leaves it just short of one that the text has `fitted`.
fn without_slack(width: f32, fitted: [f32; 2]) -> f32 {
    let sixty_fourths = width * 64.0;
    let is_round = sixty_fourths == sixty_fourths as u32 as f32;
    let exact = if is_round { width } else { width - Constraints::YOGA_SLACK };
    fitted.into_iter().find(|&it| exact < it && it <= width).unwrap_or(exact)
}
