//! The style of a viewport, which as in Bevy is a grid of one cell that holds its root.

use flexarena::{Align, Error, FlexWrap, GridTemplate, Length, LengthKind, Style, Track, Tree, fr};

use super::axis::Axis;
use super::container::Mode;
use crate::version::IS_0_19;

pub(crate) fn viewport(root: &Style, tree: &mut Tree) -> Result<Style, Error> {
    let wraps_columns = Mode::of(root) == Mode::Column && root.get_flex_wrap() != FlexWrap::NoWrap;
    // An `auto` track grows past the viewport to hold the root's content, and a relative size would grow with it.
    let exactly_the_viewport = fr(1.0).at_least(Length::ZERO);
    let track = |axis: Axis| match axis.size(root).kind() {
        // In Bevy 0.19 a percentage is always of the viewport.
        LengthKind::Percent(_) if IS_0_19 => exactly_the_viewport,
        // In 0.20 the cell grows, but a column that wraps must not make it as high as all its items.
        LengthKind::Percent(_) if wraps_columns && axis == Axis::Y => exactly_the_viewport,
        // Bevy has neither of these, so there is no quirk to follow.
        LengthKind::Calc | LengthKind::Stretch => exactly_the_viewport,
        _ => Track::AUTO,
    };
    let cell = GridTemplate::new().auto_columns([track(Axis::X)]).auto_rows([track(Axis::Y)]);
    Ok(Style::grid(tree.define(cell)?).justify_items(Align::Start).align_items(Align::Start))
}
