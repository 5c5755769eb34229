//! The inspector's page and documents of a game's UI.

use std::fs;

use bevy_ecs::prelude::*;
use bevy_text::TextSpan;
use bevy_ui::prelude::*;

use crate::game::{Engine, Game};
use crate::nodes::{fixed, node, rect};
use crate::screens::under;

#[test]
fn a_command_saves_each_root_with_its_names_and_texts_and_moves_nothing() {
    let mut game = Game::new(Engine::Flexarena, 1.0);
    let world = game.world();
    let menu = world
        .spawn((node!(width: px(120), justify_content: JustifyContent::Center), Name::new("menu")))
        .id();
    let label = under(world, menu, Text::new("Start a "));
    under(world, label, TextSpan::new("new game"));
    world.spawn((fixed(30, 30), Name::new("cursor")));
    game.app.update();
    let before = rect(game.world(), label);

    // Nothing has changed on the frame that saves them.
    let name = |extension| format!("bevy-flexarena-{}.{extension}", std::process::id());
    let paths = ["html", "jsonl"].map(|extension| std::env::temp_dir().join(name(extension)));
    for path in &paths {
        game.world().commands().queue(bevy_flexarena::inspect(path));
    }
    game.world().flush();
    game.app.update();
    let [page, documents] = paths.each_ref().map(|path| fs::read_to_string(path).unwrap());
    paths.iter().for_each(|path| fs::remove_file(path).unwrap());

    for part in [
        "viewport of menu",
        "viewport of cursor",
        "Start a new game",
        "justify-content: center, with",
    ] {
        assert!(page.contains(part), "{part}");
    }
    assert_eq!(page.matches(r#""notices":[]"#).count(), 2);
    assert_eq!(documents.lines().count(), 2);
    assert!(documents.contains(r#""text":"Start a new game","sizes":[[0,"#), "{documents}");

    game.app.update();
    assert_eq!(rect(game.world(), label), before);
    assert!(paths.iter().all(|path| !path.exists()));
}
