//! Thousands of sizes add up to their exact sum.

use flexarena::{NodeId, Rect};

use super::dice::{Dice, for_few_dice};
use super::scene::{Scene, ensure, style};
use crate::Outcome;

/// Within one step of `f32`, or a tenth of a pixel.
fn is_near(found: f32, exact: f64) -> bool {
    let step = f32::from_bits(found.abs().to_bits() + 1) - found.abs();
    (f64::from(found) - exact).abs() <= f64::from(step.max(0.1))
}

fn span(rect: Rect, axis: usize) -> [f32; 2] {
    [[rect.x, rect.width], [rect.y, rect.height]][axis]
}

/// The children of `list` have the position and the size that `exact` gives for their index.
fn rows_are_at(
    scene: &Scene,
    list: NodeId,
    axis: usize,
    exact: impl Fn(usize) -> [f64; 2],
) -> Outcome {
    let origin = scene.edges(scene.painted(list).rect())[axis][0];
    for (index, item) in scene.tree.paint_order(list)?.skip(1).enumerate() {
        let (found, exact) =
            (span(scene.tree.unrounded_layout(item.node())?.rect(), axis), exact(index));
        let is_exact = is_near(found[0], exact[0]) && is_near(found[1], exact[1]);
        ensure!(is_exact, "row {index} has {found:?}, not {exact:?}");
        // The list's corner and the row's are each rounded by up to half a device pixel.
        let painted = scene.edges(item.rect())[axis][0] - origin;
        let is_close = (painted - exact[0] * scene.scale()).abs() <= 1.0 + 0.1 * scene.scale();
        ensure!(is_close, "row {index} is painted at {painted} device pixels, not at {exact:?}");
    }
    Ok(())
}

#[test]
fn the_last_of_ten_thousand_rows_ends_where_its_list_does() -> Outcome {
    let mut scene = Scene::at_scale(1.0);
    let css = "flex-direction: column; justify-content: flex-end; width: 99px; height: 400px";
    let list = scene.add(scene.stage, css);
    let rows = scene.repeat(list, 10_000, &["height: 19.2px; margin: 2.4px; flex-shrink: 0"]);
    scene.verify(|scene| {
        rows_are_at(scene, list, 1, |index| [402.4 - 24.0 * (10_000 - index) as f64, 19.2])
    })?;
    let last = scene.tree.unrounded_layout(rows[9_999])?;
    assert!(is_near(last.rect().bottom() + last.margin().bottom, 400.0), "{last:?}");
    assert_eq!(scene.painted(rows[9_999]).rect().bottom(), 398.0);
    Ok(())
}

/// Where the first of `count` boxes goes with `free` space, and what is added between each two.
fn spread(justify: &str, free: f64, count: f64) -> (f64, f64) {
    match justify {
        "flex-end" => (free, 0.0),
        "center" => (free / 2.0, 0.0),
        "space-between" if free > 0.0 => (0.0, free / (count - 1.0)),
        _ => (0.0, 0.0),
    }
}

/// A size for a list: that of its rows, far less, or more.
fn some_room(dice: &mut Dice) -> (Option<f64>, String) {
    let room = dice.pick(&[None, Some(400.0), Some(400.0), Some(700_000.0)]);
    (room, room.map_or("auto".into(), |room| format!("{room}px")))
}

const SPREADS: [&str; 4] = ["flex-start", "flex-end", "center", "space-between"];

