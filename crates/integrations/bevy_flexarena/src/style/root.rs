//! The style of a viewport, which as in Bevy is a grid of one cell that holds its root.

use flexarena::{Align, Error, FlexWrap, GridTemplate, Length, LengthKind, Style, Track, Tree, fr};

use super::axis::Axis;
use super::container::Mode;
use crate::version::IS_0_19;

pub(crate) fn viewport(root: &Style, tree: &mut Tree) -> Result<Style, Error> {
    // The cell grows to hold the root's content, but in Bevy 0.19 not if the root is a percentage of it.
    let wraps_columns = Mode::of(root) == Mode::Column && root.get_flex_wrap() != FlexWrap::NoWrap;
    let track = |axis: Axis| match axis.size(root).kind() {
        LengthKind::Percent(_) if IS_0_19 || (wraps_columns && axis == Axis::Y) => {
            fr(1.0).at_least(Length::ZERO)
        }
        LengthKind::Calc | LengthKind::Stretch => fr(1.0).at_least(Length::ZERO),
        _ => Track::AUTO,
    };
    let cell = GridTemplate::new().auto_columns([track(Axis::X)]).auto_rows([track(Axis::Y)]);
    Ok(Style::grid(tree.define(cell)?).justify_items(Align::Start).align_items(Align::Start))
}
