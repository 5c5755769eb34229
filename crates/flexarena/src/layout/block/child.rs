//! The size of one child of a block, and its horizontal place.

use crate::geometry::Axis::Horizontal;
use crate::geometry::{Edges, Maybe, Size};
use crate::layout::alignment::Flow;
use crate::layout::boundary::{
    AdjoiningMargins, BoxModel, Container, ContentSpace, EscapingMargins, Item, LayoutTree,
    MarginStrut, is_same_size,
};
use crate::layout::sizing::{AutoSize, ConstraintSpace};
use crate::storage::{Styles, Traits};
use crate::style::{Align, Justify, Safety, Style};

/// The content box of a block, as its children see it.
pub(super) struct BlockContainer<'s> {
    style: &'s Style,
    pub(super) styles: &'s Styles,
    flow: Flow,
    width: f32,
    height: Maybe,
    adjoining: AdjoiningMargins,
    /// Whether it has a `justify-items`.
    justifies: bool,
}

pub(super) struct SizedChild {
    pub(super) size: Size,
    pub(super) content_space: ContentSpace,
    /// The margins of its own children that collapse with its own.
    pub(super) margins: EscapingMargins,
}

impl<'s> BlockContainer<'s> {
    pub(super) fn new(
        Container { node, style, styles }: Container<'s>,
        width: f32,
        space: ContentSpace,
    ) -> Self {
        Self {
            style,
            styles,
            flow: Flow::new(Horizontal, node.is_rtl(), false),
            width,
            height: space.definite_height(),
            adjoining: space.adjoining_margins(),
            justifies: Style::new().justify_self_in(Some(style)).0 != Align::Normal,
        }
    }

    pub(super) fn containing_width(&self) -> f32 {
        self.width
    }

    pub(super) fn model(&self, item: &Item) -> BoxModel<'s> {
        BoxModel::new(self.styles, item.node(), self.width)
    }

    /// <https://www.w3.org/TR/css-align-3/#justify-block>
    fn justify_self(&self, child: &BoxModel<'_>) -> (Align, Safety) {
        if !self.justifies && !child.has(Traits::JUSTIFY_SELF) {
            return (Align::Normal, Safety::Normal);
        }
        match child.style.self_alignment(Horizontal, Some(self.style)) {
            (Align::LastBaseline, _) => (Align::Start, Safety::Normal),
            alignment => alignment,
        }
    }

    /// <https://www.w3.org/TR/CSS2/visudet.html#blockwidth>
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn size(&self, tree: &mut impl LayoutTree, child: &BoxModel<'_>) -> SizedChild {
        let mut space = ConstraintSpace::within([Maybe::some(self.width), self.height]);
        space.auto_size[Horizontal] = AutoSize::of(self.justify_self(child).0);
        // `height: stretch` leaves no room for a margin that may collapse with this block's.
        let unless = |adjoins: bool, margin: f32| if adjoins { 0.0 } else { margin };
        let child = &child.with_margin(Edges {
            top: unless(self.adjoining.top, child.margin.top),
            bottom: unless(self.adjoining.bottom, child.margin.bottom),
            ..child.margin
        });

        let adjoining = adjoining_margins(child);
        let of_children = if child.node.is_leaf() { AdjoiningMargins::NONE } else { adjoining };
        let width = child.width(tree, &space);
        let (height, content_space) = child.height(tree, &space, width, of_children);
        let size = Size::new(width, height);
        let margins = escaping_margins(tree, child, size, content_space, adjoining);
        SizedChild { size, content_space, margins }
    }

    #[inline(never)]
    pub(super) fn size_again(
        &self,
        tree: &mut impl LayoutTree,
        child: &BoxModel<'_>,
    ) -> SizedChild {
        self.size(tree, child)
    }

    /// The left edge of a child of `width`, and what each of its `auto` margins comes to.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn justify(&self, child: &BoxModel<'_>, width: f32) -> (f32, f32) {
        let free_space = self.width - width - child.margins(Horizontal);
        child.align_in(self.flow, self.justify_self(child), free_space)
    }
}

/// The sides at which the margins inside a child adjoin its own. It has none if it establishes a
/// formatting context. Text is in a block whatever its `display` says.
fn adjoining_margins(child: &BoxModel<'_>) -> AdjoiningMargins {
    let is_block =
        child.style.is_display_block() && child.style.get_align_content() == Justify::Normal;
    let shares_context =
        (is_block || child.node.is_text()) && !child.has(Traits::SCROLLS | Traits::IMAGE);
    AdjoiningMargins {
        top: shares_context && child.frame.top == 0.0,
        bottom: shares_context && child.frame.bottom == 0.0,
    }
}

/// The margins that come out of a child of `size`.
#[cfg_attr(for_speed, inline(always))]
fn escaping_margins(
    tree: &mut impl LayoutTree,
    child: &BoxModel<'_>,
    size: Size,
    content_space: ContentSpace,
    adjoining: AdjoiningMargins,
) -> EscapingMargins {
    let may_collapse_through = adjoining.top && size.height == 0.0;
    if adjoining == AdjoiningMargins::NONE || (child.node.is_leaf() && !may_collapse_through) {
        return EscapingMargins::NONE;
    }
    let content_height = child.height_of_content(tree, size.width, content_space);
    let inner = match child.node.is_leaf() {
        false => tree.escaping_margins(child.node),
        true if content_height == 0.0 => EscapingMargins::collapsed_through(MarginStrut::ZERO),
        true => EscapingMargins::NONE,
    };
    // A height that is not the content's parts the last child's margin from the box's own.
    let is_parted =
        content_space.definite_height().is_some() || !is_same_size(content_height, size.height);
    match inner.bottom() {
        None if may_collapse_through => inner,
        Some(_) if !is_parted => inner,
        _ => EscapingMargins::new(inner.top, MarginStrut::ZERO),
    }
}
