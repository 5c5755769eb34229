//! A box's style, with its edges in pixels.

use super::edges::{BoxEdges, with_scrollbars};
use super::layout_box::{BoxFacts, LayoutBox};
use crate::definitions::Lengths;
use crate::geometry::{Axis, Edges, Point, Rect, Size, max};
use crate::storage::{Styles, Traits};
use crate::style::Style;

/// All that sizing and placing need to know of one box.
///
/// Methods for rare cases take it by value, so that it can stay in registers in all others.
#[derive(Clone, Copy)]
pub(crate) struct BoxModel<'s> {
    pub(crate) node: LayoutBox,
    pub(crate) styles: &'s Styles,
    pub(crate) style: &'s Style,
    pub(crate) traits: Traits,
    /// What percentages in the edges are taken of.
    pub(crate) containing_width: f32,
    /// With `auto` as zero.
    pub(crate) margin: Edges,
    /// The border, any scrollbars and the padding: all that lies around the content box.
    pub(crate) frame: Edges,
    /// The border and the padding on both sides of each axis.
    border_padding: Size,
}

/// What few boxes have, and what takes more than a few instructions to deal with.
const UNCOMMON: Traits = Traits::COMPUTED_EDGES
    .union(Traits::FRACTIONAL_PADDING)
    .union(Traits::RELATIVE_OFFSET)
    .union(Traits::RATIO)
    .union(Traits::IMAGE)
    .union(Traits::RELATIVE_LIMITS)
    .union(Traits::INTRINSIC_LIMITS)
    .union(Traits::ALIGN_SELF)
    .union(Traits::JUSTIFY_SELF)
    .union(Traits::GRID)
    .union(Traits::FILLS_OWN_LIMITS);

/// Runs a `$step` on the `$model` of an `$item` of a `$container`, or of any `$node`.
///
/// A build for speed compiles the step a second time for common boxes, and drops from that copy each
/// test for something uncommon. What is left fits in registers.
macro_rules! with_model {
    ($container:expr, $item:expr, |$model:ident| $step:expr) => {
        with_model!($container.styles, $item.node(), $container.containing_width(), |$model| $step)
    };
    ($styles:expr, $node:expr, $containing_width:expr, |$model:ident| $step:expr) => {{
        let (styles, node, width) = ($styles, $node, $containing_width);
        if const { cfg!(for_speed) && $crate::shortcuts::COMMON_BOXES } && node.is_common(styles) {
            let $model = &$crate::layout::boundary::BoxModel::common(styles, node, width);
            $step
        } else {
            let $model = &$crate::layout::boundary::BoxModel::new(styles, node, width);
            $step
        }
    }};
}
pub(crate) use with_model;

impl LayoutBox {
    #[inline]
    pub(crate) fn is_common(self, styles: &Styles) -> bool {
        let traits = styles[self.style].traits;
        let is_mirrored = || self.is_rtl() && traits.contains(Traits::LOGICAL_EDGES);
        !traits.intersects(UNCOMMON) && !self.width_depends_on_height() && !is_mirrored()
    }
}

impl<'s> BoxModel<'s> {
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn new(styles: &'s Styles, node: LayoutBox, containing_width: f32) -> Self {
        Self::with_traits(styles, node, styles[node.style].traits, containing_width)
    }

    /// The same for a box that [is common](LayoutBox::is_common). It clears bits that are clear
    /// already, so that the compiler knows.
    #[inline(always)]
    pub(crate) fn common(styles: &'s Styles, mut node: LayoutBox, containing_width: f32) -> Self {
        let traits = styles[node.style].traits - UNCOMMON - Traits::LOGICAL_EDGES;
        node.facts -= BoxFacts::WIDTH_DEPENDS_ON_HEIGHT;
        Self::with_traits(styles, node, traits, containing_width)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn with_traits(
        styles: &'s Styles,
        node: LayoutBox,
        traits: Traits,
        containing_width: f32,
    ) -> Self {
        let style = &styles[node.style].style;
        let (margin, frame, border_padding) = if node.has_pixel_edges(traits) {
            let frame = style.padding.ltr.as_px() + style.border.ltr.as_px();
            (style.margin.ltr.as_px(), frame, frame.sums())
        } else {
            let BoxEdges { margin, border, padding } = node.edges(styles, containing_width);
            let around_padding = with_scrollbars(border, node.scrollbars(styles), node.is_rtl());
            (margin, padding + around_padding, (padding + border).sums())
        };
        Self { node, styles, style, traits, containing_width, margin, frame, border_padding }
    }

    /// Whether the style has any of `traits`.
    #[inline]
    pub(crate) fn has(&self, traits: Traits) -> bool {
        self.traits.intersects(traits)
    }

    #[inline]
    pub(crate) fn lengths(&self) -> Lengths<'s> {
        self.styles.lengths()
    }

