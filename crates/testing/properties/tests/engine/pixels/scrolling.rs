//! What fits does not scroll, and what does not fit can be scrolled to.

use flexarena::{NodeId, Overflow, Point, Size, px};

use super::dice::{Dice, for_dice, for_few_dice};
use super::scene::{Scene, ensure};
use super::words::Words;
use crate::Outcome;

fn does_not_scroll(scene: &mut Scene, id: NodeId) -> Outcome {
    let (range, seen) = (scene.tree.scroll_range(id)?, scene.painted(id).padding_box().size());
    ensure!(range.min == Point::ZERO && range.max == Point::ZERO, "{id:?} has {range:?}");
    ensure!(range.content_size == seen, "{id:?} has {range:?} in {seen:?}");
    ensure!(scene.tree.scroll_by(id, (9.0, -9.0))? == Point::ZERO, "{id:?} scrolls");
    Ok(())
}

#[test]
fn a_framed_column_around_one_child_does_not_scroll() -> Outcome {
    for (frame, scale) in [("border-width: 1px", 1.5), ("padding: 2px", 1.25)] {
        let mut scene = Scene::at_scale(scale);
        let css = format!("flex-direction: column; width: 100px; overflow: scroll; {frame}");
        let column = scene.add(scene.stage, &css);
        scene.add(column, "height: 16px");
        scene.verify(|scene| does_not_scroll(scene, column))?;
    }
    Ok(())
}

/// Adds a box, a text or a box of boxes, none of which sticks out of itself.
fn add_item(scene: &mut Scene, dice: &mut Dice, parent: NodeId) {
    let css = format!("flex: none; margin:{}; {}", dice.sides(5), dice.frame());
    let size = format!("width: {}px; height: {}px", dice.length(0, 40), dice.length(0, 40));
    match dice.count(0, 3) {
        0 => _ = scene.add_text(parent, &css, &[dice.length(5, 40), dice.length(5, 40)]),
        1 => {
            let inner = scene.add(parent, &format!("{css}; {}", dice.flow()));
            scene.repeat(inner, 2, &[&size]);
        }
        _ => _ = scene.add(parent, &format!("{css}; {size}")),
    }
}

#[test]
fn a_box_that_takes_the_size_of_its_content_does_not_scroll() {
    for_dice(180, |dice| {
        let mut scene = Scene::anywhere(dice);
        let (flow, gap) = (dice.flow(), dice.spacing(6));
        let align = dice.pick(&["normal", "center", "flex-end"]);
        let wrap = match dice.pick(&["nowrap", "nowrap", "wrap", "wrap-reverse"]) {
            "nowrap" => String::new(),
            wrap => format!("flex-wrap: {wrap}; {}: {}px", flow.main(), dice.length(150, 200)),
        };
        let css = format!("{flow}; {}; gap: {gap}px; align-items: {align}; {wrap}", dice.frame());
        let list = scene.add(scene.stage, &format!("overflow: scroll; flex: none; {css}"));
        (0..dice.count(1, 6)).for_each(|_| add_item(&mut scene, dice, list));
        scene.verify_through_changes(dice, |scene| does_not_scroll(scene, list))?;
        add_item(&mut scene, dice, list);
        scene.verify(|scene| does_not_scroll(scene, list))
    });
}

#[test]
fn a_box_that_its_content_fills_does_not_scroll() {
    for_dice(180, |dice| {
        let mut scene = Scene::anywhere(dice);
        let size = format!("width: {}px; height: {}px", dice.length(60, 300), dice.length(60, 300));
        let css = format!("overflow: scroll; {size}; {}; {}", dice.flow(), dice.frame());
        let list = scene.add(scene.stage, &css);
        let item = dice.pick(&[
            "flex: 1",
            "flex: 1; margin: 0.7px",
            "flex: 0 1 400px",
            "width: 100%; height: 100%",
            "width: 3.3px; height: 3.3px; margin: auto 0 0 auto",
            "position: absolute; inset: 0",
        ]);
        scene.repeat(list, dice.count(1, 7), &[item]);
        scene.verify_through_changes(dice, |scene| does_not_scroll(scene, list))
    });
}

#[test]
fn a_long_list_that_fits_does_not_scroll() {
    for_few_dice(9, |dice| {
        let mut scene = Scene::anywhere(dice);
        let flow = dice.flow();
        let (size, row) = match dice.count(0, 2) {
            0 => ("auto", format!("{}: {}px", flow.main(), dice.length(5, 50))),
            1 => ("99999.9px", "flex: 1".into()),
            _ => ("99999.9px", format!("flex: 0 1 {}px", dice.length(30, 50))),
        };
        let css = format!("{flow}; {}: {size}; {}: 50px", flow.main(), flow.cross());
        let css = format!("{css}; overflow: scroll; flex: none; {}", dice.frame());
        let list = scene.add(scene.stage, &css);
        let row = format!("{row}; margin:{}", dice.sides(3));
        let rows = scene.repeat(list, dice.count(5000, 6000), &[&row]);
        scene.verify(|scene| does_not_scroll(scene, list))?;
        scene.tree.remove(rows[7])?;
        scene.verify(|scene| does_not_scroll(scene, list))
    });
}

