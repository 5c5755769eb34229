//! Boxes meet each other and their parent's frame, with no gap and no overlap.

use flexarena::{Edges, NodeId, Rules, Style, Tree, percent, px};

use super::dice::{Dice, Flow, for_dice, for_few_dice};
use super::scene::{Boxes, Scene, ensure};
use crate::Outcome;

/// The children of `parent` tile its content box: they make lines that fill it from end to end.
fn is_tiled(scene: &Scene, parent: NodeId, flow: Flow) -> Outcome {
    let (main, cross) = (flow.axis, 1 - flow.axis);
    let (start, end) = if flow.is_backwards() { (1, 0) } else { (0, 1) };
    let (first, last) = if flow.wraps_backwards() { (1, 0) } else { (0, 1) };
    // Without rounding, thousands of sizes may each be a step of `f32` off.
    let meet = |a: f64, b: f64| if scene.is_rounded() { a == b } else { (a - b).abs() < 0.1 };
    // A step of `f32` in the size of a huge container can take its far edge to the next pixel.
    let ends = |a: f64, b: f64| meet(a, b) || (b.abs() > 30_000.0 && (a - b).abs() <= 1.0);
    for Boxes { content, children } in scene.boxes_both_ways(parent) {
        let (mut along, mut across) = (content[main][start], content[cross][first]);
        for (index, child) in children.into_iter().enumerate() {
            let meets = meet(child[main][start], along) && meet(child[cross][first], across);
            ensure!(meets, "child {index} is at {child:?}, not {along}, {across} in {content:?}");
            along = child[main][end];
            if ends(along, content[main][end]) {
                (along, across) = (content[main][start], child[cross][last]);
            }
        }
        let is_full = ends(across, content[cross][last]);
        ensure!(is_full, "the children end at {along}, {across} in {content:?}");
    }
    Ok(())
}

#[test]
fn a_growing_child_is_the_content_box_of_a_bordered_parent() -> Outcome {
    let mut scene = Scene::at_scale(1.5);
    let parent = scene.add(scene.stage, "width: 40px; height: 40px; border-width: 1px");
    let child = scene.add(parent, "flex-grow: 1");
    scene.lay_out();
    let layout = scene.tree.layout(parent)?;
    assert_eq!(layout.border().map(|width| width * 1.5), Edges::<f32>::ZERO.map(|_| 1.0));
    assert_eq!(scene.tree.layout(child)?.rect(), layout.content_box());
    assert_eq!(scene.painted(child).rect(), scene.painted(parent).content_box());
    Ok(())
}

#[test]
fn a_child_that_fills_its_parent_is_its_content_box() {
    for_dice(270, |dice| {
        let mut scene = Scene::anywhere(dice);
        let size = format!("width: {}px; height: {}px", dice.length(99, 300), dice.length(99, 300));
        let mut chain = vec![scene.add(scene.stage, &format!("{size}; {}", dice.frame()))];
        for level in 0..3 {
            let fills =
                dice.pick(&["flex-grow: 1", "width: 100%; height: 100%", "flex: 0 1 999px"]);
            let extra = dice.pick(&["", "", "padding: 1.3%", "overflow: hidden"]);
            let css = format!("{fills}; {}; {}; {extra}", dice.flow(), dice.frame());
            let css = format!("{css}; min-width: 0; min-height: 0");
            chain.push(scene.add(chain[level], &css));
        }
        let check = |scene: &mut Scene| {
            for pair in chain.windows(2) {
                let (parent, child) = (scene.painted(pair[0]), scene.painted(pair[1]));
                let (room, rect) = (parent.content_box(), child.rect());
                let is_same =
                    if scene.is_rounded() { room == rect } else { scene.coincide(room, rect) };
                ensure!(is_same, "{:?} is painted at {rect:?} in {room:?}", pair[1]);
                let (parent, child) = (scene.tree.layout(pair[0])?, scene.tree.layout(pair[1])?);
                let (room, rect) = (parent.content_box(), child.rect());
                let is_same = scene.coincide(room, rect.translate(parent.rect().origin()));
                ensure!(is_same, "{:?} has {rect:?} in {parent:?}", pair[1]);
            }
            Ok(())
        };
        scene.verify_through_changes(dice, check)?;
        let padding = px(dice.length(0, 9));
        scene.tree.update_style(chain[0], |style| style.padding(padding))?;
        scene.verify(check)
    });
}

#[test]
fn a_percent_border_in_a_width_that_is_only_float_error_is_none() -> Outcome {
    let mut tree = Tree::new();
    let root = tree.insert(Style::new())?;
    let child = tree.insert_under(root, Style::new().border_length(percent(3.0)))?;
    for (width, border) in [(1e-6, 0.0), (0.5, 1.0)] {
        tree.compute(root, (width, 10.0))?;
        assert_eq!(tree.layout(child)?.border().left, border);
    }
    Ok(())
}

