//! The corner from which a box's content grows.

use crate::layout::boundary::BoxModel;
use crate::layout::flex;
use crate::storage::Traits;
use crate::style::LayoutMode;

impl BoxModel<'_> {
    /// Whether the [scroll origin](https://www.w3.org/TR/css-overflow-3/#scroll-origin) is at the
    /// right, and whether at the bottom. Only in a scroll container does it follow reversed flex axes.
    pub(crate) fn scroll_origin_is_far(&self) -> [bool; 2] {
        let is_flex = self.style.mode() == LayoutMode::Flex && !self.node.is_leaf();
        if is_flex && self.has(Traits::SCROLLS) {
            flex::starts_far(self.style, self.node.is_rtl())
        } else {
            [self.node.is_rtl(), false]
        }
    }
}