#[test]
fn rows_lie_at_their_exact_sums() {
    for_few_dice(9, |dice| {
        let mut scene = Scene::anywhere(dice);
        let (flow, justify, (room, size)) = (dice.flow(), dice.pick(&SPREADS), some_room(dice));
        let [row, margin, gap] = [dice.length(5, 50), dice.spacing(4), dice.spacing(4)];
        let css = format!("{flow}; flex: none; {}: {size}; gap: {gap}px", flow.main());
        let list = scene.add(scene.stage, &format!("{css}; justify-content: {justify}"));
        let css = format!("flex: none; {}: {row}px; margin: {margin}px", flow.main());
        scene.repeat(list, dice.count(5000, 10_000), &[&css]);

        let [row, margin, gap] = [row, margin, gap].map(f64::from);
        let check = |scene: &mut Scene| {
            let count = scene.tree.child_count(list)? as f64;
            let sum = count * (row + 2.0 * margin + gap) - gap;
            let room = room.unwrap_or(sum);
            let found = span(scene.tree.unrounded_layout(list)?.rect(), flow.axis)[1];
            ensure!(is_near(found, room), "the list has the size {found}, not {room}");
            let (start, spacing) = spread(justify, room - sum, count);
            rows_are_at(scene, list, flow.axis, |index| {
                let near = start + margin + index as f64 * (row + 2.0 * margin + gap + spacing);
                [if flow.is_backwards() { room - near - row } else { near }, row]
            })
        };
        scene.verify(check)?;
        let added = scene.tree.insert(style(&css))?;
        scene.tree.insert_child(list, dice.pick(&[0, 2500, 5000]), added)?;
        scene.verify(check)
    });
}

#[test]
fn flexed_rows_lie_at_their_exact_sums() {
    for_few_dice(6, |dice| {
        let mut scene = Scene::anywhere(dice);
        let (flow, count, room) =
            (dice.flow(), dice.count(5000, 7000), dice.length(99_000, 150_000));
        let list =
            scene.add(scene.stage, &format!("{flow}; flex: none; {}: {room}px", flow.main()));
        let step = f64::from(room) / f64::from(count);
        let (css, lead) = dice.pick(&[
            ("flex: 1", 0.0),
            ("flex: 0.3 1 3.3px", 0.0),
            ("flex: 0 1 44.3px", 0.0),
            ("flex: 1 1 7.7px; max-width: 99px; max-height: 99px", 0.0),
            ("flex: 0 0 7.7px; margin: auto", (step - 7.7) / 2.0),
        ]);
        scene.repeat(list, count, &[css]);
        scene.verify(|scene| {
            rows_are_at(scene, list, flow.axis, |index| {
                let index = if flow.is_backwards() { count as usize - 1 - index } else { index };
                [index as f64 * step + lead, step - 2.0 * lead]
            })
        })
    });
}

#[test]
fn wrapped_lines_lie_at_their_exact_sums() {
    for_few_dice(6, |dice| {
        let mut scene = Scene::anywhere(dice);
        let (flow, align, (room, size)) = (dice.flow(), dice.pick(&SPREADS), some_room(dice));
        let (main, cross) = (flow.main(), flow.cross());
        let [line, margin, gap] = [dice.length(5, 50), dice.spacing(4), dice.spacing(4)];
        let css = format!("{flow}; flex: none; flex-wrap: wrap; {main}: 50px; {cross}: {size}");
        let list = scene.add(scene.stage, &format!("{css}; gap: {gap}px; align-content: {align}"));
        let css = format!("{main}: 40px; {cross}: {line}px; margin: {margin}px");
        let items = scene.repeat(list, dice.count(5000, 7000), &[&css]);

        let [line, margin, gap] = [line, margin, gap].map(f64::from);
        let check = |scene: &mut Scene| {
            let count = scene.tree.child_count(list)? as f64;
            let sum = count * (line + 2.0 * margin + gap) - gap;
            let room = room.unwrap_or(sum);
            let (start, spacing) = spread(align, room - sum, count);
            rows_are_at(scene, list, 1 - flow.axis, |index| {
                let near = start + margin + index as f64 * (line + 2.0 * margin + gap + spacing);
                [if flow.wraps_backwards() { room - near - line } else { near }, line]
            })
        };
        scene.verify(check)?;
        scene.tree.remove(dice.pick(&items))?;
        scene.verify(check)
    });
}
