//! Each kind of reason that an explanation gives.

use flexarena::{Align, Constraints, Display, Edge, FlexWrap, NodeId, Position, Size, Style, Tree};
use flexarena::{Direction, Justify, Length, percent, px};

/// Content that is 30 to 90 pixels wide and 10 tall.
fn measure(_: NodeId, _: &mut (), constraints: Constraints) -> Size {
    Size::new(constraints.width.limit().clamp(30.0, 90.0), 10.0)
}

fn is_position(step: &str) -> bool {
    step.starts_with("x ") || step.starts_with("y ")
}

/// The steps for the size of a root in a space 100 wide, and then for those of its measured children.
fn explain(root: Style, children: &[Style]) -> Vec<String> {
    let sizes =
        |steps: String| steps.lines().filter(|it| !is_position(it)).collect::<Vec<_>>().join("\n");
    explain_all(root, children).into_iter().map(sizes).collect()
}

/// Those for the position of the last child.
fn position(root: Style, children: &[Style]) -> Vec<String> {
    explain_all(root, children)
        .pop()
        .unwrap()
        .lines()
        .filter(|it| is_position(it))
        .map(String::from)
        .collect()
}

fn explain_all(root: Style, children: &[Style]) -> Vec<String> {
    let mut tree = Tree::new();
    let children = children.iter().map(|&style| tree.insert_measured(style, ()).unwrap());
    let mut ids: Vec<_> = children.collect();
    ids.insert(0, tree.insert_with_children(root, &ids).unwrap());
    let layouts =
        flexarena_classic::layout(&mut tree, ids[0], (100.0, f32::INFINITY), &mut measure).unwrap();
    ids.iter().map(|&id| layouts.get(id).unwrap().explanation().to_string()).collect()
}

#[test]
fn a_root_names_its_space_and_the_limit_that_holds_it() {
    assert_eq!(
        explain(Style::new().min_height(px(40.0)), &[Style::new()])[0],
        "root: sits at 0, 0, and the available space is 100 x unbounded\n\
         width 100: stretched\n\
         height 40: its minimum; else 10, from its content"
    );
}

#[test]
fn shrinking_shows_each_round_and_what_froze() {
    let wide = Style::new().width(px(270.0)).min_width(px(0.0)).align_self(Align::Start);
    let explanations = explain(Style::row(), &[Style::new(), wide]);
    assert_eq!(
        explanations[1],
        "basis: width 90, from its content\n\
         limits: at least 30 (automatic, from its content)\n\
         line 1 of 1: 2 items ask for 360 of 100\n\
         shrink round 1: gives 65 of 260 too much, making 25; frozen at its automatic minimum, 30\n\
         height 10: stretched\n\
         automatic minimum: it needs 30 for its longest word; min-width: 0 here lifts the minimum"
    );
    assert_eq!(
        explanations[2],
        "basis: width 270, from width: 270px\n\
         line 1 of 1: 2 items ask for 360 of 100\n\
         shrink round 1: gives 195 of 260 too much, making 75; others froze, so it shares again\n\
         shrink round 2: gives 200 of 200 too much, making 70; final\n\
         height 10: from its content"
    );
}

#[test]
fn an_item_that_does_not_flex_says_why() {
    let capped = Style::new().flex_grow(1.0).max_width(px(50.0));
    let explanations = explain(Style::row().flex_wrap(FlexWrap::Wrap), &[Style::new(), capped]);
    assert!(explanations[1].contains("does not grow: flex-grow is 0; stays at 90"));
    assert!(explanations[2].contains("line 2 of 2: 1 item asks for 50 of 100"));
    assert!(explanations[2].contains("does not grow: its basis is above its maximum; stays at 50"));
}

#[test]
fn a_percentage_that_cannot_resolve_is_pointed_out() {
    let explanations = explain(Style::column(), &[Style::new().height(percent(50.0))]);
    let basis = "basis: height 10, from its content (height: 50% has no definite size to refer to)";
    assert_eq!(explanations[1].lines().next(), Some(basis));
}

