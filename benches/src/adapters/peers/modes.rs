//! Blocks, images and grids for Taffy and Cephal.
//!
//! Where a peer would need more from its host, it gets what is least work for it: numbers for named
//! lines, and for an image a width and a ratio.

use flexarena::{GridLine, GridLineKind, Length, NodeId, Style, Tree, line, px};

use crate::scene::Scene;

/// The style of each node, with no named line and with an image's ratio as its `aspect-ratio`.
pub(super) fn numbered(scene: &Scene) -> Vec<Style> {
    const VALID: &str = "a scene is a valid tree";
    let (mut tree, mut ids) = (Tree::new(), Vec::<NodeId>::new());
    tree.set_depth_limit(u16::MAX).expect(VALID);
    for node in &scene.nodes {
        let style = tree.import(node.style, scene.definitions).expect(VALID);
        ids.push(tree.insert(style).expect(VALID));
        if let Some(parent) = node.parent {
            tree.append(ids[parent], ids[ids.len() - 1]).expect(VALID);
        }
    }
    tree.compute(ids[0], scene.space).expect(VALID);
    let styles = scene.nodes.iter().zip(ids).map(|(node, id)| {
        let style = without_image(node.style);
        let ends = [
            style.get_grid_column_start(),
            style.get_grid_column_end(),
            style.get_grid_row_start(),
            style.get_grid_row_end(),
        ];
        let is_named = ends.map(GridLine::kind).contains(&GridLineKind::Named);
        let Some(area) = tree.grid_area(id).expect(VALID).filter(|_| is_named) else {
            return style;
        };
        let number = |track: u32| line(track as i32 + 1);
        style
            .grid_column(number(area.columns.start), number(area.columns.end))
            .grid_row(number(area.rows.start), number(area.rows.end))
    });
    styles.collect()
}

fn without_image(style: Style) -> Style {
    let natural = style.get_natural_size();
    let Some(size) = natural.size() else { return style };
    let is_open = style.get_width() == Length::AUTO && style.get_height() == Length::AUTO;
    let style = if is_open { style.width(px(size.width)) } else { style };
    style.aspect_ratio(style.get_aspect_ratio().or(natural.ratio()).unwrap_or(0.0))
}

/// Writes `with_modes` for the peer in scope, as `css_conversion!` does the rest.
macro_rules! modes_conversion {
    () => {
        fn with_modes(mut converted: peer::Style, style: &flexarena::Style, scene: &Scene) -> peer::Style {
            converted.display = same_name!(style.get_display(), Display => css::Display: None | Block | FlowRoot | Grid, _ => Flex);
            converted.item_is_replaced = style.get_natural_size().size().is_some();
            converted.size.width = dimension(style.get_width());
            converted.aspect_ratio = style.get_aspect_ratio();
            converted.grid_column = peer::Line { start: placement(style.get_grid_column_start()), end: placement(style.get_grid_column_end()) };
            converted.grid_row = peer::Line { start: placement(style.get_grid_row_start()), end: placement(style.get_grid_row_end()) };
            let template = scene.definitions.grid_template(style.get_grid_template());
            if let Some(it) = template.filter(|_| converted.display == css::Display::Grid) {
                let axes = [axis(it.get_columns(), it.get_auto_columns()), axis(it.get_rows(), it.get_auto_rows())];
                let flow = same_name!(style.get_grid_auto_flow(), GridAutoFlow => css::GridAutoFlow: Column | RowDense | ColumnDense, _ => Row);
                set_grid(&mut converted, axes, flow);
            }
            converted
        }

        fn placement(line: flexarena::GridLine) -> css::GridPlacement {
            match line.kind() {
                flexarena::GridLineKind::Line(number) => css::GridPlacement::Line((number as i16).into()),
                flexarena::GridLineKind::Span(tracks) => css::GridPlacement::Span(tracks as u16),
                _ => css::GridPlacement::Auto,
            }
        }

        fn axis(listed: &flexarena::Tracks, implicit: &[flexarena::Track]) -> Axis {
            let mut components = Vec::new();
            for run in listed.runs() {
                let tracks = run.tracks().iter().map(track);
                let count = match run.repeat() {
                    flexarena::Repeat::Count(1) => {
                        components.extend(tracks.map(css::GridTemplateComponent::Single));
                        continue;
                    }
                    flexarena::Repeat::Count(count) => css::RepetitionCount::Count(count as u16),
                    flexarena::Repeat::AutoFit => css::RepetitionCount::AutoFit,
                    _ => css::RepetitionCount::AutoFill,
                };
                let repetition = css::GridTemplateRepetition { count, tracks: tracks.collect(), line_names: Vec::new() };
                components.push(css::GridTemplateComponent::Repeat(repetition));
            }
            (components, implicit.iter().map(track).collect())
        }

        fn track(track: &flexarena::Track) -> css::TrackSizingFunction {
            use css::{MaxTrackSizingFunction as Max, MinTrackSizingFunction as Min};
            let min = match track.min().kind() {
                LengthKind::Px(value) => Min::length(value),
                LengthKind::Percent(value) => Min::percent(value / 100.0),
                LengthKind::MinContent => Min::MIN_CONTENT,
                LengthKind::MaxContent => Min::MAX_CONTENT,
                _ => Min::AUTO,
            };
            let max = match track.max() {
                flexarena::TrackMax::Fr(shares) => Max::fr(shares),
                flexarena::TrackMax::FitContent(limit) => match limit.kind() {
                    LengthKind::Px(value) => Max::fit_content_px(value),
                    LengthKind::Percent(value) => Max::fit_content_percent(value / 100.0),
                    _ => Max::MAX_CONTENT,
                },
                flexarena::TrackMax::Length(max) => match max.kind() {
                    LengthKind::Px(value) => Max::length(value),
                    LengthKind::Percent(value) => Max::percent(value / 100.0),
                    LengthKind::MinContent => Max::MIN_CONTENT,
                    LengthKind::MaxContent => Max::MAX_CONTENT,
                    _ => Max::AUTO,
                },
                _ => Max::AUTO,
            };
            css::TrackSizingFunction { min, max }
        }
    };
}
