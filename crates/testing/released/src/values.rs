//! One line of text for a value of each serde type.

use flexarena::Direction::{Ltr, Rtl};
use flexarena::{
    Align, BoxSizing, Direction, Display, Edge, Edges, FlexDirection, FlexWrap, Justify, Layout,
    Length, Overflow, Point, Position, Rect, Safety, Size, Style,
};

/// A value that the samples hold.
pub trait Describe {
    /// One line that differs for any two values that a user can tell apart.
    fn describe(&self) -> String;
}

macro_rules! as_rust_spells_it {
    ($($type:ty)*) => {
        $(impl Describe for $type {
            fn describe(&self) -> String {
                format!("{self:?}")
            }
        })*
    };
}

as_rust_spells_it!(bool f32 Option<f32>);
as_rust_spells_it!(Align BoxSizing Direction Display Edge FlexDirection FlexWrap Justify);
as_rust_spells_it!(Overflow Position Safety);

/// One keyword of each type that a style holds.
pub type Keywords = (
    Display,
    Position,
    Direction,
    BoxSizing,
    FlexDirection,
    FlexWrap,
    Justify,
    Align,
    Safety,
    Overflow,
);

as_rust_spells_it!(Keywords);

impl Describe for Length {
    fn describe(&self) -> String {
        format!("{:?}", self.kind())
    }
}

impl Describe for Point {
    fn describe(&self) -> String {
        format!("at {:?}, {:?}", self.x, self.y)
    }
}

impl Describe for Size {
    fn describe(&self) -> String {
        format!("{:?} x {:?}", self.width, self.height)
    }
}

impl Describe for Rect {
    fn describe(&self) -> String {
        format!("{:?} x {:?} at {:?}, {:?}", self.width, self.height, self.x, self.y)
    }
}

/// In CSS's order, or one value for four that are the same.
impl<T: Describe> Describe for Edges<T> {
    fn describe(&self) -> String {
        let sides = [&self.top, &self.right, &self.bottom, &self.left].map(T::describe);
        if sides.iter().all(|side| *side == sides[0]) { sides[0].clone() } else { sides.join(" ") }
    }
}

impl Describe for Layout {
    fn describe(&self) -> String {
        let [margin, border, padding] =
            [self.margin(), self.border(), self.padding()].map(|edges| edges.describe());
        let (rect, direction) = (self.rect().describe(), self.direction().describe());
        format!("{rect}; margin {margin}; border {border}; padding {padding}; {direction}")
    }
}

/// The properties that are not at their initial values. Those are spelt out here, because a stored
/// style leaves them out too, and so would change its meaning along with `Style::new`.
impl Describe for Style {
    fn describe(&self) -> String {
        let mut set = Vec::new();
        let mut note = |getter: &str, value: String, initial: &str| {
            if value != initial {
                set.push(format!("{}: {value}", &getter["get_".len()..]));
            }
        };
        macro_rules! values {
            ($($initial:literal: $($get:ident)*;)*) => {
                $($(note(stringify!($get), self.$get().describe(), $initial);)*)*
            };
        }
        macro_rules! sides {
            ($($initial:literal: $($get:ident)*;)*) => {$($(
                let ltr = self.$get(Ltr).describe();
                note(stringify!($get), ltr.clone(), $initial);
                note(concat!(stringify!($get), "_in_rtl"), self.$get(Rtl).describe(), &ltr);
            )*)*};
        }
        values! {
            "Flex": get_display;
            "Relative": get_position;
            "false": get_always_containing_block;
            "Inherit": get_direction;
            "BorderBox": get_box_sizing;
            "Auto": get_width get_height get_min_width get_min_height get_max_width get_max_height;
            "None": get_aspect_ratio;
            "Row": get_flex_direction;
            "NoWrap": get_flex_wrap;
            "0.0": get_flex_grow;
            "1.0": get_flex_shrink;
            "Auto": get_flex_basis get_align_self;
            "Normal": get_align_self_safety get_align_items get_align_items_safety;
            "Normal": get_align_content get_align_content_safety;
            "Normal": get_justify_content get_justify_content_safety;
            "Px(0.0)": get_row_gap get_column_gap;
            "Visible": get_overflow_x get_overflow_y;
        }
        sides! {
            "Px(0.0)": get_margin get_padding;
            "0.0": get_border;
            "Auto": get_inset;
        }
        format!("{{{}}}", set.join("; "))
    }
}