/// Scrolls a list of rows that overflow it, and that has no padding, to either end.
fn scrolls_exactly_to_its_ends(dice: &mut Dice, rows: u32) -> Outcome {
    let mut scene = Scene::anywhere(dice);
    let flow = dice.flow();
    let size = format!("width: {}px; height: {}px", dice.length(20, 60), dice.length(20, 60));
    let css = format!("overflow: scroll; {flow}; {size}; border-width:{}", dice.sides(3));
    let list = scene.add(scene.stage, &format!("{css}; gap: {}px", dice.spacing(4)));
    let row = format!("flex: 0 0 {}px", dice.length(21, 50));
    scene.repeat(list, rows, &[&row]);

    let check = |scene: &mut Scene| {
        let rows = scene.children(list);
        let mut ends = [rows[0], rows[rows.len() - 1]];
        ends.rotate_left(flow.is_backwards().into());
        for (side, distance) in [f32::NEG_INFINITY, f32::INFINITY].into_iter().enumerate() {
            scene.tree.scroll_by(list, (distance, distance))?;
            let seen = scene.edges(scene.painted(list).padding_box())[flow.axis][side];
            let end = scene.edges(scene.painted(ends[side]).rect())[flow.axis][side];
            let slack = if scene.is_rounded() { 0.0 } else { 0.1 };
            ensure!((seen - end).abs() <= slack, "the rows end at {end}, the list at {seen}");
        }
        Ok(())
    };
    scene.verify_through_changes(dice, check)?;
    scene.add(list, &row);
    scene.verify(check)
}

#[test]
fn a_list_scrolls_exactly_to_its_ends() {
    for_dice(90, |dice| scrolls_exactly_to_its_ends(dice, 4));
}

#[test]
fn a_long_list_scrolls_exactly_to_its_ends() {
    for_few_dice(4, |dice| scrolls_exactly_to_its_ends(dice, 5000));
}

#[test]
fn an_unbreakable_line_counts_in_the_column_around_it() -> Outcome {
    let mut scene = Scene::at_scale(1.0);
    let css = "flex-direction: column; width: 100px; height: 40px; overflow: scroll";
    let column = scene.add(scene.stage, css);
    scene.add_text(column, "", &[300.0]);
    scene.lay_out();
    let range = scene.tree.scroll_range(column)?;
    assert_eq!((range.content_size, range.max), (Size::new(300.0, 40.0), Point::new(200.0, 0.0)));
    Ok(())
}

#[test]
fn a_leaf_scrolls_over_its_own_text() -> Outcome {
    let mut scene = Scene::at_scale(1.0);
    let css = "width: 100px; height: 40px; overflow: scroll";
    let leaf = scene.add_text(scene.stage, css, &[80.0; 5]);
    scene.lay_out();
    let range = scene.tree.scroll_range(leaf)?;
    assert_eq!((range.content_size, range.max), (Size::new(100.0, 100.0), Point::new(0.0, 60.0)));
    Ok(())
}

#[test]
fn a_text_can_be_scrolled_to_however_deep_it_lies() {
    for_dice(180, |dice| {
        let mut scene = Scene::anywhere(dice);
        let direction = dice.pick(&["ltr", "rtl"]);
        let size = format!("width: {}px; height: {}px", dice.length(40, 90), dice.length(30, 90));
        let css = format!("overflow: scroll; direction: {direction}; {size}; {}", dice.frame());
        let some_words = |dice: &mut Dice| -> Vec<f32> {
            (0..dice.count(1, 8)).map(|_| dice.length(5, 120)).collect()
        };
        let (levels, words) = (dice.count(0, 3), some_words(dice));
        let (list, text) = if levels == 0 {
            let text = scene.add_text(scene.stage, &css, &words);
            (text, text)
        } else {
            let list = scene.add(scene.stage, &css);
            let filler = "flex: 1; min-width: 0; min-height: 0";
            let parent = (1..levels).fold(list, |parent, _| scene.add(parent, filler));
            (list, scene.add_text(parent, filler, &words))
        };

        let check = |scene: &mut Scene| {
            let width = scene.painted(text).unrounded_content_box().width;
            let drawn = scene.tree.context(text)?.ok_or("no text")?.size(width);
            let own = scene.tree.unrounded_layout(list)?;
            let (padding, seen) = (own.padding(), own.padding_box());
            let start = if direction == "ltr" { padding.left } else { padding.right };
            // The end padding follows the items, not what sticks out of them.
            let frame = if levels == 0 { padding.sums() } else { Size::new(start, padding.top) };
            let wanted = [
                seen.width.max(drawn.width + frame.width),
                seen.height.max(drawn.height + frame.height),
            ];
            let range = scene.tree.scroll_range(list)?;
            let found = [range.content_size.width, range.content_size.height];
            let slack = if scene.is_rounded() { 1.0 / scene.scale() as f32 } else { 0.01 };
            let is_near = (0..2).all(|axis| (found[axis] - wanted[axis]).abs() < slack);
            ensure!(is_near, "the content is {found:?}, not {wanted:?}");
            let wrong_way = if direction == "ltr" { range.min.x } else { range.max.x };
            ensure!(wrong_way == 0.0, "{direction} text has {range:?}");
            Ok(())
        };
        scene.verify_through_changes(dice, check)?;
        scene.tree.set_context(text, Words(some_words(dice)))?;
        scene.verify(check)?;
        let width = px(dice.length(40, 200));
        scene.tree.update_style(list, |style| style.width(width))?;
        scene.verify(check)
    });
}

#[test]
fn a_text_counts_once_the_box_around_it_starts_to_scroll() -> Outcome {
    let mut scene = Scene::at_scale(1.0);
    let outer = scene.add(scene.stage, "width: 100px; height: 40px");
    let inner = scene.add(outer, "width: 100px; height: 40px");
    scene.add_text(inner, "width: 50px; height: 10px", &[300.0; 3]);
    scene.lay_out();
    scene.tree.update_style(outer, |style| style.overflow(Overflow::Scroll))?;
    scene.lay_out();
    assert_eq!(scene.tree.scroll_range(outer)?.content_size, Size::new(300.0, 60.0));
    Ok(())
}
