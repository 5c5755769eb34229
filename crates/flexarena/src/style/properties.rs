//! The table of properties, from which come their builders and getters, `Debug` and serde.
//!
//! Each builder makes its value safe for layout, so that layout checks nothing.

/// Calls the macro `$define` with the table. A row has a property's stored name, its builder and
/// getter, the type that the builder takes, and where and how a style keeps it:
///
/// | kind | kept in | given |
/// |---|---|---|
/// | `keyword`, `switch` | the packed bits | the field |
/// | `number` | a field of its own | the field, and the function that makes a value safe |
/// | `ratio` | the same, with zero for none | the same |
///
/// Rows under `sides` are set by edge and read by direction.
macro_rules! with_properties {
    ($define:ident) => {
        $define! {
            values {
                /// Whether the node makes a box.
                "display": display, get_display: Display = keyword(DISPLAY);
                /// Whether the box is in the flow, and what its insets mean.
                "position": position, get_position: Position = keyword(POSITION);
                /// Makes even a static box hold its absolute descendants, as a CSS transform does.
                "always-containing-block": always_containing_block, get_always_containing_block:
                    bool = switch(ALWAYS_CONTAINING_BLOCK);
                /// The direction of text, which descendants inherit.
                "direction": direction, get_direction: Direction = keyword(DIRECTION);
                /// Which box the sizes describe.
                "box-sizing": box_sizing, get_box_sizing: BoxSizing = keyword(BOX_SIZING);
                /// The preferred width.
                "width": width, get_width: Length = number(size[0], Length::as_size);
                /// The preferred height.
                "height": height, get_height: Length = number(size[1], Length::as_size);
                /// The least width. `AUTO` keeps a flex item from shrinking below its content.
                "min-width": min_width, get_min_width: Length = number(min_size[0], Length::as_size);
                /// The least height. `AUTO` keeps a flex item from shrinking below its content.
                "min-height": min_height, get_min_height: Length = number(min_size[1], Length::as_size);
                /// The greatest width. `AUTO` means no limit.
                "max-width": max_width, get_max_width: Length = number(max_size[0], Length::as_size);
                /// The greatest height. `AUTO` means no limit.
                "max-height": max_height, get_max_height: Length = number(max_size[1], Length::as_size);
                /// The preferred width over height. Zero, or anything else not positive and finite,
                /// means none.
                "aspect-ratio": aspect_ratio, get_aspect_ratio: f32 = ratio(aspect_ratio, as_ratio);
                /// The axis that the children go along.
                "flex-direction": flex_direction, get_flex_direction:
                    FlexDirection = keyword(FLEX_DIRECTION);
                /// Whether the children break into lines.
                "flex-wrap": flex_wrap, get_flex_wrap: FlexWrap = keyword(FLEX_WRAP);
                /// The main size before growing or shrinking. `AUTO` takes the width or the height.
                "flex-basis": flex_basis, get_flex_basis:
                    Length = number(flex_basis, Length::at_least_zero);
                /// The item's share of the space left over in its line.
                "flex-grow": flex_grow, get_flex_grow: f32 = number(flex_grow, non_negative);
                /// The item's share of its line's overflow, weighted by its basis.
                "flex-shrink": flex_shrink, get_flex_shrink: f32 = number(flex_shrink, as_shrink);
                /// Where the children go along their line.
                "justify-content": justify_content, get_justify_content:
                    Justify = keyword(JUSTIFY_CONTENT);
                /// What [`Style::justify_content`] does on overflow.
                "justify-content-safety": justify_content_safety, get_justify_content_safety:
                    Safety = keyword(JUSTIFY_CONTENT_SAFETY);
                /// Where the lines of a wrapping container go.
                "align-content": align_content, get_align_content: Justify = keyword(ALIGN_CONTENT);
                /// What [`Style::align_content`] does on overflow.
                "align-content-safety": align_content_safety, get_align_content_safety:
                    Safety = keyword(ALIGN_CONTENT_SAFETY);
                /// Where the children go across their line, unless they say otherwise.
                "align-items": align_items, get_align_items: Align = keyword(ALIGN_ITEMS);
                /// What [`Style::align_items`] does on overflow.
                "align-items-safety": align_items_safety, get_align_items_safety:
                    Safety = keyword(ALIGN_ITEMS_SAFETY);
                /// Where this item goes across its line.
                "align-self": align_self, get_align_self: Align = keyword(ALIGN_SELF);
                /// What [`Style::align_self`] does on overflow.
                "align-self-safety": align_self_safety, get_align_self_safety:
                    Safety = keyword(ALIGN_SELF_SAFETY);
                /// The horizontal space between children or lines.
                "column-gap": column_gap, get_column_gap: Length = number(gap[0], Length::as_spacing);
                /// The vertical space between children or lines.
                "row-gap": row_gap, get_row_gap: Length = number(gap[1], Length::as_spacing);
                /// What happens to content that is too wide.
                "overflow-x": overflow_x, get_overflow_x: Overflow = keyword(OVERFLOW_X);
                /// What happens to content that is too tall.
                "overflow-y": overflow_y, get_overflow_y: Overflow = keyword(OVERFLOW_Y);
            }
            sides {
                /// The space outside the border on `edge`. `AUTO` takes up free space.
                "margin": margin, margin_at, get_margin:
                    Length = (MARGIN_IN_RTL, Length::as_margin, core::convert::identity);
                /// The border's width on `edge`, in pixels. Under the browser's rules, layout
                /// [snaps it](crate::Rounding) to the pixel grid.
                "border": border, border_at, get_border: f32 = (BORDER_IN_RTL, as_border, Edges::as_px);
                /// The space inside the border on `edge`.
                "padding": padding, padding_at, get_padding:
                    Length = (PADDING_IN_RTL, Length::as_spacing, core::convert::identity);
                /// The offset of a relative box from `edge`, or an absolute box's distance from it.
                "inset": inset, inset_at, get_inset:
                    Length = (INSET_IN_RTL, Length::as_inset, core::convert::identity);
            }
        }
    };
}

pub(crate) use with_properties;
