//! The table of properties, from which come their builders and getters, `Debug` and serde.
//!
//! Each builder sanitizes its value, so that layout checks nothing.

/// Calls the macro `$define` with the table. A row has a property's stored name, its builder and
/// getter, the type that the builder takes, and where and how a style keeps it:
///
/// | kind | kept in | given |
/// |---|---|---|
/// | `keyword`, `switch` | the packed bits | the field, and perhaps a function that sanitizes a value |
/// | `number` | a field of its own | the field, and the function that sanitizes a value |
/// | `ratio` | the same, with zero for none | the same |
/// | `rare` | the [rare properties](super::rare) | the same as `number` |
/// | `rare_or_auto` | the same, with the least `i32` for `auto` | the field |
/// | `rare_keyword`, `rare_switch` | their packed bits | the field |
///
/// A row that ends in `if` is there only under that `cfg`. Rows under `sides` are set by edge and
/// read by direction.
macro_rules! with_properties {
    ($define:ident) => {
        $define! {
            values {
                /// Whether the node makes a box, and how that lays its children out.
                "display": display, get_display: Display = keyword(DISPLAY);
                /// Whether the box is in the flow, and what its insets mean.
                "position": position, get_position: Position = keyword(POSITION);
                /// Makes a box the containing block of its absolute and fixed descendants even if it
                /// is static, as a CSS transform does.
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
                /// The minimum width. `AUTO` keeps a flex item from shrinking below its content.
                "min-width": min_width, get_min_width: Length = number(min_size[0], Length::as_size);
                /// The minimum height. `AUTO` keeps a flex item from shrinking below its content.
                "min-height": min_height, get_min_height: Length = number(min_size[1], Length::as_size);
                /// The maximum width. `AUTO` means no limit.
                "max-width": max_width, get_max_width: Length = number(max_size[0], Length::as_size);
                /// The maximum height. `AUTO` means no limit.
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
                /// Where the children go along their line, or the columns of a grid.
                "justify-content": justify_content, get_justify_content:
                    Justify = keyword(JUSTIFY_CONTENT);
                /// What [`Style::justify_content`] does on overflow.
                "justify-content-safety": justify_content_safety, get_justify_content_safety:
                    Safety = keyword(JUSTIFY_CONTENT_SAFETY);
                /// Where the lines of a wrapping container go, the rows of a grid or the content of a block.
                "align-content": align_content, get_align_content: Justify = keyword(ALIGN_CONTENT);
                /// What [`Style::align_content`] does on overflow.
                "align-content-safety": align_content_safety, get_align_content_safety:
                    Safety = keyword(ALIGN_CONTENT_SAFETY);
                /// Where the children go across their line, or vertically in their grid areas,
                /// unless they say otherwise.
                "align-items": align_items, get_align_items: Align = keyword(ALIGN_ITEMS, Align::without_sides);
                /// What [`Style::align_items`] does on overflow.
                "align-items-safety": align_items_safety, get_align_items_safety:
                    Safety = keyword(ALIGN_ITEMS_SAFETY);
                /// Where this item goes across its line, or vertically in a grid area.
                "align-self": align_self, get_align_self: Align = keyword(ALIGN_SELF, Align::without_sides);
                /// What [`Style::align_self`] does on overflow.
                "align-self-safety": align_self_safety, get_align_self_safety:
                    Safety = keyword(ALIGN_SELF_SAFETY);
                /// The horizontal space between children, lines or tracks.
                "column-gap": column_gap, get_column_gap: Length = number(gap[0], Length::as_spacing);
                /// The vertical space between children, lines or tracks.
                "row-gap": row_gap, get_row_gap: Length = number(gap[1], Length::as_spacing);
                /// What happens to content that is too wide.
                "overflow-x": overflow_x, get_overflow_x: Overflow = keyword(OVERFLOW_X);
                /// What happens to content that is too tall.
                "overflow-y": overflow_y, get_overflow_y: Overflow = keyword(OVERFLOW_Y);
                /// Where this box goes horizontally: in a block, in a grid area or between two insets.
                /// Unless that is `Normal` or `Stretch`, an `auto` width fits the content.
                "justify-self": justify_self, get_justify_self:
                    Align = rare_keyword(JUSTIFY_SELF), if has_justify_self;
                /// What [`Style::justify_self`] does on overflow.
                "justify-self-safety": justify_self_safety, get_justify_self_safety:
                    Safety = rare_keyword(JUSTIFY_SELF_SAFETY), if has_justify_self;
                /// The [`Style::justify_self`] of the children that leave it at `Auto`.
                "justify-items": justify_items, get_justify_items:
                    Align = rare_keyword(JUSTIFY_ITEMS), if has_justify_self;
                /// What [`Style::justify_items`] does on overflow.
                "justify-items-safety": justify_items_safety, get_justify_items_safety:
                    Safety = rare_keyword(JUSTIFY_ITEMS_SAFETY), if has_justify_self;
                /// Makes the box an image, whose natural size takes the place of any text or children.
                "natural-size": natural_size, get_natural_size:
                    NaturalSize = rare(natural_size), if feature = "image";
                /// The `auto` in CSS's `aspect-ratio: auto <ratio>`. An image's natural ratio then
                /// overrides [`Style::aspect_ratio`], and the ratio is of the content box whatever
                /// the box sizing.
                "aspect-ratio-auto": aspect_ratio_auto, get_aspect_ratio_auto:
                    bool = rare_switch(ASPECT_RATIO_AUTO), if feature = "image";
                /// The thickness of the scrollbars, in pixels. There is one for each axis whose overflow
                /// is `Scroll`, just inside the border: at the bottom, and where lines of text end.
                /// Layout snaps it as it does a border.
                "scrollbar-width": scrollbar_width, get_scrollbar_width:
                    f32 = rare(scrollbar_width, as_thickness), if feature = "scrollbar";
                /// The tracks and the named areas of a grid.
                "grid-template": grid_template, get_grid_template:
                    GridTemplateId = rare(grid_template), if feature = "grid";
                /// How a grid finds places for the items that name none.
                "grid-auto-flow": grid_auto_flow, get_grid_auto_flow:
                    GridAutoFlow = rare_keyword(GRID_AUTO_FLOW), if feature = "grid";
                /// The line of its grid where this item's columns start.
                "grid-column-start": grid_column_start, get_grid_column_start:
                    GridLine = rare(grid_lines[0][0]), if feature = "grid";
                /// The line where they end.
                "grid-column-end": grid_column_end, get_grid_column_end:
                    GridLine = rare(grid_lines[0][1]), if feature = "grid";
                /// The line of its grid where this item's rows start.
                "grid-row-start": grid_row_start, get_grid_row_start:
                    GridLine = rare(grid_lines[1][0]), if feature = "grid";
                /// The line where they end.
                "grid-row-end": grid_row_end, get_grid_row_end:
                    GridLine = rare(grid_lines[1][1]), if feature = "grid";
                /// Where a flex or grid item is laid out and painted among the others: the lowest
                /// first, and equal ones as in the tree. It does nothing in a block, or on a box that
                /// is absolute or fixed. [`Tree::children`](crate::Tree::children) keeps the tree's order.
                "order": order, get_order: i32 = rare(order), if feature = "order";
                /// Makes the box a stacking context, and paints it before or after the rest of the one
                /// that it is in: the lowest first, and equal ones in their usual order. It does
                /// nothing on a static box in a block. A change shows after the next
                /// [`Tree::compute_with`](crate::Tree::compute_with), which lays nothing out for it.
                "z-index": z_index, get_z_index: i32 = rare_or_auto(z_index), if feature = "layers";
                /// Whether the box is a stacking context even without a [`Style::z_index`]. A root, and a
                /// box that is fixed, sticky, transformed or always a containing block, is one anyway.
                "isolation": isolation, get_isolation:
                    Isolation = rare_keyword(ISOLATION), if feature = "layers";
                /// Whether the box is drawn, which descendants inherit.
                "visibility": visibility, get_visibility:
                    Visibility = rare_keyword(VISIBILITY), if feature = "layers";
                /// Whether a hit test finds the box, which descendants inherit.
                "pointer-events": pointer_events, get_pointer_events:
                    PointerEvents = rare_keyword(POINTER_EVENTS), if feature = "layers";
                /// Under Yoga's rules, makes this the child that its parent takes its baseline from.
                "yoga-reference-baseline": yoga_reference_baseline, get_yoga_reference_baseline:
                    bool = rare_switch(YOGA_REFERENCE_BASELINE), if feature = "yoga";
                /// Under Yoga's rules, its erratum `StretchFlexBasis`: a container that fits its content
                /// flexes its items to all of the available space.
                "yoga-stretch-flex-basis": yoga_stretch_flex_basis, get_yoga_stretch_flex_basis:
                    bool = rare_switch(YOGA_STRETCH_FLEX_BASIS), if feature = "yoga";
                /// Under Yoga's rules, its erratum `AbsolutePositionWithoutInsetsExcludesPadding`: an
                /// absolute box without insets is aligned in its parent's padding box.
                "yoga-absolute-ignores-padding": yoga_absolute_ignores_padding,
                    get_yoga_absolute_ignores_padding:
                    bool = rare_switch(YOGA_ABSOLUTE_IGNORES_PADDING), if feature = "yoga";
                /// Under Yoga's rules, its erratum `AbsolutePercentAgainstInnerSize`: the percentages of
                /// this box's absolute children are of their containing block's content box.
                "yoga-absolute-inner-percent": yoga_absolute_inner_percent,
                    get_yoga_absolute_inner_percent:
                    bool = rare_switch(YOGA_ABSOLUTE_INNER_PERCENT), if feature = "yoga";
            }
            sides {
                /// The space outside the border on `edge`. `AUTO` takes up free space.
                "margin": margin, margin_at, get_margin:
                    Length = (MARGIN_IN_RTL, Length::as_margin, core::convert::identity);
                /// The border's width on `edge`, in pixels. Under the browser's rules, layout
                /// [snaps it](crate::Rounding) to the pixel grid.
                "border": border, border_at, get_border: f32 = (BORDER_IN_RTL, as_border, pixel_sides);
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
