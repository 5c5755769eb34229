//! What a host can retain.

use super::sealed::Sealed;
#[cfg(feature = "calc")]
use crate::style::Length;
use crate::style::Style;
#[cfg(feature = "grid")]
use crate::style::{GridLine, GridTemplateId};

/// The handle of a [`Definition`](super::Definition), or a [`Style`] for all the handles in it. It cannot be
/// implemented elsewhere.
pub trait Handles: Sealed + Copy {
    #[doc(hidden)]
    fn in_style(self) -> Style;
}

macro_rules! handles {
    ($($(#[$attribute:meta])* $kind:ty => $in_style:expr;)*) => {$(
        $(#[$attribute])*
        impl Handles for $kind {
            fn in_style(self) -> Style {
                $in_style(self)
            }
        }
    )*};
}

handles! {
    Style => core::convert::identity;
    #[cfg(feature = "calc")]
    Length => |it| Style::new().width(it);
    #[cfg(feature = "grid")]
    GridTemplateId => Style::grid;
    #[cfg(feature = "grid")]
    GridLine => |it| Style::new().grid_row_start(it);
}
