//! The top line: the title, a badge that comes and goes, the signal strength and the time.

use arrayvec::ArrayVec;
use flexarena::{Align, Display, Edge, Error, Length, NodeId, Style, px};

use crate::look::rounded;
use crate::readings::Readings;
use crate::scene::Scene;
use crate::text::Text;
use crate::theme::{BACKGROUND, BRIGHT, Font, GREEN, TRACK};

const BAR: Style = Style::row()
    .height(px(20.0))
    .flex_shrink(0.0)
    .align_items(Align::Center)
    .gap(px(8.0))
    .padding_at(Edge::Horizontal, px(3.0));
const BADGE: Style = Style::row()
    .padding_at(Edge::Horizontal, px(6.0))
    .padding_at(Edge::Top, px(3.0))
    .padding_at(Edge::Bottom, px(1.0));
const SIGNAL: Style =
    Style::row().margin_at(Edge::Left, Length::AUTO).align_items(Align::End).gap(px(1.0));

pub(super) struct StatusBar {
    badge: NodeId,
    signal_bars: ArrayVec<NodeId, 4>,
    clock: NodeId,
}

impl StatusBar {
    pub(super) fn build(scene: &mut Scene, parent: NodeId) -> Result<Self, Error> {
        let bar = scene.add_group(parent, BAR)?;
        scene.add_text(bar, Text::new("Energy", Font::Heading, BRIGHT))?;
        let badge = scene.add(bar, BADGE, rounded(GREEN, 4))?;
        scene.add_text(badge, Text::new("Surplus", Font::Label, BACKGROUND))?;

        let signal = scene.add_group(bar, SIGNAL)?;
        let signal_bars = [3.0, 6.0, 9.0, 12.0]
            .map(|height| Style::new().size(px(3.0), px(height)))
            .into_iter()
            .map(|style| scene.add(signal, style, rounded(TRACK, 0)))
            .collect::<Result<_, _>>()?;
        let clock = scene.add_text(bar, Text::new("", Font::Heading, BRIGHT))?;
        Ok(Self { badge, signal_bars, clock })
    }

    pub(super) fn show(&self, scene: &mut Scene, readings: &Readings) -> Result<(), Error> {
        let has_surplus = readings.solar_now() > readings.load();
        let display = if has_surplus { Display::Flex } else { Display::None };
        scene.tree.update_style(self.badge, |style| style.display(display))?;
        for (index, &bar) in self.signal_bars.iter().enumerate() {
            let color = if index < readings.signal_bars { BRIGHT } else { TRACK };
            scene.set_look(bar, rounded(color, 0))?;
        }
        let (hour, minute) = (readings.minute_of_day / 60, readings.minute_of_day % 60);
        scene.update_text(self.clock, |text| text.saying(format_args!("{hour:02}:{minute:02}")))
    }
}
