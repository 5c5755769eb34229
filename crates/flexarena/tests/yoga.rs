//! What Yoga's rules do besides placing boxes: flexing in two ways, measuring and rounding. Their
//! layouts are held to Yoga's own in `flexarena-cases`.

#![cfg(feature = "yoga")]

use flexarena::Constraint::{AtMost, Exactly, MaxContent};
use flexarena::{
    Align, Baseline, Constraint, Constraints, Edge, FlexDirection, Measurer, NodeId, Overflow,
    Rect, Rounding, Rules, Size, Style, Tree, px,
};

const COLUMN: Style = Style::yoga();
const ROW: Style = COLUMN.flex_direction(FlexDirection::Row);

/// Measures text that is so wide on one line, and notes each question.
#[derive(Default)]
struct Ruler(Vec<(Constraint, Constraint)>);

impl Measurer<f32> for Ruler {
    fn measure(&mut self, _: NodeId, &mut length: &mut f32, space: Constraints) -> Size {
        self.0.push((space.width, space.height));
        let width = length.min(space.width.limit());
        let most_lines = (space.height.limit() / 10.0).floor().max(1.0);
        Size::new(width, (length / width).ceil().min(most_lines) * 10.0)
    }

    fn baseline(&mut self, _: NodeId, _: &mut f32, size: Size, which: Baseline) -> Option<f32> {
        Some(if which == Baseline::Last { size.height - 2.0 } else { 8.0 })
    }
}

/// A text inside boxes, each inside the one before.
struct Nest {
    tree: Tree<f32>,
    root: NodeId,
    text: NodeId,
}

impl Nest {
    fn new(boxes: &[Style], text_style: Style, length: f32) -> Self {
        let mut tree = Tree::new();
        tree.set_rules(Rules::Yoga);
        let text = tree.insert_measured(text_style, length).unwrap();
        let wrap = |inner, &style| tree.insert_with_children(style, &[inner]).unwrap();
        let root = boxes.iter().rev().fold(text, wrap);
        Self { tree, root, text }
    }

    /// Lays out, and returns what the measurer was asked.
    fn compute(&mut self, width: f32, height: f32) -> Vec<(Constraint, Constraint)> {
        let mut ruler = Ruler::default();
        self.tree.compute_with(self.root, (width, height), &mut ruler).unwrap();
        ruler.0
    }

    fn text_box(&self) -> Rect {
        self.tree.layout(self.text).unwrap().rect()
    }
}

/// The widths of `items` in a row of `width`.
fn flexed(rules: Rules, width: f32, items: &[Style]) -> Vec<f32> {
    let mut tree = Tree::new();
    tree.set_rules(rules);
    let items: Vec<_> = items.iter().map(|&style| tree.insert(style).unwrap()).collect();
    let root = tree.insert_with_children(ROW, &items).unwrap();
    tree.compute(root, (width, 10.0)).unwrap();
    items.iter().map(|&id| tree.unrounded_layout(id).unwrap().width()).collect()
}

#[test]
fn iterating_uses_the_space_that_two_passes_leave_over() {
    let grows = COLUMN.flex_grow(1.0);
    let items = [grows.max_width(px(110.0)), grows.max_width(px(20.0)), grows];
    assert_eq!(flexed(Rules::Yoga, 300.0, &items), [110.0, 20.0, 140.0]);
    assert_eq!(flexed(Rules::YogaIterative, 300.0, &items), [110.0, 20.0, 170.0]);
}

#[test]
fn iterating_takes_up_the_overflow_that_two_passes_leave() {
    let shrinks = COLUMN.width(px(100.0)).flex_shrink(1.0);
    let items = [shrinks.min_width(px(45.0)), shrinks.min_width(px(90.0)), shrinks];
    assert_eq!(flexed(Rules::Yoga, 150.0, &items), [45.0, 90.0, 30.0]);
    assert_eq!(flexed(Rules::YogaIterative, 150.0, &items), [45.0, 90.0, 15.0]);
}

