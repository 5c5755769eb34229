//! The README's chart: for each figure, a bar of flexarena's speed-up on each scene.

use std::fmt::Write;

use anyhow::{Result, ensure};
use flexarena_benches::markdown::times;
use flexarena_benches::{Contender, Figure};

use crate::mean::MOST_COUNTED;
use crate::results::{Results, Row};

const CHARTED: [Figure; 4] = [Figure::First, Figure::Resize, Figure::Edit, Figure::Rebuild];
const PEER_COLOURS: [&str; 5] = ["#e0912f", "#3f8fd8", "#2fa583", "#d4608a", "#8a8f3c"];
const MEAN_COLOUR: &str = "#7b61c9";
const NO_PEER: &str = "no peer finishes";

const MARGIN: f64 = 24.0;
const NAMES_WIDTH: f64 = 160.0;
const PANEL_WIDTH: f64 = 180.0;
/// The rest of a panel is for the label after its longest bar.
const BARS_WIDTH: f64 = 124.0;
const ROWS_TOP: f64 = 122.0;
const ROW_HEIGHT: f64 = 22.0;
const LEAST_WIDTH: f64 = 720.0;

const STYLE: &str = "text{font:12px system-ui,Helvetica,Arial,sans-serif;fill:#24292f}\
.title{font-size:17px;font-weight:600}.strong{font-weight:600}.note{fill:#656d76}\
.page{fill:#fff;stroke:#d0d7de}line{stroke:#8c959f}\
@media(prefers-color-scheme:dark){text{fill:#e6edf3}.note{fill:#9198a1}\
.page{fill:#0d1117;stroke:#30363d}}";

pub(crate) fn svg(results: &Results) -> Result<String> {
    let is_measured =
        |figure: &Figure| results.figures.contains(figure) && results.summary(*figure).is_some();
    let figures: Vec<_> = CHARTED.into_iter().filter(is_measured).collect();
    ensure!(!figures.is_empty(), "the chart needs a peer, and first, resize, edit or rebuild");

    let mut chart = Chart { results, svg: String::new(), axis: Axis::spanning(results, &figures) };
    chart.heading();
    chart.scene_names();
    for (place, &figure) in figures.iter().enumerate() {
        chart.panel(figure, panel_left(place));
    }
    let width = (panel_left(figures.len()) + MARGIN / 2.0).max(LEAST_WIDTH);
    let height = chart.below_mean(results.apart().len()) + ROW_HEIGHT / 2.0 + MARGIN;
    Ok(format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
<style>{STYLE}</style>
<rect class="page" x="0.5" y="0.5" width="{}" height="{}" rx="8"/>
{}</svg>
"#,
        width - 1.0,
        height - 1.0,
        chart.svg
    ))
}

fn colour(peer: Contender) -> &'static str {
    PEER_COLOURS[peer as usize - 1]
}

fn short_name(row: &Row, most_characters: usize) -> String {
    row.scene.name().chars().take(most_characters).collect()
}

fn panel_left(place: usize) -> f64 {
    MARGIN + NAMES_WIDTH + place as f64 * PANEL_WIDTH
}

fn row_middle(index: usize) -> f64 {
    ROWS_TOP + (index as f64 + 0.5) * ROW_HEIGHT
}

/// A logarithmic scale that all panels share.
struct Axis {
    least: f64,
    most: f64,
}

impl Axis {
    fn spanning(results: &Results, figures: &[Figure]) -> Self {
        let speed_ups =
            results.counted().iter().flat_map(|row| figures.iter().map(|&f| row.speed_up(f)));
        let ratios = speed_ups.flatten().map(|speed_up| speed_up.ratio);
        Self { least: ratios.clone().fold(1.0, f64::min), most: ratios.fold(2.0, f64::max) }
    }

    fn offset(&self, ratio: f64) -> f64 {
        BARS_WIDTH * (ratio / self.least).ln() / (self.most / self.least).ln()
    }
}

struct Chart<'a> {
    results: &'a Results,
    axis: Axis,
    svg: String,
}

