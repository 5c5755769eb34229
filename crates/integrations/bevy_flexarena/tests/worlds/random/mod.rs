//! Seeded random worlds, edited over many frames. `FLEXARENA_SEEDS=500` runs more of them.

mod edits;
mod properties;

use bevy_app::PostUpdate;
use bevy_ecs::prelude::*;
use bevy_flexarena::LayoutRules;
use bevy_ui::UiSystems;
use bevy_ui::prelude::*;

use crate::compare::{CONTENT_OF_GRIDS, Snapshot};
use crate::game::{Engine, Game};
use edits::{Kind, Player};

const FRAMES: usize = 30;

fn seeds_and_scales() -> impl Iterator<Item = (u64, f32)> {
    let count = std::env::var("FLEXARENA_SEEDS").map_or(30, |it| it.parse().unwrap());
    (0..count).zip([1.0, 1.5, 2.0].into_iter().cycle())
}

fn start(engine: Engine, seed: u64, scale: f32, kind: Kind) -> (Game, Player) {
    let mut game = Game::new(engine, scale);
    game.app.add_systems(
        PostUpdate,
        mend_screens.after(UiSystems::Propagate).before(UiSystems::Content),
    );
    let player = Player::new(&mut game, seed, scale, kind);
    (game, player)
}

/// After some moves Bevy leaves a node without its screen for a frame, and then measures its text wrongly.
fn mend_screens(
    mut commands: Commands,
    nodes: Query<(Entity, Option<&ComputedUiRenderTargetInfo>), With<Node>>,
    parents: Query<&ChildOf>,
) {
    for (entity, own) in nodes {
        let lineage = parents.iter_ancestors(entity);
        let of_root = lineage.filter_map(|it| nodes.get(it).ok()?.1).last();
        if let Some(&screen) = of_root.filter(|_| own != of_root) {
            commands.entity(entity).insert(screen);
        }
    }
}

fn next_frame((game, player): &mut (Game, Player)) -> Snapshot {
    player.play(game);
    game.app.update();
    Snapshot::of(game)
}

#[test]
fn an_edited_world_equals_a_new_one() {
    for (seed, scale) in seeds_and_scales() {
        let engine = if seed % 4 == 3 { Engine::Browser } else { Engine::Flexarena };
        let start = || start(engine, seed, scale, Kind::Wild(if seed % 2 == 0 { 3 } else { 8 }));
        let mut edited = start();
        for frame in 0..FRAMES {
            let snapshot = next_frame(&mut edited);
            if frame % 6 == 5 {
                let mut new = start();
                (0..frame).for_each(|_| new.1.play(&mut new.0));
                let difference = snapshot.difference(&next_frame(&mut new), 0.0, &[]);
                assert_eq!(difference, None, "seed {seed}, frame {frame}");
            }
        }
    }
}

#[test]
fn tame_worlds_equal_stock_ones() {
    for (seed, scale) in seeds_and_scales() {
        let mut games =
            [Engine::Stock, Engine::Flexarena].map(|it| start(it, seed, scale, Kind::Tame));
        for frame in 0..FRAMES {
            let [stock, ours] = games.each_mut().map(next_frame);
            let difference = stock.difference(&ours, 1.001, &[CONTENT_OF_GRIDS, "content_size"]);
            assert_eq!(difference, None, "seed {seed}, frame {frame}");
        }
    }
}

#[test]
fn a_change_of_rules_equals_a_start_with_them() {
    for (seed, scale) in seeds_and_scales() {
        let mut games =
            [Engine::Flexarena, Engine::Browser].map(|it| start(it, seed, scale, Kind::Wild(4)));
        for rules in [LayoutRules::Browser, LayoutRules::Bevy] {
            _ = games.each_mut().map(next_frame);
            games.iter_mut().for_each(|it| it.0.world().insert_resource(rules));
            let [first, second] = games.each_mut().map(next_frame);
            assert_eq!(first.difference(&second, 0.0, &[]), None, "seed {seed}, {rules:?}");
            games[1].0.world().insert_resource(LayoutRules::Browser);
        }
    }
}

/// With `--nocapture` it prints the shares in the guide.
#[test]
fn wild_worlds_are_nearer_to_stock_ones_than_under_the_browsers_rules() {
    for properties in [3, 8] {
        let [mut nodes, mut worlds] = [[0.0; 2]; 2];
        let count = seeds_and_scales().count() as f32;
        for (seed, scale) in seeds_and_scales() {
            let [stock, ours @ ..] =
                [Engine::Stock, Engine::Flexarena, Engine::Browser].map(|engine| {
                    let (mut game, _) = start(engine, seed, scale, Kind::Wild(properties));
                    game.app.update();
                    Snapshot::of(&mut game)
                });
            for (index, share) in ours.iter().map(|it| it.share_in_place(&stock)).enumerate() {
                nodes[index] += 100.0 * share / count;
                worlds[index] += 100.0 * share.floor() / count;
            }
        }
        println!(
            "{properties} properties, under Bevy's rules and the browser's: {nodes:.0?}% of nodes, {worlds:.0?}% of worlds"
        );
        assert!(nodes[0] > nodes[1] + 5.0);
    }
}
