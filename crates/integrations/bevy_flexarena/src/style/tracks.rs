//! A grid's tracks. Bevy keeps their fields private, and shows them through reflection.

use bevy_reflect::PartialReflect;
use bevy_reflect::structs::{GetField, Struct};
use bevy_ui::{
    Display, GridTrack, GridTrackRepetition, MaxTrackSizingFunction as Max,
    MinTrackSizingFunction as Min, Node, RepeatedGridTrack, Val,
};
use flexarena::{
    Error, GridAreas, GridTemplate, GridTemplateId, Length, NodeId, Repeat, Track, Tracks, Tree, fr,
};

use super::units::Units;
use crate::screen::Screen;
use crate::version::FontSizes;

/// What a node's template was made from. Making a long one again would allocate.
pub(crate) struct KeptTracks {
    explicit: [Vec<RepeatedGridTrack>; 2],
    implicit: [Vec<GridTrack>; 2],
    areas: GridAreas,
    screen: Screen,
    fonts: FontSizes,
    has_viewport_units: bool,
    pub(crate) has_fr_columns: bool,
}

/// The template of a `node`, if that is a grid. It is the one in its style while `kept` says that nothing has changed.
pub(crate) fn template(
    node: &Node,
    areas: Option<&GridAreas>,
    id: NodeId,
    units: &mut Units,
    kept: &mut Option<Box<KeptTracks>>,
    tree: &mut Tree,
    mut warn: impl FnMut(Error),
) -> Result<Option<GridTemplateId>, Error> {
    if node.display != Display::Grid {
        *kept = None;
        return Ok(None);
    }
    let explicit = [&node.grid_template_columns, &node.grid_template_rows];
    let implicit = [&node.grid_auto_columns, &node.grid_auto_rows];
    let no_areas = GridAreas::new();
    let areas = areas.unwrap_or(&no_areas);
    if let Some(kept) = kept
        && (kept.explicit.each_ref(), kept.implicit.each_ref()) == (explicit, implicit)
        && (&kept.areas, kept.fonts) == (areas, units.fonts)
        && kept.screen.is_like(units.screen, kept.has_viewport_units)
    {
        units.has_used_viewport |= kept.has_viewport_units;
        return Ok(Some(tree.style(id)?.get_grid_template()));
    }

    // As in CSS, a list that makes no sense is dropped, and the others stand.
    let mut makes_sense = |part: GridTemplate| tree.define(part).map_err(&mut warn).is_ok();
    let [columns, rows] = explicit.map(|list| {
        Some(repeated(list, units))
            .filter(|it| makes_sense(GridTemplate::new().columns(it.clone())))
    });
    let named = Some(areas.clone()).filter(|it| makes_sense(GridTemplate::new().areas(it.clone())));
    let template = GridTemplate::new()
        .columns(columns.unwrap_or_default())
        .rows(rows.unwrap_or_default())
        .areas(named.unwrap_or_default())
        .auto_columns(implicit[0].iter().map(|it| track(it, units)))
        .auto_rows(implicit[1].iter().map(|it| track(it, units)));
    *kept = Some(Box::new(KeptTracks {
        explicit: explicit.map(Vec::clone),
        implicit: implicit.map(Vec::clone),
        areas: areas.clone(),
        screen: units.screen,
        fonts: units.fonts,
        has_viewport_units: units.has_used_viewport,
        has_fr_columns: explicit[0]
            .iter()
            .flat_map(pattern)
            .chain(implicit[0])
            .any(|it| matches!(it.get_field("max_sizing_function"), Some(Max::Fraction(_)))),
    }));
    tree.define(template).map(Some)
}

fn repeated(list: &[RepeatedGridTrack], units: &mut Units) -> Tracks {
    list.iter().fold(Tracks::new(), |all, run| {
        let times = match run.get_field("repetition") {
            Some(GridTrackRepetition::AutoFill) => Repeat::AutoFill,
            Some(GridTrackRepetition::AutoFit) => Repeat::AutoFit,
            Some(&GridTrackRepetition::Count(count @ 1..)) => Repeat::Count(count.into()),
            _ => return all,
        };
        all.repeat(
            times,
            pattern(run).fold(Tracks::new(), |tracks, it| tracks.track(track(it, units))),
        )
    })
}

fn pattern(run: &RepeatedGridTrack) -> impl Iterator<Item = &GridTrack> {
    let list = run.field("tracks").and_then(|it| it.reflect_ref().as_list().ok());
    list.into_iter().flat_map(|it| it.iter()).filter_map(<dyn PartialReflect>::try_downcast_ref)
}

fn track(track: &GridTrack, units: &mut Units) -> Track {
    let least = match track.get_field("min_sizing_function").copied().unwrap_or_default() {
        Min::Auto => Length::AUTO,
        Min::MinContent => Length::MIN_CONTENT,
        Min::MaxContent => Length::MAX_CONTENT,
        Min::Px(it) => units.length(Val::Px(it)),
        Min::Percent(it) => units.length(Val::Percent(it)),
        Min::Vw(it) => units.length(Val::Vw(it)),
        Min::Vh(it) => units.length(Val::Vh(it)),
        Min::VMin(it) => units.length(Val::VMin(it)),
        Min::VMax(it) => units.length(Val::VMax(it)),
        #[cfg(bevy_0_20)]
        Min::Em(it) => units.length(Val::Em(it)),
        #[cfg(bevy_0_20)]
        Min::Rem(it) => units.length(Val::Rem(it)),
    };
    let most = match track.get_field("max_sizing_function").copied().unwrap_or_default() {
        Max::Auto => Track::AUTO,
        Max::MinContent => Track::new(Length::MIN_CONTENT),
        Max::MaxContent => Track::new(Length::MAX_CONTENT),
        Max::Fraction(shares) => fr(shares),
        Max::FitContentPx(it) => Track::fit_content(units.length(Val::Px(it))),
        Max::FitContentPercent(it) => Track::fit_content(units.length(Val::Percent(it))),
        Max::Px(it) => Track::new(units.length(Val::Px(it))),
        Max::Percent(it) => Track::new(units.length(Val::Percent(it))),
        Max::Vw(it) => Track::new(units.length(Val::Vw(it))),
        Max::Vh(it) => Track::new(units.length(Val::Vh(it))),
        Max::VMin(it) => Track::new(units.length(Val::VMin(it))),
        Max::VMax(it) => Track::new(units.length(Val::VMax(it))),
        #[cfg(bevy_0_20)]
        Max::Em(it) => Track::new(units.length(Val::Em(it))),
        #[cfg(bevy_0_20)]
        Max::Rem(it) => Track::new(units.length(Val::Rem(it))),
    };
    most.at_least(least)
}
