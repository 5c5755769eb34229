//! Each odd number has its one documented meaning.

use flexarena::{
    Align, Baseline, Edge, FlexWrap, Length, Position, Rect, Rounding, Safety, Size, Style, Tree,
    percent, px,
};
use flexarena_properties::checks::has_finite_boxes;
use flexarena_properties::{Content, Ruler};

use crate::{Outcome, SCREEN, WORDS, family, under_all_rules};

const NAN: f32 = f32::NAN;
const INFINITY: f32 = f32::INFINITY;
const LIMIT: f32 = Length::LIMIT;

type Builder = fn(Style, f32) -> Style;

const NEVER_NEGATIVE: [Builder; 13] = [
    |style, it| style.width(px(it)),
    |style, it| style.height(percent(it)),
    |style, it| style.min_width(percent(it)),
    |style, it| style.min_height(px(it)),
    |style, it| style.max_width(px(it)),
    |style, it| style.max_height(percent(it)),
    |style, it| style.flex_basis(px(it)),
    |style, it| style.flex_grow(it),
    |style, it| style.flex_shrink(it),
    |style, it| style.gap(px(it)),
    |style, it| style.padding(px(it)),
    |style, it| style.padding_at(Edge::Start, percent(it)),
    |style, it| style.border(it),
];

/// A margin of NaN pixels is [`Length::AUTO`], which is not its initial value.
const SIGNED: [Builder; 2] =
    [|style, it| style.margin(px(it)), |style, it| style.inset(percent(it))];

#[test]
fn nan_in_a_style_is_the_initial_value_or_auto() {
    for build in NEVER_NEGATIVE {
        assert_eq!(build(build(Style::new(), 5.0), NAN), Style::new());
    }
    assert_eq!(Style::new().margin(px(NAN)), Style::new().margin(Length::AUTO));
    assert_eq!(Style::new().inset(px(NAN)), Style::new());
}

#[test]
fn a_negative_number_is_zero_except_in_margins_and_insets() {
    for build in NEVER_NEGATIVE {
        for number in [-0.0, -1.0, -INFINITY] {
            assert_eq!(build(Style::new(), number), build(Style::new(), 0.0));
        }
    }
    for build in SIGNED {
        assert_ne!(build(Style::new(), -1.0), build(Style::new(), 0.0));
        assert_eq!(build(Style::new(), -INFINITY), build(Style::new(), -LIMIT));
    }
}

#[test]
fn a_huge_number_is_the_limit() {
    for build in NEVER_NEGATIVE.into_iter().chain(SIGNED) {
        for number in [2.0 * LIMIT, f32::MAX, INFINITY] {
            assert_eq!(build(Style::new(), number), build(Style::new(), LIMIT));
        }
    }
}

#[test]
fn an_unusable_ratio_or_scale_is_none() {
    for number in [0.0, -1.0, NAN, INFINITY] {
        assert_eq!(Style::new().aspect_ratio(number).get_aspect_ratio(), None);
        assert_eq!(Rounding::to_scale(number), Rounding::NONE);
    }
}

#[test]
fn odd_space_is_none_or_zero_or_the_limit() -> Outcome {
    under_all_rules(|mut tree| {
        let child = tree.insert(Style::new().size(px(30.0), px(30.0)))?;
        let root = tree.insert_with_children(Style::new(), &[child])?;
        for (space, size) in
            [(NAN, 30.0), (INFINITY, 30.0), (-5.0, 0.0), (-INFINITY, 0.0), (f32::MAX, LIMIT)]
        {
            tree.compute_with(root, (space, space), &mut Ruler::default())?;
            assert_eq!(tree.layout(root)?.rect(), Rect::new(0.0, 0.0, size, size), "in {space}");
        }
        Ok(())
    })
}

