//! A picture of the boxes, coloured by depth. Several documents go one below another.

use std::collections::HashMap;
use std::io::{self, Write};

use flexarena::{Direction, GridArea, PaintBox, Rect, Size};
use flexarena_document::{Node, Text};

use super::labels::{self, Labels, overlap, union};
use super::numbers::{short, size_and_place};
use crate::escape;
use crate::layout::Boxes;

const MARGIN: f32 = 12.0;
const CAPTION_HEIGHT: f32 = 20.0;
const CAPTION_CHARACTER_WIDTH: f32 = 7.3;
/// On each axis of a grid. A few bytes of CSS can ask for millions.
const MOST_TRACKS: usize = 1000;
/// The outline and the fill for each depth, repeating.
const COLOURS: [(&str, &str); 6] = [
    ("#64748b", "#f1f5f9"),
    ("#2563eb", "#dbeafe"),
    ("#15803d", "#dcfce7"),
    ("#b45309", "#fef3c7"),
    ("#7e22ce", "#f3e8ff"),
    ("#be123c", "#ffe4e6"),
];

/// Holds the drawings back, since the header needs the size of them all.
#[derive(Default)]
pub(super) struct Picture {
    body: Vec<u8>,
    size: Size,
    clip_count: usize,
}

/// A node that has a box. Its rectangles are relative to the root.
struct Shape<'a> {
    node: Node<'a>,
    paint: PaintBox,
    rect: Rect,
}

impl Shape<'_> {
    fn colours(&self) -> (&'static str, &'static str) {
        COLOURS[self.paint.depth() % COLOURS.len()]
    }

    /// What shows of the box. One without an area still shows, as a line.
    fn visible(&self) -> Option<Rect> {
        if self.paint.clip().is_some() { self.paint.visible_rect() } else { Some(self.rect) }
    }
}

