//! The dashboard's nodes. Each part builds its own, and keeps the handles of those that change.

mod card;
mod chart;
mod circuits;
mod gauge;
mod numbers;
mod status_bar;

use flexarena::{Error, FlexWrap, NodeId, Overflow, Style, px};

use self::chart::Chart;
use self::circuits::Circuits;
use self::gauge::Gauge;
use self::numbers::{Kilo, share};
use self::status_bar::StatusBar;
use crate::look::rounded;
use crate::readings::{CIRCUITS, PEAK_SOLAR, Readings};
use crate::scene::Scene;
use crate::theme::{AMBER, BACKGROUND, BLUE, GREEN};

/// Screens narrower than this get smaller type and less space.
const ROOMY_WIDTH: u32 = 420;

pub(crate) struct View {
    pub(crate) root: NodeId,
    status_bar: StatusBar,
    rows: [NodeId; 2],
    gauges: [Gauge; 3],
    chart: Chart,
    circuits: Circuits,
}

impl View {
    pub(crate) fn build(scene: &mut Scene) -> Result<Self, Error> {
        let root = scene.tree.insert(Style::column().overflow(Overflow::Hidden))?;
        scene.dress(root, rounded(BACKGROUND, 0))?;
        let status_bar = StatusBar::build(scene, root)?;
        let row = Style::row().min_height(px(0.0));
        let top = scene.add_group(root, row.flex_shrink(0.0))?;
        let bottom = scene.add_group(root, row.flex(1.0).flex_wrap(FlexWrap::Wrap))?;
        Ok(Self {
            root,
            status_bar,
            rows: [top, bottom],
            gauges: [
                Gauge::build(scene, top, "SOLAR", "kW", AMBER)?,
                Gauge::build(scene, top, "HOME", "kW", BLUE)?,
                Gauge::build(scene, top, "BATTERY", "%", GREEN)?,
            ],
            chart: Chart::build(scene, bottom)?,
            circuits: Circuits::build(scene, bottom)?,
        })
    }

    /// Sets what depends on the width of the screen, as a media query would.
    pub(crate) fn fit(&self, scene: &mut Scene, width: u32) -> Result<(), Error> {
        let is_roomy = width >= ROOMY_WIDTH;
        let (gap, padding) = if is_roomy { (px(8.0), px(12.0)) } else { (px(5.0), px(7.0)) };
        scene.tree.update_style(self.root, |style| style.padding(gap).gap(gap))?;
        for row in self.rows {
            scene.tree.update_style(row, |style| style.gap(gap))?;
        }
        for card in [self.chart.card, self.circuits.card] {
            scene.tree.update_style(card, |style| style.padding(padding))?;
        }
        self.gauges.iter().try_for_each(|gauge| gauge.fit(scene, is_roomy))
    }

    /// Sets every value. Those that are as they were cost neither layout nor drawing.
    pub(crate) fn show(&self, scene: &mut Scene, readings: &Readings) -> Result<(), Error> {
        let [solar, home, battery] = &self.gauges;
        let peak_load = CIRCUITS.iter().map(|(_, peak)| peak).sum();
        solar.show(scene, Kilo(readings.solar_now()), share(readings.solar_now(), PEAK_SOLAR))?;
        home.show(scene, Kilo(readings.load()), share(readings.load(), peak_load))?;
        battery.show(scene, readings.battery_percent, share(readings.battery_percent, 100))?;
        self.status_bar.show(scene, readings)?;
        self.chart.show(scene, readings)?;
        self.circuits.show(scene, readings)
    }
}
