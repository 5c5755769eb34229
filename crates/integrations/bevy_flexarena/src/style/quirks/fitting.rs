//! Sizes that come from the content.

use flexarena::{BoxSizing, Calc, Error, FlexWrap, Length, LengthKind, Tree, percent, px};

use super::Subject;
use crate::style::axis::{Axis, pixels};
use crate::style::container::{Mode, Sizing};

/// The width that `make_room` adds, in percent of the parent. It is more than a row needs, yet small enough for an
/// `f32` to keep fractions of a pixel.
const EXTRA_ROOM: f32 = 3200.0;

impl Subject<'_> {
    /// A row that fits its content is as wide as that, however little room there is. So is a grid with `fr` columns.
    pub(super) fn keep_max_content_width(&mut self, tree: &mut Tree) -> Result<(), Error> {
        let is_line =
            || Mode::of(&self.style) == Mode::Row && self.style.get_flex_wrap() == FlexWrap::NoWrap;
        if self.is_leaf || !(is_line() || self.has_fr_columns) {
            return Ok(());
        }
        let (parent, is_absolute) = (self.parent, self.is_absolute());
        let has_auto_margin = Axis::X.margins(&self.style).contains(&Length::AUTO);
        match self.sizing(Axis::X) {
            Sizing::Fitted
                if is_absolute || parent.measuring.widens || parent.wraps || has_auto_margin =>
            {
                self.style = self.style.width(Length::MAX_CONTENT);
            }
            Sizing::Fitted => self.make_room(tree)?,
            Sizing::Stretched if parent.measuring.widens && !is_absolute => {
                self.widen_column(tree)?
            }
            _ => {}
        }
        Ok(())
    }

    /// Lets a box overflow its parent, by giving it huge negative percent margins. Unlike a width of `max-content`,
    /// they leave the parent's min-content width as it is.
    fn make_room(&mut self, tree: &mut Tree) -> Result<(), Error> {
        let mut widened = |margin: Length, share: f32| match percent(-EXTRA_ROOM * share) {
            _ if share == 0.0 || margin.kind() == LengthKind::Calc => Ok(margin),
            room if margin == Length::ZERO => Ok(room),
            room => tree.define(margin + room),
        };
        let ([left, right], share) =
            (Axis::X.margins(&self.style), self.share_of_room_on_the_left());
        Axis::X.set_margins(&mut self.style, [widened(left, share)?, widened(right, 1.0 - share)?]);
        Ok(())
    }

    /// Has a stretched box count with its max-content width in a column that fits its content.
    fn widen_column(&mut self, tree: &mut Tree) -> Result<(), Error> {
        let (min, max) = (self.style.get_min_width(), self.style.get_max_width());
        if self.has_no_limits(Axis::X) {
            self.style = self.style.min_width(Length::MAX_CONTENT);
        } else if [min, max].into_iter().all(|it| it == Length::AUTO || pixels(it).is_some()) {
            let margins: f32 = Axis::X.margins(&self.style).into_iter().filter_map(pixels).sum();
            let is_border_box = self.style.get_box_sizing() == BoxSizing::BorderBox;
            let stretch = percent(100.0)
                - px(margins
                    + if is_border_box { 0.0 } else { Axis::X.border_and_padding(&self.style) });
            let [min, max] =
                [pixels(min).unwrap_or(0.0), pixels(max).unwrap_or(Length::LIMIT)].map(px);
            self.style = self
                .style
                .width(Length::MAX_CONTENT)
                .min_width(tree.define(Calc::clamp(min, stretch, max))?);
        }
        Ok(())
    }

    /// A row that fits its content in a limited room adds up its items' bases, where CSS adds up their widths.
    pub(super) fn count_basis_in_fitted_row(&mut self) {
        let (basis, around) = (self.style.get_flex_basis(), self.parent.measuring[Axis::X]);
        let is_fitted = around.fits && !around.is_max_content;
        if is_fitted
            && self.main_axis() == Some(Axis::X)
            && pixels(basis).is_some_and(|it| it > 0.0)
        {
            if self.style.get_width() == Length::AUTO && self.has_automatic_minimum(Axis::X) {
                self.style = self.style.min_width(Length::MIN_CONTENT);
            }
            self.style = self.style.width(basis);
        }
    }

    /// In its container's max-content size, an empty item that grows counts as much as that container's border and
    /// padding.
    pub(super) fn count_spacer(&mut self) {
        let (size, is_spacer) = (
            self.parent.measuring.spacer_size,
            self.is_empty() && self.style.get_flex_grow() > 0.0,
        );
        if let Some(axis) = self.main_axis().filter(|_| is_spacer && size > 0.0)
            && self.has_content_basis(axis)
        {
            axis.set_size(&mut self.style, px(size));
            self.style = self.style.flex_basis(axis.pick(Length::ZERO, Length::AUTO));
        }
    }

    /// A box that scrolls on one axis still has its automatic minimum size on the other.
    pub(super) fn keep_minimum_across_scrolling(&mut self) {
        if let Some(axis) = self.main_axis()
            && self.scrolls(axis.other())
            && self.has_automatic_minimum(axis)
            && axis.size(&self.style) == Length::AUTO
        {
            axis.set_min(&mut self.style, Length::MIN_CONTENT);
        }
    }
}