impl Chart<'_> {
    fn heading(&mut self) {
        self.text(
            MARGIN,
            32.0,
            "title",
            "How many times faster flexarena is than the fastest peer",
        );
        let note = format!(
            "Median times from one run, on a logarithmic scale from 1×. \
             In a mean, a scene counts as at most {}.",
            times(MOST_COUNTED)
        );
        self.text(MARGIN, 54.0, "note", &note);
        self.text(MARGIN, 76.0, "note", "Fastest peer:");
        let peers = self.results.contenders[1..].iter().filter(|peer| peer.keeps_tree());
        for (place, &peer) in peers.enumerate() {
            let left = MARGIN + 88.0 + 76.0 * place as f64;
            self.block(left, 76.0, 12.0, colour(peer));
            self.text(left + 17.0, 76.0, "", peer.name());
        }
    }

    fn scene_names(&mut self) {
        for (index, row) in self.results.counted().iter().enumerate() {
            self.text(MARGIN, row_middle(index), "", &short_name(row, 22));
        }
        self.text(MARGIN, self.mean_middle(), "strong", "Geometric mean");
        for (row, place) in self.results.apart().iter().zip(1..) {
            let name = short_name(row, 10) + ", not counted";
            self.text(MARGIN, self.below_mean(place), "note", &name);
        }
    }

    fn panel(&mut self, figure: Figure, left: f64) {
        self.text(left, ROWS_TOP - 14.0, "strong", figure.title());
        for (index, row) in self.results.counted().iter().enumerate() {
            if let Some(speed_up) = row.speed_up(figure) {
                self.bar(left, row_middle(index), speed_up.ratio, colour(speed_up.peer), "");
            } else {
                let x = left + self.axis.offset(1.0) + 5.0;
                self.text(x, row_middle(index), "note", NO_PEER);
            }
        }
        if let Some((mean, _)) = self.results.summary(figure) {
            self.bar(left, self.mean_middle(), mean, MEAN_COLOUR, "strong");
        }
        let (x, bottom) = (left + self.axis.offset(1.0), self.mean_middle() + ROW_HEIGHT / 2.0);
        self.add(format_args!(r#"<line x1="{x:.1}" y1="{ROWS_TOP}" x2="{x:.1}" y2="{bottom}"/>"#));
        // These get no bars, which would shrink all the others.
        for (row, place) in self.results.apart().iter().zip(1..) {
            let label = row.speed_up(figure).map_or(NO_PEER.into(), |it| times(it.ratio));
            self.text(x + 5.0, self.below_mean(place), "note", &label);
        }
    }

    /// A loss points left.
    fn bar(&mut self, panel_left: f64, middle: f64, ratio: f64, colour: &str, class: &str) {
        let [left, right] =
            [ratio.min(1.0), ratio.max(1.0)].map(|end| panel_left + self.axis.offset(end));
        self.block(left, middle, right - left, colour);
        self.text(right + 5.0, middle, class, &times(ratio));
    }

    fn mean_middle(&self) -> f64 {
        row_middle(self.results.counted().len()) + 8.0
    }

    fn below_mean(&self, rows: usize) -> f64 {
        self.mean_middle() + rows as f64 * ROW_HEIGHT
    }

    fn block(&mut self, x: f64, middle: f64, width: f64, colour: &str) {
        let y = middle - 6.0;
        self.add(format_args!(
            r#"<rect x="{x:.1}" y="{y}" width="{width:.1}" height="12" rx="2" fill="{colour}"/>"#
        ));
    }

    fn text(&mut self, x: f64, middle: f64, class: &str, text: &str) {
        let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let (text, y) = (text.replace(char::is_control, " "), middle + 4.0);
        self.add(format_args!(r#"<text x="{x:.1}" y="{y}" class="{class}">{text}</text>"#));
    }

    fn add(&mut self, element: std::fmt::Arguments<'_>) {
        writeln!(self.svg, "{element}").expect("a string takes any text");
    }
}
