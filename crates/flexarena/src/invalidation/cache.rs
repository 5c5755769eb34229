//! The answers that a node has given about its content.

use super::answers::{ContainerAnswers, TextAnswers};
#[cfg(feature = "yoga")]
use super::yoga_answers::{YogaContainerAnswers, YogaTextAnswers};

/// A new question replaces the last one of its kind.
#[derive(Clone, Copy)]
pub(super) enum Cache {
    Empty,
    Text(TextAnswers),
    Container(ContainerAnswers),
    #[cfg(feature = "yoga")]
    YogaText(YogaTextAnswers),
    #[cfg(feature = "yoga")]
    YogaContainer(YogaContainerAnswers),
}

/// Defines a function that gives one variant's answers, and starts with none if the cache is another.
macro_rules! answers_mut {
    ($($(#[$cfg:meta])? $name:ident: $variant:ident($type:ident);)*) => {$(
        $(#[$cfg])?
        #[cfg_attr(for_size, inline(never))]
        pub(super) fn $name(&mut self) -> &mut $type {
            if !matches!(self, Self::$variant(_)) {
                *self = Self::$variant($type::NONE);
            }
            match self {
                Self::$variant(answers) => answers,
                _ => crate::storage::dead_link(),
            }
        }
    )*};
}

impl Cache {
    answers_mut! {
        text: Text(TextAnswers);
        container: Container(ContainerAnswers);
        #[cfg(feature = "yoga")] yoga_text: YogaText(YogaTextAnswers);
        #[cfg(feature = "yoga")] yoga_container: YogaContainer(YogaContainerAnswers);
    }
}
