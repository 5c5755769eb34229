//! The keywords that are read and never written, beside those that are both.

use flexarena::{Display, Length, Overflow};
pub(super) use flexarena_css::keywords::*;

/// What the inline values come to anywhere but in the flow of a block.
pub(super) const INLINE_DISPLAY: Keywords<Display> = &[
    ("inline-flex", Display::Flex),
    ("inline-block", Display::Block),
    ("inline-grid", Display::Grid),
    ("inline", Display::Block),
    ("-webkit-inline-flex", Display::Flex),
];

/// The values with which a scrollbar comes and goes.
pub(super) const AUTO_OVERFLOW: Keywords<Overflow> =
    &[("auto", Overflow::Scroll), ("overlay", Overflow::Scroll)];

pub(super) const AUTO: Keywords<Length> = &[("auto", Length::AUTO)];
pub(super) const NO_GAP: Keywords<Length> = &[("normal", Length::ZERO)];
pub(super) const BASIS: Keywords<Length> = &[("auto", Length::AUTO), ("content", Length::CONTENT)];

pub(super) const SIZE: Keywords<Length> = &[
    ("min-content", Length::MIN_CONTENT),
    ("max-content", Length::MAX_CONTENT),
    ("fit-content", Length::FIT_CONTENT),
    ("stretch", Length::STRETCH),
    ("-webkit-min-content", Length::MIN_CONTENT),
    ("-webkit-max-content", Length::MAX_CONTENT),
    ("-webkit-fit-content", Length::FIT_CONTENT),
    ("-webkit-fill-available", Length::STRETCH),
];

pub(super) const MEDIUM_BORDER: f32 = 3.0;
pub(super) const BORDER_WIDTH: Keywords<f32> =
    &[("thin", 1.0), ("medium", MEDIUM_BORDER), ("thick", 5.0)];

/// Whether a border of each style takes up its width.
pub(super) const BORDER_STYLE: Keywords<bool> = &[
    ("solid", true),
    ("none", false),
    ("hidden", false),
    ("dotted", true),
    ("dashed", true),
    ("double", true),
    ("groove", true),
    ("ridge", true),
    ("inset", true),
    ("outset", true),
];

/// Whether text may wrap, for `white-space` and `text-wrap`.
pub(super) const WHITE_SPACE: Keywords<bool> =
    &[("normal", true), ("wrap", true), ("nowrap", false)];
