//! Plays a few frames of a task list, and prints the last as a picture:
//! `cargo run -p flexarena-immediate --example tasks > tasks.svg`

use flexarena::{
    Align, Anchor, Constraints, Edge, NodeId, Overflow, Position, PositionArea, Rect, Size, Style,
    Tree, px,
};
use flexarena_immediate::{Error, Frame, Input, Item, Text, Ui};

/// The fill of a box.
type Color = &'static str;

const PAGE: Style = Style::column().padding(px(12.0)).gap(px(8.0));
const BAR: Style = Style::row().align_items(Align::Center).gap(px(8.0));
const BUTTON: Style = Style::new().padding(px(6.0)).flex_shrink(0.0);
const LIST: Style = Style::column()
    .flex(1.0)
    .gap(px(4.0))
    .overflow(Overflow::Scroll)
    .padding_at(Edge::Right, px(10.0));
const MENU: Style =
    Style::column().position(Position::Fixed).z_index(1).padding(px(4.0)).margin(px(2.0));
const LETTER: Size = Size::new(8.0, 16.0);
const TASKS: [&str; 3] = [
    "Water the ferns",
    "Ask R&D whether the drawbridge can be left down over the long weekend",
    "Oil the gate",
];

#[derive(Default)]
struct App {
    is_menu_open: bool,
}

impl App {
    fn declare(&mut self, frame: &mut Frame<'_, Color>) {
        frame.element(BAR).children(|frame| {
            frame.text(Style::new().flex_grow(1.0), "A million tasks");
            let button = frame.text(BUTTON, "Sort by").data("#bcd2f5").node();
            self.is_menu_open ^= frame.ui().state(button).is_clicked;
            let below = Anchor::new(button, PositionArea::BOTTOM_SPAN_END).flip();
            if self.is_menu_open {
                frame.keyed("menu", MENU).anchor(below).data("#bcd2f5").children(|frame| {
                    for order in ["Due date", "Importance"] {
                        let row = frame.text(BUTTON, order);
                        let color = if row.is_hovered() { "#fff" } else { "none" };
                        row.data(color);
                    }
                });
            }
        });
        frame.element(LIST).rows(1_000_000, 28.0, |frame, row| {
            frame
                .element(BUTTON)
                .data("#eceff4")
                .format(format_args!("{row}. {}", TASKS[row % TASKS.len()]));
        });
    }
}

/// Breaks a text of a monospace font at its spaces.
fn lines(mut rest: &str, width: f32) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut ends = rest.match_indices(' ').map(|(at, _)| at).chain([rest.len()]);
        let first = ends.next()?;
        let end =
            ends.take_while(|&end| end as f32 * LETTER.width <= width).last().unwrap_or(first);
        let line = &rest[..end];
        rest = rest[end..].trim_start();
        (!line.is_empty()).then_some(line)
    })
}

fn measure(_: NodeId, text: &mut Text<'_>, limits: Constraints) -> Size {
    lines(text.string, limits.width.limit()).fold(Size::ZERO, |size, line| {
        Size::new(size.width.max(line.len() as f32 * LETTER.width), size.height + LETTER.height)
    })
}

fn fill(Rect { x, y, width, height }: Rect, color: Color) {
    println!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="3" fill="{color}"/>"#);
}

fn draw(item: &Item<'_, Color>, window: Rect) {
    let Rect { x, y, width, height } = item.clip().unwrap_or(window);
    println!(
        r#"<svg x="{x}" y="{y}" width="{width}" height="{height}" viewBox="{x} {y} {width} {height}">"#
    );
    if let Some(color) = item.data() {
        fill(item.rect(), color);
    }
    let content = item.content_box();
    for (line, number) in
        item.text().into_iter().flat_map(|text| lines(text.string, content.width)).zip(0_u8..)
    {
        let (x, y) = (content.x, content.y + 12.0 + f32::from(number) * LETTER.height);
        println!(
            r#"<text x="{x}" y="{y}">{}</text>"#,
            line.replace('&', "&amp;").replace('<', "&lt;")
        );
    }
    if let Some(bar) = item.scrollbar() {
        let (track, length) = (item.rect(), (bar.size * item.rect().height).max(24.0));
        fill(
            Rect::new(
                track.right() - 6.0,
                track.y + bar.position * (track.height - length),
                6.0,
                length,
            ),
            "#8894a8",
        );
    }
    println!("</svg>");
}

fn main() -> Result<(), Error> {
    let (mut tree, mut ui, mut app) = (Tree::new(), Ui::new(), App::default());
    let window = Input::new(420.0, 260.0);
    let scroll = window.pointer((99.0, 99.0), false).wheel((0.0, 1.2e7));
    let [press, release] = [true, false].map(|is_down| window.pointer((380.0, 20.0), is_down));
    for input in [window, scroll, press, release, window.pointer((380.0, 90.0), false)] {
        let mut frame = ui.begin(&mut tree, input, PAGE);
        app.declare(&mut frame);
        frame.end(&mut measure)?;
    }

    let Size { width, height } = window.get_window();
    println!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="monospace" font-size="13.3">"#
    );
    let window = Rect::new(0.0, 0.0, width, height);
    fill(window, "#fff");
    ui.display_list(&tree).for_each(|item| draw(&item, window));
    println!("</svg>");
    Ok(())
}
