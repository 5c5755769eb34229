//! Texts, images and other leaves.

use flexarena::{Align, BoxSizing, Display, Length, px};

use super::{Hugging, Subject};
use crate::content::Content;
use crate::style::axis::{Axis, pixels};
use crate::style::container::{Mode, Sizing};
use crate::style::pin::Pin;
use crate::version::IS_0_19;

impl Subject<'_> {
    /// A grid without children has no tracks.
    pub(super) fn drop_tracks_of_leaf(&mut self) {
        if self.is_leaf && self.style.get_display() == Display::Grid {
            self.style = self.style.display(Display::Flex);
        }
    }

    /// A text or an image measures as the size in its style, or else as its minimum. So it does not shrink below that.
    pub(super) fn measure_by_own_style(&mut self) {
        if !self.is_image() && !self.is_wrapping_text() {
            return;
        }
        for axis in Axis::BOTH {
            let (size, min) = (axis.size(&self.style), axis.min(&self.style));
            if size == Length::AUTO
                && pixels(min).is_some()
                && self.sizing(axis) != Sizing::Stretched
            {
                axis.set_size(&mut self.style, min);
            } else if pixels(size).is_some()
                && self.main_axis() == Some(axis)
                && self.has_automatic_minimum(axis)
            {
                axis.set_min(&mut self.style, size);
            }
        }
    }

    /// A text that wraps, and is neither stretched nor flexed, is as wide as its longest line. In a column that is
    /// so only in Bevy 0.19, and below its maximum.
    pub(super) fn hugging(&self) -> Option<Hugging> {
        let is_in_column = self.main_axis().is_some();
        let is_fitted =
            || self.sizing(Axis::X) == Sizing::Fitted && self.style.get_height() == Length::AUTO;
        (self.is_wrapping_text() && is_fitted() && (IS_0_19 || !is_in_column)).then(|| Hugging {
            share: self.share_of_room_on_the_left(),
            max_width: pixels(self.style.get_max_width()).unwrap_or(f32::INFINITY),
            stays_at_max_width: is_in_column,
        })
    }

    /// A text that is a root wraps as if its margins were twice as wide.
    pub(super) fn take_margins_off_twice(&mut self) {
        if self.parent.is_viewport
            && !self.is_absolute()
            && let Some(Hugging { share, .. }) = self.hugging()
            && let [Some(left), Some(right)] = Axis::X.margins(&self.style).map(pixels)
        {
            let margins = [left + share * (left + right), right + (1.0 - share) * (left + right)];
            Axis::X.set_margins(&mut self.style, margins.map(px));
        }
    }

    /// An image that is stretched across a flex line takes all the room that its parent was offered.
    pub(super) fn pin_for_image(&self) -> Option<Pin> {
        let axis = self.axis_of_stretched_image()?;
        self.parent.measuring[axis]
            .pin
            .filter(|_| Axis::BOTH.into_iter().all(|it| self.has_no_limits(it)))
    }

    /// An image is stretched like any other box. Outside a flex line its other side then stays as it is.
    pub(super) fn stretch_image(&mut self) {
        let Some(natural) = self.style.get_natural_size().size() else { return };
        if let Some(axis) = self.axis_of_stretched_image().filter(|_| self.parent.wraps) {
            axis.set_size(&mut self.style, Length::STRETCH);
        }
        if self.main_axis().is_some() {
            return;
        }
        let sizing = Axis::BOTH.map(|axis| self.sizing(axis));
        for axis in Axis::BOTH {
            match (sizing[axis as usize], sizing[axis.other() as usize]) {
                (Sizing::Stretched, _) if self.parent.mode == Mode::Grid && !self.is_absolute() => {
                    self.style = axis.pick(
                        self.style.justify_self(Align::Stretch),
                        self.style.align_self(Align::Stretch),
                    );
                }
                (Sizing::Stretched, _) => axis.set_size(&mut self.style, Length::STRETCH),
                (Sizing::Fitted, Sizing::Stretched) if !self.is_absolute() => {
                    let is_border_box = self.style.get_box_sizing() == BoxSizing::BorderBox;
                    let frame =
                        if is_border_box { axis.border_and_padding(&self.style) } else { 0.0 };
                    axis.set_size(
                        &mut self.style,
                        px(axis.pick(natural.width, natural.height) + frame),
                    );
                }
                _ => {}
            }
        }
    }

    /// The cross axis of an image in a flex line, if its flex base size comes from being stretched on that.
    fn axis_of_stretched_image(&self) -> Option<Axis> {
        let main_axis = self
            .main_axis()
            .filter(|it| self.is_image() && it.size(&self.style) == Length::AUTO)?;
        Some(main_axis.other()).filter(|&it| self.sizing(it) == Sizing::Stretched)
    }

    fn is_wrapping_text(&self) -> bool {
        matches!(self.content, Content::Text(text) if text.wraps)
    }
}
