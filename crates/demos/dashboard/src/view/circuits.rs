//! A list of circuits, each with its name, a meter and its power.

use arrayvec::ArrayVec;
use flexarena::{Align, Error, Justify, NodeId, Style, percent, px};

use super::card::{CARD_LOOK, CARD_STYLE, HEADER};
use super::numbers::{Kilo, share};
use crate::look::{Look, rounded};
use crate::readings::{CIRCUITS, Readings};
use crate::scene::Scene;
use crate::text::Text;
use crate::theme::{BLUE, BRIGHT, Font, MUTED, TRACK};

const CARD: Style =
    CARD_STYLE.flex_basis(px(170.0)).justify_content(Justify::SpaceBetween).gap(px(3.0));
const ROW: Style = Style::row().align_items(Align::Center).gap(px(6.0));
const NAME: Style = Style::new().width(px(54.0));
const METER: Style = Style::row().flex(1.0).height(px(6.0));
const POWER: Style = Style::row().width(px(40.0)).justify_content(Justify::End);

pub(super) struct Circuits {
    pub(super) card: NodeId,
    total: NodeId,
    rows: ArrayVec<Row, { CIRCUITS.len() }>,
}

struct Row {
    level: NodeId,
    power: NodeId,
}

impl Circuits {
    pub(super) fn build(scene: &mut Scene, parent: NodeId) -> Result<Self, Error> {
        let card = scene.add(parent, CARD, CARD_LOOK)?;
        let header = scene.add_group(card, HEADER)?;
        scene.add_text(header, Text::new("CIRCUITS", Font::Label, MUTED))?;
        let total = scene.add_text(header, Text::new("", Font::Heading, BRIGHT))?;
        let rows = CIRCUITS.iter().map(|(name, _)| Row::build(scene, card, name));
        Ok(Self { card, total, rows: rows.collect::<Result<_, _>>()? })
    }

    pub(super) fn show(&self, scene: &mut Scene, readings: &Readings) -> Result<(), Error> {
        for ((row, watts), (_, peak)) in self.rows.iter().zip(readings.circuits).zip(CIRCUITS) {
            let width = percent(share(watts, peak).into());
            scene.tree.update_style(row.level, |style| style.width(width))?;
            scene.update_text(row.power, |text| text.saying(format_args!("{watts} W")))?;
        }
        let total = Kilo(readings.load());
        scene.update_text(self.total, |text| text.saying(format_args!("{total} kW")))
    }
}

impl Row {
    fn build(scene: &mut Scene, parent: NodeId, name: &str) -> Result<Self, Error> {
        let row = scene.add_group(parent, ROW)?;
        scene.add(row, NAME, Look::Text(Text::new(name, Font::Small, MUTED)))?;
        let meter = scene.add(row, METER, rounded(TRACK, 3))?;
        let level = scene.add(meter, Style::new(), rounded(BLUE, 3))?;
        let cell = scene.add_group(row, POWER)?;
        Ok(Self { level, power: scene.add_text(cell, Text::new("", Font::Label, BRIGHT))? })
    }
}
