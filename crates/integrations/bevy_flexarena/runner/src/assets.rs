//! Stand-ins for the examples' assets, which are not in Bevy's package.

use std::path::Path;
use std::sync::LazyLock;

use bevy::asset::io::memory::{Dir, MemoryAssetReader};
use bevy::asset::io::{AssetSourceBuilder, AssetSourceId};
use bevy::prelude::*;

/// Layout sees only their sizes.
const PICTURES: [(&str, u32, u32); 11] = [
    ("branding/banner.png", 1280, 320),
    ("branding/bevy_bird_dark.png", 282, 282),
    ("branding/bevy_logo_dark.png", 520, 130),
    ("branding/bevy_logo_dark_big.png", 1040, 260),
    ("branding/bevy_logo_light.png", 520, 130),
    ("branding/icon.png", 256, 256),
    ("textures/Game Icons/wrench.png", 100, 100),
    ("textures/fantasy_ui_borders/border_sheet.png", 310, 310),
    ("textures/fantasy_ui_borders/numbered_slices.png", 48, 48),
    ("textures/fantasy_ui_borders/panel-border-010.png", 48, 48),
    ("textures/rpg/chars/gabe/gabe-idle-run.png", 168, 24),
];

/// Each with the font in Feathers' package that stands in for it.
const FONTS: [(&str, &str); 4] = [
    ("fonts/EBGaramond12-Regular.otf", "FiraSans-Italic.ttf"),
    ("fonts/FiraMono-Medium.ttf", "FiraMono-Medium.ttf"),
    ("fonts/FiraSans-Bold.ttf", "FiraSans-Bold.ttf"),
    ("fonts/MonaSans-VariableFont.ttf", "FiraSans-Regular.ttf"),
];

static FILES: LazyLock<Dir> = LazyLock::new(|| {
    let files = Dir::default();
    for (path, width, height) in PICTURES {
        files.insert_asset(Path::new(path), black_png(width, height));
    }
    for (path, font) in FONTS {
        let font = std::fs::read(Path::new(env!("FEATHERS_FONTS")).join(font));
        files.insert_asset(Path::new(path), font.expect("Feathers has this font"));
    }
    files
});

pub(crate) fn stand_in(app: &mut App) {
    let source = AssetSourceBuilder::new(|| Box::new(MemoryAssetReader { root: FILES.clone() }));
    app.register_asset_source(AssetSourceId::Default, source);
}

fn black_png(width: u32, height: u32) -> Vec<u8> {
    let (mut file, pixels) = (Vec::new(), vec![0; (width * height) as usize]);
    png::Encoder::new(&mut file, width, height)
        .write_header()
        .and_then(|mut it| it.write_image_data(&pixels))
        .expect("the pixels fit the size");
    file
}
