//! No shape is exponential in its depth.

use alloc::vec::Vec;

use super::{ALL_RULES, TextTree, lookups};
use crate::{Align, Error, FlexWrap, NodeId, Rules, Style, percent};

type Complication = fn(Style) -> Style;

/// What makes a container ask more of its items, or be asked more itself.
const COMPLICATIONS: [Complication; 6] = [
    |style| style.flex_wrap(FlexWrap::Wrap),
    |style| style.width(percent(99.0)),
    |style| style.height(percent(99.0)),
    |style| style.padding(percent(0.5)),
    |style| style.align_items(Align::Baseline),
    |style| style.aspect_ratio(1.5),
];

/// Rows, columns, and both in turn.
const AXES: [&[Style]; 3] = [&[Style::row()], &[Style::column()], &[Style::row(), Style::column()]];

/// Nests boxes whose styles repeat `pattern`, each after a text. Gives the root and last text.
fn chain(tree: &mut TextTree, pattern: &[Style], depth: usize) -> Result<(NodeId, NodeId), Error> {
    let innermost = tree.insert_measured(Style::new(), 4)?;
    let root = (0..depth).rev().try_fold(innermost, |inner, level| {
        let text = tree.insert_measured(Style::new(), 3)?;
        tree.insert_with_children(pattern[level % pattern.len()], &[text, inner])
    })?;
    Ok((root, innermost))
}

/// The lookups of a first layout, an edit at the bottom and a resize.
fn cost(rules: Rules, pattern: &[Style], depth: usize) -> u64 {
    let mut tree = TextTree::new();
    tree.set_rules(rules);
    let (root, innermost) = chain(&mut tree, pattern, depth).unwrap();
    lookups(&mut tree, root, 800.0, |_| Ok(()))
        + lookups(&mut tree, root, 800.0, |tree| tree.set_context(innermost, 9).map(drop))
        + lookups(&mut tree, root, 700.0, |_| Ok(()))
}

/// The patterns of rows and columns that have some `complications`, one bit each.
fn patterns(complications: u8) -> [Vec<Style>; 3] {
    let chosen = COMPLICATIONS.iter().enumerate().filter(|(bit, _)| complications >> bit & 1 == 1);
    let with_complications = |&style| chosen.clone().fold(style, |style, (_, add)| add(style));
    AXES.map(|axes| axes.iter().map(with_complications).collect())
}

/// Asserts that a chain costs at most `factor` times as much at each of `depths` as at the one before,
/// on average: the cost steps up once where content overflows.
fn assert_growth(rules: Rules, complications: u8, depths: &[usize], factor: f64) {
    for pattern in patterns(complications) {
        let costs: Vec<_> = depths.iter().map(|&depth| cost(rules, &pattern, depth)).collect();
        let steps = depths.len() - 1;
        assert!(
            costs[steps] as f64 <= factor.powi(steps as i32) * costs[0] as f64,
            "{costs:?} lookups at depths {depths:?} under {rules:?} with complications {complications:06b}: {pattern:?}"
        );
    }
}

#[test]
fn plain_chains_are_linear() {
    ALL_RULES.iter().for_each(|&rules| assert_growth(rules, 0, &[50, 100, 200], 2.3));
}

#[test]
fn chains_with_any_one_complication_are_at_most_quadratic() {
    (0..COMPLICATIONS.len())
        .for_each(|bit| assert_growth(Rules::Css, 1 << bit, &[50, 100, 200], 4.4));
}

#[test]
fn chains_with_any_complications_together_are_at_most_cubic() {
    (0..1 << COMPLICATIONS.len())
        .for_each(|complications| assert_growth(Rules::Css, complications, &[25, 50], 8.8));
}

/// There a width depends on the available height. The step where content overflows is then too steep
/// to compare two depths, and a power of the depth is the bound.
#[test]
#[cfg(feature = "yoga")]
fn chains_under_yogas_rules_are_polynomial() {
    for complications in 0..1u8 << COMPLICATIONS.len() {
        let (depth, most) = if complications.count_ones() == 1 {
            (100, 2 * 100u64.pow(3))
        } else {
            (50, 50u64.pow(4) / 5)
        };
        for pattern in patterns(complications) {
            let cost = cost(Rules::Yoga, &pattern, depth);
            assert!(
                cost <= most,
                "{cost} lookups with complications {complications:06b}: {pattern:?}"
            );
        }
    }
}

#[test]
fn an_item_alone_on_its_baseline_adds_no_work() {
    let item = Style::column().height(percent(99.0)).aspect_ratio(1.5);
    let cost = |align| cost(Rules::Css, &[Style::row(), item.align_self(align)], 100);
    assert!(cost(Align::LastBaseline) < 2 * cost(Align::FlexEnd));
}
