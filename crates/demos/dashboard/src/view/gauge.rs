//! A card with a dial, its value in the middle and its name in the gap below.

use core::fmt::Display;

use embedded_graphics::pixelcolor::Rgb565;
use flexarena::{Align, Edge, Error, Justify, NodeId, Position, Style, percent, px};

use super::card::{CARD_LOOK, CARD_STYLE};
use crate::look::Look;
use crate::scene::Scene;
use crate::text::Text;
use crate::theme::{BRIGHT, Font, MUTED};

const CARD: Style = CARD_STYLE.align_items(Align::Center);
const DIAL: Style = Style::column()
    .width(percent(100.0))
    .aspect_ratio(1.0)
    .align_items(Align::Center)
    .justify_content(Justify::Center)
    .padding_at(Edge::Top, px(6.0));
const NAME: Style = Style::new().position(Position::Absolute);

pub(super) struct Gauge {
    card: NodeId,
    dial: NodeId,
    value: NodeId,
    name: NodeId,
    color: Rgb565,
}

impl Gauge {
    pub(super) fn build(
        scene: &mut Scene,
        parent: NodeId,
        name: &str,
        unit: &str,
        color: Rgb565,
    ) -> Result<Self, Error> {
        let card = scene.add(parent, CARD, CARD_LOOK)?;
        let dial = scene.add(card, DIAL, Look::Dial { color, percent: 0 })?;
        let value = scene.add_text(dial, Text::new("", Font::Figure, BRIGHT))?;
        scene.add_text(dial, Text::new(unit, Font::Label, MUTED))?;
        let name = scene.add(dial, NAME, Look::Text(Text::new(name, Font::Label, color)))?;
        Ok(Self { card, dial, value, name, color })
    }

    pub(super) fn fit(&self, scene: &mut Scene, is_roomy: bool) -> Result<(), Error> {
        let (font, diameter, padding, name_offset) = if is_roomy {
            (Font::LargeFigure, 112.0, 10.0, 2.0)
        } else {
            (Font::Figure, 62.0, 7.0, -4.0)
        };
        let tree = &mut scene.tree;
        tree.update_style(self.card, |style| style.padding(px(padding)))?;
        tree.update_style(self.dial, |style| style.max_width(px(diameter)))?;
        tree.update_style(self.name, |style| style.inset_at(Edge::Bottom, px(name_offset)))?;
        scene.update_text(self.value, |text| text.in_font(font))
    }

    pub(super) fn show(
        &self,
        scene: &mut Scene,
        value: impl Display,
        percent: u8,
    ) -> Result<(), Error> {
        scene.set_look(self.dial, Look::Dial { color: self.color, percent })?;
        scene.update_text(self.value, |text| text.saying(value))
    }
}
