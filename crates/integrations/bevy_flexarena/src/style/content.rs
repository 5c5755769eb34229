//! What a leaf's content adds to its style.

use bevy_math::Vec2;
use bevy_ui::VisualBox;
use flexarena::{BoxSizing, Length, NaturalSize, Style, px};

use super::axis::{Axis, pixels};
use super::container::{Container, Sizing};
use crate::content::Content;

pub(crate) fn for_content(style: &mut Style, content: &Content, scale: f32, parent: Container) {
    if let Some((size, visual_box)) = content.image(scale) {
        for_image(style, size, visual_box, parent);
    }
    // CSS has no content that fills any room, so the box is stretched instead. Along a flex line Bevy gives it none.
    for axis in Axis::BOTH.into_iter().filter(|&it| content.fills().test(it as usize)) {
        if matches!(parent.sizing(style, axis), Sizing::Stretched | Sizing::Fitted) {
            axis.set_size(style, Length::STRETCH);
        }
    }
}

/// A picture covers its node's `visual_box`. In CSS that is always the content box.
fn for_image(style: &mut Style, size: Vec2, visual_box: VisualBox, parent: Container) {
    let frame = Vec2::from(Axis::BOTH.map(|axis| axis.border_and_padding(style)));
    let covered = match visual_box {
        VisualBox::ContentBox => Vec2::ZERO,
        VisualBox::PaddingBox => {
            Axis::BOTH.map(|axis| axis.paddings(style).into_iter().filter_map(pixels).sum()).into()
        }
        VisualBox::BorderBox => frame,
    };
    *style = style.natural_size(NaturalSize::new(size.x - covered.x, size.y - covered.y));
    if covered == Vec2::ZERO || style.get_aspect_ratio().is_some() {
        return;
    }
    let is_border_box = style.get_box_sizing() == BoxSizing::BorderBox;
    if is_border_box && covered == frame {
        *style = style.aspect_ratio(size.x / size.y);
        return;
    }
    // `aspect-ratio` cannot apply to the covered box. If one side is in pixels, work the other out here.
    let around = if is_border_box { frame - covered } else { -covered };
    for (from, to) in [(Axis::X, Axis::Y), (Axis::Y, Axis::X)] {
        if let Some(given) = pixels(from.size(style))
            && to.size(style) == Length::AUTO
            && parent.sizing(style, to) != Sizing::Stretched
        {
            let zoom = (given - around[from as usize]) / size[from as usize];
            return to.set_size(style, px(zoom * size[to as usize] + around[to as usize]));
        }
    }
}
