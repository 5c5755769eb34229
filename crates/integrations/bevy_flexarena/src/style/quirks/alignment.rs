//! Alignment and `auto` margins.

use flexarena::{Align, Display, Justify, Length};

use super::Subject;
use crate::style::axis::{Axis, is_percent};
use crate::style::container::{Container, Mode};
use crate::style::pin::Pin;
use crate::version::IS_0_19;

impl Subject<'_> {
    /// A block aligns no child. In Bevy 0.19 it has no `align-content` either, and a percentage moves no child
    /// up or down.
    pub(super) fn drop_what_a_block_ignores(&mut self) {
        if self.style.get_display() == Display::Block {
            let align_content =
                if IS_0_19 { Justify::Normal } else { self.style.get_align_content() };
            self.style = self.style.align_content(align_content).justify_items(Align::Normal);
        }
        if self.parent.mode == Mode::Block {
            self.style = self.style.justify_self(Align::Auto).align_self(Align::Auto);
            if IS_0_19 && !self.is_absolute() {
                let insets = Axis::Y
                    .insets(&self.style)
                    .map(|it| if is_percent(it) { Length::ZERO } else { it });
                Axis::Y.set_insets(&mut self.style, insets);
            }
        }
    }

    /// How much of the spare width goes to the left of a box that fits its content.
    pub(super) fn share_of_room_on_the_left(&self) -> f32 {
        let (parent, is_auto) = (self.parent, |it| it == Length::AUTO);
        let mirrored_if =
            |is_mirrored: bool, share: f32| if is_mirrored { 1.0 - share } else { share };
        let insets =
            if self.is_absolute() { Axis::X.insets(&self.style).map(is_auto) } else { [true; 2] };
        let from_start = match (insets, Axis::X.margins(&self.style).map(is_auto)) {
            ([false, _], _) | ([true, true], [false, true]) => return 0.0,
            ([_, false], _) | (_, [true, false]) => return 1.0,
            (_, [true, true]) => return 0.5,
            _ if parent.mode == Mode::Row => match parent.justify_content {
                Justify::Center | Justify::SpaceAround | Justify::SpaceEvenly => 0.5,
                Justify::Start => 0.0,
                Justify::End => 1.0,
                Justify::FlexEnd => mirrored_if(parent.is_reversed, 1.0),
                _ => mirrored_if(parent.is_reversed, 0.0),
            },
            _ => match parent.alignment(&self.style, Axis::X) {
                Align::Center => 0.5,
                Align::Start => 0.0,
                Align::End => 1.0,
                Align::FlexEnd => mirrored_if(parent.wraps_in_reverse, 1.0),
                _ => mirrored_if(parent.wraps_in_reverse, 0.0),
            },
        };
        mirrored_if(parent.is_rtl, from_start)
    }

    /// Reversed lines or items that were to be spread out, and have too little room, overflow at the right or
    /// the bottom.
    pub(super) fn pin_for_reversal(&self, own: &Container) -> Option<Pin> {
        let spreads = |it| matches!(it, Justify::Stretch | Justify::SpaceBetween);
        let align_content = self.style.get_align_content();
        if own.wraps_in_reverse && (spreads(align_content) || align_content == Justify::Normal) {
            return Some(Pin::LinesAtStart);
        }
        (own.is_reversed && own.mode.main_axis().is_some() && spreads(own.justify_content))
            .then_some(Pin::ItemsAtStart)
    }

    /// The `auto` margins of an absolute box take the room in its parent even without insets. In Bevy 0.20 they do
    /// so only in a grid.
    pub(super) fn share_room_among_auto_margins(&mut self) {
        if !self.is_absolute() || !(IS_0_19 || self.parent.mode == Mode::Grid) {
            return;
        }
        for axis in Axis::BOTH {
            if axis.margins(&self.style).contains(&Length::AUTO)
                && axis.insets(&self.style) == [Length::AUTO; 2]
            {
                axis.set_insets(&mut self.style, [Length::ZERO; 2]);
                if axis.size(&self.style) == Length::AUTO {
                    axis.set_size(&mut self.style, Length::FIT_CONTENT);
                }
            }
        }
    }

    /// An `auto` margin at the start of a reversed line pushes nothing.
    pub(super) fn drop_auto_margin_in_reversed_line(&mut self) {
        let is_packed = matches!(self.parent.justify_content, Justify::Normal | Justify::FlexStart);
        if let Some(axis) = self.main_axis().filter(|_| self.parent.is_reversed && is_packed)
            && let [near, Length::AUTO] = axis.margins(&self.style)
            && !(self.parent.is_rtl && axis == Axis::X)
        {
            axis.set_margins(&mut self.style, [near, Length::ZERO]);
        }
    }
}
