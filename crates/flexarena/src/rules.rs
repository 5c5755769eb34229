//! The choice between the browser's rules and Yoga's.

use crate::rounding::{PixelGrid, Rounding};

/// Whose layout algorithm a tree follows. The rules are apart from the default style: a tree that
/// comes from Yoga wants [`Style::yoga`](crate::Style::yoga) as well.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rules {
    /// The browser's.
    #[default]
    Css,
    /// Yoga 3.2.1's, for interfaces that were written against it. Free space is shared out in two
    /// passes, and measured leaves are rounded outwards.
    ///
    /// Of what Yoga lacks, every container is a flex container, and `justify-self` does nothing. The
    /// natural size of an image is its content's, and its ratio is the `aspect-ratio`. A scrollbar
    /// counts as padding, a `calc()` as a percentage, and a fixed box is an absolute one in another
    /// containing block.
    #[cfg(feature = "yoga")]
    Yoga,
    /// Yoga's, but free space is shared out in rounds until none is left, as in the browser.
    #[cfg(feature = "yoga")]
    YogaIterative,
}

impl Rules {
    /// The npm package is built with `--cfg flexarena_only_yoga`, which leaves the browser's rules
    /// out. A Cargo feature could not do that, as features only add.
    pub(crate) fn is_yoga(self) -> bool {
        self != Self::Css || cfg!(flexarena_only_yoga)
    }

    pub(crate) fn pixel_grid(self, rounding: Rounding) -> PixelGrid {
        if self == Self::Css { PixelGrid::browser(rounding) } else { PixelGrid::yoga(rounding) }
    }
}
