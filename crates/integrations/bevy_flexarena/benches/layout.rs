//! Times Bevy's layout system and ours, in the same headless games. Run it with `cargo bench`,
//! or with `cargo bench -- HUD` for one scene.
//!
//! Each figure is a median. The two take turns, so that a busy machine slows both.

#[path = "../tests/worlds/game.rs"]
mod game;
#[expect(dead_code, reason = "shared with the tests")]
#[path = "../tests/worlds/screens.rs"]
mod screens;

use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use bevy_ecs::prelude::*;
use bevy_ui::prelude::*;
use game::{Engine, Game};
use screens::{Lively, under};

fn buttons(world: &mut World) {
    let page = Node { width: percent(100), flex_direction: FlexDirection::Column, ..Node::DEFAULT };
    let button = Node {
        flex_grow: 1.0,
        justify_content: JustifyContent::Center,
        padding: UiRect::all(px(4)),
        border: UiRect::all(px(1)),
        ..Node::DEFAULT
    };
    let root = world.spawn(page).id();
    for y in 0..100 {
        let row = under(world, root, Node { flex_wrap: FlexWrap::Wrap, ..Node::DEFAULT });
        for x in 0..100 {
            let button = under(world, row, button.clone());
            let label = under(world, button, Text::new(format!("{x}, {y}")));
            if (x, y) == (50, 50) {
                world.entity_mut(label).insert(Lively);
            }
        }
    }
}

struct Timed(Game, Receiver<Duration>);

impl Timed {
    fn new(engine: Engine, scene: fn(&mut World)) -> Self {
        let (sender, times) = channel();
        let mut game = Game::wrapped(engine, move |run| {
            let start = Instant::now();
            run();
            sender.send(start.elapsed()).unwrap();
        });
        // The system has run by the time that a game shows a screen.
        game.app.update();
        times.recv().unwrap();
        scene(game.world());
        Self(game, times)
    }

    fn frame(&mut self) -> Duration {
        self.0.app.update();
        self.1.recv().unwrap()
    }
}

fn report(name: &str, rounds: usize, mut time: impl FnMut(usize, usize) -> Duration) {
    let times: Vec<_> = (0..rounds).map(|round| [0, 1].map(|engine| time(engine, round))).collect();
    let [stock, ours] = [0, 1].map(|engine| {
        let mut times: Vec<_> = times.iter().map(|pair| pair[engine]).collect();
        times.sort();
        times[rounds / 2]
    });
    println!("| {name} | {stock:.1?} | {ours:.1?} | {:.1}× |", stock.div_duration_f64(ours));
}

fn main() {
    const ENGINES: [Engine; 2] = [Engine::Stock, Engine::Flexarena];
    println!("| frame | stock | flexarena | speed-up |\n|---|---|---|---|");
    let only = std::env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default();
    for (name, scene, rounds) in [
        ("10,000 text buttons", buttons as fn(&mut World), 9),
        ("HUD of 300 nodes", screens::hud, 201),
    ] {
        if !name.contains(&only) {
            continue;
        }
        report(&format!("{name}, first"), rounds, |engine, _| {
            Timed::new(ENGINES[engine], scene).frame()
        });
        let mut games = ENGINES.map(|engine| Timed::new(engine, scene));
        games.iter_mut().for_each(|game| _ = game.frame());
        report(&format!("{name}, first after the same was despawned"), rounds, |engine, _| {
            let game = &mut games[engine];
            let world = game.0.world();
            let root =
                world.query_filtered::<Entity, (With<Node>, Without<ChildOf>)>().single(world);
            world.despawn(root.unwrap());
            game.frame();
            scene(game.0.world());
            game.frame()
        });
        let mut report_on = |frame: &str, change: fn(&mut Game, usize)| {
            report(&format!("{name}, {frame}"), 3 * rounds, |engine, round| {
                change(&mut games[engine].0, round);
                games[engine].frame()
            });
        };
        report_on("resize", |game, round| {
            game.set_screen(game.camera, [1000 + round as u32, 700], 1.0)
        });
        report_on("one text edited", |game, round| screens::edit(game.world(), round));
        report_on("idle", |_, _| {});
    }
}