#[test]
fn both_ways_agree_where_no_item_has_a_limit() {
    let items = [COLUMN.flex_grow(1.0), COLUMN.flex_grow(3.0).width(px(20.0))];
    for rules in [Rules::Yoga, Rules::YogaIterative] {
        assert_eq!(flexed(rules, 100.0, &items), [20.0, 80.0]);
    }
}

#[test]
fn float_error_in_the_shrink_factors_does_not_blow_an_item_up() {
    let item = |width| COLUMN.min_width(px(width)).width(px(width)).flex_shrink(1.0);
    for width in [33.3, 40.1, 77.7] {
        let widths = flexed(Rules::Yoga, 167.7, &[item(251.55), item(width)]);
        assert_eq!(widths, [251.55, width]);
    }
}

#[test]
fn iterating_keeps_the_rest_of_yogas_rules() {
    let mut nest = Nest::new(&[ROW.align_items(Align::FlexStart)], COLUMN, 250.0);
    nest.tree.set_rules(Rules::YogaIterative);
    nest.compute(100.0, 100.0);
    assert_eq!(nest.text_box(), Rect::new(0.0, 0.0, 100.0, 30.0));
}

#[test]
fn a_measurer_sees_yogas_three_modes() {
    let asked = |parent| Nest::new(&[parent], COLUMN, 50.0).compute(200.0, 100.0);
    assert_eq!(asked(COLUMN), [(Exactly(200.0), AtMost(100.0))]);
    assert_eq!(asked(ROW), [(AtMost(200.0), Exactly(100.0))]);
    assert_eq!(asked(COLUMN.align_items(Align::Center)), [(AtMost(200.0), AtMost(100.0))]);
    assert_eq!(asked(COLUMN.overflow(Overflow::Scroll)), [(Exactly(200.0), MaxContent)]);
}

#[test]
fn a_leaf_with_both_sizes_is_not_measured() {
    let mut nest = Nest::new(&[COLUMN], COLUMN.height(px(20.0)), 50.0);
    assert_eq!(nest.compute(200.0, 100.0), []);
}

#[test]
fn text_in_nested_content_sized_boxes_is_measured_once() {
    let hug = |style: Style| style.align_items(Align::FlexStart).padding(px(1.0));
    let mut nest = Nest::new(&[hug(ROW), hug(COLUMN)].repeat(10), COLUMN, 50.0);
    assert_eq!(nest.compute(200.0, 100.0), [(AtMost(160.0), AtMost(60.0))]);
    assert_eq!(nest.compute(150.0, 300.0), []);
}

#[test]
fn text_that_drops_lines_gets_them_back_with_more_height() {
    let mut nest = Nest::new(&[COLUMN, COLUMN], COLUMN, 500.0);
    for (height, text_height) in [(25.0, 20.0), (35.0, 30.0), (200.0, 50.0), (45.0, 40.0)] {
        nest.compute(100.0, height);
        assert_eq!(nest.text_box().height, text_height, "in a height of {height}");
    }
}

#[test]
fn a_limit_just_above_tiny_content_does_not_answer_for_a_limit_of_zero() {
    let mut tree = Tree::new();
    tree.set_rules(Rules::Yoga);
    let leaf = tree.insert_measured(COLUMN, ()).unwrap();
    let middle = tree.insert_with_children(ROW.width(px(50.0)), &[leaf]).unwrap();
    let root = tree.insert_with_children(ROW.align_items(Align::Center), &[middle]).unwrap();
    let mut speck = |_, _: &mut (), _| Size::new(1e-4, 1e-4);
    for height in [0.0, 1e-4, 0.0] {
        tree.compute_with(root, (100.0, height), &mut speck).unwrap();
        assert_eq!(tree.unrounded_layout(middle).unwrap().height(), height);
    }
}

