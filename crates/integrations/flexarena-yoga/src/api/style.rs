//! `YGNodeStyle.h`.

use core::ffi::c_int;

use pastey::paste;

use crate::node::NodeRef;
use crate::style::{Keyword, Property};
use crate::value::{Unit, Value};

#[inline]
fn set(node: NodeRef, property: Option<Property>, number: f32, unit: Unit) {
    match property.map(|property| node.style.set(property, number, unit)) {
        Some(true) => node.mark_dirty(),
        Some(false) => {}
        None => node.refuse(c"There is no such edge or gutter.\n"),
    }
}

fn get(node: NodeRef, property: Option<Property>) -> Value {
    property.map(|property| node.style.get(property)).unwrap_or_default()
}

#[inline]
fn set_keyword(node: NodeRef, keyword: Keyword, value: c_int) {
    match node.style.set_keyword(keyword, value) {
        Some(true) => node.mark_dirty(),
        Some(false) => {}
        None => node.refuse(c"The property has no such value.\n"),
    }
}

macro_rules! keywords {
    ($($name:ident)*) => {paste! { export! {$(
        fn [<YGNodeStyleSet $name>](node: NodeRef, value: c_int) {
            set_keyword(node, Keyword::$name, value);
        }

        fn [<YGNodeStyleGet $name>](node: NodeRef) -> c_int {
            node.style.keyword(Keyword::$name).into()
        }
    )*}}};
}

keywords!(Direction FlexDirection JustifyContent AlignContent AlignItems AlignSelf PositionType FlexWrap Overflow Display BoxSizing);

/// A row has a property, perhaps the argument that picks one of its run, and the functions that it has.
macro_rules! numbers {
    ($($name:ident $which:tt: $($function:ident)*;)*) => {$($(numbers!($function $name $which);)*)*};
    (Point $name:ident ($($which:ident)?)) => {paste! { export! {
        fn [<YGNodeStyleSet $name>](node: NodeRef $(, $which: c_int)?, number: f32) {
            set(node, numbers!(of $name $($which)?), number, Unit::Point);
        }
    }}};
    (Percent $name:ident ($($which:ident)?)) => {paste! { export! {
        fn [<YGNodeStyleSet $name Percent>](node: NodeRef $(, $which: c_int)?, number: f32) {
            set(node, numbers!(of $name $($which)?), number, Unit::Percent);
        }
    }}};
    (Auto $name:ident ($($which:ident)?)) => {paste! { export! {
        fn [<YGNodeStyleSet $name Auto>](node: NodeRef $(, $which: c_int)?) {
            set(node, numbers!(of $name $($which)?), 0.0, Unit::Auto);
        }
    }}};
    (GetValue $name:ident ($($which:ident)?)) => {paste! { export! {
        fn [<YGNodeStyleGet $name>](node: NodeRef $(, $which: c_int)?) -> Value {
            get(node, numbers!(of $name $($which)?))
        }
    }}};
    (GetNumber $name:ident ($($which:ident)?)) => {paste! { export! {
        fn [<YGNodeStyleGet $name>](node: NodeRef $(, $which: c_int)?) -> f32 {
            get(node, numbers!(of $name $($which)?)).number()
        }
    }}};
    (of $name:ident) => {paste!(Some(Property::[<$name:snake:upper>]))};
    (of $name:ident $which:ident) => {paste!(Property::[<$name:snake:upper>].at($which))};
}

numbers! {
    Width(): Point Percent Auto GetValue;
    Height(): Point Percent Auto GetValue;
    MinWidth(): Point Percent GetValue;
    MinHeight(): Point Percent GetValue;
    MaxWidth(): Point Percent GetValue;
    MaxHeight(): Point Percent GetValue;
    AspectRatio(): GetNumber;
    Flex(): Point GetNumber;
    FlexGrow(): Point;
    FlexShrink(): Point;
    FlexBasis(): Point Percent Auto GetValue;
    Position(edge): Point Percent Auto GetValue;
    Margin(edge): Point Percent Auto GetValue;
    Padding(edge): Point Percent GetValue;
    Border(edge): Point GetNumber;
    Gap(gutter): Point Percent GetNumber;
}

fn number_or(node: NodeRef, property: Property, default: f32) -> f32 {
    Some(node.style.get(property).number()).filter(|it| !it.is_nan()).unwrap_or(default)
}

export! {
    fn YGNodeStyleSetAspectRatio(node: NodeRef, ratio: f32) {
        set(node, Some(Property::ASPECT_RATIO), if ratio == 0.0 { f32::NAN } else { ratio }, Unit::Point);
    }

    fn YGNodeStyleGetFlexGrow(node: NodeRef) -> f32 {
        number_or(node, Property::FLEX_GROW, 0.0)
    }

    fn YGNodeStyleGetFlexShrink(node: NodeRef) -> f32 {
        number_or(node, Property::FLEX_SHRINK, node.config.get().settings().uses_web_defaults.into())
    }

    fn YGNodeCopyStyle(node: NodeRef, source: Option<NodeRef>) {
        let Some(source) = source else { return node.refuse(c"An argument is NULL.\n") };
        if node.style != source.style {
            node.style.copy_from(&source.style);
            node.mark_dirty();
        }
    }
}
