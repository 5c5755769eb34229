//! Where around its anchor a popup goes.
//!
//! <https://www.w3.org/TR/css-anchor-position-1/#position-area>

/// Some tiles of the three by three grid whose middle tile is the anchor, and whose outer edges are
/// those of the popup's containing block. The popup is aligned in them towards the anchor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PositionArea {
    /// Its rows.
    pub row: AreaRow,
    /// Its columns.
    pub column: AreaColumn,
}

/// The rows of a [`PositionArea`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AreaRow {
    /// Above the anchor.
    Top,
    /// From the anchor's bottom edge upwards.
    SpanTop,
    /// Between the anchor's edges.
    Center,
    /// From the anchor's top edge downwards.
    SpanBottom,
    /// Below the anchor.
    Bottom,
    /// All three, with the popup centred on the anchor.
    SpanAll,
}

/// The columns of a [`PositionArea`]. The start and the end go by the containing block's direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AreaColumn {
    /// To the left of the anchor.
    Left,
    /// From the anchor's right edge leftwards.
    SpanLeft,
    /// Between the anchor's edges.
    Center,
    /// From the anchor's left edge rightwards.
    SpanRight,
    /// To the right of the anchor.
    Right,
    /// All three, with the popup centred on the anchor.
    SpanAll,
    /// Before the anchor.
    Start,
    /// From the anchor's end edge towards the start.
    SpanStart,
    /// From the anchor's start edge towards the end.
    SpanEnd,
    /// After the anchor.
    End,
}

impl PositionArea {
    /// Above the anchor and centred on it, as a tooltip is.
    pub const TOP: Self = Self::new(AreaRow::Top, AreaColumn::SpanAll);
    /// Below the anchor, and centred on it.
    pub const BOTTOM: Self = Self::new(AreaRow::Bottom, AreaColumn::SpanAll);
    /// To the left of the anchor, and centred on it.
    pub const LEFT: Self = Self::new(AreaRow::SpanAll, AreaColumn::Left);
    /// To the right of the anchor, and centred on it.
    pub const RIGHT: Self = Self::new(AreaRow::SpanAll, AreaColumn::Right);
    /// Below the anchor and starting where that does, as a dropdown is.
    pub const BOTTOM_SPAN_END: Self = Self::new(AreaRow::Bottom, AreaColumn::SpanEnd);
    /// After the anchor and level with its top, as a submenu is.
    pub const END_SPAN_BOTTOM: Self = Self::new(AreaRow::SpanBottom, AreaColumn::End);

    /// CSS's `position-area: <row> <column>`.
    pub const fn new(row: AreaRow, column: AreaColumn) -> Self {
        Self { row, column }
    }

    /// The columns and the rows.
    pub(crate) fn spans(self, is_rtl: bool) -> [Span; 2] {
        let by_direction = |span: Span| if is_rtl { span.flipped() } else { span };
        let column = match self.column {
            AreaColumn::Left => Span(0, 1),
            AreaColumn::SpanLeft => Span(0, 2),
            AreaColumn::Center => Span(1, 2),
            AreaColumn::SpanRight => Span(1, 3),
            AreaColumn::Right => Span(2, 3),
            AreaColumn::SpanAll => Span(0, 3),
            AreaColumn::Start => by_direction(Span(0, 1)),
            AreaColumn::SpanStart => by_direction(Span(0, 2)),
            AreaColumn::SpanEnd => by_direction(Span(1, 3)),
            AreaColumn::End => by_direction(Span(2, 3)),
        };
        let row = match self.row {
            AreaRow::Top => Span(0, 1),
            AreaRow::SpanTop => Span(0, 2),
            AreaRow::Center => Span(1, 2),
            AreaRow::SpanBottom => Span(1, 3),
            AreaRow::Bottom => Span(2, 3),
            AreaRow::SpanAll => Span(0, 3),
        };
        [column, row]
    }
}

/// Two of the grid's four lines on an axis, counted from the left or the top.
#[derive(Clone, Copy)]
pub(crate) struct Span(pub(crate) usize, pub(crate) usize);

impl Span {
    pub(crate) fn flipped(self) -> Self {
        Self(3 - self.1, 3 - self.0)
    }
}
