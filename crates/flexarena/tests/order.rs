//! Layout, painting and hit testing follow order-modified document order. The tree keeps its own.
#![cfg(feature = "full")]

use flexarena::{
    Align, Display, Edge, Error, FlexDirection, FlexWrap, GridTemplate, Justify, NodeId, Overflow,
    PaintBox, Position, Rect, Rules, Style, Tree, line, px,
};

type Outcome = Result<(), Error>;

const SCREEN: Rect = Rect::new(0.0, 0.0, 100.0, 100.0);
const WRAPPER: Style = Style::new().display(Display::Contents);

/// A square of 10 pixels.
fn item(order: i32) -> Style {
    Style::new().size(px(10.0), px(10.0)).flex_shrink(0.0).order(order)
}

/// The same in the top left corner, over or under its siblings in a flex container or a grid.
fn piled(order: i32) -> Style {
    item(order).margin_at(Edge::Right, px(-10.0)).grid_area(line(1))
}

/// A tree whose nodes go by number, from the root's 0 in the order that they were added.
struct Scene {
    tree: Tree,
    ids: Vec<NodeId>,
}

impl Scene {
    /// Takes the number of each node's parent, and its style.
    fn new(root: Style, nodes: impl IntoIterator<Item = (usize, Style)>) -> Result<Self, Error> {
        let mut tree = Tree::new();
        let mut ids = vec![tree.insert(root)?];
        for (parent, style) in nodes {
            ids.push(tree.insert_under(ids[parent], style)?);
        }
        let mut scene = Self { tree, ids };
        scene.lay_out()?;
        Ok(scene)
    }

    fn of_items(root: Style, orders: &[i32]) -> Result<Self, Error> {
        Self::new(root, orders.iter().map(|&order| (0, item(order))))
    }

    fn lay_out(&mut self) -> Outcome {
        self.tree.compute(self.ids[0], SCREEN.size())
    }

    fn edit(&mut self, node: usize, edit: impl FnOnce(Style) -> Style) -> Outcome {
        self.tree.update_style(self.ids[node], edit)?;
        self.lay_out()
    }

    /// Of every node but the root.
    fn rects(&self) -> impl Iterator<Item = Rect> {
        self.ids[1..].iter().map(|&id| self.tree.layout(id).unwrap().rect())
    }

    fn xs(&self) -> Vec<f32> {
        self.rects().map(|rect| rect.x).collect()
    }

    fn ys(&self) -> Vec<f32> {
        self.rects().map(|rect| rect.y).collect()
    }

    fn number(&self, id: NodeId) -> usize {
        self.ids.iter().position(|&it| it == id).unwrap()
    }

    fn numbers(&self, boxes: impl Iterator<Item = PaintBox>) -> Vec<usize> {
        boxes.map(|it| self.number(it.node())).collect()
    }

    fn painted(&self) -> Vec<usize> {
        self.numbers(self.tree.paint_order(self.ids[0]).unwrap())
    }

    fn visible(&self) -> Vec<usize> {
        self.numbers(self.tree.visible_boxes(self.ids[0], SCREEN).unwrap())
    }

    fn hit(&self, y: f32) -> Option<usize> {
        self.tree.hit_test(self.ids[0], (5.0, y)).unwrap().map(|id| self.number(id))
    }

    /// All three walks, where the last box is in the top left corner.
    #[track_caller]
    fn assert_back_to_front(&self, expected: &[usize]) {
        assert_eq!(self.painted(), expected);
        assert_eq!(self.visible(), expected);
        assert_eq!(self.hit(5.0), expected.last().copied());
    }
}

fn containers() -> [Style; 3] {
    let reversed = Style::new().flex_direction(FlexDirection::RowReverse);
    let reversed = reversed.justify_content(Justify::Left);
    [Style::row(), reversed, Style::new().display(Display::Grid)]
}

#[test]
fn flex_items_go_from_the_lowest_order_and_ties_as_in_the_tree() -> Outcome {
    let orders = [i32::MAX, 0, i32::MIN, 0, -1];
    assert_eq!(Scene::of_items(Style::row(), &orders)?.xs(), [40.0, 20.0, 0.0, 30.0, 10.0]);
    let reversed = Style::new().flex_direction(FlexDirection::ColumnReverse);
    assert_eq!(Scene::of_items(reversed, &orders)?.ys(), [50.0, 70.0, 90.0, 60.0, 80.0]);
    Ok(())
}

#[test]
fn lines_break_after_the_sort() -> Outcome {
    let root = Style::row().flex_wrap(FlexWrap::Wrap).size(px(25.0), px(20.0));
    let scene = Scene::of_items(root, &[1, 0, 0])?;
    assert_eq!((scene.xs(), scene.ys()), (vec![0.0, 0.0, 10.0], vec![10.0, 0.0, 0.0]));
    Ok(())
}

