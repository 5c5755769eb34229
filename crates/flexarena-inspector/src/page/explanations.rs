//! Laying the tree out again with the classic engine, which says why.

use flexarena::{Error, NodeId, Rect, Rules, Size, Tree};
use flexarena_classic::Layouts;

use crate::live::{Live, Screen};
use crate::numbers::short;

#[derive(Default)]
pub(super) struct Explanations {
    pub(super) layouts: Option<Layouts>,
    /// What to know about the whole tree.
    pub(super) notices: Vec<String>,
    /// The measured leaves whose boxes are out of date, each with a warning.
    pub(super) stale: Vec<(NodeId, String)>,
}

impl Explanations {
    pub(super) fn of<C>(live: &mut Live<'_, C>, screen: &Screen) -> Result<Self, Error> {
        let mut this = Self::default();
        let is_dirty = live.tree.is_dirty(screen.root)?;
        let is_exact = live.tree.is_exact(screen.root)?;
        if is_dirty {
            this.notices.push(
                "The tree has edits that are not laid out yet, so its boxes are out of date."
                    .into(),
            );
        } else if !is_exact {
            this.notices.push(
                "The layout took too much work and was cut short, so boxes may be wrong.".into(),
            );
        }
        match lay_out(live, screen) {
            Ok(layouts) => this.layouts = Some(layouts),
            Err(reason) => this.notices.push(format!("There are no explanations: {reason}.")),
        }
        if !is_dirty && is_exact {
            this.compare(live.tree, screen)?;
        }
        Ok(this)
    }

    /// Finds the boxes that are not those that the steps explain.
    fn compare<C>(&mut self, tree: &Tree<C>, screen: &Screen) -> Result<(), Error> {
        let Some(layouts) = &self.layouts else { return Ok(()) };
        let numbers = |rect: Rect| [rect.x, rect.y, rect.width, rect.height];
        let fresh = || {
            screen
                .nodes
                .iter()
                .filter_map(|it| Some((it.node, layouts.get(it.node)?.unrounded_rect())))
        };
        // The error of `f32` grows with the largest number.
        let largest = fresh().flat_map(|(_, rect)| numbers(rect)).map(f32::abs).fold(0.0, f32::max);
        let differ = |a: &[f32], b: &[f32]| {
            a.iter().zip(b).any(|(a, b)| (a - b).abs() > 0.1 + 1e-5 * largest)
        };
        let mut count = 0;
        for (node, rect) in fresh() {
            let (shown, fresh) = (numbers(tree.unrounded_layout(node)?.rect()), numbers(rect));
            count += usize::from(differ(&shown, &fresh));
            if differ(&shown[2..], &fresh[2..]) && tree.is_measured(node)? {
                let (width, height) = (short(rect.width), short(rect.height));
                self.stale.push((node, format!("a fresh layout makes it {width} x {height}")));
            }
        }
        if count > 0 {
            self.notices.push(format!(
                "The explanations are of a fresh layout, in which {count} of the boxes differ. Either the last layout \
                 had another measurer or space, or a text has changed without being marked dirty."
            ));
        }
        Ok(())
    }
}

fn lay_out<C>(live: &mut Live<'_, C>, screen: &Screen) -> Result<Layouts, String> {
    // The classic engine takes more stack a level than a host has allowed for.
    let limit = Tree::<()>::DEFAULT_DEPTH_LIMIT.into();
    if screen.nodes.iter().any(|entry| entry.depth >= limit) {
        return Err(format!("the tree has more than {limit} levels"));
    }
    if live.tree.rules() != Rules::Css {
        return Err("the tree follows Yoga's rules".into());
    }
    let no_text = &mut |_, _: &mut C, _| Size::ZERO;
    let layouts = match live.measurer.as_deref_mut() {
        Some(measurer) => flexarena_classic::layout(live.tree, screen.root, screen.space, measurer),
        None => flexarena_classic::layout(live.tree, screen.root, screen.space, no_text),
    };
    layouts.map_err(|error| error.to_string())
}
