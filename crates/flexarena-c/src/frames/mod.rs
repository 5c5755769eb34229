//! Immediate mode: a tree whose nodes are declared anew in each frame.

pub(crate) mod measurer;
mod room;

mod frame;

mod element;

mod questions;

mod display_list;

use flexarena::Style;
use flexarena_immediate::{Error, Frame};

use crate::engine::Context;
use crate::state::{Defaults, State};
use crate::status::{Result, Status};

/// A style from `flexarena_define_class`. Zero is the tree's defaults.
pub(crate) type Class = u32;

impl State {
    fn frame(&mut self) -> Result<Frame<'_, Context>> {
        Ok(self.frames.ui.resume(&mut self.engine)?)
    }
}

#[inline]
fn class_in(classes: &[Style], defaults: Defaults, class: Class) -> Result<&Style> {
    match class.checked_sub(1) {
        Some(index) => classes.get(index as usize).ok_or(Status::InvalidValue),
        None => Ok(defaults.style()),
    }
}

impl From<Error> for Status {
    fn from(error: Error) -> Self {
        match error {
            Error::DuplicateKey(_) => Self::DuplicateKey,
            Error::LeftOpen(_) | Error::NothingToClose => Self::Unbalanced,
            Error::NoFrame => Self::NoFrame,
            Error::NotAList => Self::NotAList,
            Error::NoRoom { .. } => Self::FrameTooLarge,
            Error::Tree(error) => error.into(),
            _ => Self::InternalError,
        }
    }
}
