//! The colours, and the pieces that every panel is made of.

use bevy_ecs::prelude::*;
use flexarena::{Align, Edge, Justify, Length, Overflow, Style, px};

use crate::color::Rgba;
use crate::paint::Look;
use crate::ui::{Face, Flex, Text};

pub(super) const INK: Rgba = Rgba(0xf4eee2ff);
pub(super) const FAINT: Rgba = Rgba(0xa5a3bfff);
pub(super) const GOLD: Rgba = Rgba(0xf0cd8aff);
pub(super) const RED: Rgba = Rgba(0xff7a72ff);
pub(super) const GREEN: Rgba = Rgba(0x86dc96ff);
pub(super) const BLUE: Rgba = Rgba(0x74bcffff);
pub(super) const VIOLET: Rgba = Rgba(0xcb9bffff);

pub(super) const PANEL: Look =
    Look { fill: [Rgba(0x181733e6), Rgba(0x0e0e20ee)], border: GOLD.alpha(0x50), radius: 12.0 };

/// Opaque, for what lies over other boxes.
pub(super) const POPUP_FILL: [Rgba; 2] = [Rgba(0x211e42ff), Rgba(0x121128ff)];

/// A sunken groove or pill.
pub(super) const TRACK: Look = solid([Rgba(0x05050fcc); 2]);

pub(super) const CENTERED: Style =
    Style::row().align_items(Align::Center).justify_content(Justify::Center);

/// Texts of any size, on one baseline.
pub(super) const ON_BASELINE: Style = Style::row().align_items(Align::Baseline).gap(px(6.0));

/// Scrolls vertically, with room for a scrollbar.
pub(super) const SCROLLER: Style =
    Style::new().overflow(Overflow::Scroll).padding_at(Edge::End, px(10.0));

/// A pill without a border.
pub(super) const fn solid(fill: [Rgba; 2]) -> Look {
    Look { fill, border: Rgba(0), radius: f32::INFINITY }
}

pub(super) const fn framed(style: Style) -> Style {
    style.border(1.0).padding(px(14.0))
}

pub(super) fn text(content: &str, face: Face, size: f32, color: Rgba) -> (Flex, Text) {
    styled_text(Style::new(), content, face, size, color)
}

pub(super) fn styled_text(
    style: Style,
    content: &str,
    face: Face,
    size: f32,
    color: Rgba,
) -> (Flex, Text) {
    (Flex(style), Text { content: content.into(), face, size, color })
}

/// A panel's title, with a note at the far end.
pub(super) fn heading(title: &str, note: &str) -> impl Bundle + use<> {
    let far = Style::new().margin_at(Edge::Start, Length::AUTO);
    (
        Flex(ON_BASELINE.flex_shrink(0.0)),
        children![
            text(title, Face::Title, 16.0, GOLD),
            styled_text(far, note, Face::Plain, 11.0, FAINT)
        ],
    )
}
