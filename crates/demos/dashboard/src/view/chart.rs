//! A bar chart of solar power, one node a bar.

use arrayvec::ArrayVec;
use flexarena::{Align, Error, NodeId, Style, percent, px};

use super::card::{CARD_LOOK, CARD_STYLE, HEADER};
use super::numbers::{Kilo, share};
use crate::look::rounded;
use crate::readings::{HOURS, PEAK_SOLAR, Readings};
use crate::scene::Scene;
use crate::text::Text;
use crate::theme::{AMBER, BRIGHT, Font, MUTED, OCHRE};

const CARD: Style = CARD_STYLE.flex_basis(px(170.0)).gap(px(5.0));
const PLOT: Style = Style::row().flex(1.0).align_items(Align::End).gap(px(3.0));
const BAR: Style = Style::new().flex(1.0).min_height(px(2.0));

pub(super) struct Chart {
    pub(super) card: NodeId,
    total: NodeId,
    bars: ArrayVec<NodeId, HOURS>,
}

impl Chart {
    pub(super) fn build(scene: &mut Scene, parent: NodeId) -> Result<Self, Error> {
        let card = scene.add(parent, CARD, CARD_LOOK)?;
        let header = scene.add_group(card, HEADER)?;
        scene
            .add_text(header, Text::new(format_args!("LAST {HOURS} HOURS"), Font::Label, MUTED))?;
        let total = scene.add_text(header, Text::new("", Font::Heading, BRIGHT))?;

        let plot = scene.add_group(card, PLOT)?;
        let bars = (1..=HOURS)
            .map(|hour| scene.add(plot, BAR, rounded(if hour < HOURS { OCHRE } else { AMBER }, 2)))
            .collect::<Result<_, _>>()?;
        Ok(Self { card, total, bars })
    }

    pub(super) fn show(&self, scene: &mut Scene, readings: &Readings) -> Result<(), Error> {
        for (&bar, watts) in self.bars.iter().zip(readings.solar) {
            let height = percent(share(watts, PEAK_SOLAR).into());
            scene.tree.update_style(bar, |style| style.height(height))?;
        }
        let total = Kilo(readings.solar.iter().sum());
        scene.update_text(self.total, |text| text.saying(format_args!("{total} kWh")))
    }
}
