//! A style's `Debug` form: the properties that are not at their initial values.

use core::fmt;

use super::{Direction, Style, with_properties};

macro_rules! debug {
    (
        values { $($(#[$doc:meta])* $name:literal: $set:ident, $get:ident: $type:ty = $kind:ident $how:tt $(, if $cfg:meta)?;)* }
        sides { $($(#[$sides_doc:meta])* $sides_name:literal: $sides:ident, $set_at:ident, $get_all:ident: $side:ty = $sides_how:tt;)* }
    ) => {
        impl fmt::Debug for Style {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let (mut fields, initial) = (f.debug_struct("Style"), Self::new());
                $($(#[cfg($cfg)])? if self.$get() != initial.$get() {
                    fields.field(stringify!($set), &self.$get());
                })*
                $(let (ltr, rtl) = (self.$get_all(Direction::Ltr), self.$get_all(Direction::Rtl));
                if ltr != initial.$get_all(Direction::Ltr) {
                    fields.field($sides_name, &ltr);
                }
                if rtl != ltr {
                    fields.field(concat!($sides_name, "_in_rtl"), &rtl);
                })*
                if self.has_percent_border() {
                    let directions = [Direction::Ltr, Direction::Rtl];
                    fields.field("border_length", &directions.map(|it| self.border_lengths(it)));
                }
                fields.finish_non_exhaustive()
            }
        }
    };
}

with_properties!(debug);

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