#[test]
fn a_grid_places_its_items_in_order() -> Outcome {
    let mut scene = Scene::of_items(Style::new().height(px(20.0)), &[1, 0, -1])?;
    let template = scene.tree.define(GridTemplate::new().columns([px(30.0); 2]))?;
    scene.edit(0, |it| it.display(Display::Grid).grid_template(template))?;
    assert_eq!((scene.xs(), scene.ys()), (vec![0.0, 30.0, 0.0], vec![10.0, 0.0, 0.0]));
    scene.edit(1, |it| it.order(-2))?;
    assert_eq!((scene.xs(), scene.ys()), (vec![0.0, 0.0, 30.0], vec![0.0, 10.0, 0.0]));
    Ok(())
}

#[test]
fn a_containers_baseline_is_that_of_its_first_item_in_order() -> Outcome {
    for container in [Style::column(), Style::new().display(Display::Grid)] {
        let nodes = [(0, item(0)), (0, container), (2, item(0)), (2, item(-1).height(px(30.0)))];
        let mut scene = Scene::new(Style::row().align_items(Align::Baseline), nodes)?;
        assert_eq!(scene.ys(), [20.0, 0.0, 30.0, 0.0]);
        scene.edit(4, |it| it.order(0))?;
        assert_eq!(scene.ys(), [0.0, 0.0, 0.0, 10.0]);
    }
    Ok(())
}

#[test]
fn a_block_ignores_order_unless_yogas_rules_make_it_a_flex_container() -> Outcome {
    let mut scene = Scene::of_items(Style::column().display(Display::Block), &[1, 0])?;
    assert_eq!((scene.ys(), scene.painted()), (vec![0.0, 10.0], vec![0, 1, 2]));
    for rules in [Rules::Yoga, Rules::YogaIterative] {
        scene.tree.set_rules(rules);
        scene.lay_out()?;
        assert_eq!((scene.ys(), scene.painted()), (vec![10.0, 0.0], vec![0, 2, 1]));
    }
    scene.tree.set_rules(Rules::Css);
    scene.lay_out()?;
    assert_eq!((scene.ys(), scene.painted()), (vec![0.0, 10.0], vec![0, 1, 2]));
    scene.edit(0, |it| it.display(Display::Flex))?;
    assert_eq!((scene.ys(), scene.painted()), (vec![10.0, 0.0], vec![0, 2, 1]));
    Ok(())
}

#[test]
fn an_edit_of_order_moves_the_items_and_lists_those_that_moved() -> Outcome {
    let mut scene = Scene::of_items(Style::row(), &[0, 0, 0])?;
    scene.edit(2, |it| it.order(1))?;
    assert_eq!((scene.xs(), scene.painted()), (vec![0.0, 20.0, 10.0], vec![0, 1, 3, 2]));
    let mut changed: Vec<_> = scene.tree.changed().map(|id| scene.number(id)).collect();
    changed.sort_unstable();
    assert_eq!(changed, [2, 3]);
    scene.edit(2, |it| it.order(0))?;
    assert_eq!((scene.xs(), scene.painted()), (vec![0.0, 10.0, 20.0], vec![0, 1, 2, 3]));
    Ok(())
}

#[test]
fn an_edit_of_order_that_moves_nothing_still_changes_what_is_in_front() -> Outcome {
    for root in containers() {
        let mut scene = Scene::new(root, [(0, piled(0)), (0, WRAPPER), (2, piled(0))])?;
        scene.assert_back_to_front(&[0, 1, 3]);
        scene.edit(3, |it| it.order(-1))?;
        scene.assert_back_to_front(&[0, 3, 1]);
    }
    Ok(())
}

#[test]
fn the_tree_keeps_its_own_order_through_edits() -> Outcome {
    let mut scene = Scene::of_items(Style::row(), &[2, 1, 0])?;
    let root = scene.ids[0];
    assert!(scene.tree.children(root)?.eq(scene.ids[1..].iter().copied()));

    let added = scene.tree.insert(item(1))?;
    scene.tree.insert_child(root, 1, added)?;
    scene.ids.push(added);
    scene.lay_out()?;
    assert!(scene.tree.children(root)?.map(|id| scene.number(id)).eq([1, 4, 2, 3]));
    assert_eq!(scene.xs(), [30.0, 20.0, 0.0, 10.0]);

    scene.tree.remove(scene.ids.remove(3))?;
    scene.lay_out()?;
    assert_eq!((scene.xs(), scene.painted()), (vec![20.0, 10.0, 0.0], vec![0, 3, 2, 1]));
    Ok(())
}

#[test]
fn a_walk_between_an_edit_and_its_layout_meets_each_box_once() -> Outcome {
    let mut scene = Scene::of_items(Style::row(), &[3, 2, 1, 0])?;
    scene.tree.update_style(scene.ids[1], |it| it.order(-1))?;
    scene.tree.remove(scene.ids[3])?;
    let mut painted = scene.painted();
    painted.sort_unstable();
    assert_eq!(painted, [0, 1, 2, 4]);
    Ok(())
}

