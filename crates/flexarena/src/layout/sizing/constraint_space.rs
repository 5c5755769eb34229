//! What a parent tells a box about the space that it has.

use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::Maybe;
use crate::layout::boundary::IntrinsicSize;
use crate::style::Align;

/// Arrays of two hold the horizontal value, then the vertical one.
#[derive(Clone, Copy)]
pub(crate) struct ConstraintSpace {
    /// What percentages are taken of.
    pub(crate) percentage_basis: [Maybe; 2],
    /// The space for the margin box.
    pub(crate) available: [Maybe; 2],
    pub(crate) auto_size: [AutoSize; 2],
    pub(crate) height: HeightSource,
    /// The width that content takes when the available width is indefinite.
    pub(crate) intrinsic: IntrinsicSize,
    pub(crate) is_out_of_flow: bool,
}

/// What an `auto` width or height means.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum AutoSize {
    FitContent,
    Stretch,
    /// `Stretch`, unless the box is replaced or has an aspect ratio.
    Normal,
}

impl AutoSize {
    /// What a box's self-alignment makes of it, outside flexbox.
    ///
    /// <https://www.w3.org/TR/css-align-3/#justify-self-property>
    pub(crate) fn of(align: Align) -> Self {
        match align {
            Align::Auto | Align::Normal => Self::Normal,
            Align::Stretch => Self::Stretch,
            _ => Self::FitContent,
        }
    }
}

/// Where the height of the box comes from.
#[derive(Clone, Copy)]
pub(crate) enum HeightSource {
    Style,
    /// A column is measuring the content, to which no height is definite, whatever the style says.
    Content,
    /// A column has flexed it. It may still be
    /// [indefinite](https://www.w3.org/TR/css-flexbox-1/#definite-sizes) to the content.
    Flexed {
        height: f32,
        is_definite: bool,
    },
}

impl ConstraintSpace {
    pub(crate) const INDEFINITE: Self = Self::within([Maybe::NONE; 2]);

    /// All of a containing block of `size`, for a box that does not stretch.
    pub(crate) const fn within(size: [Maybe; 2]) -> Self {
        Self {
            percentage_basis: size,
            available: size,
            auto_size: [AutoSize::FitContent; 2],
            height: HeightSource::Style,
            intrinsic: IntrinsicSize::MaxContent,
            is_out_of_flow: false,
        }
    }

    /// The space that an intrinsic contribution is found in.
    pub(crate) fn with_indefinite_width(mut self) -> Self {
        (self.percentage_basis[Horizontal], self.available[Horizontal]) =
            (Maybe::NONE, Maybe::NONE);
        self.auto_size[Horizontal] = AutoSize::FitContent;
        self
    }

    /// The space that a column measures an item's content in.
    pub(crate) fn with_indefinite_height(mut self) -> Self {
        (self.percentage_basis[Vertical], self.available[Vertical]) = (Maybe::NONE, Maybe::NONE);
        (self.auto_size[Vertical], self.height) = (AutoSize::FitContent, HeightSource::Content);
        self
    }

    pub(super) fn flexed_height(&self) -> Option<f32> {
        match self.height {
            HeightSource::Flexed { height, .. } => Some(height),
            _ => None,
        }
    }

    /// Whether a height that is known before the content is laid out is definite to that.
    pub(super) fn height_may_be_definite(&self) -> bool {
        matches!(self.height, HeightSource::Style | HeightSource::Flexed { is_definite: true, .. })
    }

    /// Whether the parent's own width is known, and is not just being found.
    pub(crate) fn has_containing_width(&self) -> bool {
        self.percentage_basis[Horizontal].is_some()
    }
}
