//! The fast engine and the classic one round alike.

use flexarena::NodeId;
use flexarena_properties::subtree;

use super::dice::{Dice, for_dice, for_few_dice};
use super::scene::{Scene, ensure};
use super::words::measure;
use crate::Outcome;

fn rounds_as_the_classic_engine(scene: &mut Scene) -> Outcome {
    let classic =
        flexarena_classic::layout(&mut scene.tree, scene.root, scene.space, &mut measure)?;
    for id in subtree(&scene.tree, scene.root) {
        let (fast, classic) = (scene.tree.layout(id)?.rect(), classic.get(id).ok_or("no box")?);
        let is_same = scene.coincide(fast, classic.rect());
        ensure!(is_same, "{id:?} has {fast:?}, but {:?} in the classic engine", classic.rect());
    }
    Ok(())
}

fn add_boxes(scene: &mut Scene, dice: &mut Dice, parent: NodeId, levels: u32) {
    for _ in 0..dice.count(1, 3) {
        let size = format!("width: {}px; height: {}px", dice.length(0, 90), dice.length(0, 90));
        let extra = dice.pick(&[
            "",
            "flex: 1",
            "flex-wrap: wrap",
            "justify-content: space-around; align-items: center",
            "position: absolute; left: 10.3%; bottom: 1.7px",
            "left: 0.3px; top: -1.7px",
            "margin: auto",
            "display: contents",
            "flex: 0 0 0.3px; border-width: 0; padding: 0",
            "flex: 0 0 0.01px; border-width: 0; padding: 0",
        ]);
        let (flow, frame, margin) = (dice.flow(), dice.frame(), dice.sides(5));
        let size = dice.pick(&[&*size, ""]);
        let child =
            scene.add(parent, &format!("{flow}; {frame}; margin:{margin}; {size}; {extra}"));
        if levels > 1 {
            add_boxes(scene, dice, child, levels - 1);
        }
    }
}

#[test]
fn both_engines_round_alike() {
    for_dice(90, |dice| {
        let mut scene = Scene::anywhere(dice);
        let stage = scene.stage;
        add_boxes(&mut scene, dice, stage, 3);
        scene.verify_through_changes(dice, rounds_as_the_classic_engine)
    });
}

#[test]
fn both_engines_round_a_long_list_alike() {
    for_few_dice(3, |dice| {
        let mut scene = Scene::anywhere(dice);
        let flow = dice.flow();
        let list = scene.add(scene.stage, &format!("{flow}; {}: 400px", flow.main()));
        let row = format!("flex: 0 0 {}px; margin: {}px", dice.length(10, 50), dice.spacing(3));
        scene.repeat(list, 5000, &[&row, "flex: 0 0 0.5px"]);
        scene.verify(rounds_as_the_classic_engine)
    });
}