#[test]
fn an_item_is_painted_in_order_with_all_its_descendants() -> Outcome {
    for root in containers() {
        let nodes = [(0, piled(1)), (1, piled(1)), (1, piled(0)), (0, piled(0)), (4, piled(5))];
        Scene::new(root, nodes)?.assert_back_to_front(&[0, 4, 5, 1, 3, 2]);
    }
    Ok(())
}

#[test]
fn an_absolute_or_fixed_child_is_painted_as_if_its_order_were_zero() -> Outcome {
    let out_of_flow = |position, order| item(order).position(position).inset(px(0.0));
    let children = [
        piled(1),
        out_of_flow(Position::Absolute, 5),
        piled(0),
        out_of_flow(Position::Fixed, -5),
        piled(-1),
    ];
    for root in containers() {
        let mut scene = Scene::new(root, children.map(|style| (0, style)))?;
        scene.assert_back_to_front(&[0, 5, 2, 3, 4, 1]);
        scene.edit(2, |_| piled(5))?;
        scene.assert_back_to_front(&[0, 5, 3, 4, 1, 2]);
    }
    Ok(())
}

#[test]
fn items_inside_display_contents_are_sorted_with_the_others() -> Outcome {
    let nodes = [
        (0, item(1)),
        (0, WRAPPER.order(9)),
        (2, item(2)),
        (2, WRAPPER.order(-9)),
        (4, item(1)),
        (4, item(-1)),
        (0, item(0)),
    ];
    let mut scene = Scene::new(Style::row(), nodes)?;
    assert_eq!(scene.xs(), [20.0, 0.0, 40.0, 0.0, 30.0, 0.0, 10.0]);
    assert_eq!([scene.painted(), scene.visible()], [[0, 6, 7, 1, 5, 3]; 2]);
    assert_eq!(scene.numbers(scene.tree.paint_order(scene.ids[2])?), [6, 5, 3]);
    scene.edit(2, |it| it.display(Display::Flex))?;
    assert_eq!(scene.painted(), [0, 7, 1, 2, 6, 5, 3]);
    Ok(())
}

#[test]
fn skipping_descendants_goes_on_with_the_next_item_in_order() -> Outcome {
    let nodes =
        [(0, item(1)), (1, item(0)), (0, item(2)), (0, WRAPPER), (4, item(0)), (5, item(0))];
    let scene = Scene::new(Style::row(), nodes)?;
    let mut all = scene.tree.paint_order(scene.ids[0])?;
    let mut visible = scene.tree.visible_boxes(scene.ids[0], SCREEN)?;
    assert_eq!([all.nth(1), visible.nth(1)].map(|it| it.unwrap().node()), [scene.ids[5]; 2]);
    all.skip_descendants();
    visible.skip_descendants();
    assert_eq!([scene.numbers(all), scene.numbers(visible)], [[1, 2, 3]; 2]);
    Ok(())
}

#[test]
fn a_walk_from_an_item_stays_inside_it() -> Outcome {
    let scene = Scene::new(Style::row(), [(0, item(1)), (0, item(0)), (2, item(1)), (2, item(0))])?;
    assert_eq!(scene.numbers(scene.tree.paint_order(scene.ids[2])?), [2, 4, 3]);
    Ok(())
}

#[test]
fn a_long_scrolled_list_shows_and_hits_its_rows_in_order() -> Outcome {
    let mut orders: Vec<_> = (0..600).map(|row| row * 37 % 101 - 50).collect();
    for list in [Style::column(), Style::new().display(Display::Grid)] {
        let mut scene = Scene::of_items(list.overflow(Overflow::Scroll), &orders)?;
        for moved in [1, 300, 600, 1] {
            let mut rows: Vec<_> = (1..=orders.len()).collect();
            rows.sort_by_key(|row| orders[row - 1]);
            assert_eq!(scene.painted()[1..], rows);
            for first in [0, 1, 257, 589] {
                scene.tree.set_scroll_offset(scene.ids[0], (0.0, first as f32 * 10.0 + 5.0))?;
                assert_eq!(scene.visible()[1..], rows[first..=first + 10]);
                assert_eq!(scene.hit(50.0), Some(rows[first + 5]));
            }
            orders[moved - 1] = -orders[moved - 1];
            scene.edit(moved, |it| it.order(orders[moved - 1]))?;
        }
    }
    Ok(())
}

#[test]
fn a_grid_keeps_its_paint_order_when_it_leaves_the_flow() -> Outcome {
    let grid = Style::new().display(Display::Grid);
    let mut scene = Scene::new(Style::new(), [(0, grid), (1, item(2)), (1, item(0))])?;
    scene.edit(1, |style| style.position(Position::Absolute))?;
    assert_eq!(scene.painted(), [0, 1, 3, 2]);
    Ok(())
}
