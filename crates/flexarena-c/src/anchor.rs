//! Popups: boxes that are shown beside another node.

use strum::FromRepr;

use crate::boundary::{TreeRef, sized_copy_of};
use crate::engine::Node;
use crate::status::{Result, Status};
use crate::variants::convert;

/// A [`AreaRow`] as C passes it: any number.
pub(crate) type RawAreaRow = u32;

/// The rows of CSS's `position-area`. SpanAll centres the popup on its anchor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum AreaRow {
    SpanAll = 0,
    Top = 1,
    SpanTop = 2,
    Center = 3,
    SpanBottom = 4,
    Bottom = 5,
}

/// A [`AreaColumn`] as C passes it: any number.
pub(crate) type RawAreaColumn = u32;

/// Its columns. Start and End go by the direction of the popup's containing block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum AreaColumn {
    SpanAll = 0,
    Left = 1,
    SpanLeft = 2,
    Center = 3,
    SpanRight = 4,
    Right = 5,
    Start = 6,
    SpanStart = 7,
    SpanEnd = 8,
    End = 9,
}

/// A [`Flip`] as C passes it: any number.
pub(crate) type RawFlip = u32;

/// One of CSS's `position-try-fallbacks`. Block swaps top and bottom, and Inline left and right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum Flip {
    None = 0,
    Block = 1,
    Inline = 2,
    Both = 3,
}

/// A [`AnchorSize`] as C passes it: any number.
pub(crate) type RawAnchorSize = u32;

/// CSS's `anchor-size()`: a side of the anchor's border box.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum AnchorSize {
    None = 0,
    Width = 1,
    Height = 2,
}

/// Where a popup goes. Zero all of it first: later versions may add fields at the end.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Anchor {
    /// The node that it is anchored to.
    pub(crate) node: Node,
    pub(crate) row: RawAreaRow,
    pub(crate) column: RawAreaColumn,
    /// The places to try, in order, if it does not fit there.
    pub(crate) fallbacks: [RawFlip; 3],
    /// Unless it is zero, the popup is hidden while all of its anchor is clipped away or invisible.
    pub(crate) hides_when_clipped: u32,
    /// Each of these, unless it is None, takes the place of the property in the popup's style.
    pub(crate) width: RawAnchorSize,
    pub(crate) height: RawAnchorSize,
    pub(crate) min_width: RawAnchorSize,
    pub(crate) min_height: RawAnchorSize,
    pub(crate) max_width: RawAnchorSize,
    pub(crate) max_height: RawAnchorSize,
}

impl Anchor {
    pub(crate) fn for_engine(self) -> Result<flexarena::Anchor> {
        use flexarena::Anchor;
        let area = flexarena::PositionArea::new(
            convert!(self.row, AreaRow: SpanAll Top SpanTop Center SpanBottom Bottom)?,
            convert!(self.column, AreaColumn: SpanAll Left SpanLeft Center SpanRight Right Start SpanStart SpanEnd End)?,
        );
        let mut anchor =
            Anchor::new(self.node.id(), area).hides_when_clipped(self.hides_when_clipped != 0);
        for flip in self.fallbacks.into_iter().filter(|&it| it != Flip::None as u32) {
            anchor = anchor.fallback(convert!(flip, Flip: Block Inline Both)?);
        }
        let sizes = [
            self.width,
            self.height,
            self.min_width,
            self.min_height,
            self.max_width,
            self.max_height,
        ];
        let setters = [
            Anchor::width,
            Anchor::height,
            Anchor::min_width,
            Anchor::min_height,
            Anchor::max_width,
            Anchor::max_height,
        ];
        for (size, set) in
            sizes.into_iter().zip(setters).filter(|&(it, _)| it != AnchorSize::None as u32)
        {
            anchor = set(anchor, convert!(size, AnchorSize: Width Height)?);
        }
        Ok(anchor)
    }
}

/// `flexarena_set_anchor`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_set_anchor_sized(
    tree: TreeRef,
    node: Node,
    anchor: *const Anchor,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized structs.
    let anchor = unsafe { sized_copy_of(anchor, size) }.ok();
    tree.edit(|state| {
        Ok(state.engine.set_anchor(node.id(), anchor.map(Anchor::for_engine).transpose()?)?)
    })
}
