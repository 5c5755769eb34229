//! `YGEnums.h`: the names of the values.

use core::ffi::{CStr, c_char, c_int};

use pastey::paste;

const UNKNOWN: &CStr = c"unknown";

macro_rules! names {
    ($($type:ident: $($name:literal)*;)*) => {paste! {$(
        #[unsafe(no_mangle)]
        extern "C" fn [<YG $type ToString>](value: c_int) -> *const c_char {
            let name = usize::try_from(value).ok().and_then(|it| [$($name),*].get(it).copied());
            name.unwrap_or(UNKNOWN).as_ptr()
        }
    )*}};
}

names! {
    Align: c"auto" c"flex-start" c"center" c"flex-end" c"stretch" c"baseline" c"space-between" c"space-around" c"space-evenly";
    BoxSizing: c"border-box" c"content-box";
    Dimension: c"width" c"height";
    Direction: c"inherit" c"ltr" c"rtl";
    Display: c"flex" c"none" c"contents";
    Edge: c"left" c"top" c"right" c"bottom" c"start" c"end" c"horizontal" c"vertical" c"all";
    ExperimentalFeature: c"web-flex-basis";
    FlexDirection: c"column" c"column-reverse" c"row" c"row-reverse";
    Gutter: c"column" c"row" c"all";
    Justify: c"flex-start" c"center" c"flex-end" c"space-between" c"space-around" c"space-evenly";
    LogLevel: c"error" c"warn" c"info" c"debug" c"verbose" c"fatal";
    MeasureMode: c"undefined" c"exactly" c"at-most";
    NodeType: c"default" c"text";
    Overflow: c"visible" c"hidden" c"scroll";
    PositionType: c"static" c"relative" c"absolute";
    Unit: c"undefined" c"point" c"percent" c"auto";
    Wrap: c"no-wrap" c"wrap" c"wrap-reverse";
}

#[unsafe(no_mangle)]
extern "C" fn YGErrataToString(errata: c_int) -> *const c_char {
    let name = match errata {
        0 => c"none",
        1 => c"stretch-flex-basis",
        2 => c"absolute-position-without-insets-excludes-padding",
        4 => c"absolute-percent-against-inner-size",
        0x7fff_fffe => c"classic",
        0x7fff_ffff => c"all",
        _ => UNKNOWN,
    };
    name.as_ptr()
}