#[test]
fn text_that_was_left_whole_for_lack_of_room_wraps_in_more() -> Result<(), flexarena::Error> {
    let mut tree = Tree::new();
    tree.set_rules(Rules::Yoga);
    let text = tree.insert_measured(COLUMN, ())?;
    let root = tree.insert_with_children(ROW.align_items(Align::FlexStart), &[text])?;
    let mut measure = |_, _: &mut (), space: Constraints| match space.width.limit() {
        1.0..100.0 => Size::new(50.0, 20.0),
        _ => Size::new(100.0, 10.0),
    };
    for (room, height) in [(0.5, 10.0), (60.0, 20.0)] {
        tree.compute_with(root, (room, 100.0), &mut measure)?;
        assert_eq!(tree.layout(text)?.height(), height);
    }
    Ok(())
}

#[test]
fn each_position_is_rounded_in_its_parent() -> Result<(), flexarena::Error> {
    let mut tree = Tree::new();
    tree.set_rules(Rules::Yoga);
    let centring = |width| COLUMN.align_items(Align::Center).width(px(width));
    let root = tree.insert(centring(7.0))?;
    let middle = tree.insert_under(root, centring(4.0))?;
    let inner = tree.insert_under(middle, centring(1.0))?;
    tree.compute(root, (100.0, 100.0))?;
    assert_eq!((tree.layout(middle)?.x(), tree.layout(inner)?.x()), (2.0, 2.0));
    Ok(())
}

#[test]
fn measured_leaves_round_outwards() {
    let parent = ROW.align_items(Align::FlexStart).padding_at(Edge::Left, px(10.7));
    for (scale, length, x, width) in [
        (1.0, 20.2, 10.0, 21.0),
        (1.0, 20.4, 10.0, 22.0),
        (1.0, 20.0, 10.0, 20.0),
        (2.0, 20.2, 10.5, 20.5),
    ] {
        let mut nest = Nest::new(&[parent], COLUMN, length);
        nest.tree.set_rounding(Rounding::to_scale(scale));
        nest.compute(100.0, 100.0);
        assert_eq!(nest.text_box(), Rect::new(x, 0.0, width, 10.0), "{length} at scale {scale}");
    }
}

#[test]
fn the_changed_list_follows_outward_rounding() {
    let mut nest = Nest::new(&[ROW], COLUMN, 20.0);
    nest.compute(100.0, 100.0);
    for (length, is_listed) in [(20.2, true), (20.8, false), (20.0, true)] {
        nest.tree.set_context(nest.text, length).unwrap();
        nest.compute(100.0, 100.0);
        assert_eq!(nest.tree.changed().any(|id| id == nest.text), is_listed, "at {length}");
    }
}

#[test]
fn a_tree_can_go_back_to_the_browsers_rules() {
    let mut nest = Nest::new(&[ROW.align_items(Align::FlexStart)], COLUMN, 150.2);
    for (rules, size) in [(Rules::Yoga, (101.0, 20.0)), (Rules::Css, (150.0, 10.0))].repeat(2) {
        nest.tree.set_rules(rules);
        nest.compute(100.2, 100.0);
        assert_eq!(nest.text_box().size(), size.into(), "under {rules:?}");
    }
}

#[test]
fn a_container_has_the_baselines_of_its_text() {
    let padded = COLUMN.padding(px(5.0));
    let mut nest = Nest::new(&[padded, padded], COLUMN, 150.0);
    nest.compute(100.0, 100.0);
    let mut baseline = |which| nest.tree.baseline(nest.root, which, &mut Ruler::default()).unwrap();
    assert_eq!((baseline(Baseline::First), baseline(Baseline::Last)), (Some(18.0), Some(28.0)));
}

#[test]
fn a_column_that_starts_to_scroll_is_laid_out_again() {
    let parent = COLUMN.height(px(20.0));
    let mut nest = Nest::new(&[COLUMN, parent], COLUMN, 500.0);
    nest.compute(100.0, 100.0);
    assert_eq!(nest.text_box().height, 20.0);
    let scroller = nest.tree.parent(nest.text).unwrap().unwrap();
    nest.tree.set_style(scroller, parent.overflow(Overflow::Scroll)).unwrap();
    nest.compute(100.0, 100.0);
    assert_eq!(nest.text_box().height, 50.0);
}

