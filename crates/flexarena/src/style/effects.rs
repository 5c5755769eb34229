//! The properties that change how a box is shown and not its layout, with any set of features.

use super::Style;
#[cfg(feature = "layers")]
use super::{Isolation, PointerEvents, Visibility, packed::Field};

impl Style {
    /// Whether it has any property that changes only how the box is shown.
    #[inline]
    pub(crate) fn has_effects(&self) -> bool {
        #[cfg(feature = "layers")]
        if self.packed.get(Field::MAY_HAVE_RARE) != 0 {
            const KEYWORDS: u64 =
                Field::mask_of(&[Field::ISOLATION, Field::VISIBILITY, Field::POINTER_EVENTS]);
            if u64::from(self.rare.keywords.0) & KEYWORDS != 0 || self.get_z_index().is_some() {
                return true;
            }
        }
        self.is_sticky()
    }

    /// Whether a `z-index` may take the box out of the tree's order.
    pub(crate) fn is_layer(&self) -> bool {
        self.z_index_or_auto().is_some_and(|z_index| z_index != 0)
    }

    #[inline]
    pub(crate) fn is_sticky(&self) -> bool {
        #[cfg(feature = "sticky")]
        return self.get_position() == super::Position::Sticky;
        #[cfg(not(feature = "sticky"))]
        false
    }
}

#[cfg(feature = "layers")]
impl Style {
    /// The part of the style that layout goes by.
    pub(crate) fn without_layers(self) -> Self {
        let style = self.z_index_auto().isolation(Isolation::Auto);
        style.visibility(Visibility::Inherit).pointer_events(PointerEvents::Inherit)
    }

    pub(crate) fn z_index_or_auto(&self) -> Option<i32> {
        self.get_z_index()
    }

    pub(crate) fn is_isolated(&self) -> bool {
        self.get_isolation() == Isolation::Isolate
    }

    /// Whether it is hidden, and whether the pointer goes through it, unless it inherits that.
    pub(crate) fn inherited_switches(&self) -> [Option<bool>; 2] {
        let (visibility, events) = (self.get_visibility(), self.get_pointer_events());
        [
            (visibility != Visibility::Inherit).then_some(visibility == Visibility::Hidden),
            (events != PointerEvents::Inherit).then_some(events == PointerEvents::None),
        ]
    }
}

#[cfg(not(feature = "layers"))]
impl Style {
    pub(crate) fn without_layers(self) -> Self {
        self
    }

    pub(crate) fn z_index_or_auto(&self) -> Option<i32> {
        None
    }

    pub(crate) fn is_isolated(&self) -> bool {
        false
    }

    pub(crate) fn inherited_switches(&self) -> [Option<bool>; 2] {
        [None; 2]
    }
}
