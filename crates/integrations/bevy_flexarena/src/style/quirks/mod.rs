//! Where Bevy's layout differs from CSS, the style that gives its result in CSS.
//!
//! Each step says what Bevy does. `tests/worlds/quirks.rs` has an example of each.

mod alignment;
mod content;
mod fitting;
mod measuring;
mod percentages;
mod ratios;

use flexarena::{Display, Error, Length, Overflow, Position, Style, Tree, px};

use super::axis::{Axis, pixels};
use super::container::{Container, Sizing};
use super::measuring::Measuring;
use super::pin::Pin;
use crate::content::Content;
use crate::version::IS_0_19;

/// A style to translate, and what that depends on.
pub(crate) struct Subject<'a> {
    pub(crate) style: Style,
    pub(crate) content: &'a Content,
    pub(crate) is_leaf: bool,
    pub(crate) has_fr_columns: bool,
    pub(crate) parent: Container,
}

/// What a node needs besides its style.
pub(crate) struct Findings {
    pub(crate) container: Container,
    pub(crate) pin: Option<Pin>,
    pub(crate) hugging: Option<Hugging>,
}

/// How a wrapped text's box is narrowed to its longest line after layout. CSS has no width that does that.
#[derive(Clone, Copy)]
pub(crate) struct Hugging {
    /// How much of the spare width goes to its left.
    share: f32,
    max_width: f32,
    stays_at_max_width: bool,
}

impl Hugging {
    /// The left edge and the width of a box whose text leaves a `spare` width.
    pub(crate) fn apply(self, left: f32, width: f32, spare: f32) -> (f32, f32) {
        let spare = if self.stays_at_max_width && width >= self.max_width {
            0.0
        } else {
            spare.max(width - self.max_width)
        };
        (left + self.share * spare, width - spare)
    }
}

impl Subject<'_> {
    pub(crate) fn as_in_the_browser(&self) -> Findings {
        Findings { container: self.container(|_| Measuring::default()), pin: None, hugging: None }
    }

    pub(crate) fn translate(&mut self, tree: &mut Tree) -> Result<Findings, Error> {
        if matches!(self.style.get_display(), Display::None | Display::Contents) {
            return Ok(self.as_in_the_browser());
        }
        // These steps give the style that Bevy in effect lays out.
        self.snap_borders();
        self.drop_unresolved_percentages();
        self.drop_tracks_of_leaf();
        self.drop_what_a_block_ignores();
        self.apply_ratio_to_given_sizes();
        self.measure_by_own_style();

        let container = self.container(Self::measuring);
        let findings = Findings {
            container,
            pin: self
                .pin_for_image()
                .or(self.pin_for_percentages())
                .or(self.pin_for_reversal(&container)),
            hugging: self.hugging(),
        };

        // These make the engine's result for that style match Bevy's.
        self.stretch_image();
        self.take_margins_off_twice();
        self.keep_max_content_width(tree)?;
        self.count_basis_in_fitted_row();
        self.keep_minimum_across_scrolling();
        self.share_room_among_auto_margins();
        if IS_0_19 {
            self.count_spacer();
            self.drop_auto_margin_in_reversed_line();
        }
        Ok(findings)
    }

    fn container(&self, measuring: impl FnOnce(&Self) -> Measuring) -> Container {
        match self.style.get_display() {
            _ if self.is_leaf => Container::default(),
            Display::Contents => {
                Container { measuring: self.parent.measuring.without_a_box(), ..self.parent }
            }
            _ => Container::of(&self.style, measuring(self)),
        }
    }

    /// Bevy 0.20 cuts a border in pixels down to whole ones. Bevy 0.19 only rounds it after layout.
    fn snap_borders(&mut self) {
        let snapped =
            |it| pixels(it).filter(|&it| it > 0.0).map_or(it, |it| px(it.floor().max(1.0)));
        for axis in Axis::BOTH.into_iter().filter(|_| !IS_0_19) {
            let borders = axis.borders(&self.style).map(snapped);
            axis.set_borders(&mut self.style, borders);
        }
    }

    fn is_absolute(&self) -> bool {
        self.style.get_position() == Position::Absolute
    }

    fn is_empty(&self) -> bool {
        self.is_leaf && self.content.is_empty()
    }

    fn is_image(&self) -> bool {
        self.content.is_image()
    }

    fn sizing(&self, axis: Axis) -> Sizing {
        self.parent.sizing(&self.style, axis)
    }

    /// The axis that it flexes along.
    fn main_axis(&self) -> Option<Axis> {
        self.parent.mode.main_axis().filter(|_| !self.is_absolute())
    }

    fn has_content_basis(&self, axis: Axis) -> bool {
        [axis.size(&self.style), self.style.get_flex_basis()] == [Length::AUTO; 2]
    }

    fn scrolls(&self, axis: Axis) -> bool {
        matches!(axis.overflow(&self.style), Overflow::Hidden | Overflow::Scroll)
    }

    fn has_no_limits(&self, axis: Axis) -> bool {
        [axis.min(&self.style), axis.max(&self.style)] == [Length::AUTO; 2]
    }

    /// Whether Bevy gives it an automatic minimum size, with no maximum to cap that.
    fn has_automatic_minimum(&self, axis: Axis) -> bool {
        self.has_no_limits(axis) && !self.scrolls(axis)
    }
}
