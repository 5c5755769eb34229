//! Measuring the texts of a frame with the host's callbacks.

use core::ffi::c_char;

use flexarena::{Baseline, Constraints, IntrinsicSizes, Measurer, NodeId, Size};

use crate::engine::Context;
use crate::measure::Callbacks;

/// The text of an element. It has no closing zero.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Text {
    pub(crate) chars: *const c_char,
    pub(crate) length: usize,
    pub(crate) font: u32,
}

impl From<flexarena_immediate::Text<'_>> for Text {
    fn from(text: flexarena_immediate::Text<'_>) -> Self {
        Self { chars: text.string.as_ptr().cast(), length: text.string.len(), font: text.font }
    }
}

/// Gives each callback a [`Text`] as the context.
/// cbindgen:ignore
pub(crate) struct TextCallbacks(pub(crate) Callbacks);

fn as_context<T>(text: flexarena_immediate::Text<'_>, call: impl FnOnce(&mut Context) -> T) -> T {
    let mut text = Text::from(text);
    call(&mut Context((&raw mut text).cast()))
}

impl Measurer<flexarena_immediate::Text<'_>> for TextCallbacks {
    fn measure(
        &mut self,
        node: NodeId,
        text: &mut flexarena_immediate::Text<'_>,
        space: Constraints,
    ) -> Size {
        as_context(*text, |text| self.0.measure(node, text, space))
    }

    fn intrinsic_sizes(
        &mut self,
        node: NodeId,
        text: &mut flexarena_immediate::Text<'_>,
    ) -> Option<IntrinsicSizes> {
        as_context(*text, |text| self.0.intrinsic_sizes(node, text))
    }

    fn baseline(
        &mut self,
        node: NodeId,
        text: &mut flexarena_immediate::Text<'_>,
        size: Size,
        which: Baseline,
    ) -> Option<f32> {
        as_context(*text, |text| self.0.baseline(node, text, size, which))
    }
}