#[test]
fn a_border_goes_down_to_whole_device_pixels_and_keeps_one() {
    for_dice(180, |dice| {
        let mut scene = Scene::anywhere(dice);
        let hundredths = dice.pick(&[1, 25, 50, 80, 100, 100, 150, 160, 200, 240, 400, 1000]);
        let size = format!("width: {}px; height: {}px", dice.length(30, 90), dice.length(30, 90));
        let css = format!("{size}; overflow: clip; border-width: {}px", hundredths as f32 / 100.0);
        let id = scene.add(scene.stage, &css);
        let cover = scene.add(id, "position: absolute; inset: 0");
        scene.verify_through_changes(dice, |scene| {
            let thousandths = (scene.scale() * 1000.0).round() as u32;
            let wanted = match scene.is_rounded() {
                true => f64::from((hundredths * thousandths / 100_000).max(1)),
                false => f64::from(hundredths) / 100.0,
            };
            let (item, border) = (scene.painted(id), scene.tree.layout(id)?.border());
            let [outer, inner] = [item.rect(), item.padding_box()].map(|rect| scene.edges(rect));
            let painted = [0, 1].map(|i| [inner[i][0] - outer[i][0], outer[i][1] - inner[i][1]]);
            let stated = [border.left, border.top, border.right, border.bottom];
            let mut widths = stated.map(|it| scene.pixels(it)).into_iter().chain(painted.concat());
            let is_right = widths.all(|width| scene.meet(width, wanted));
            ensure!(is_right, "the border is {stated:?}, painted {painted:?}, not {wanted}");
            for rect in [item.content_clip().ok_or("no clip")?, scene.painted(cover).rect()] {
                ensure!(scene.coincide(rect, item.padding_box()), "{rect:?} is not {inner:?}");
            }
            Ok(())
        })
    });
}

#[test]
fn yogas_rules_leave_borders_as_they_are() -> Outcome {
    for rules in [Rules::Yoga, Rules::YogaIterative] {
        let mut scene = Scene::at_scale(1.5);
        scene.tree.set_rules(rules);
        let parent = scene.add(scene.stage, "width: 40px; border-width: 1px");
        let child = scene.add(parent, "flex-grow: 1");
        scene.lay_out();
        assert_eq!(scene.tree.unrounded_layout(child)?.width(), 38.0);
    }
    Ok(())
}

/// Fills a box with `count` growing children, in one line or in several, and edits one.
fn tiles_leave_no_seam(dice: &mut Dice, count: u32, wrap: &str) -> Outcome {
    let mut scene = Scene::anywhere(dice);
    let flow = dice.flow();
    let (main, cross) = (flow.main(), flow.cross());
    let size = match (wrap, dice.count(0, 1)) {
        ("nowrap", 0) => "auto".into(),
        ("nowrap", _) => format!("{}px", dice.length(20 + count * 10, 20 + count * 40)),
        _ => format!("{}px", dice.length(70, 200)),
    };
    let room = dice.pick(&["auto".into(), format!("{}.3px", 30 + count * 30)].each_ref()).clone();
    let room = if wrap == "nowrap" { "auto" } else { &room };
    let css = format!("{flow}; flex-wrap: {wrap}; {main}: {size}; {cross}: {room}; flex: none");
    let parent = scene.add(scene.stage, &format!("{css}; {}", dice.frame()));
    let mut tile = || {
        let (grow, size, least) = (dice.count(1, 3), dice.length(15, 40), dice.length(2, 30));
        format!("flex-grow: {grow}; {main}: {size}px; min-{cross}: {least}px")
    };
    let tiles = scene.repeat(parent, count, &[&tile(), &tile(), &tile()]);

    let check = |scene: &mut Scene| is_tiled(scene, parent, flow);
    if count < 100 { scene.verify_through_changes(dice, check) } else { scene.verify(check) }?;
    let (edited, basis) = (dice.pick(&tiles), px(dice.length(15, 40)));
    scene.tree.update_style(edited, |style| style.flex_basis(basis))?;
    scene.verify(check)
}

#[test]
fn items_tile_their_container() {
    for_dice(270, |dice| {
        let (count, wrap) = (dice.count(1, 12), dice.pick(&["nowrap", "wrap"]));
        tiles_leave_no_seam(dice, count, wrap)
    });
}

#[test]
fn thousands_of_items_tile_their_container() {
    for_few_dice(8, |dice| {
        let wrap = dice.pick(&["nowrap", "wrap"]);
        tiles_leave_no_seam(dice, 5000, wrap)
    });
}

#[test]
fn far_down_a_list_a_child_still_fills_its_row() {
    for_few_dice(4, |dice| {
        let mut scene = Scene::anywhere(dice);
        let flow = dice.flow();
        let css = format!("{flow}; flex: none; {}: 50.3px", flow.cross());
        let list = scene.add(scene.stage, &css);
        let row = format!("flex: 0 0 {}px; {}", dice.length(30, 60), dice.frame());
        for row in scene.repeat(list, 5000, &[&row]).into_iter().skip(4500) {
            scene.tree.insert_under(row, Style::new().flex_grow(1.0))?;
        }
        scene.verify(|scene| {
            for row in scene.children(list).into_iter().skip(4500) {
                let room = scene.painted(row).content_box();
                let rect = scene.painted(scene.children(row)[0]).rect();
                ensure!(scene.coincide(room, rect), "{rect:?} does not fill {room:?}");
            }
            Ok(())
        })
    });
}
