//! Asking a node its old questions again, so that an edit stops where the answers stay the same.

use super::answers::Widths;
use super::cache::Cache;
use crate::layout::boundary::IntrinsicSize::{MaxContent, MinContent};
use crate::layout::boundary::{ContentSpace, LayoutBox, LayoutTree};
use crate::measure::Baseline;

/// What a stale cache held.
pub(crate) struct OldAnswers(pub(super) Cache);

impl OldAnswers {
    pub(super) fn take(cache: &mut Cache) -> Self {
        Self(core::mem::replace(cache, Cache::Empty))
    }

    /// Whether any is different now, under the browser's rules. It stops asking at the first that is.
    pub(crate) fn differ(&self, tree: &mut impl LayoutTree, node: LayoutBox) -> bool {
        const INDEFINITE: ContentSpace = ContentSpace::INDEFINITE;
        let sizes_differ = match &self.0 {
            Cache::Text(text) => {
                let unwrapped =
                    text.widths[MaxContent as usize].get().zip(text.unwrapped_height.get());
                let wrapped = text.wrapped_at.get().map(|width| (width, text.wrapped.height));
                widths_differ(tree, node, INDEFINITE, text.widths)
                    || text_height_differs(tree, node, unwrapped)
                    || text_height_differs(tree, node, wrapped)
            }
            Cache::Container(old) => {
                widths_differ(tree, node, INDEFINITE, old.widths)
                    || widths_differ(tree, node, old.widths_space, old.widths_in_space)
                    || old.height_at.get().is_some_and(|width| {
                        tree.content_height(node, width, old.height_space) != old.height
                            || tree.escaping_margins(node) != old.margins()
                    })
            }
            _ => false,
        };
        sizes_differ || self.baselines_differ(tree, node).unwrap_or(false)
    }

    fn baselines_differ(&self, tree: &mut impl LayoutTree, node: LayoutBox) -> Option<bool> {
        let (baselines, space) = self.0.baselines()?;
        let size = baselines.size()?;
        Some([Baseline::First, Baseline::Last].into_iter().any(|which| {
            baselines
                .get(which)
                .is_some_and(|old| old != tree.content_baseline(node, size, space, which))
        }))
    }
}

fn widths_differ(
    tree: &mut impl LayoutTree,
    node: LayoutBox,
    space: ContentSpace,
    old: Widths,
) -> bool {
    [MaxContent, MinContent].into_iter().any(|which| {
        old[which as usize].get().is_some_and(|old| old != tree.content_width(node, space, which))
    })
}

/// Whether a text that had a height at a width, if it was asked, has another there now.
#[cfg_attr(for_speed, inline(always))]
fn text_height_differs(
    tree: &mut impl LayoutTree,
    text: LayoutBox,
    old: Option<(f32, f32)>,
) -> bool {
    old.is_some_and(|(width, height)| {
        tree.content_height(text, width, ContentSpace::INDEFINITE) != height
    })
}
