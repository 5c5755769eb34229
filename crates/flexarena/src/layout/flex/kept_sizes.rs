//! The shortcut for a single line that is laid out just after it was asked its height.
//!
//! That question has found the items' main sizes. They hold for the layout too, unless knowing the
//! height makes a difference to them.

use super::container::FlexContainer;
use crate::geometry::Axis::Vertical;
use crate::geometry::Size;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{ContentSpace, FlexInfo, Item, ItemInfo, LayoutTree, is_same_size};
use crate::shortcuts;
use crate::storage::Traits;

/// The last question for a container's height, if it was at the width that the container now has.
#[derive(Clone, Copy)]
pub(crate) struct AskedHeight {
    pub(crate) space: ContentSpace,
    pub(crate) height: f32,
}

impl<A: MainAxis> FlexContainer<'_, A> {
    pub(super) fn keep_sizes(&self, tree: &mut impl LayoutTree, items: &[Item], traits: Traits) {
        for item in items.iter().filter(|_| shortcuts::KEPT_SIZES) {
            let info =
                FlexInfo { main_size: item.main_size, margins: item.margins, line_traits: traits };
            tree.set_info(item.node(), ItemInfo::Flex(info));
        }
    }

    /// Gives the items their kept sizes and returns their traits, if those sizes hold in a content box
    /// of `size`.
    pub(super) fn restore_sizes(
        &self,
        tree: &impl LayoutTree,
        items: &mut [Item],
        size: Size,
        asked: Option<AskedHeight>,
    ) -> Option<Traits> {
        let asked = asked.filter(|_| shortcuts::KEPT_SIZES)?;
        // A column's items were not flexed for the question.
        let has_asked_height = asked.height > 0.0 && is_same_size(asked.height, size.height);
        if !self.axis.is_row() && !has_asked_height {
            return None;
        }
        let mut traits = Traits::empty();
        for item in items {
            let ItemInfo::Flex(info) = tree.info(item.node()) else { return None };
            (item.main_size, item.margins, traits) =
                (info.main_size, info.margins, info.line_traits);
        }
        (asked.space == self.space || !self.sizes_depend_on_height(traits)).then_some(traits)
    }

    fn sizes_depend_on_height(&self, traits: Traits) -> bool {
        traits.contains(Traits::DEPENDS_ON_PARENT_HEIGHT)
            || match self.axis.is_row() {
                true => self.node.width_depends_on_height(),
                false => !self.style.gap[Vertical].is_px(),
            }
    }
}
