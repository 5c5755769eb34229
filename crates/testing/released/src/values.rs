//! One line of text for a value of each serde type.

use flexarena::Direction::{Ltr, Rtl};
use flexarena::{
    Align, BoxSizing, Calc, Definitions, Direction, Display, Edge, Edges, FlexDirection, FlexWrap,
    GridAutoFlow, GridLine, GridTemplate, GridTemplateId, Justify, Layout, Length, LengthKind,
    NaturalSize, Overflow, Point, PortableStyle, Position, Rect, Safety, Size, Style, Track,
    Tracks, px,
};

/// A value that the samples hold.
pub trait Describe {
    /// One line that differs for any two values that a user can tell apart.
    fn describe_in(&self, definitions: &Definitions) -> String;

    /// The same for a value without handles.
    fn describe(&self) -> String {
        self.describe_in(&Definitions::new())
    }
}

macro_rules! as_rust_spells_it {
    ($($type:ty)*) => {
        $(impl Describe for $type {
            fn describe_in(&self, _: &Definitions) -> String {
                format!("{self:?}")
            }
        })*
    };
}

as_rust_spells_it!(bool f32 Option<f32>);
as_rust_spells_it!(Align BoxSizing Direction Display Edge FlexDirection FlexWrap Justify);
as_rust_spells_it!(GridAutoFlow Overflow Position Safety);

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
    fn describe_in(&self, definitions: &Definitions) -> String {
        match self.kind() {
            LengthKind::Calc => definitions.css(self).to_string(),
            kind => format!("{kind:?}"),
        }
    }
}

impl Describe for Calc {
    fn describe_in(&self, _: &Definitions) -> String {
        self.to_string()
    }
}

impl Describe for NaturalSize {
    fn describe_in(&self, _: &Definitions) -> String {
        let size = self.size().map_or("no size".into(), |it| it.describe());
        format!("{size}, ratio {:?}", self.ratio())
    }
}

impl Describe for GridLine {
    fn describe_in(&self, definitions: &Definitions) -> String {
        definitions.css(self).to_string()
    }
}

impl Describe for GridTemplate {
    fn describe_in(&self, definitions: &Definitions) -> String {
        let css = |tracks: &Tracks| definitions.css(tracks).to_string();
        let list = |tracks: &[Track]| css(&tracks.iter().copied().collect());
        let (rows, columns) = (css(self.get_rows()), css(self.get_columns()));
        let (auto_rows, auto_columns) = (list(self.get_auto_rows()), list(self.get_auto_columns()));
        format!("{rows} / {columns}, then {auto_rows} / {auto_columns}, areas {}", self.get_areas())
    }
}

impl Describe for GridTemplateId {
    fn describe_in(&self, definitions: &Definitions) -> String {
        match definitions.grid_template(*self) {
            _ if *self == Self::NONE => "none".into(),
            Some(template) => template.describe_in(definitions),
            None => "not defined".into(),
        }
    }
}

impl Describe for Point {
    fn describe_in(&self, _: &Definitions) -> String {
        format!("at {:?}, {:?}", self.x, self.y)
    }
}

impl Describe for Size {
    fn describe_in(&self, _: &Definitions) -> String {
        format!("{:?} x {:?}", self.width, self.height)
    }
}

impl Describe for Rect {
    fn describe_in(&self, _: &Definitions) -> String {
        format!("{:?} x {:?} at {:?}, {:?}", self.width, self.height, self.x, self.y)
    }
}

/// In CSS's order, or one value for four that are the same.
impl<T: Describe> Describe for Edges<T> {
    fn describe_in(&self, definitions: &Definitions) -> String {
        let sides = [&self.top, &self.right, &self.bottom, &self.left]
            .map(|it| it.describe_in(definitions));
        if sides.iter().all(|side| *side == sides[0]) { sides[0].clone() } else { sides.join(" ") }
    }
}

impl Describe for Layout {
    fn describe_in(&self, _: &Definitions) -> String {
        let [margin, border, padding] =
            [self.margin(), self.border(), self.padding()].map(|edges| edges.describe());
        let (rect, direction) = (self.rect().describe(), self.direction().describe());
        let line =
            format!("{rect}; margin {margin}; border {border}; padding {padding}; {direction}");
        match self.scrollbars() {
            Size::ZERO => line,
            size => format!("{line}; scrollbars {}", size.describe()),
        }
    }
}

/// The properties that are not at their initial values. Those are spelt out here, because a stored
/// style leaves them out too, and so would change its meaning along with `Style::new`.
impl Describe for Style {
    fn describe_in(&self, definitions: &Definitions) -> String {
        let mut set = Vec::new();
        let mut note = |getter: &str, value: String, initial: &str| {
            if value != initial {
                set.push(format!("{}: {value}", &getter["get_".len()..]));
            }
        };
        macro_rules! values {
            ($($initial:literal: $($get:ident)*;)*) => {
                $($(note(stringify!($get), self.$get().describe_in(definitions), $initial);)*)*
            };
        }
        macro_rules! sides {
            ($($initial:literal: $($get:ident)*;)*) => {$($(
                let ltr = self.$get(Ltr).describe_in(definitions);
                note(stringify!($get), ltr.clone(), $initial);
                note(concat!(stringify!($get), "_in_rtl"), self.$get(Rtl).describe_in(definitions), &ltr);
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
            "Auto": get_justify_self;
            "Normal": get_justify_self_safety get_justify_items get_justify_items_safety;
            "no size, ratio None": get_natural_size;
            "false": get_aspect_ratio_auto;
            "0.0": get_scrollbar_width;
            "none": get_grid_template;
            "Row": get_grid_auto_flow;
            "auto": get_grid_column_start get_grid_column_end get_grid_row_start get_grid_row_end;
            "false": get_yoga_reference_baseline get_yoga_stretch_flex_basis;
            "false": get_yoga_absolute_ignores_padding get_yoga_absolute_inner_percent;
        }
        sides! {
            "Px(0.0)": get_margin get_padding;
            "0.0": get_border;
            "Auto": get_inset;
        }
        // A border in pixels has been told of above.
        let in_pixels = |direction| self.get_border(direction).map(px).describe();
        for (getter, direction) in [("get_border_length", Ltr), ("get_border_length_in_rtl", Rtl)] {
            note(
                getter,
                self.get_border_length(direction).describe_in(definitions),
                &in_pixels(direction),
            );
        }
        format!("{{{}}}", set.join("; "))
    }
}

impl Describe for PortableStyle {
    fn describe_in(&self, _: &Definitions) -> String {
        self.style.describe_in(&self.definitions)
    }
}
