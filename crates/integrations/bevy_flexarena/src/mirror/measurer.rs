//! Answering the engine's questions about leaves.

use bevy_ecs::prelude::*;
use bevy_math::{BVec2, Vec2};
use flexarena::{Baseline, Constraints, NodeId, Size};

use super::record::{Record, Records};
use crate::content::{Content, Kind, LayoutContent, TextAccess};
use crate::rules::LayoutRules;

pub(crate) struct Measurer<'a, 'w, 's> {
    pub(crate) records: &'a mut Records,
    pub(crate) text_access: &'a mut TextAccess<'w, 's>,
    pub(crate) rules: LayoutRules,
}

impl Measurer<'_, '_, '_> {
    /// What Bevy's measure gives for a leaf in the `room` of its final content box. Bevy reports that as the
    /// content size, even where layout had no need to measure.
    pub(crate) fn final_size(&mut self, node: NodeId, room: Vec2, is_specified: BVec2) -> Vec2 {
        let record = &self.records[node];
        let scale = record.scale();
        match (record.content.image(scale), &record.content) {
            (Some(_), _) if is_specified.any() => room,
            (Some((natural, _)), _) => natural,
            (None, Content::Text(text)) if text.wraps && is_specified.y => {
                Vec2::new(self.size(node, room.x).x.min(room.x), room.y)
            }
            (None, content) => Vec2::select(content.fills(), room, self.size(node, room.x)),
        }
    }

    pub(crate) fn size(&mut self, node: NodeId, width: f32) -> Vec2 {
        let record = &self.records[node];
        let scale = record.scale();
        match &record.content {
            Content::Text(text) => {
                text.known_size(width).or_else(|| self.break_lines(node, width)).unwrap_or_default()
            }
            Content::Rigid { size, .. } => *size,
            Content::Custom(measure) => measure.size(width, self.text_access),
            Content::Ours(LayoutContent(Kind::Fixed(size) | Kind::Image(size))) => size * scale,
            Content::Ours(LayoutContent(Kind::Wrapping(size_at))) => size_at(width / scale) * scale,
            Content::Nothing | Content::Unread | Content::Image(..) => Vec2::ZERO,
        }
    }

    fn break_lines(&mut self, node: NodeId, width: f32) -> Option<Vec2> {
        let Record { entity, content: Content::Text(text), .. } = &mut self.records[node] else {
            return None;
        };
        let mut block = self.text_access.blocks.get_mut(*entity).ok()?;
        Some(text.break_lines(width, block.bypass_change_detection(), &mut self.text_access.fonts))
    }
}

impl flexarena::Measurer<()> for Measurer<'_, '_, '_> {
    fn measure(&mut self, node: NodeId, (): &mut (), limits: Constraints) -> Size {
        let size = self.size(node, limits.width.limit());
        Size::new(size.x, size.y)
    }

    /// Bevy aligns only on first baselines. Under its rules that is a text's bottom, which `None` stands for.
    fn baseline(&mut self, node: NodeId, (): &mut (), size: Size, _: Baseline) -> Option<f32> {
        if self.rules == LayoutRules::Bevy {
            return None;
        }
        self.break_lines(node, size.width)?;
        let block = self.text_access.blocks.get(self.records[node].entity).ok()?;
        Some(block.buffer().lines().next()?.metrics().baseline)
    }
}