#[test]
fn an_absolute_box_names_its_containing_block() {
    let style = Style::new().position(Position::Absolute).inset_at(Edge::Horizontal, px(20.0));
    assert_eq!(
        explain(Style::new().height(px(50.0)), &[style.aspect_ratio(2.0)])[1],
        "absolute: has 60 x 50 of a containing block of 100 x 50\n\
         width 60: stretched\n\
         height 30: from its aspect ratio"
    );
}

#[test]
fn a_node_without_a_box_says_whose_display_did_it() {
    assert_eq!(
        explain(Style::new().display(Display::None), &[Style::new()]),
        ["no box: display: none", "no box: an ancestor has display: none"]
    );
}

#[test]
fn a_grid_says_why_each_track_has_its_size() {
    let mut tree = Tree::new();
    let columns: flexarena::Tracks = "repeat(2, 5px) min-content 1fr".parse().unwrap();
    let template = tree.define(flexarena::GridTemplate::new().columns(columns)).unwrap();
    let item =
        tree.insert_measured(Style::new().grid_column_start(flexarena::line(3)), ()).unwrap();
    let grid = tree.insert_with_children(Style::grid(template), &[item]).unwrap();
    let layouts = flexarena_classic::layout(&mut tree, grid, (100.0, 50.0), &mut measure).unwrap();
    let [grid, item] = [grid, item].map(|id| layouts.get(id).unwrap().explanation().to_string());
    assert_eq!(
        grid.lines().skip(3).collect::<Vec<_>>(),
        [
            "columns 1 to 2 are each 5 (5px): as stated",
            "column 3 is 30 (min-content): its items need 30",
            "column 4 is 60 (1fr): its items need 0, and 1fr is 60",
            "row 1 is 50 (auto): its items need 10, and it is stretched over the free space"
        ]
    );
    assert!(item.contains("30 x 50") && item.contains("width 30: stretched"), "{item}");
}

#[test]
fn an_image_in_a_block_names_its_natural_size_and_its_ratio() {
    let image = Style::image(480.0, 240.0).max_width(px(60.0)).margin(px(5.0));
    assert_eq!(
        explain(Style::block(), &[image])[1],
        "in a block: has a top margin of 5\n\
         width 60: its maximum; else 480, from its natural size\n\
         height 30: from its aspect ratio"
    );
}

#[test]
fn where_an_item_has_an_order_each_is_told_its_place() {
    let item = Style::new();
    let children = [item.order(2), item, item.order(-1).position(Position::Absolute)];
    for display in [Display::Flex, Display::Grid] {
        let explanations = explain(Style::new().display(display), &children);
        assert!(explanations[1].starts_with("order 2: item 2 of 2\n"), "{explanations:?}");
        assert!(explanations[2].starts_with("order 0: item 1 of 2\n"), "{explanations:?}");
        assert!(explanations[3].starts_with("absolute"), "{explanations:?}");
    }
    for unmoved in [explain(Style::block(), &children), explain(Style::row(), &children[1..])] {
        assert!(!unmoved.concat().contains("order"), "{unmoved:?}");
    }
}

const SMALL: Style = Style::new().width(px(20.0)).height(px(10.0));

#[test]
fn a_position_is_a_sum_of_offsets() {
    let row = Style::row().height(px(50.0)).padding(px(5.0)).gap(px(4.0));
    let centred = row.justify_content(Justify::Center).align_items(Align::End);
    assert_eq!(
        position(
            centred,
            &[SMALL, SMALL.margin_at(Edge::Left, px(6.0)).inset_at(Edge::Bottom, px(3.0))]
        ),
        [
            "x 55: 5 (its parent's border and padding) + 24 (after 1 item) \
             + 20 (justify-content: center, with 40 free) + 6 (its left margin)",
            "y 32: 5 (its parent's border and padding) + 30 (align-items: end, with 30 free) - 3 (its relative insets)"
        ]
    );
    assert_eq!(
        position(Style::row().direction(Direction::Rtl), &[SMALL, SMALL]),
        ["x 60, which is 20 from the right: 20 (after 1 item)", "y 0: at the top of its parent"]
    );
}

