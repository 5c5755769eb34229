//! Handing a container's items to its layout mode, under the browser's rules.

use super::gather::Children;
use super::pass::Driver;
use super::visit::Visit;
use crate::geometry::Size;
use crate::layout::boundary::{
    Container, ContentBox, ContentSpace, EscapingMargins, IntrinsicSize, Item, LayoutBox,
};
use crate::layout::flex::AskedHeight;
use crate::layout::{block, flex};
use crate::measure::Baseline;
use crate::storage::Traits;
use crate::style::LayoutMode;

impl Driver<'_, '_> {
    pub(super) fn width_by_mode(
        &mut self,
        children: Children,
        space: ContentSpace,
        which: IntrinsicSize,
    ) -> f32 {
        let container = self.container(children.parent);
        let mode = container.style.mode();
        if mode == LayoutMode::Grid {
            return self.grid_width(container, space, which);
        } else if let Some(width) = children.if_long(|| self.width_by_runs(container, which)) {
            return width;
        }
        let (mut inner, items) = self.gather_for_question(children);
        inner.width_of_items(container, items, space, which)
    }

    /// The width of some `items` of a block or a flex container.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn width_of_items(
        &mut self,
        container: Container<'_>,
        items: &mut [Item],
        space: ContentSpace,
        which: IntrinsicSize,
    ) -> f32 {
        match container.style.mode() {
            LayoutMode::Block => block::width(self, container, items, space, which),
            _ => flex::width(self, container, items, space, which),
        }
    }

    pub(super) fn height_by_mode(
        &mut self,
        children: Children,
        width: f32,
        space: ContentSpace,
    ) -> (f32, EscapingMargins) {
        let container = self.container(children.parent);
        let mode = container.style.mode();
        if mode == LayoutMode::Grid {
            return (self.grid_height(container, width, space), EscapingMargins::NONE);
        } else if let Some(height) = self.height_from_kept_lines(container, width, space) {
            return (height, EscapingMargins::NONE);
        } else if let Some(answer) =
            children.if_long(|| self.height_by_runs(container, width, space))
        {
            return answer;
        }
        let (mut inner, items) = self.gather_for_question(children);
        match mode {
            LayoutMode::Block => block::height(&mut inner, container, items, width, space),
            _ => (flex::height(&mut inner, container, items, width, space), EscapingMargins::NONE),
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn baseline_by_mode(
        &mut self,
        children: Children,
        size: Size,
        space: ContentSpace,
        which: Baseline,
    ) -> Option<f32> {
        let container = self.container(children.parent);
        let mode = container.style.mode();
        if mode == LayoutMode::Grid {
            return self.grid_baseline(container, size, space, which);
        }
        let (mut inner, items) = self.gather_for_question(children);
        match mode {
            LayoutMode::Block => block::baseline(&mut inner, container, items, size, space, which),
            _ => flex::baseline(&mut inner, container, items, size, space, which),
        }
    }

    /// Places the items of the visited box, and returns whether its mode has kept its lines.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn lay_out_by_mode(
        &mut self,
        children: Children,
        content_box: &ContentBox,
        asked: Option<AskedHeight>,
        visit: &mut Visit,
    ) -> bool {
        let container = self.container(children.parent);
        let mode = container.style.mode();
        if mode == LayoutMode::Grid {
            self.lay_out_grid(container, content_box, visit);
            return true;
        } else if children
            .if_long(|| self.lay_out_by_runs(container, content_box, visit, true))
            .is_some()
        {
            return true;
        }
        let (mut inner, items) = self.gather(children);
        if mode == LayoutMode::Block {
            block::lay_out(&mut inner, container, items, content_box, visit);
            return false;
        }
        flex::lay_out(&mut inner, container, items, content_box, asked, visit)
            && !visit.has_contents
    }

    /// Has a mode find what the static positions of its absolute children depend on.
    pub(super) fn prepare_static_positions(&mut self, node: LayoutBox, content_box: &ContentBox) {
        let container = self.container(node);
        match container.style.mode() {
            LayoutMode::Flex => {}
            LayoutMode::Block => {
                let len = self.gather_boxes(node.slot, Traits::IN_FLOW | Traits::OUT_OF_FLOW);
                let (mut inner, children) = self.split(len);
                block::find_static_tops(&mut inner, container, children, content_box);
            }
            LayoutMode::Grid => self.lay_out_grid_lines(container, content_box),
        }
    }
}
