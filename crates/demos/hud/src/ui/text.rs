//! Text, shaped by `cosmic-text` and measured for the tree.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use cosmic_text::fontdb::{Database, Source};
use cosmic_text::{Attrs, Buffer, Family, FontSystem, Metrics, Shaping, Weight, Wrap};
use flexarena::{Baseline, Constraints, Measurer, NodeId, Size};

use crate::color::Rgba;

const LINE_HEIGHT: f32 = 1.3;

/// Makes a box a leaf that is as large as its text.
#[derive(Component, Clone, PartialEq)]
#[require(Shaped)]
pub(crate) struct Text {
    pub(crate) content: String,
    pub(crate) face: Face,
    pub(crate) size: f32,
    pub(crate) color: Rgba,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Face {
    Plain,
    Bold,
    Title,
    Italic,
}

impl Face {
    fn attrs(self) -> Attrs<'static> {
        let sans = Attrs::new().family(Family::Name("DejaVu Sans"));
        let serif = Attrs::new().family(Family::Name("DejaVu Serif"));
        match self {
            Self::Plain => sans,
            Self::Bold => sans.weight(Weight::BOLD),
            Self::Title => serif.weight(Weight::BOLD),
            Self::Italic => serif.style(cosmic_text::Style::Italic),
        }
    }
}

/// Fonts from a crate rather than the system, so that every machine draws the same picture.
#[derive(Resource)]
pub(crate) struct Fonts(pub(crate) FontSystem);

impl Default for Fonts {
    fn default() -> Self {
        use dejavu::{sans, serif};
        let mut database = Database::new();
        for font in [sans::regular(), sans::bold(), serif::bold(), serif::italic()] {
            database.load_font_source(Source::Binary(Arc::new(font)));
        }
        Self(FontSystem::new_with_locale_and_db("en-US".into(), database))
    }
}

/// The glyphs of a [`Text`], in logical pixels. A new width only breaks the lines again.
#[derive(Component)]
pub(crate) struct Shaped(Buffer);

impl Default for Shaped {
    fn default() -> Self {
        let mut buffer = Buffer::new_empty(Metrics::new(1.0, 1.0));
        buffer.set_wrap(Wrap::Word);
        Self(buffer)
    }
}

impl Shaped {
    pub(super) fn set(&mut self, text: &Text) {
        self.0.set_metrics(Metrics::new(text.size, (text.size * LINE_HEIGHT).round()));
        self.0.set_text(&text.content, &text.face.attrs(), Shaping::Advanced, None);
    }

    /// The text broken into lines of at most `width`, where its words allow.
    pub(crate) fn wrapped(&mut self, fonts: &mut Fonts, width: f32) -> &Buffer {
        self.0.set_size(Some(width).filter(|width| width.is_finite()), None);
        self.0.shape_until_scroll(&mut fonts.0, false);
        &self.0
    }
}

/// Borrows the fonts and the texts for one layout.
pub(super) struct Shaper<'a, 'w, 's, 'q> {
    pub(super) fonts: &'a mut Fonts,
    pub(super) texts: Query<'w, 's, &'q mut Shaped>,
    pub(super) calls: usize,
}

impl Measurer<Entity> for Shaper<'_, '_, '_, '_> {
    fn measure(&mut self, _: NodeId, entity: &mut Entity, limits: Constraints) -> Size {
        let Ok(mut text) = self.texts.get_mut(*entity) else { return Size::ZERO };
        self.calls += 1;
        let lines = text.wrapped(self.fonts, limits.width.limit()).layout_runs();
        // Rounding up keeps float error in the layout from breaking a line that just fits.
        lines.fold(Size::ZERO, |size, line| {
            Size::new(size.width.max(line.line_w.ceil()), line.line_top + line.line_height)
        })
    }

    fn baseline(
        &mut self,
        _: NodeId,
        entity: &mut Entity,
        size: Size,
        which: Baseline,
    ) -> Option<f32> {
        let mut text = self.texts.get_mut(*entity).ok()?;
        let mut lines = text.wrapped(self.fonts, size.width).layout_runs();
        let line = if which == Baseline::Last { lines.last() } else { lines.next() };
        line.map(|line| line.line_y)
    }
}
