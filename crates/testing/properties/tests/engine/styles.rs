//! A tree with room for only so many distinct styles.

use flexarena::{Capacity, Error, NodeId, Style, Tree, px};

use super::{Outcome, SCREEN};

const LIMIT: usize = 5;

fn style(width: u8) -> Style {
    Style::new().width(px(width.into()))
}

fn distinct(widths: impl Iterator<Item = u8>) -> usize {
    widths.collect::<std::collections::BTreeSet<_>>().len()
}

#[test]
fn a_call_is_refused_exactly_when_it_needs_one_style_too_many() -> Outcome {
    let mut tree = Tree::<()>::try_with_capacity(Capacity::new(2).styles(LIMIT))?;
    let (mut nodes, mut random) = (Vec::<(NodeId, u8)>::new(), fastrand::Rng::with_seed(0));
    let mut refusals = 0;
    for _ in 0..5000 {
        // An index past the end stands for a new node.
        let (width, index) = (random.u8(..9), random.usize(..12).min(nodes.len()));
        let others = nodes.iter().enumerate().filter(|&(at, _)| at != index).map(|(_, it)| it.1);
        let fits = distinct(others.chain([width])) <= LIMIT;
        let outcome = match nodes.get(index) {
            Some(&(id, _)) => tree.set_style(id, style(width)).map(|()| nodes[index].1 = width),
            None => tree.insert(style(width)).map(|id| nodes.push((id, width))),
        };
        let is_refused = matches!(outcome, Err(Error::TooManyStyles { limit: LIMIT, .. }));
        assert!(if fits { outcome.is_ok() } else { is_refused }, "{outcome:?} among {nodes:?}");
        refusals += usize::from(is_refused);

        assert_eq!(tree.len(), nodes.len());
        for &(id, width) in &nodes {
            tree.compute(id, SCREEN)?;
            assert_eq!((tree.style(id)?, tree.layout(id)?.width()), (&style(width), width.into()));
        }
        match random.u8(..100) {
            0 => {
                tree.clear();
                nodes.clear();
            }
            1..15 if index < nodes.len() => tree.remove(nodes.swap_remove(index).0)?,
            _ => {}
        }
    }
    assert!(refusals > 100, "the limit was hardly reached");
    Ok(())
}

#[test]
fn a_refused_parent_takes_no_children() -> Outcome {
    let mut tree = Tree::<()>::try_with_capacity(Capacity::new(8).styles(1))?;
    let child = tree.insert(style(1))?;
    let parent = tree.insert_with_children(style(1), &[child])?;
    let error = tree.insert_with_children(style(2), &[child]).unwrap_err();
    assert!(error.to_string().contains("style"), "{error}");
    assert_eq!((tree.len(), tree.parent(child)?), (2, Some(parent)));
    Ok(())
}
