//! Random values for each field of `Node`.

use bevy_ui::prelude::*;
use fastrand::Rng;

pub(super) type Property = fn(&mut Node, &mut Rng);

pub(super) fn pick<T, const N: usize>(rng: &mut Rng, options: [T; N]) -> T {
    rng.choice(options).unwrap()
}

/// An even number, so that it is whole at every scale.
fn pixels(rng: &mut Rng, most: u8) -> f32 {
    f32::from(rng.u8(..=most / 2) * 2)
}

fn definite(rng: &mut Rng, most: u8) -> Val {
    let (pixels, share) = (pixels(rng, most), f32::from(rng.u8(..=most / 8)));
    pick(rng, [px(pixels), px(pixels), px(pixels), vw(share), vh(share), vmin(share), vmax(share)])
}

pub(super) fn length(rng: &mut Rng, most: u8) -> Val {
    match rng.u8(..8) {
        0 => auto(),
        1 | 2 => percent(rng.u8(..=most / 2)),
        _ => definite(rng, most),
    }
}

fn side<'a>(rng: &mut Rng, UiRect { left, right, top, bottom }: &'a mut UiRect) -> &'a mut Val {
    pick(rng, [left, right, top, bottom])
}

fn track(rng: &mut Rng) -> GridTrack {
    use {MaxTrackSizingFunction as Max, MinTrackSizingFunction as Min};
    let (size, share) = (pixels(rng, 120), f32::from(rng.u8(1..30)));
    let least = pick(
        rng,
        [
            Min::Auto,
            Min::Auto,
            Min::MinContent,
            Min::MaxContent,
            Min::Px(size / 2.0),
            Min::Percent(share),
            Min::Vw(2.0),
            Min::Vh(3.0),
            Min::VMin(4.0),
            Min::VMax(5.0),
        ],
    );
    let most = pick(
        rng,
        [
            Max::Auto,
            Max::MinContent,
            Max::MaxContent,
            Max::Fraction(1.0),
            Max::Fraction(2.0),
            Max::Px(size),
            Max::Percent(share),
            Max::Vw(share),
            Max::Vh(share),
            Max::VMin(share),
            Max::VMax(share),
        ],
    );
    let mixed = GridTrack::minmax(least, most);
    pick(
        rng,
        [
            mixed,
            mixed,
            mixed,
            GridTrack::px(size),
            GridTrack::fit_content_px(size),
            GridTrack::fit_content_percent(share),
        ],
    )
}

fn tracks(rng: &mut Rng) -> Vec<RepeatedGridTrack> {
    if rng.u8(..5) == 0 {
        let repetition = pick(rng, [GridTrackRepetition::AutoFill, GridTrackRepetition::AutoFit]);
        return RepeatedGridTrack::px(repetition, 20.0 + pixels(rng, 80));
    }
    let run = |rng: &mut Rng| match rng.u8(..4) {
        0 => RepeatedGridTrack::repeat_many(rng.u16(1..3), [track(rng), track(rng)]),
        _ => track(rng).into(),
    };
    (0..rng.u8(..4)).map(|_| run(rng)).collect()
}

fn placement(rng: &mut Rng) -> GridPlacement {
    let (first, second, span) =
        (pick(rng, [1, 2, 3, -1, -2]), pick(rng, [1, 2, 4, -1]), rng.u16(1..4));
    pick(
        rng,
        [
            GridPlacement::span(span),
            GridPlacement::start(first),
            GridPlacement::end(first),
            GridPlacement::start_span(first, span),
            GridPlacement::end_span(first, span),
            GridPlacement::start_end(first, second),
        ],
    )
}

macro_rules! keyword {
    ($($field:ident).+: $type:ident: $($keyword:ident)*) => {
        |node, rng| node.$($field).+ = pick(rng, [$($type::$keyword),*])
    };
}

