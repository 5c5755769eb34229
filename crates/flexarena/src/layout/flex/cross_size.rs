//! The cross sizes of items and of lines.

use super::container::FlexContainer;
use super::repeats::{count_repeats, is_repeated};
use crate::geometry::Axis::Vertical;
use crate::geometry::{Maybe, Size, max};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{
    AdjoiningMargins, BoxModel, ContentSpace, Item, LayoutTree, Line, with_model,
};
use crate::layout::sizing::HeightSource;
use crate::storage::Traits;

impl<A: MainAxis> FlexContainer<'_, A> {
    /// The border box of an item with `main_size`, and the space that its content gets.
    ///
    /// Without a `line_size` it has its
    /// [hypothetical cross size](https://www.w3.org/TR/css-flexbox-1/#algo-cross-item), and with one
    /// its [used cross size](https://www.w3.org/TR/css-flexbox-1/#algo-stretch).
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn item_size(
        &self,
        tree: &mut impl LayoutTree,
        item: &BoxModel<'_>,
        main_size: f32,
        line_size: Option<f32>,
    ) -> (Size, ContentSpace) {
        let mut space = self.space_for(item, line_size);
        if self.axis.is_row() {
            let (height, content_space) =
                item.height(tree, &space, main_size, AdjoiningMargins::NONE);
            return (Size::new(main_size, height), content_space);
        }
        // While a column's own width is being found, its items keep the widths that they contribute.
        if line_size.is_some() || space.has_containing_width() {
            let is_definite = self.size[Vertical].is_some()
                || item.has(Traits::RATIO)
                || self.flex_basis(item).is_px();
            space.height = HeightSource::Flexed { height: main_size, is_definite };
            // Chromium resolves `stretch` in the limits against it too.
            space.available[Vertical] = Maybe::some(main_size);
        }
        (
            Size::new(item.width(tree, &space), main_size),
            item.content_space(&space, Some(main_size)),
        )
    }

    /// Flexes a line to fill `main_size`, and finds its cross size.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn size_line(
        &self,
        tree: &mut impl LayoutTree,
        items: &mut [Item],
        traits: Traits,
        main_size: f32,
    ) -> Line {
        self.resolve_flexible_lengths(tree, items, traits, main_size);
        Line { len: items.len() as u32, cross_size: self.line_cross_size(tree, items, traits) }
    }

    /// <https://www.w3.org/TR/css-flexbox-1/#algo-cross-line>
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn line_cross_size(
        &self,
        tree: &mut impl LayoutTree,
        items: &[Item],
        traits: Traits,
    ) -> f32 {
        let (cross, mut cross_size) = (self.axis.cross(), 0.0);
        let mut rest = items.iter();
        while let Some(item) = rest.next() {
            with_model!(self, item, |model| {
                let (size, _) = self.item_size(tree, model, item.main_size, None);
                cross_size = max(cross_size, size[cross] + model.margins(cross));
                if is_repeated(item, model, rest.as_slice()) {
                    rest.nth(count_repeats(item, rest.as_slice()) - 1);
                }
            });
        }
        if self.may_share_baselines(traits) && items.len() > 1 {
            cross_size = max(cross_size, self.cross_size_for_baselines(tree, items));
        }
        cross_size
    }
}
