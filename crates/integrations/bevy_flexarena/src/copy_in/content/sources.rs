//! Telling what a `ContentSize` holds, from the components that Bevy sets together with it.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::UVec2;
use bevy_text::{EditableText, LineBreak, LineHeight, RemSize, TextFont, TextLayout};
use bevy_ui::widget::{ImageNode, ImageNodeSize, TextNodeFlags};
use bevy_ui::{ComputedUiRenderTargetInfo, ContentSize};

use crate::content::{Content, InputSettings, LayoutContent, ShapedText, TextAccess};
use crate::version;

type Input = (
    &'static EditableText,
    Ref<'static, TextFont>,
    &'static LineHeight,
    &'static ComputedUiRenderTargetInfo,
);

#[derive(SystemParam)]
pub(crate) struct ContentSources<'w, 's> {
    pub(super) measures: Query<'w, 's, &'static mut ContentSize>,
    ours: Query<'w, 's, &'static LayoutContent>,
    texts: Query<'w, 's, (Ref<'static, TextNodeFlags>, &'static TextLayout)>,
    images: Query<'w, 's, (Ref<'static, ImageNodeSize>, &'static ImageNode)>,
    inputs: Query<'w, 's, Input>,
    rem_size: Option<Res<'w, RemSize>>,
}

impl ContentSources<'_, '_> {
    /// The content of a node, or `None` if the `old` one is still right.
    pub(super) fn read(
        &mut self,
        entity: Entity,
        old: &Content,
        text_access: &TextAccess,
    ) -> Option<Content> {
        if let Ok(ours) = self.ours.get(entity) {
            return Some(Content::Ours(ours.clone()));
        }
        if let Content::Rigid { input: input @ Some(_), .. } = *old
            && input == self.input_settings(entity)
        {
            return None;
        }
        // Where the ticks differ, the measure is not the one that Bevy made.
        let set_at = self.measures.get_mut(entity).ok()?.last_changed();
        if let Ok((flags, layout)) = self.texts.get(entity)
            && flags.last_changed() == set_at
            && let Ok(block) = text_access.blocks.get(entity)
        {
            return Some(Content::Text(ShapedText::new(
                block,
                layout.linebreak != LineBreak::NoWrap,
            )));
        }
        if let Ok((size, image)) = self.images.get(entity)
            && size.last_changed() == set_at
            && size.size() != UVec2::ZERO
        {
            return Some(Content::Image(size.size().as_vec2(), image.visual_box));
        }
        Some(Content::Unread)
    }

    pub(super) fn input_settings(&self, entity: Entity) -> Option<InputSettings> {
        let (text, font, line_height, screen) = self.inputs.get(entity).ok()?;
        Some(InputSettings {
            columns: text.visible_width,
            lines: text.visible_lines,
            font_set_at: font.last_changed(),
            font_size: version::font_size(&font, screen.logical_size(), self.rem_size.as_ref()?),
            line_height: *line_height,
            scale: screen.scale_factor(),
        })
    }
}
