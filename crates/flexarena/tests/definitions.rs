//! Calculations, and how long a tree keeps what is defined in it.

#![cfg(feature = "calc")]

use flexarena::{Calc, Capacity, Error, Length, Style, Tree, percent, px};

type Outcome = Result<(), Error>;

#[test]
fn a_calculation_without_percentages_or_without_pixels_needs_no_room() -> Outcome {
    let mut tree = Tree::<()>::with_fixed_capacity(1)?;
    assert_eq!(tree.define(Calc::min(px(3.0) * 2.0, px(9.0)))?, px(6.0));
    assert_eq!(tree.define(percent(50.0) - percent(20.0))?, percent(30.0));
    let mixed = tree.define(percent(50.0) - px(1.0));
    assert!(matches!(mixed, Err(Error::TooManyDefinitions { limit: 0, .. })));
    Ok(())
}

#[test]
fn nesting_past_the_limit_and_keywords_are_refused_with_their_cause() {
    let nested = (0..40).fold(percent(50.0) - px(1.0), |inner, level| {
        Calc::max(inner, percent(level as f32) + px(1.0)) - px(1.0)
    });
    for (calc, cause) in [(nested, "limit"), (Length::AUTO + px(1.0), "only pixels")] {
        let refusal = Tree::<()>::new().define(calc).unwrap_err();
        assert!(matches!(refusal, Error::InvalidDefinition { .. }));
        assert!(refusal.to_string().contains(cause), "{refusal}");
    }
}

#[test]
fn an_animated_value_takes_the_room_of_two() -> Outcome {
    let mut tree = Tree::try_with_capacity(Capacity::new(1).definitions(2).fixed())?;
    let root = tree.insert(Style::new())?;
    for frame in 1..100 {
        let width = tree.define(percent(100.0) - px(frame as f32))?;
        tree.set_style(root, Style::new().width(width))?;
        tree.compute(root, (200.0, 10.0))?;
        assert_eq!(tree.layout(root)?.width(), (200 - frame) as f32);
    }
    Ok(())
}

#[test]
fn an_equal_value_changes_nothing_and_outlasts_a_rebuild() -> Outcome {
    let mut tree = Tree::new();
    let half = |tree: &mut Tree| Ok(Style::new().width(tree.define(percent(50.0) - px(8.0))?));
    let style = half(&mut tree)?;
    let root = tree.insert(style)?;
    tree.compute(root, (200.0, 10.0))?;
    let again = half(&mut tree)?;
    tree.set_style(root, again)?;
    assert!(!tree.is_dirty(root)?);

    tree.clear();
    tree.insert(style)?;
    Ok(())
}

#[test]
fn a_handle_of_another_tree_is_refused_and_changes_nothing() -> Outcome {
    let foreign = Style::new().padding(Tree::<()>::new().define(percent(5.0) + px(1.0))?);
    let mut tree = Tree::<()>::new();
    let root = tree.insert(Style::new())?;
    assert_eq!(tree.insert(foreign), Err(Error::StaleDefinition));
    assert_eq!(tree.set_style(root, foreign), Err(Error::StaleDefinition));
    assert_eq!((tree.len(), tree.style(root)?), (1, &Style::new()));
    Ok(())
}

#[cfg(feature = "grid")]
#[test]
fn a_kept_value_lasts_until_each_keeper_has_released_it() -> Outcome {
    use flexarena::{GridTemplate, fr};

    let mut tree = Tree::new();
    let width = tree.keep(percent(50.0) - px(8.0))?;
    let column = tree.define(percent(10.0) + px(1.0))?;
    let hovered =
        Style::grid(tree.keep(GridTemplate::new().columns((column, fr(1.0))))?).width(width);
    tree.retain(width)?;
    let is_usable = |tree: &mut Tree| {
        tree.clear();
        let root = tree.insert(Style::new())?;
        tree.compute(root, (100.0, 100.0))?;
        tree.shrink_to_fit();
        tree.set_style(root, hovered)
    };
    is_usable(&mut tree)?;
    tree.release(width)?;
    is_usable(&mut tree)?;
    tree.release(hovered)?;
    assert_eq!(tree.release(width), Err(Error::StaleDefinition));
    assert_eq!(is_usable(&mut tree), Err(Error::StaleDefinition));
    assert_eq!(tree.retain(hovered), Err(Error::StaleDefinition));
    Ok(())
}
