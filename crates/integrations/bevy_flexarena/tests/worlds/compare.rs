//! Comparing all that layout writes, in two games.

use bevy_ecs::prelude::*;
use bevy_ui::experimental::{UiChildren, UiRootNodes};
use bevy_ui::{CalculatedClip, ComputedNode, Display, Node, UiGlobalTransform};

use crate::game::{Engine, Game};

/// The named numbers of each node that is under a root.
pub(crate) struct Snapshot(Vec<(Entity, Numbers)>);

type Numbers = Vec<(&'static str, Vec<f32>)>;

impl Snapshot {
    pub(crate) fn of(game: &mut Game) -> Self {
        let entities = game.world().run_system_cached(nodes_under_roots).unwrap();
        Self(entities.into_iter().map(|it| (it, numbers(game.world().entity(it)))).collect())
    }

    /// The share of the nodes whose size and centre are within a pixel of the other's.
    pub(crate) fn share_in_place(&self, other: &Self) -> f32 {
        let in_place = self.0.iter().zip(&other.0).filter(|((_, own), (_, others))| {
            let mut pairs =
                own.iter().zip(others).filter(|((name, _), _)| ["size", "centre"].contains(name));
            pairs.all(|((_, own), (_, other))| are_near(own, other, 1.001))
        });
        in_place.count() as f32 / self.0.len() as f32
    }

    /// The first numbers that are further than `tolerance` from the other's, but for those to `skip`.
    pub(crate) fn difference(&self, other: &Self, tolerance: f32, skip: &[&str]) -> Option<String> {
        assert_eq!(self.0.len(), other.0.len());
        self.0.iter().zip(&other.0).find_map(|((entity, own), (_, others))| {
            let ((name, own), (_, other)) =
                own.iter().zip(others).find(|((name, own), (_, other))| {
                    let tolerance = if NOT_IN_PIXELS.contains(name) { 1e-4 } else { tolerance };
                    !skip.contains(name) && !are_near(own, other, tolerance)
                })?;
            Some(format!("{name} of {entity}: {own:?} against {other:?}"))
        })
    }
}

fn are_near(own: &[f32], other: &[f32], tolerance: f32) -> bool {
    own.iter().zip(other).all(|(a, b)| a == b || (a - b).abs() <= tolerance)
}

/// Bevy 0.19's leaves out where the cells are. See `moves::a_grid_scrolls_to_its_last_row`.
pub(crate) const CONTENT_OF_GRIDS: &str = "content_size of a grid";

/// Plays the same `steps` with both layouts, each followed by a frame, and expects them to agree within
/// a pixel on every frame.
pub(crate) fn assert_both_agree(
    scale: f32,
    steps: usize,
    skip: &[&str],
    play: impl Fn(&mut Game, usize),
) {
    let mut games = [Engine::Stock, Engine::Flexarena].map(|engine| Game::new(engine, scale));
    for step in 0..steps {
        let [stock, ours] = games.each_mut().map(|game| {
            play(game, step);
            game.app.update();
            Snapshot::of(game)
        });
        assert!(!stock.0.is_empty());
        assert_eq!(stock.difference(&ours, 1.001, skip), None, "at scale {scale}, step {step}");
    }
}

fn nodes_under_roots(
    roots: UiRootNodes,
    ui: UiChildren,
    nodes: Query<(), With<Node>>,
) -> Vec<Entity> {
    let (mut found, mut next): (Vec<_>, _) = (roots.iter().collect(), 0);
    found.sort();
    while let Some(&parent) = found.get(next) {
        found.extend(ui.iter_ui_children(parent).filter(|&it| nodes.contains(it)));
        next += 1;
    }
    found
}

const NOT_IN_PIXELS: [&str; 2] = ["matrix", "inverse_scale_factor"];

fn numbers(entity: EntityRef) -> Numbers {
    let ComputedNode {
        size,
        content_size,
        scrollbar_size,
        scroll_position,
        outline_width,
        outline_offset,
        unrounded_size,
        border,
        border_radius,
        padding,
        inverse_scale_factor,
        #[cfg(bevy_0_20)]
        em_size,
        #[cfg(bevy_0_20)]
        rem_size,
    } = *entity.get().unwrap();
    let transform = entity.get::<UiGlobalTransform>().unwrap();
    #[cfg(not(bevy_0_20))]
    let (radii, clip) =
        (<[f32; 4]>::from(border_radius).into(), entity.get::<CalculatedClip>().map(|it| it.clip));
    #[cfg(bevy_0_20)]
    let (radii, clip) = (
        [
            border_radius.top_left,
            border_radius.top_right,
            border_radius.bottom_right,
            border_radius.bottom_left,
        ]
        .map(|it| it.to_array())
        .concat(),
        entity.get::<CalculatedClip>().and_then(|it| Some(it.rects()?.last()?.rect)),
    );
    let is_grid = entity.get::<Node>().unwrap().display == Display::Grid;
    let flat = |pairs: &[bevy_math::Vec2]| pairs.iter().flat_map(|it| it.to_array()).collect();
    vec![
        ("size", flat(&[size])),
        ("unrounded_size", flat(&[unrounded_size])),
        ("centre", flat(&[transform.translation])),
        ("matrix", transform.matrix2.to_cols_array().into()),
        ("border", flat(&[border.min_inset, border.max_inset])),
        ("padding", flat(&[padding.min_inset, padding.max_inset])),
        ("scrollbar_size", flat(&[scrollbar_size])),
        (if is_grid { CONTENT_OF_GRIDS } else { "content_size" }, flat(&[content_size])),
        ("scroll_position", flat(&[scroll_position])),
        ("border_radius", radii),
        ("outline", vec![outline_width, outline_offset]),
        ("inverse_scale_factor", vec![inverse_scale_factor]),
        ("clip", flat(&clip.map(|it| [it.min, it.max]).unwrap_or_default())),
        #[cfg(bevy_0_20)]
        ("font sizes", vec![em_size.0, rem_size.0]),
    ]
}
