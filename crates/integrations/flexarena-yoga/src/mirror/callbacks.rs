//! Passing the engine's questions on to a node's measure and baseline functions.

use flexarena::{
    Baseline, Constraint, Constraints, Direction, Edges, Length, LengthKind, Measurer, NodeId,
    Size, Style,
};

use super::style::{pixels, style_of};
use super::twin::Twin;
use crate::node::{AvailableSize, NodeRef, Results};
use crate::value::{self, mode};

pub(super) struct Callbacks;

impl Measurer<Twin> for Callbacks {
    fn measure(&mut self, _: NodeId, twin: &mut Twin, limits: Constraints) -> Size {
        let node = twin.node;
        let Some(measure) = node.measure_func.get() else { return Size::ZERO };
        let [mut width, height] = [limits.width, limits.height].map(in_yogas_terms);
        width.size = node.measurements.read(|it| without_slack(width.size, it.fitted_widths()));

        let size = node.measurements.read(|it| it.find([width, height])).unwrap_or_else(|| {
            // SAFETY: the caller has vouched for the function.
            let size = unsafe { measure(node, width.size, width.mode, height.size, height.mode) };
            if !(size.width >= 0.0 && size.height >= 0.0) {
                node.config.get().warn(node, c"A measure function has returned NaN or a negative size, which counts as zero.\n");
            }
            let size = value::Size { width: size.width.max(0.0), height: size.height.max(0.0) };
            if !twin.is_shared {
                node.measurements.write(|it| it.add([width, height], size));
                twin.was_asked = true;
            }
            size
        });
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

/// Forgets a node's measurements if Yoga would, and gives it the results that its measure function may read.
pub(super) fn prepare_to_measure(node: NodeRef, style: &Style, direction: Direction) {
    let (old, version) = (node.results.get(), node.config.get().version());
    node.measurements.write(|it| {
        if old.direction != direction || it.config_version != version {
            it.clear();
            it.config_version = version;
        }
    });
    node.results.set(Results {
        direction,
        margin: with_old_percentages(style.get_margin(direction), old.margin),
        border: style.get_border(direction),
        padding: with_old_percentages(style.get_padding(direction), old.padding),
        ..old
    });
}

/// Only the layout can resolve percentages. It is run again if they come out otherwise.
fn with_old_percentages(styled: Edges<Length>, old: Edges) -> Edges {
    let side = |styled: Length, old: f32| match styled.kind() {
        LengthKind::Px(pixels) => pixels,
        LengthKind::Percent(_) => old,
        _ => 0.0,
    };
    Edges {
        left: side(styled.left, old.left),
        top: side(styled.top, old.top),
        right: side(styled.right, old.right),
        bottom: side(styled.bottom, old.bottom),
    }
}

fn in_yogas_terms(limit: Constraint) -> AvailableSize {
    let (size, mode) = match limit {
        Constraint::Exactly(size) => (size, mode::EXACTLY),
        Constraint::AtMost(size) => (size, mode::AT_MOST),
        _ => (f32::NAN, mode::UNDEFINED),
    };
    AvailableSize { size, mode }
}

/// Yoga passes a width on with its float error, unless that leaves it just short of one that the text has `fitted`.
fn without_slack(width: f32, mut fitted: impl Iterator<Item = f32>) -> f32 {
    let sixty_fourths = width * 64.0;
    let is_round = sixty_fourths == sixty_fourths as u32 as f32;
    let exact = if is_round { width } else { width - Constraints::YOGA_SLACK };
    fitted.find(|&it| exact < it && it <= width).unwrap_or(exact)
}
