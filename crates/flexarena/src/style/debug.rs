//! A style's `Debug` form: the properties that are not at their initial values.

use core::fmt;

use super::{Direction, Style};

impl fmt::Debug for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut fields, initial) = (f.debug_struct("Style"), Self::new());
        macro_rules! show_changed {
            ($($getter:ident)*; $($edges:ident)*) => {
                $(if self.$getter() != initial.$getter() {
                    fields.field(&stringify!($getter)["get_".len()..], &self.$getter());
                })*
                $(let (ltr, rtl) = (self.$edges(Direction::Ltr), self.$edges(Direction::Rtl));
                if ltr != initial.$edges(Direction::Ltr) {
                    fields.field(&stringify!($edges)["get_".len()..], &ltr);
                }
                if rtl != ltr {
                    fields.field(&concat!(stringify!($edges), "_in_rtl")["get_".len()..], &rtl);
                })*
            };
        }
        show_changed!(
            get_display get_position get_always_containing_block get_direction get_box_sizing
            get_width get_height get_min_width get_min_height get_max_width get_max_height
            get_aspect_ratio get_flex_direction get_flex_wrap get_flex_basis get_flex_grow
            get_flex_shrink get_justify_content get_justify_content_safety get_align_content
            get_align_content_safety get_align_items get_align_items_safety get_align_self
            get_align_self_safety get_column_gap get_row_gap get_overflow_x get_overflow_y;
            get_margin get_border get_padding get_inset
        );
        fields.finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use alloc::format;

    use crate::{Edge, Overflow, Style, px};

    #[test]
    fn only_what_was_set_is_shown() {
        let style = Style::new().width(px(8.0)).overflow_x(Overflow::Clip);
        assert_eq!(format!("{style:?}"), "Style { width: 8px, overflow_x: Clip, .. }");
        assert!(format!("{:?}", style.border_at(Edge::Start, 1.0)).contains("border_in_rtl"));
    }
}
