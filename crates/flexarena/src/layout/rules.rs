//! The choice between the browser's rules and Yoga's, and what the two phases ask of either.

use super::View;
use super::mode::Parent;
use super::pass::{Pass, Placement, Visit};
use super::sizing::Surroundings;
use crate::arena::{BoxModel, Cache, HeightBound, Slot, Text};
use crate::geometry::{Point, Rect};
use crate::measure::Baseline;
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
    pub(crate) fn pixel_grid(self, rounding: Rounding) -> PixelGrid {
        if self == Self::Css { PixelGrid::browser(rounding) } else { PixelGrid::yoga(rounding) }
    }
}

/// One layout algorithm.
///
/// A container may learn about the inside of a child only through that child's cache, or else it
/// must set [`Flags::FORGOT`](crate::arena::Flags::FORGOT) on the child: that is how an edit is
/// known to go no further.
pub(super) trait RuleSet {
    /// Sizes a root in the space available.
    fn place_root(pass: &mut Pass<'_>, root: &BoxModel<'_>, space: [Option<f32>; 2]) -> Placement;

    /// [Places](Pass::place) each item of the visited box in `content_box`.
    fn arrange(
        pass: &mut Pass<'_>,
        container: Parent<'_>,
        visit: &mut Visit,
        content_box: Rect,
        bound: HeightBound,
    );

    /// Runs before the absolute children of a box are all placed.
    #[inline]
    fn prepare_absolutes(_: &mut Pass<'_>, _: &Surroundings<'_>) {}

    fn place_absolute(
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        around: &Surroundings<'_>,
    ) -> Placement;

    /// How far its insets move a relative box.
    fn relative_offset(view: View<'_>, item: &BoxModel<'_>, around: &Surroundings<'_>) -> Point;

    /// The content of a measured leaf whose content box has `width`. It may scroll itself, and
    /// is scrolled if it or a box around it does.
    fn text(pass: &mut Pass<'_>, leaf: Slot, width: f32, scrolls: bool, is_scrolled: bool) -> Text;

    /// Asks a node the questions in `old` again, and returns whether any answer is different.
    fn answers_differ(pass: &mut Pass<'_>, slot: Slot, old: &Cache) -> bool;

    /// A baseline of a node in the box that it was placed in.
    fn placed_baseline(pass: &mut Pass<'_>, slot: Slot, which: Baseline) -> Option<f32>;
}

/// Calls a function of the [`RuleSet`] that `$rules` name.
///
/// The npm package is built with `--cfg flexarena_only_yoga`, which leaves the browser's out. A Cargo
/// feature could not do that, as features only add.
macro_rules! by_rules {
    ($rules:expr, $function:ident $arguments:tt) => {{
        use $crate::layout::rules::RuleSet;
        match $rules {
            #[cfg(feature = "yoga")]
            rules if rules != $crate::Rules::Css || cfg!(flexarena_only_yoga) => {
                $crate::layout::yoga::Yoga::$function $arguments
            }
            _ => $crate::layout::sizing::Browser::$function $arguments,
        }
    }};
}

pub(super) use by_rules;
