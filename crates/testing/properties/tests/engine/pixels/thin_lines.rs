//! A thin line neither vanishes nor doubles.

use flexarena::{NodeId, px};

use super::dice::{Dice, for_dice, for_few_dice};
use super::scene::{Boxes, Scene, ensure};
use crate::Outcome;

/// Every second child of `list` is `wanted` device pixels thick.
fn lines_have(scene: &Scene, list: NodeId, axis: usize, wanted: f64) -> Outcome {
    for Boxes { children, .. } in scene.boxes_both_ways(list) {
        ensure!(children.len() > 1, "there are no lines");
        for (index, edges) in children.into_iter().enumerate().skip(1).step_by(2) {
            let size = edges[axis][1] - edges[axis][0];

            ensure!(scene.meet(size, wanted), "child {index} is {size} thick, not {wanted}");
        }
    }
    Ok(())
}

#[test]
fn lines_between_rows_are_one_device_pixel() -> Outcome {
    for (line, scale, rows) in [(0.5, 1.5, 20), (1.0f32 / 3.0, 3.0, 5000)] {
        let mut scene = Scene::at_scale(scale);
        let list = scene.add(scene.stage, "flex-direction: column; width: 100px");
        scene.repeat(list, 2 * rows, &["height: 44.3px", &format!("height: {line}px")]);
        scene.verify(|scene| lines_have(scene, list, 1, 1.0))?;
    }
    Ok(())
}

fn lines_keep_their_thickness(dice: &mut Dice, rows: u32) -> Outcome {
    let mut scene = Scene::anywhere(dice);
    let flow = dice.flow();
    let pixels = dice.pick(&[0.5, 0.6, 0.75, 0.99, 1.0, 1.0, 1.0, 2.0, 3.0, 17.0]);
    let thickness = pixels / scene.scale();
    let spread = dice.pick(&["normal", "flex-end", "center", "space-around"]);
    let wrap = dice.pick(&["nowrap", "nowrap", "wrap"]);
    let (main, size) = (flow.main(), dice.length(100, 400));
    let css = format!("{flow}; {main}: {size}px; justify-content: {spread}; flex-wrap: {wrap}");
    let list = scene.add(scene.stage, &format!("{css}; overflow: scroll; {}", dice.frame()));
    let item = |size: f64| format!("flex: 0 0 {size}px; {}: 9.3px", flow.cross());
    let row = format!("{}; margin:{}", item(dice.length(10, 60).into()), dice.sides(3));
    let items = scene.repeat(list, 2 * rows, &[&row, &item(thickness)]);

    let wanted = if scene.is_rounded() { pixels.ceil() } else { pixels };
    let check = |scene: &mut Scene| lines_have(scene, list, flow.axis, wanted);
    scene.verify(check)?;
    scene.space = (dice.length(300, 900), dice.length(300, 900));
    let basis = px(dice.length(10, 60));
    scene.tree.update_style(items[0], |style| style.flex_basis(basis))?;
    scene.tree.set_scroll_offset(list, (dice.length(0, 999), dice.length(0, 999)))?;
    scene.verify(check)
}

#[test]
fn a_line_keeps_its_thickness_wherever_it_lies() {
    for_dice(180, |dice| lines_keep_their_thickness(dice, 10));
}

#[test]
fn a_line_keeps_its_thickness_down_a_long_list() {
    for_few_dice(5, |dice| lines_keep_their_thickness(dice, 2500));
}

#[test]
fn a_line_at_the_end_of_a_box_that_clips_still_shows() {
    for_dice(90, |dice| {
        let mut scene = Scene::anywhere(dice);
        let flow = dice.flow();
        let css = format!("{flow}; overflow: hidden; flex: none; {}: 30px", flow.cross());
        let row = scene.add(scene.stage, &css);
        scene.add(row, &format!("{}: {}px", flow.main(), dice.length(10, 60)));
        let line = scene.add(row, &format!("{}: {}px", flow.main(), 1.0 / scene.scale()));
        scene.verify(|scene| {
            let item = scene.painted(line);
            let shows = item.visible_rect().is_some_and(|rect| scene.coincide(rect, item.rect()));
            ensure!(shows, "{:?} is clipped to {:?}", item.rect(), item.clip());
            Ok(())
        })
    });
}
