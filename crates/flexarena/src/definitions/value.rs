//! The kinds of value that can be defined.

use super::Definitions;
use crate::error::Error;
#[cfg(feature = "calc")]
use crate::style::{Calc, Length};
use crate::style::{Handle, Style};

/// A value that [`Tree::define`](crate::Tree::define) takes. It cannot be implemented elsewhere.
pub trait Definition: sealed::Sealed {
    /// What a style holds in its place.
    type Handle: Copy;

    #[doc(hidden)]
    fn define_in(self, definitions: &mut Definitions) -> Result<Self::Handle, Error>;
}

mod sealed {
    pub trait Sealed {}
}

#[derive(Clone, Debug, PartialEq, Hash)]
pub(super) enum Value {
    #[cfg(feature = "calc")]
    Calc(Calc),
}

#[cfg(feature = "calc")]
impl sealed::Sealed for Calc {}

#[cfg(feature = "calc")]
impl Definition for Calc {
    type Handle = Length;

    fn define_in(self, definitions: &mut Definitions) -> Result<Length, Error> {
        match (self.fault(), self.to_length()) {
            (Some(reason), _) => Err(Error::InvalidDefinition { reason }),
            (None, Some(length)) => Ok(length),
            (None, None) => definitions.intern(Value::Calc(self)).map(Length::from_handle),
        }
    }
}

impl Definitions {
    /// The expression that a length is the handle of.
    #[cfg(feature = "calc")]
    pub fn calc(&self, length: Length) -> Option<&Calc> {
        match self.get(length.handle()?)? {
            Value::Calc(calc) => Some(calc),
        }
    }

    /// `style`, which has handles from `source`, with the same values defined here.
    pub fn import(&mut self, mut style: Style, source: &Self) -> Result<Style, Error> {
        #[cfg(feature = "calc")]
        for length in style.lengths_mut().filter(|length| length.handle().is_some()) {
            *length = self.define(*source.calc(*length).ok_or(Error::StaleDefinition)?)?;
        }
        Ok(style)
    }

    /// Calls `visit` with each handle that `style` needs.
    pub(super) fn for_handles(
        &mut self,
        mut style: Style,
        mut visit: impl FnMut(&mut Self, Handle),
    ) {
        #[cfg(feature = "calc")]
        style.lengths_mut().filter_map(|length| length.handle()).for_each(|it| visit(self, it));
    }
}
