//! What a popup is anchored to, and how.
//!
//! <https://www.w3.org/TR/css-anchor-position-1/>

use super::position_area::PositionArea;
use crate::geometry::Size;
use crate::node_id::NodeId;
use crate::style::{Edge, Length, Style, px};

/// Where a popup goes, for [`Tree::set_anchor`](crate::Tree::set_anchor).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Anchor {
    node: NodeId,
    area: PositionArea,
    fallbacks: [Option<Flip>; 3],
    /// The preferred, the least and the greatest size, each as a width and a height.
    sizes: [[Option<AnchorSize>; 2]; 3],
    hides_when_clipped: bool,
}

/// One of CSS's `position-try-fallbacks`. It mirrors the area, the alignment, the margins and the insets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Flip {
    /// `flip-block`: top and bottom change places.
    Block,
    /// `flip-inline`: left and right change places.
    Inline,
    /// `flip-block flip-inline`.
    Both,
}

/// CSS's `anchor-size()`: a side of the anchor's border box, before any transform.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AnchorSize {
    /// The anchor's width.
    Width,
    /// The anchor's height.
    Height,
}

macro_rules! sizes {
    ($($set:ident, $get:ident: $kind:literal $axis:literal;)*) => {$(
        #[doc = concat!("Takes the popup's [`Style::", stringify!($set), "`] from the anchor.")]
        pub const fn $set(mut self, size: AnchorSize) -> Self {
            self.sizes[$kind][$axis] = Some(size);
            self
        }

        #[doc = concat!("The value of [`Anchor::", stringify!($set), "`].")]
        pub const fn $get(&self) -> Option<AnchorSize> {
            self.sizes[$kind][$axis]
        }
    )*};
}

impl Anchor {
    /// In an `area` around a `node`, with no fallbacks.
    pub const fn new(node: NodeId, area: PositionArea) -> Self {
        Self { node, area, fallbacks: [None; 3], sizes: [[None; 2]; 3], hides_when_clipped: false }
    }

    /// The node that it is anchored to.
    pub const fn node(&self) -> NodeId {
        self.node
    }

    /// Where it goes if it fits there.
    pub const fn area(&self) -> PositionArea {
        self.area
    }

    /// Adds a place to try if the popup fits none of those before. If it fits nowhere, it keeps to the
    /// first, and moves as far as it must to stay in its containing block.
    pub fn fallback(mut self, flip: Flip) -> Self {
        let place = self.fallbacks.iter_mut().find(|it| it.is_none_or(|it| it == flip));
        if let Some(place) = place {
            *place = Some(flip);
        }
        self
    }

    /// Adds every fallback: [`Flip::Block`], [`Flip::Inline`], then [`Flip::Both`].
    pub fn flip(self) -> Self {
        self.fallback(Flip::Block).fallback(Flip::Inline).fallback(Flip::Both)
    }

    /// The fallbacks, in the order that they are tried in.
    pub fn fallbacks(&self) -> impl Iterator<Item = Flip> + use<> {
        self.fallbacks.into_iter().flatten()
    }

    /// CSS's `position-visibility: anchors-visible`: the popup is hidden while all of its anchor is clipped
    /// away, or has `visibility: hidden`.
    pub const fn hides_when_clipped(self, hides: bool) -> Self {
        Self { hides_when_clipped: hides, ..self }
    }

    /// The value of [`Anchor::hides_when_clipped`].
    pub const fn get_hides_when_clipped(&self) -> bool {
        self.hides_when_clipped
    }

    sizes! {
        width, get_width: 0 0;
        height, get_height: 0 1;
        min_width, get_min_width: 1 0;
        min_height, get_min_height: 1 1;
        max_width, get_max_width: 2 0;
        max_height, get_max_height: 2 1;
    }

    pub(crate) fn has_sizes(&self) -> bool {
        self.sizes != [[None; 2]; 3]
    }

    /// The `style` of a popup as layout uses it: at the corner of its containing block, so that its
    /// size does not depend on where the anchor is.
    pub(crate) fn style_in_layout(&self, style: &Style, anchor_size: Option<Size>) -> Style {
        let mut style = style
            .inset(Length::AUTO)
            .inset_at(Edge::Left, Length::ZERO)
            .inset_at(Edge::Top, Length::ZERO);
        let Some(Size { width, height }) = anchor_size else { return style };
        let properties = [&mut style.size, &mut style.min_size, &mut style.max_size];
        for (length, side) in properties.into_iter().flatten().zip(self.sizes.as_flattened()) {
            match side {
                Some(AnchorSize::Width) => *length = px(width),
                Some(AnchorSize::Height) => *length = px(height),
                None => {}
            }
        }
        style
    }
}
