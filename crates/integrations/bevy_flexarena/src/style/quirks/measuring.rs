//! Working out a container's [`Measuring`] from its style and its parent's.

use flexarena::Length;

use super::Subject;
use crate::style::axis::{Axis, is_percent};
use crate::style::container::{Mode, Sizing};
use crate::style::measuring::{Measuring, OnAxis};
use crate::style::pin::Pin;

impl Subject<'_> {
    pub(super) fn measuring(&self) -> Measuring {
        let (mode, [x, y]) = (Mode::of(&self.style), Axis::BOTH.map(|axis| self.sizing(axis)));
        // A flex item and an absolute box are laid out again once they have a size, and a grid sizes its areas first.
        let is_laid_out_once =
            self.main_axis().is_none() && !self.is_absolute() && mode != Mode::Grid;
        let axes = Axis::BOTH.map(|axis| {
            let sizing = axis.pick(x, y);
            OnAxis {
                fits: self.fits(axis, sizing),
                is_max_content: self.is_max_content(axis, sizing),
                is_unsized: is_laid_out_once && sizing == Sizing::Fitted,
                pin: if axis == Axis::X {
                    self.pin_of_width(sizing)
                } else {
                    self.pin_of_height(sizing)
                },
                takes_pin: sizing != Sizing::Stretched,
            }
        });
        let has_room = x == Sizing::Fitted
            || (x == Sizing::Stretched && self.parent.measuring.widens && !self.is_absolute());
        let unlimited_line = mode.main_axis().filter(|&it| axes[it as usize].is_max_content);
        Measuring {
            axes,
            widens: has_room && mode == Mode::Column && self.style.get_max_width() == Length::AUTO,
            is_stretched: y == Sizing::Stretched,
            spacer_size: unlimited_line.map_or(0.0, |axis| axis.border_and_padding(&self.style)),
        }
    }

    fn fits(&self, axis: Axis, sizing: Sizing) -> bool {
        let parent_fits = self.parent.measuring[axis].fits && !self.is_absolute();
        match sizing {
            Sizing::Specified => parent_fits && is_percent(axis.size(&self.style)),
            Sizing::Flexed => {
                self.has_content_basis(axis) && (parent_fits || self.style.get_flex_grow() == 0.0)
            }
            Sizing::Stretched => parent_fits && self.parent.mode != Mode::Grid,
            Sizing::Fitted => true,
        }
    }

    fn is_max_content(&self, axis: Axis, sizing: Sizing) -> bool {
        match sizing {
            Sizing::Flexed => self.has_content_basis(axis),
            _ if sizing == Sizing::Specified || self.is_absolute() => false,
            _ => {
                self.parent.measuring[axis].is_max_content
                    || (self.parent.mode, axis) == (Mode::Block, Axis::Y)
            }
        }
    }

    fn pin_of_width(&self, sizing: Sizing) -> Option<Pin> {
        let around = self.parent.measuring[Axis::X];
        match sizing {
            Sizing::Fitted if self.is_absolute() || !around.fits => Some(Pin::AvailableWidth),
            Sizing::Stretched if self.main_axis().is_some() => around.pin,
            _ => None,
        }
    }

    fn pin_of_height(&self, sizing: Sizing) -> Option<Pin> {
        let around = self.parent.measuring[Axis::Y];
        let is_in_definite = around.pin.is_none() && !around.is_unsized;
        match sizing {
            Sizing::Fitted if self.is_absolute() || self.parent.mode == Mode::Grid => {
                Some(Pin::AvailableHeight)
            }
            Sizing::Fitted if self.parent.mode == Mode::Block => None,
            Sizing::Fitted if is_in_definite => Some(Pin::AvailableHeight),
            Sizing::Fitted => Some(Pin::Height),
            Sizing::Flexed if !is_in_definite && self.has_content_basis(Axis::Y) => {
                Some(Pin::Height)
            }
            Sizing::Stretched if self.main_axis().is_some() => around.pin,
            _ => None,
        }
    }
}
