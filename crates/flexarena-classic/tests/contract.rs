//! What `layout` promises besides the browser's boxes, which `flexarena-cases` checks.

use flexarena::{
    Align, AvailableSpace, Baseline, Constraints, Edge, FlexWrap, Length, Measurer, NodeId, Rect,
    Rounding, Rules, Size, Style, Tree, percent, px,
};
use flexarena_classic::{Error, layout};

const SPACE: (f32, f32) = (100.0, 100.0);

fn nothing(_: NodeId, _: &mut (), _: Constraints) -> Size {
    Size::ZERO
}

fn text(_: NodeId, _: &mut (), constraints: Constraints) -> Size {
    if constraints.width.limit() < 40.0 { Size::new(20.0, 20.0) } else { Size::new(40.0, 10.0) }
}

#[test]
fn refuses_yogas_rules_and_a_node_that_is_no_root() -> Result<(), Error> {
    let mut tree = Tree::new();
    let child = tree.insert(Style::new())?;
    let root = tree.insert_with_children(Style::new(), &[child])?;
    let error = layout(&mut tree, child, SPACE, &mut nothing).unwrap_err();
    assert_eq!(error, Error::Tree(flexarena::Error::NotARoot(child)));

    tree.set_rules(Rules::Yoga);
    let error = layout(&mut tree, root, SPACE, &mut nothing).unwrap_err();
    assert_eq!(
        error.to_string(),
        "the classic engine follows only the browser's rules, not Yoga's"
    );
    Ok(())
}

#[test]
fn leaves_the_tree_and_its_other_roots_alone() -> Result<(), Error> {
    let mut tree = Tree::new();
    let (root, other) = (tree.insert(Style::new())?, tree.insert(Style::new())?);
    assert!(layout(&mut tree, root, SPACE, &mut nothing)?.get(other).is_none());
    assert_eq!(tree.layout(root)?.rect(), Rect::ZERO);
    Ok(())
}

#[test]
fn rounds_edges_relative_to_the_root_with_halves_going_up() -> Result<(), Error> {
    let mut tree = Tree::new();
    let leaf = tree.insert(Style::new().margin_at(Edge::Left, px(0.25)).width(px(10.75)))?;
    let root = tree.insert(Style::new().padding_at(Edge::Left, px(0.25)))?;
    let parent = tree.insert_with_children(Style::new(), &[leaf])?;
    tree.append(root, parent)?;
    for (scale, x, width) in [(1.0, 1.0, 10.0), (2.0, 0.0, 11.0), (0.0, 0.25, 10.75)] {
        tree.set_rounding(Rounding::to_scale(scale));
        let rect = layout(&mut tree, root, SPACE, &mut nothing)?.get(leaf).unwrap().rect();
        assert_eq!((rect.x, rect.width), (x, width), "at scale {scale}");
    }
    Ok(())
}

/// Sizes every leaf 10 by 10, and takes a node's context as its baseline's share of its height.
struct Shares;

impl Measurer<f32> for Shares {
    fn measure(&mut self, _: NodeId, _: &mut f32, _: Constraints) -> Size {
        Size::new(10.0, 10.0)
    }

    fn baseline(&mut self, _: NodeId, share: &mut f32, size: Size, _: Baseline) -> Option<f32> {
        Some(*share * size.height)
    }
}

#[test]
fn a_containers_own_baseline_comes_before_its_childrens() -> Result<(), Error> {
    let mut tree = Tree::new();
    let inner = tree.insert_measured(Style::new(), 0.25)?;
    let panel = tree.insert_with_children(Style::new().height(px(44.0)).border(2.0), &[inner])?;
    let marker = tree.insert(Style::new())?;
    let root = Style::row().align_items(Align::Baseline);
    let root = tree.insert_with_children(root, &[panel, marker])?;
    for (share, baseline) in [(0.5, 22.0), (f32::NAN, 12.0)] {
        tree.set_context(panel, share)?;
        let layouts = layout(&mut tree, root, SPACE, &mut Shares)?;
        assert_eq!(layouts.get(marker).unwrap().rect().y, baseline);
    }
    Ok(())
}