/// Those that decide a layout's shape come twice.
pub(super) const ALL: &[Property] = &[
    keyword!(display: Display: Flex Grid Grid Block),
    keyword!(display: Display: Flex Grid Grid Block Block None),
    keyword!(box_sizing: BoxSizing: BorderBox ContentBox),
    keyword!(position_type: PositionType: Relative Absolute),
    keyword!(direction: InlineDirection: Ltr Rtl),
    keyword!(overflow.x: OverflowAxis: Visible Clip Hidden Scroll),
    keyword!(overflow.y: OverflowAxis: Visible Clip Hidden Scroll),
    keyword!(overflow_clip_margin.visual_box: VisualBox: ContentBox PaddingBox BorderBox),
    keyword!(flex_direction: FlexDirection: Row Column),
    keyword!(flex_direction: FlexDirection: Row RowReverse Column ColumnReverse),
    keyword!(flex_wrap: FlexWrap: NoWrap Wrap WrapReverse),
    keyword!(align_items: AlignItems: Default Start End FlexStart FlexEnd Center Baseline Stretch),
    keyword!(align_self: AlignSelf: Auto Start End FlexStart FlexEnd Center Baseline Stretch),
    keyword!(justify_items: JustifyItems: Default Start End Center Baseline Stretch),
    keyword!(justify_self: JustifySelf: Auto Start End Center Baseline Stretch),
    keyword!(align_content: AlignContent:
        Default Start End FlexStart FlexEnd Center Stretch SpaceBetween SpaceAround SpaceEvenly),
    keyword!(justify_content: JustifyContent:
        Default Start End FlexStart FlexEnd Center Stretch SpaceBetween SpaceAround SpaceEvenly),
    keyword!(grid_auto_flow: GridAutoFlow: Row RowDense Column ColumnDense),
    |node, rng| node.width = length(rng, 200),
    |node, rng| node.height = length(rng, 200),
    |node, rng| (node.width, node.height) = (length(rng, 200), length(rng, 200)),
    |node, rng| *pick(rng, [&mut node.min_width, &mut node.min_height]) = length(rng, 100),
    |node, rng| *pick(rng, [&mut node.max_width, &mut node.max_height]) = length(rng, 250),
    |node, rng| node.aspect_ratio = pick(rng, [None, Some(0.5), Some(1.0), Some(2.0)]),
    |node, rng| {
        *pick(rng, [&mut node.left, &mut node.right, &mut node.top, &mut node.bottom]) =
            length(rng, 40)
    },
    |node, rng| *side(rng, &mut node.margin) = length(rng, 24),
    |node, rng| *side(rng, &mut node.padding) = length(rng, 24),
    |node, rng| *side(rng, &mut node.border) = length(rng, 8),
    |node, rng| node.border_radius = BorderRadius::all(length(rng, 40)),
    |node, rng| node.flex_basis = length(rng, 120),
    |node, rng| node.flex_grow = pick(rng, [0.0, 1.0, 2.0]),
    |node, rng| node.flex_shrink = pick(rng, [0.0, 1.0, 2.0]),
    |node, rng| *pick(rng, [&mut node.row_gap, &mut node.column_gap]) = length(rng, 16),
    |node, rng| node.scrollbar_width = pixels(rng, 12),
    |node, rng| node.grid_template_columns = tracks(rng),
    |node, rng| node.grid_template_rows = tracks(rng),
    |node, rng| {
        *pick(rng, [&mut node.grid_auto_columns, &mut node.grid_auto_rows]) = vec![track(rng)]
    },
    |node, rng| *pick(rng, [&mut node.grid_column, &mut node.grid_row]) = placement(rng),
];

/// Leaves out all that Bevy's layout does otherwise than the browser, which `quirks.rs` and `moves.rs` have examples of.
pub(super) fn tame(node: &mut Node) {
    let in_pixels = |it: &mut Val, least: f32| {
        *it = px(if let Val::Px(pixels) = *it { pixels.max(least) } else { least });
    };
    [&mut node.width, &mut node.height].into_iter().for_each(|it| in_pixels(it, 64.0));
    for UiRect { left, right, top, bottom } in
        [&mut node.margin, &mut node.border, &mut node.padding]
    {
        [left, right, top, bottom].into_iter().for_each(|it| in_pixels(it, 0.0));
    }
    (node.min_width, node.min_height, node.max_width, node.max_height) =
        (auto(), auto(), auto(), auto());
    (node.aspect_ratio, node.flex_basis, node.flex_shrink) = (None, auto(), 0.0);
    (node.justify_self, node.justify_items, node.direction) = Default::default();
    if node.flex_wrap == FlexWrap::WrapReverse {
        node.flex_wrap = FlexWrap::Wrap;
    }
    if node.align_items == AlignItems::Baseline {
        node.align_items = AlignItems::Default;
    }
    if node.align_self == AlignSelf::Baseline
        || node.position_type == PositionType::Absolute
        || node.height != px(64)
    {
        node.align_self = AlignSelf::Auto;
    }
    if node.display == Display::Block {
        node.align_content = AlignContent::Default;
    }
    (node.grid_row, node.grid_column, node.grid_template_rows, node.grid_template_columns) =
        Default::default();
    (node.grid_auto_rows, node.grid_auto_columns) = Default::default();
    [&mut node.top, &mut node.bottom]
        .into_iter()
        .filter(|it| **it != auto())
        .for_each(|it| in_pixels(it, 0.0));
    (node.margin.right, node.margin.bottom) = (px(0), px(0));
    let is_reversed =
        matches!(node.flex_direction, FlexDirection::RowReverse | FlexDirection::ColumnReverse);
    if is_reversed && matches!(node.justify_content, JustifyContent::Start | JustifyContent::End) {
        node.justify_content = JustifyContent::FlexEnd;
    }
    if node.display == Display::Grid || is_reversed || node.border != UiRect::ZERO {
        node.overflow = Overflow::clip();
    }
}