#[test]
fn an_odd_measured_size_is_zero_or_the_limit() -> Outcome {
    under_all_rules(|mut tree| {
        for (answer, size) in
            [(NAN, 0.0), (-5.0, 0.0), (-INFINITY, 0.0), (f32::MAX, LIMIT), (INFINITY, LIMIT)]
        {
            let leaf = tree.insert_measured(Style::new(), Content::Picture(answer, answer, 0.0))?;
            tree.compute_with(leaf, (INFINITY, INFINITY), &mut Ruler::default())?;
            assert_eq!(tree.layout(leaf)?.size(), Size::new(size, size), "for {answer}");
        }
        Ok(())
    })
}

#[test]
fn an_odd_baseline_is_none_or_the_limit() -> Outcome {
    let mut tree = Tree::new();
    for (answer, baseline) in [(NAN, None), (INFINITY, Some(LIMIT)), (-INFINITY, Some(-LIMIT))] {
        let leaf = tree.insert_measured(Style::new(), Content::Picture(5.0, 5.0, answer))?;
        tree.compute_with(leaf, SCREEN, &mut Ruler::default())?;
        assert_eq!(tree.baseline(leaf, Baseline::First, &mut Ruler::default())?, baseline);
    }
    Ok(())
}

#[test]
fn huge_numbers_stay_finite_when_nested_and_repeated() -> Outcome {
    let huge = [px(LIMIT), percent(LIMIT)].into_iter().flat_map(|length| {
        let style = Style::new().flex_grow(LIMIT).flex_shrink(LIMIT);
        [
            style.size(length, length),
            style.flex_basis(length).padding(length).border(LIMIT),
            style.margin(length).gap(length).inset(length).flex_wrap(FlexWrap::Wrap),
            style.min_width(length).aspect_ratio(1.0 / LIMIT),
            style.min_height(length).aspect_ratio(LIMIT).margin(percent(-LIMIT)),
        ]
    });
    for style in huge.flat_map(|it| [it, it.flex_direction(flexarena::FlexDirection::Column)]) {
        under_all_rules(|mut tree| {
            tree.set_rounding(Rounding::to_scale(1024.0));
            let mut root =
                family(&mut tree, style, 20, |tree| tree.insert_measured(style, WORDS))?.0;
            for _ in 0..8 {
                let sibling = tree.insert(style)?;
                root = tree.insert_with_children(style, &[sibling, root])?;
            }
            tree.compute_with(root, (LIMIT, LIMIT), &mut Ruler::default())?;
            has_finite_boxes(&mut tree, root)
        })?;
    }
    Ok(())
}

#[test]
fn a_million_nodes_lay_out() -> Outcome {
    let mut tree = Tree::with_capacity(1_001_001);
    let cell = Style::new().flex_grow(1.0).height(px(2.0));
    let (root, rows) = family(&mut tree, Style::column(), 1000, |tree| {
        Ok(family(tree, Style::row(), 1000, |tree| tree.insert(cell))?.0)
    })?;
    tree.compute(root, (3000.0, INFINITY))?;
    let last = tree.children(rows[999])?.last().ok_or("the row has no cells")?;
    assert_eq!(tree.absolute_position(last)?, (2997.0, 1998.0).into());
    assert_eq!(tree.changed().count(), 1_001_001);
    Ok(())
}

#[test]
fn safety_has_no_effect_on_stretching_or_baselines() -> Outcome {
    let wide = Style::new().size(px(50.0), px(50.0));
    let absolute = wide.position(Position::Absolute);
    let parent = Style::column().flex_wrap(FlexWrap::WrapReverse);
    for align in [Align::Normal, Align::Stretch, Align::Baseline, Align::LastBaseline] {
        for style in [wide, absolute, absolute.inset(px(1.0))] {
            let mut tree = Tree::new();
            let child = tree.insert(style.align_self(align))?;
            let root = tree.insert_with_children(parent, &[child])?;
            tree.compute(root, (10.0, 10.0))?;
            for safety in [Safety::Safe, Safety::Unsafe] {
                tree.update_style(child, |style| style.align_self_safety(safety))?;
                tree.compute(root, (10.0, 10.0))?;
                assert_eq!(tree.changed().count(), 0, "{:?}", tree.style(child)?);
            }
        }
    }
    Ok(())
}