impl Picture {
    pub(super) fn add(&mut self, boxes: &Boxes<'_>) -> io::Result<()> {
        let mut top = self.size.height.max(MARGIN);
        if let Some(name) = boxes.document.name() {
            let (y, caption) = (top + CAPTION_HEIGHT / 2.0, escape::xml(name));
            writeln!(self.body, r#"<text x="{MARGIN}" y="{y}" font-size="12">{caption}</text>"#)?;
            self.widen(name.chars().count() as f32 * CAPTION_CHARACTER_WIDTH);
            top += CAPTION_HEIGHT;
        }
        let start = self.body.len();
        let bounds = self.draw(boxes)?;
        let (x, y) = (MARGIN - bounds.x, top - bounds.y);
        self.body.splice(start..start, format!("<g transform=\"translate({x} {y})\">\n").bytes());
        self.widen(bounds.width);
        self.size.height = top + bounds.height + MARGIN;
        writeln!(self.body, "</g>")
    }

    /// Prints nothing if no document was added.
    pub(super) fn print(&self, out: &mut impl Write) -> io::Result<()> {
        if self.body.is_empty() {
            return Ok(());
        }
        let (width, height) = (self.size.width.ceil(), self.size.height.ceil());
        write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" font-family="monospace" "#)?;
        writeln!(out, r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#)?;
        writeln!(out, r#"<rect width="{width}" height="{height}" fill="white"/>"#)?;
        out.write_all(&self.body)?;
        writeln!(out, "</svg>")
    }

    fn widen(&mut self, width: f32) {
        self.size.width = self.size.width.max(width + 2.0 * MARGIN);
    }

    /// Returns the bounds of all that was drawn.
    fn draw(&mut self, boxes: &Boxes<'_>) -> io::Result<Rect> {
        let mut labels = Labels::default();
        let mut bounds = Rect::ZERO;
        for shape in shapes(boxes) {
            let Some(visible) = shape.visible() else { continue };
            bounds = union(bounds, visible);
            self.draw_box(boxes, &shape)?;
            for line in self.draw_text(boxes, &shape)? {
                labels.keep_clear(line);
                if shape.paint.content_clip().is_none() {
                    bounds = union(bounds, line);
                }
            }
        }
        // Over the items, which would hide them.
        for shape in shapes(boxes) {
            self.draw_tracks(boxes, &shape)?;
        }
        let labelled: Vec<_> = shapes(boxes).take(labels::MOST_OBSTACLES).collect();
        for shape in labelled.iter().filter(|shape| shape.node.id().is_some()) {
            bounds = union(bounds, self.draw_label(shape, &mut labels)?);
        }
        // Sizes take the corners that are left, and that no later box is painted over.
        for shape in labelled.iter().rev() {
            if shape.node.id().is_none() {
                self.draw_label(shape, &mut labels)?;
            }
            labels.keep_clear(shape.visible().unwrap_or_default());
        }
        Ok(bounds)
    }

    fn draw_box(&mut self, boxes: &Boxes<'_>, shape: &Shape<'_>) -> io::Result<()> {
        let mut tooltip = shape.node.id().map(|id| format!("#{id} ")).unwrap_or_default();
        tooltip += &size_and_place(boxes.rect(shape.node));
        tooltip
            .extend(boxes.explanation(shape.node).map(|steps| format!("\n{}", steps.join("\n"))));
        let clip = self.clip(shape.paint.clip().filter(|_| shape.visible() != Some(shape.rect)))?;
        let (stroke, fill) = shape.colours();
        // SVG draws nothing for a rectangle without an area.
        let Rect { x, y, width, height } = shape.rect;
        let place = attributes(Rect::new(x, y, width.max(0.01), height.max(0.01)));
        write!(
            self.body,
            r#"<rect {place} stroke="{stroke}" fill="{fill}" fill-opacity=".8"{clip}>"#
        )?;
        writeln!(self.body, "<title>{}</title></rect>", escape::xml(&tooltip))
    }

    /// Outlines the columns and the rows of a grid with dashes.
    fn draw_tracks(&mut self, boxes: &Boxes<'_>, shape: &Shape<'_>) -> io::Result<()> {
        let Ok(Some(grid)) = boxes.built.tree.grid(shape.paint.node()) else { return Ok(()) };
        let all = GridArea::new(0..grid.columns().len() as u32, 0..grid.rows().len() as u32);
        let Some(all) = grid.rect(&all) else { return Ok(()) };
        let columns = grid.columns().take(MOST_TRACKS).map(|it| Rect {
            x: it.start,
            width: it.end - it.start,
            ..all
        });
        let rows = grid.rows().take(MOST_TRACKS).map(|it| Rect {
            y: it.start,
            height: it.end - it.start,
            ..all
        });
        let (clip, (stroke, _)) = (self.clip(shape.paint.content_clip())?, shape.colours());
        writeln!(
            self.body,
            r#"<g class="tracks" fill="none" stroke="{stroke}" stroke-dasharray="4 3"{clip}>"#
        )?;
        for track in columns.chain(rows) {
            writeln!(self.body, "<rect {}/>", attributes(track.translate(shape.rect.origin())))?;
        }
        writeln!(self.body, "</g>")
    }

    /// Returns the area of each line.
    fn draw_text(&mut self, boxes: &Boxes<'_>, shape: &Shape<'_>) -> io::Result<Vec<Rect>> {
        let Some(text) = shape.node.text() else { return Ok(Vec::new()) };
        let layout = shape.paint.layout();
        let content = layout.content_box().translate(shape.rect.origin() - layout.rect().origin());
        // The lines were broken before rounding.
        let unrounded = boxes.built.tree.unrounded_layout(shape.paint.node()).unwrap_or(*layout);
        let clip = self.clip(shape.paint.content_clip())?;
        let mut areas = Vec::new();
        for (index, line) in text.lines(unrounded.content_box().width).iter().enumerate() {
            let width = line.chars().count() as f32 * Text::CHARACTER_SIZE;
            let x = if layout.direction() == Direction::Rtl {
                content.right() - width
            } else {
                content.x
            };
            let y = content.y + index as f32 * Text::CHARACTER_SIZE;
            let area = Rect::new(x, y, width, Text::CHARACTER_SIZE);
            if shape.paint.content_clip().is_none_or(|clip| overlap(clip, area)) {
                // Real glyphs are narrower than the square cells, so they are spread over them.
                let (x, y, length) =
                    (short(x + 1.5), short(y + Text::ASCENT), (width - 3.0).max(0.0));
                write!(
                    self.body,
                    r#"<text x="{x}" y="{y}" font-size="11" textLength="{length}"{clip}>"#
                )?;
                writeln!(self.body, "{}</text>", escape::xml(line))?;
                areas.push(area);
            }
        }
        Ok(areas)
    }

    /// Returns the area of the label, or an empty one at the origin if it found no room.
    fn draw_label(&mut self, shape: &Shape<'_>, labels: &mut Labels) -> io::Result<Rect> {
        let size = || format!("{}x{}", short(shape.rect.width), short(shape.rect.height));
        let label = shape.node.id().map_or_else(size, |id| format!("#{id}"));
        let may_leave = shape.node.id().is_some();
        let place = shape.visible().and_then(|visible| labels.place(&label, visible, may_leave));
        let Some(place) = place else { return Ok(Rect::ZERO) };
        let (mut ink, _) = shape.colours();
        if shape.node.id().is_some() {
            writeln!(self.body, r#"<rect {} fill="{ink}"/>"#, attributes(place))?;
            ink = "white";
        }
        let (x, y) = (short(place.x + labels::PADDING), short(place.bottom() - labels::PADDING));
        let (size, label) = (labels::FONT_SIZE, escape::xml(&label));
        writeln!(
            self.body,
            r#"<text x="{x}" y="{y}" font-size="{size}" fill="{ink}">{label}</text>"#
        )?;
        Ok(place)
    }

    /// Defines a clip path, and returns the attribute that uses it.
    fn clip(&mut self, area: Option<Rect>) -> io::Result<String> {
        let Some(area) = area else { return Ok(String::new()) };
        self.clip_count += 1;
        let id = format!("clip{}", self.clip_count);
        writeln!(self.body, r#"<clipPath id="{id}"><rect {}/></clipPath>"#, attributes(area))?;
        Ok(format!(r#" clip-path="url(#{id})""#))
    }
}

/// The boxes in paint order, where they are shown.
fn shapes<'a>(boxes: &'a Boxes<'_>) -> impl Iterator<Item = Shape<'a>> {
    let nodes: HashMap<_, _> = boxes.built.ids.iter().zip(boxes.document.nodes()).collect();
    let painted = boxes.built.tree.paint_order(boxes.built.root).into_iter().flatten();
    painted.map(move |paint| Shape { node: nodes[&paint.node()], paint, rect: paint.rect() })
}

fn attributes(rect: Rect) -> String {
    let [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(short);
    format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#)
}