    /// The same model for an empty `node` that is like this one.
    #[inline]
    pub(crate) fn for_empty_box(&self, node: LayoutBox) -> Self {
        debug_assert!(node.is_empty() && node.style == self.node.style);
        let facts = self.node.facts - BoxFacts::HAS_CHILDREN - BoxFacts::TEXT;
        Self { node: LayoutBox { slot: node.slot, facts, ..self.node }, ..*self }
    }

    /// A grid has its tracks even without children.
    #[inline]
    pub(crate) fn has_content(&self) -> bool {
        !self.node.is_empty() || self.has(Traits::GRID)
    }

    /// The same box with other margins.
    #[inline]
    pub(crate) fn with_margin(&self, margin: Edges) -> Self {
        Self { margin, ..*self }
    }

    /// The same box with a `style` that has other sizes and insets.
    pub(crate) fn with_sizes_of(&self, style: &'s Style) -> Self {
        let mut model = Self { style, traits: self.traits.with_same_edges(style), ..*self };
        // A grid that is not told its limits reads them from the node's own style.
        if model.has(Traits::GRID)
            && style.has_auto_repeat()[Axis::Horizontal]
            && model.has_other_width_limits()
        {
            model.traits |= Traits::AUTO_REPEAT_TO_LIMITS;
            model.node.facts |= BoxFacts::WIDTH_DEPENDS_ON_HEIGHT;
        }
        model
    }

    /// Whether its `min-width` or `max-width` is not the node's own, as when it comes from an anchor.
    pub(crate) fn has_other_width_limits(&self) -> bool {
        let limits = |it: &Style| [it.min_size, it.max_size].map(|it| it[Axis::Horizontal]);
        cfg!(feature = "anchor")
            && limits(self.style) != limits(&self.styles[self.node.style].style)
    }

    /// Both margins on `axis`.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn margins(&self, axis: Axis) -> f32 {
        self.margin.sums()[axis]
    }

    /// The frame on both sides of `axis`.
    #[inline]
    pub(crate) fn frames(&self, axis: Axis) -> f32 {
        if self.has(Traits::SCROLLBARS) {
            self.frame.sums()[axis]
        } else {
            self.border_padding[axis]
        }
    }

    /// The least size of the border box, and what `box-sizing: content-box` adds. Scrollbars are no
    /// part of it: they take their space from the content.
    #[inline]
    pub(crate) fn border_padding(&self, axis: Axis) -> f32 {
        self.border_padding[axis]
    }

    /// The content box in a border box of `size`, from its corner.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn content_box(&self, size: Size) -> Rect {
        let mut content_box = Rect::from_origin_size(Point::ZERO, size).inset(self.frame);
        if self.has(Traits::SCROLLBARS) && self.node.is_rtl() {
            // A scrollbar on the left gives way in a box that is too narrow for it.
            let width = max(size.width, self.border_padding.width);
            content_box.x -= max(self.frames(Axis::Horizontal) - width, 0.0);
        }
        content_box
    }

    /// The near and the far inset on `axis`, where percentages are taken of `basis`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn insets(&self, axis: Axis, basis: Option<f32>) -> (Option<f32>, Option<f32>) {
        let (near, far) = self.style.get_inset(self.node.facts.direction()).along(axis);
        (self.lengths().resolve(near, basis), self.lengths().resolve(far, basis))
    }

    #[inline]
    pub(crate) fn has_auto_margin(&self, axis: Axis) -> bool {
        self.has(Traits::AUTO_MARGINS) && self.auto_margin_count(axis) > 0.0
    }

    /// How many of the two margins on `axis` are `auto`.
    pub(crate) fn auto_margin_count(self, axis: Axis) -> f32 {
        let (near, far) = self.style.get_margin(self.node.facts.direction()).along(axis);
        f32::from(u8::from(near.is_auto()) + u8::from(far.is_auto()))
    }

    /// The margins, given what `auto` came to on each axis.
    pub(crate) fn used_margin(self, auto: Point) -> Edges {
        self.node.with_auto_margins(self.style, self.margin, auto)
    }
}