#[test]
fn an_auto_margin_that_defeats_an_alignment_is_named() {
    let centred =
        Style::row().height(px(50.0)).justify_content(Justify::Center).align_items(Align::Center);
    assert_eq!(
        position(
            centred,
            &[SMALL.margin_at(Edge::Right, Length::AUTO), SMALL.margin_at(Edge::Top, Length::AUTO)]
        ),
        [
            "x 80: 20 (after 1 item) + 60 (the auto margins of earlier items); justify-content: center has no \
             effect, as the auto margin of #1v1 takes the free space",
            "y 40: 40 (its auto top margin); align-items: center has no effect, as its auto margin takes the free space"
        ]
    );
}

#[test]
fn blocks_grids_and_absolute_boxes_have_offsets_of_their_own() {
    let spaced = |margin| SMALL.margin_at(Edge::Vertical, px(margin));
    assert_eq!(
        position(Style::block(), &[spaced(8.0), spaced(3.0).justify_self(Align::Center)]),
        [
            "x 40: 40 (justify-self: center, with 80 free)",
            "y 26: 18 (after 1 box) + 8 (the margins above it, collapsed)"
        ]
    );
    assert_eq!(
        position(
            Style::new().display(Display::Grid).justify_content(Justify::End),
            &[SMALL, SMALL]
        ),
        ["x 80: 80 (justify-content: end, with 80 free)", "y 10: 10 (after 1 row)"]
    );
    assert_eq!(
        position(
            Style::new().border(2.0),
            &[SMALL.position(Position::Absolute).inset_at(Edge::Right, px(7.0))]
        ),
        [
            "x 71, which is 9 from the right: 2 (to the edge of its containing block, #2v1) + 7 (its right inset)",
            "y 2: 2 (where it would be in the flow)"
        ]
    );
}

#[test]
fn an_automatic_minimum_is_traced_to_the_descendant_that_causes_it() {
    let cause = |container: &dyn Fn(&mut Tree) -> Style, leaves: &[Style]| {
        let mut tree = Tree::new();
        let container = container(&mut tree);
        let root = tree.insert(container).unwrap();
        let item = tree.insert_under(root, Style::column()).unwrap();
        let row = tree.insert_under(item, Style::row()).unwrap();
        leaves.iter().for_each(|&leaf| _ = tree.insert_under(row, leaf).unwrap());
        let layouts =
            flexarena_classic::layout(&mut tree, root, (100.0, 50.0), &mut measure).unwrap();
        let steps = layouts
            .get(item)
            .unwrap()
            .explanation()
            .steps_with(|id| format!("node {}", id.index()));
        steps.iter().find_map(|step| {
            Some(step.strip_prefix("automatic minimum: ")?.split_once(';')?.0.to_owned())
        })
    };
    let grid = |tree: &mut Tree| {
        Style::grid(
            tree.define(flexarena::GridTemplate::new().columns([flexarena::fr(1.0)])).unwrap(),
        )
    };
    let wide = |width| Style::new().width(px(width));
    for container in [&(|_: &mut Tree| Style::row()) as &dyn Fn(&mut Tree) -> Style, &grid] {
        assert_eq!(
            cause(container, &[wide(5.0), wide(120.0)]).unwrap(),
            "node 4 needs 120 for width: 120px"
        );
        assert_eq!(
            cause(container, &[wide(50.0); 3]).unwrap(),
            "node 2 needs 150 for its 3 children"
        );
        assert_eq!(
            cause(container, &[Style::image(200.0, 9.0)]).unwrap(),
            "node 3 needs 200 for its image"
        );
        assert_eq!(cause(container, &[wide(50.0)]), None);
    }
    let tall = [Style::new().min_height(px(70.0))];
    assert_eq!(cause(&|_| Style::column(), &tall).unwrap(), "node 3 needs 70 for min-height: 70px");
}

#[test]
fn flex_lines_are_as_thick_as_align_content_makes_them() {
    let mut tree = Tree::new();
    let root = tree.insert(Style::row().flex_wrap(FlexWrap::WrapReverse).padding(px(5.0))).unwrap();
    (0..5).for_each(|_| _ = tree.insert_under(root, SMALL).unwrap());
    let layouts = flexarena_classic::layout(&mut tree, root, (100.0, 50.0), &mut measure).unwrap();
    let lines = [25.0, 5.0].map(|y| flexarena::Rect::new(5.0, y, 90.0, 20.0));
    assert_eq!(layouts.get(root).unwrap().flex_lines(), lines);
}
