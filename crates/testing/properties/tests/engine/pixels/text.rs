//! A text is drawn in the lines that it was measured in.

use flexarena::{BoxSizing, NodeId, px};

use super::dice::{Dice, for_dice, for_each_seed};
use super::scene::{Scene, ensure};
use super::words::{LINE_HEIGHT, Words};
use crate::{ALL_RULES, Outcome};

/// The lines that a strict breaker makes of a text fill the height that layout gave it.
fn is_drawn_as_measured(scene: &Scene, text: NodeId) -> Outcome {
    let room = scene.painted(text).unrounded_content_box();
    let lines = scene.tree.context(text)?.ok_or("no text")?.lines(room.width);
    let is_same = lines.len() as f32 == (room.height / LINE_HEIGHT).round();
    ensure!(is_same, "under {:?}, {text:?} has {lines:?} in {room:?}", scene.tree.rules());
    let laid_out = scene.tree.unrounded_layout(text)?.content_box().width;
    ensure!((room.width - laid_out).abs() < 0.01, "{text:?} has {room:?}, not {laid_out} across");
    Ok(())
}

#[test]
fn a_padded_text_stays_on_one_line() -> Outcome {
    for rules in ALL_RULES {
        let mut scene = Scene::at_scale(1.0);
        scene.tree.set_rules(rules);
        let text = scene.add_text(scene.stage, "padding: 4.8px", &[20.0, 10.0]);
        scene.verify(|scene| is_drawn_as_measured(scene, text))?;
        assert!(scene.painted(text).unrounded_content_box().width >= 30.0);
    }
    Ok(())
}

fn breaks_as_measured(dice: &mut Dice) -> Outcome {
    let mut scene = Scene::anywhere(dice);
    scene.tree.set_rules(dice.pick(&ALL_RULES));
    let words: Vec<_> = (0..dice.count(2, 7)).map(|_| dice.length(5, 60)).collect();
    // A width at which a line just fits, but for what the frames take and give back.
    let snug: f32 = words[..dice.count(1, words.len() as u32) as usize].iter().sum();
    let mut parent = scene.stage;
    for _ in 0..dice.count(1, 3) {
        let width = dice.pick(&["auto", "auto", "min-content", "max-content"]);
        let flow = dice.pick(&["flex-direction: column", "align-items: flex-start"]);
        let css = format!("{flow}; width: {width}; gap: 3.3px; {}", dice.frame());
        parent = scene.add(parent, &css);
    }
    let extra = match dice.count(0, 4) {
        0 => format!("box-sizing: content-box; width: {snug}px"),
        1 => format!("box-sizing: content-box; max-width: {snug}px"),
        _ => String::new(),
    };
    let css = format!("{}; margin:{}; {extra}", dice.frame(), dice.sides(9));
    let texts: Vec<_> =
        (0..dice.count(1, 3)).map(|_| scene.add_text(parent, &css, &words)).collect();

    let check =
        |scene: &mut Scene| texts.iter().try_for_each(|&text| is_drawn_as_measured(scene, text));
    scene.verify_through_changes(dice, check)?;
    scene.tree.set_context(texts[0], Words(words[1..].to_vec()))?;
    scene.verify(check)?;
    for width in [snug, snug + 0.001, snug - 0.001, snug - 0.002, dice.length(30, 200)] {
        scene.tree.update_style(parent, |style| {
            style.box_sizing(BoxSizing::ContentBox).width(px(width))
        })?;
        scene.verify(check)?;
    }
    Ok(())
}

#[test]
fn any_text_breaks_as_it_was_measured() {
    for_dice(450, breaks_as_measured);
}

#[test]
fn a_text_measured_on_both_sides_of_a_break_is_drawn_as_laid_out() {
    for_each_seed([3016], breaks_as_measured);
}