/// Containers that take `styles` in turn, each between two small boxes, around one measured leaf.
/// Gives the tree and its nodes, the root last.
fn chain(styles: &[Style], depth: usize) -> (Tree, Vec<NodeId>) {
    let mut tree = Tree::new();
    let mut ids = vec![tree.insert_measured(Style::new(), ()).unwrap()];
    for &style in styles.iter().cycle().take(depth - 1) {
        let [before, after] = [(); 2].map(|()| tree.insert(Style::new().padding(px(2.0))).unwrap());
        let children = [before, ids[ids.len() - 1], after];
        ids.push(tree.insert_with_children(style, &children).unwrap());
    }
    (tree, ids)
}

#[test]
fn huge_and_odd_numbers_give_finite_boxes() {
    let huge = percent(Length::LIMIT);
    let sized = Style::new().size(huge, huge).padding(huge).margin(percent(-Length::LIMIT));
    let ratio = Style::column().aspect_ratio(1e-30).flex_grow(f32::MAX).gap(huge).inset(huge);
    for content in [f32::NAN, f32::INFINITY, -1.0] {
        let (mut tree, ids) = chain(&[sized, ratio, ratio.aspect_ratio(f32::MAX)], 30);
        let mut measure = |_: NodeId, _: &mut (), _: Constraints| Size::new(content, content);
        let layouts = layout(&mut tree, ids[ids.len() - 1], SPACE, &mut measure).unwrap();
        for rect in ids.iter().map(|&id| layouts.get(id).unwrap().rect()) {
            assert!([rect.x, rect.y, rect.width, rect.height].iter().all(|n| n.is_finite()));
            assert!(rect.width >= 0.0 && rect.height >= 0.0);
        }
    }
}

/// Styles that make a container measure its children in more ways than one.
fn demanding_styles() -> Vec<Style> {
    let variants = |style: Style| {
        let style = style.flex_grow(1.0).padding(px(1.0));
        let wrapping = style.flex_wrap(FlexWrap::Wrap);
        let percentages = wrapping.min_height(percent(90.0)).max_width(percent(95.0));
        let on_baseline = wrapping.align_items(Align::Baseline);
        [
            style,
            wrapping,
            percentages,
            on_baseline,
            style.aspect_ratio(2.0),
            on_baseline.aspect_ratio(0.5),
        ]
    };
    [Style::row(), Style::column()].into_iter().flat_map(variants).collect()
}

#[test]
fn a_leaf_is_not_measured_exponentially_often() {
    const DEPTH: usize = 24;
    let styles = demanding_styles();
    for pair in styles.iter().flat_map(|&a| styles.iter().map(move |&b| [a, b])) {
        let (mut tree, ids) = chain(&pair, DEPTH);
        let mut calls = 0;
        let mut measure = |id: NodeId, context: &mut (), constraints: Constraints| {
            calls += 1;
            text(id, context, constraints)
        };
        layout(&mut tree, ids[DEPTH - 1], (800.0, 600.0), &mut measure).unwrap();
        assert!(calls <= DEPTH * DEPTH, "{calls} calls under {pair:?}");
    }
}

#[test]
fn a_tree_that_needs_exponential_time_is_refused() {
    let padded = Style::column().padding(percent(0.1));
    let styles = [
        padded.aspect_ratio(2.0).height(percent(97.0)).min_height(percent(90.0)),
        Style::row().padding(px(1.0)).align_items(Align::Baseline).max_height(percent(99.0)),
        padded.align_items(Align::Baseline).min_width(px(0.0)).min_height(Length::MIN_CONTENT),
    ];
    let mut tree = Tree::new();
    let mut root = tree.insert(Style::new()).unwrap();
    for &style in styles.iter().cycle().take(60) {
        let label = tree.insert_measured(Style::new(), ()).unwrap();
        root = tree.insert_with_children(style, &[root, label]).unwrap();
    }
    let result = layout(&mut tree, root, (8000.0, 6000.0), &mut text);
    assert!(matches!(result, Err(Error::TooComplex { limit: 10_000, .. })));
}

#[test]
fn the_default_depth_limit_fits_a_2_mib_stack() {
    let lay_out = || {
        for style in demanding_styles() {
            let (mut tree, ids) = chain(&[style], Tree::<()>::DEFAULT_DEPTH_LIMIT.into());
            let layouts =
                layout(&mut tree, ids[ids.len() - 1], AvailableSpace::UNBOUNDED, &mut nothing)
                    .unwrap();
            assert!(layouts.get(ids[1]).unwrap().rect().width > 0.0);
        }
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(lay_out).unwrap().join().unwrap();
}
