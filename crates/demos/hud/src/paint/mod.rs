//! Drawing the tree, in one walk from back to front.

mod backdrop;
mod canvas;

use bevy_ecs::prelude::*;
use flexarena::{Direction, Overflow, PaintBox, Point, Rect, ScrollRange};

pub(crate) use backdrop::backdrop;
pub(crate) use canvas::Canvas;

use crate::color::Rgba;
use crate::ui::{Fonts, Hovered, Root, Shaped, Text, Ui};

const HIGHLIGHT: Rgba = Rgba(0xfff3d6ff);
const THUMB: Rgba = Rgba(0xe9c98b99);

/// How a box is drawn. The width of its border comes from its layout.
#[derive(Component, Clone, Copy, PartialEq)]
pub(crate) struct Look {
    /// The colours at the top and at the bottom.
    pub(crate) fill: [Rgba; 2],
    pub(crate) border: Rgba,
    pub(crate) radius: f32,
}

pub(crate) fn paint(
    ui: Res<Ui>,
    root: Single<Entity, With<Root>>,
    hovered: Res<Hovered>,
    looks: Query<&Look>,
    mut texts: Query<(&Text, &mut Shaped)>,
    mut fonts: ResMut<Fonts>,
    mut canvas: ResMut<Canvas>,
) -> Result {
    canvas.clear();
    let root = ui.node(*root).ok_or("nothing is laid out yet")?;
    for item in ui.tree.visible_boxes(root, ui.tree.layout(root)?.rect())? {
        let Some(entity) = ui.entity(item.node()) else { continue };
        if let Ok(look) = looks.get(entity) {
            let border = if hovered.0 == Some(entity) { HIGHLIGHT } else { look.border };
            canvas.clip_to(item.clip());
            canvas.fill(item.rect(), look.radius, look.fill);
            canvas.stroke(item.rect(), look.radius, item.layout().border().top, border);
        }
        if let Ok((text, mut shaped)) = texts.get_mut(entity) {
            canvas.clip_to(item.content_clip());
            for line in shaped.wrapped(&mut fonts, item.unrounded_content_box().width).layout_runs()
            {
                canvas.line(&mut fonts, &line, line_corner(&item, &line), text.color);
            }
        }
        if ui.tree.style(item.node())?.get_overflow_y() == Overflow::Scroll {
            let (range, offset) =
                (ui.tree.scroll_range(item.node())?, ui.tree.scroll_offset(item.node())?);
            if let Some(thumb) = thumb(&item, range, offset) {
                canvas.clip_to(item.content_clip());
                canvas.fill(thumb, thumb.width / 2.0, [THUMB; 2]);
            }
        }
    }
    Ok(())
}

/// Where to put a line's coordinates so that it starts on the side where its box does. The shaper
/// has aligned it by its own script.
fn line_corner(item: &PaintBox, line: &cosmic_text::LayoutRun) -> Point {
    let content = item.unrounded_content_box();
    let slack = content.width - line.line_w;
    let shift = match (item.layout().direction() == Direction::Rtl, line.rtl) {
        (true, false) => slack,
        (false, true) => -slack,
        _ => 0.0,
    };
    content.origin() + Point::new(shift, 0.0)
}

/// The thumb of a vertical scrollbar, in the padding at the box's end edge.
fn thumb(item: &PaintBox, range: ScrollRange, offset: Point) -> Option<Rect> {
    const WIDTH: f32 = 4.0;
    let track = item.padding_box();
    let share = track.height / range.content_size.height;
    let is_rtl = item.layout().direction() == Direction::Rtl;
    let x = if is_rtl { track.x } else { track.right() - WIDTH };
    let y = track.y + (offset.y - range.min.y) * share;
    (range.min.y < range.max.y).then_some(Rect::new(x, y, WIDTH, track.height * share))
}
