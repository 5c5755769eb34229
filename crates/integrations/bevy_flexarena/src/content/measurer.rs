//! Answering the engine's questions about leaves.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::{BVec2, Vec2};
use bevy_text::{ComputedTextBlock, FontCx};
use flexarena::{Baseline, Constraints, NodeId, Size};

use super::text::Lines;
use super::{Content, Kind, LayoutContent};
use crate::mirror::{Record, Records};

/// What Bevy measures with.
#[derive(SystemParam)]
pub(crate) struct Rulers<'w, 's> {
    pub(super) blocks: Query<'w, 's, &'static mut ComputedTextBlock>,
    pub(super) fonts: ResMut<'w, FontCx>,
}

pub(crate) struct Measurer<'a, 'w, 's> {
    pub(crate) records: &'a mut Records,
    pub(crate) rulers: &'a mut Rulers<'w, 's>,
}

impl Measurer<'_, '_, '_> {
    /// The size of a leaf's content in the content box that it got, which layout may not have needed.
    pub(crate) fn final_size(&mut self, node: NodeId, room: Vec2) -> Vec2 {
        let content = &self.records[node].content;
        let fills = if content.image(1.0).is_some() { BVec2::TRUE } else { content.fills() };
        Vec2::select(fills, room, self.size(node, room.x))
    }

    fn size(&mut self, node: NodeId, width: f32) -> Vec2 {
        let record = &self.records[node];
        let scale = record.styled_for.map_or(1.0, |screen| screen.scale);
        match &record.content {
            Content::Text(_) => self.lines(node, width).map_or(Vec2::ZERO, |lines| lines.size),
            Content::Rigid { size, .. } => *size,
            Content::Custom(measure) => measure.size(width, self.rulers),
            Content::Ours(LayoutContent(Kind::Fixed(size) | Kind::Image(size))) => size * scale,
            Content::Ours(LayoutContent(Kind::Wrapping(size_at))) => size_at(width / scale) * scale,
            Content::Nothing | Content::Unread | Content::Image(..) => Vec2::ZERO,
        }
    }

    fn lines(&mut self, node: NodeId, width: f32) -> Option<Lines> {
        let Record { entity, content: Content::Text(text), .. } = &mut self.records[node] else {
            return None;
        };
        text.known_lines(width).or_else(|| {
            let mut block = self.rulers.blocks.get_mut(*entity).ok()?;
            Some(text.break_lines(width, block.bypass_change_detection(), &mut self.rulers.fonts))
        })
    }
}

impl flexarena::Measurer<()> for Measurer<'_, '_, '_> {
    fn measure(&mut self, node: NodeId, (): &mut (), limits: Constraints) -> Size {
        let size = self.size(node, limits.width.limit());
        Size::new(size.x, size.y)
    }

    /// Bevy has no alignment on last baselines.
    fn baseline(&mut self, node: NodeId, (): &mut (), size: Size, _: Baseline) -> Option<f32> {
        self.lines(node, size.width)?.first_baseline
    }
}