#[cfg(feature = "full")]
#[test]
fn what_yoga_lacks_has_its_documented_meaning() -> Result<(), flexarena::Error> {
    use flexarena::{Display, Position, percent};

    for display in [Display::Block, Display::Grid] {
        let mut tree = Tree::new();
        tree.set_rules(Rules::Yoga);
        let scrolls =
            ROW.overflow_y(Overflow::Scroll).scrollbar_width(10.0).align_items(Align::FlexStart);
        let root = tree.insert(scrolls.display(display))?;
        let image = COLUMN.natural_size(flexarena::NaturalSize::new(20.0, 10.0));
        let half = COLUMN.width(tree.define(percent(50.0) - px(5.0))?).justify_self(Align::End);
        let [natural, wide, half] =
            [image, image.width(px(40.0)), half].map(|it| tree.insert_under(root, it).unwrap());
        let fixed = tree.insert_under(half, COLUMN.position(Position::Fixed).inset(px(1.0)))?;
        tree.compute(root, (210.0, 100.0))?;

        assert_eq!(tree.layout(natural)?.rect(), Rect::new(0.0, 0.0, 20.0, 10.0));
        assert_eq!(tree.layout(wide)?.rect(), Rect::new(20.0, 0.0, 40.0, 20.0));
        assert_eq!(tree.layout(half)?.rect(), Rect::new(60.0, 0.0, 95.0, 0.0));
        assert_eq!(tree.layout(fixed)?.rect(), Rect::new(-59.0, 1.0, 198.0, 98.0));
        assert!(tree.grid(root)?.is_none());
    }
    Ok(())
}

#[test]
fn a_text_in_a_button_stays_on_its_line_when_the_padding_changes() {
    let mut nest = Nest::new(&[ROW.align_items(Align::Baseline), COLUMN], COLUMN, 120.0);
    nest.tree.set_rounding(Rounding::NONE);
    nest.compute(400.0, 300.0);
    let button = nest.tree.child_at(nest.root, 0).unwrap();
    nest.tree.set_style(button, COLUMN.padding(px(12.7))).unwrap();
    nest.compute(400.0, 300.0);
    assert_eq!(nest.text_box().height, 10.0);
}

#[test]
fn content_that_takes_all_it_is_offered_gets_no_slack() {
    let mut tree = Tree::new();
    tree.set_rules(Rules::Yoga);
    let root = tree.insert(COLUMN.align_items(Align::FlexStart)).unwrap();
    let leaf = tree.insert_measured_under(root, COLUMN, ()).unwrap();
    tree.compute_with_fn(root, (100.3, 50.0), |_, (), it| Size::new(it.width.limit(), 10.0))
        .unwrap();
    assert_eq!(tree.unrounded_layout(leaf).unwrap().width(), 100.3);
}

#[test]
fn a_measured_width_may_depend_on_the_height() -> Result<(), flexarena::Error> {
    // A picture that is twice as wide as it is high.
    let mut picture = |_: NodeId, _: &mut (), space: Constraints| match space.height {
        Constraint::Exactly(height) => Size::new(2.0 * height, height),
        _ => Size::new(20.0, 10.0),
    };
    let mut tree = Tree::new();
    tree.set_rules(Rules::Yoga);
    let image = tree.insert_measured(COLUMN, ())?;
    let beside = tree.insert(COLUMN.height(px(30.0)))?;
    let row = tree.insert_with_children(ROW, &[image, beside])?;
    let column = tree.insert_with_children(COLUMN, &[row])?;
    let root = tree.insert_with_children(ROW, &[column])?;
    for height in [30.0, 45.0] {
        tree.update_style(beside, |style| style.height(px(height)))?;
        tree.compute_with(root, (500.0, f32::NAN), &mut picture)?;
        assert_eq!(tree.layout(column)?.size(), Size::new(2.0 * height, height));
    }
    Ok(())
}
