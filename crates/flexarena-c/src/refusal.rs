//! Why a definition was refused.

use core::fmt;

use flexarena::ParseError;

/// cbindgen:ignore
pub(crate) enum Refusal {
    /// In a text of this name.
    Syntax(&'static str, ParseError),
    #[cfg(has_grid)]
    Repetition(&'static str),
    #[cfg(has_grid)]
    Engine(flexarena::Error),
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax(name, error) => write!(f, "{name}: {error}"),
            #[cfg(has_grid)]
            Self::Repetition(name) => write!(f, "{name}: these tracks cannot repeat or name lines"),
            #[cfg(has_grid)]
            Self::Engine(error) => error.fmt(f),
        }
    }
}
