//! Plays each of Bevy's examples with both layouts, and expects every node within a physical pixel.

mod boxes;
mod faults;
mod player;

use bevy::prelude::*;
use bevy_examples::{Example, examples, with_examples};

use player::Player;

/// In logical pixels.
const WINDOWS: [Vec2; 3] = [vec2(1280.0, 720.0), vec2(1920.0, 1080.0), vec2(800.0, 600.0)];
const SCALES: [f32; 2] = [1.0, 1.5];

/// The most scenes that an example goes through as Space is pressed.
const SCENES: usize = 24;

fn play(name: &str, example: Example) {
    let arguments: &[_] = if name == "many_buttons" { &["--text", "--buttons", "8"] } else { &[] };
    let mut player = Player::new(example, arguments, faults::of(name));
    for _ in 0..if name == "testbed_ui" { SCENES } else { 1 } {
        for (window, scale) in WINDOWS.into_iter().flat_map(|it| SCALES.map(|scale| (it, scale))) {
            player.resize(window, scale);
            player.scroll_everything();
            player.click_everything();
            if name != "testbed_ui" {
                example.keys.iter().for_each(|&key| player.press(key));
            }
        }
        player.press(KeyCode::Space);
    }
    player.assert_agreed();
}

macro_rules! tests {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            play(stringify!($name), examples::$name::EXAMPLE);
        }
    )*};
}

with_examples!(tests);

/// Bevy has two ways to tell of a click, and each of these uses one.
#[test]
fn clicks_and_resizes_reach_the_examples() {
    for example in [examples::size_constraints::EXAMPLE, examples::feathers_counter::EXAMPLE] {
        let mut player = Player::new(example, &[], None);
        let before = player.sizes();
        player.resize(WINDOWS[2], SCALES[1]);
        let resized = player.sizes();
        assert_ne!(before, resized);
        assert!((0..4).any(|_| {
            player.click_one();
            player.sizes() != resized
        }));
    }
}
