//! The loop that a host's renderer runs over Clay's commands.

use std::ptr;

use clay_layout::bindings as c;
use flexarena::Rect;

use crate::visible::{VisibleBox, intersection};

pub(super) struct Walk {
    viewport: Rect,
    /// For each open clip, its element's id and the clip around it.
    open_clips: Vec<(u32, Rect)>,
}

impl Walk {
    pub(super) fn new(viewport: Rect) -> Self {
        Self { viewport, open_clips: Vec::new() }
    }

    /// Visits one box for each visible node. For a bare text, that is its first visible line.
    pub(super) fn visible_boxes(
        &mut self,
        commands: &[c::Clay_RenderCommand],
        mut visit: impl FnMut(VisibleBox),
    ) {
        let (mut clip, mut last_node) = (self.viewport, ptr::null_mut());
        self.open_clips.clear();
        for command in commands {
            let c::Clay_BoundingBox { x, y, width, height } = command.boundingBox;
            let rect = Rect::new(x, y, width, height);
            match command.commandType {
                c::Clay_RenderCommandType_CLAY_RENDER_COMMAND_TYPE_SCISSOR_START => {
                    self.open_clips.push((command.id, clip));
                    clip = intersection(clip, rect);
                }
                c::Clay_RenderCommandType_CLAY_RENDER_COMMAND_TYPE_SCISSOR_END => {
                    clip = self.open_clips.pop().map_or(self.viewport, |(_, outer)| outer);
                }
                _ if command.userData.is_null() || command.userData == last_node => {}
                _ => {
                    // An element's clip starts before its own rectangle.
                    let own_clip = self.open_clips.last().filter(|(id, _)| *id == command.id);
                    if let Some(visible) = VisibleBox::new(rect, own_clip.map_or(clip, |it| it.1)) {
                        last_node = command.userData;
                        visit(visible);
                    }
                }
            }
        }
    }
}
