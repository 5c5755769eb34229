//! An inventory screen in a window: `cargo run`, or `cargo run -- --stock` for Bevy's own layout.

use bevy::asset::RenderAssetUsages;
use bevy::color::palettes::tailwind::{AMBER_300, SLATE_500, SLATE_700};
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use bevy::text::EditableText;
use bevy_flexarena::FlexarenaPlugin;

fn main() {
    let mut app = App::new();
    app.add_plugins(DefaultPlugins).add_systems(Startup, spawn_screen);
    if std::env::args().all(|it| it != "--stock") {
        app.add_plugins(FlexarenaPlugin);
    }
    app.run();
}

fn spawn_screen(mut commands: Commands, mut images: ResMut<Assets<Image>>) {
    let page = Node {
        display: Display::Grid,
        width: percent(100),
        height: percent(100),
        padding: UiRect::all(px(16)),
        grid_template_columns: vec![GridTrack::flex(1.0), GridTrack::vw(28.0)],
        grid_template_rows: vec![GridTrack::auto(), GridTrack::flex(1.0)],
        column_gap: px(16),
        row_gap: px(16),
        ..default()
    };
    commands.spawn(Camera2d);
    commands.spawn(page).with_children(|page| {
        page.spawn((Text::new("Inventory"), TextFont::from_font_size(36.0)));
        page.spawn((panel(Node::DEFAULT), EditableText::new("sword")));
        spawn_bag(page, &mut images);
        spawn_details(page, &mut images);
    });
}

fn spawn_bag(page: &mut ChildSpawnerCommands, images: &mut Assets<Image>) {
    let bag = Node {
        display: Display::Grid,
        grid_template_columns: RepeatedGridTrack::px(GridTrackRepetition::AutoFill, 88.0),
        grid_auto_rows: GridTrack::px(88.0),
        grid_auto_flow: GridAutoFlow::RowDense,
        justify_content: JustifyContent::SpaceBetween,
        row_gap: px(6),
        column_gap: px(6),
        ..default()
    };
    page.spawn(bag).with_children(|bag| {
        for index in 0..32 {
            let slot = Node {
                grid_column: GridPlacement::span(1 + u16::from(index % 7 == 0)),
                grid_row: GridPlacement::span(1 + u16::from(index % 5 == 0)),
                justify_content: JustifyContent::Center,
                align_items: AlignItems::Center,
                ..default()
            };
            let corner = Node {
                position_type: PositionType::Absolute,
                right: px(4),
                bottom: px(2),
                ..default()
            };
            let count = (Text::new(index.to_string()), TextFont::from_font_size(14.0), corner);
            let icon = ImageNode::new(images.add(swatch(40, 40, index)));
            bag.spawn((panel(slot), children![icon, count]));
        }
    });
}

fn spawn_details(page: &mut ChildSpawnerCommands, images: &mut Assets<Image>) {
    let column = Node {
        flex_direction: FlexDirection::Column,
        row_gap: px(8),
        overflow: Overflow::scroll_y(),
        ..default()
    };
    page.spawn((panel(column), ScrollPosition(Vec2::new(0.0, 30.0)))).with_children(|details| {
        let banner = Node { width: percent(100), flex_shrink: 0.0, ..default() };
        let outline = Outline::new(px(2), px(2), AMBER_300.into());
        details.spawn((ImageNode::new(images.add(swatch(200, 100, 3))), banner, outline));
        for _ in 0..6 {
            details.spawn(Text::new(
                "A blade that remembers every hand that held it, and forgives none of them.",
            ));
        }
    });
}

fn panel(node: Node) -> impl Bundle {
    let node = Node {
        padding: UiRect::all(px(8)),
        border: UiRect::all(px(2)),
        border_radius: BorderRadius::all(px(8)),
        ..node
    };
    (node, BackgroundColor(SLATE_700.into()), BorderColor::all(SLATE_500))
}

fn swatch(width: u32, height: u32, hue: u8) -> Image {
    let pixel = Color::hsl(f32::from(hue) * 37.0 % 360.0, 0.6, 0.55).to_srgba().to_u8_array();
    let size = Extent3d { width, height, ..default() };
    Image::new_fill(
        size,
        TextureDimension::D2,
        &pixel,
        TextureFormat::Rgba8UnormSrgb,
        RenderAssetUsages::all(),
    )
}
