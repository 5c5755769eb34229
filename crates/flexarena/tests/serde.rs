//! The stored forms. Users' files hold them, so the expected texts and bytes here never change.
#![cfg(feature = "serde")]

use flexarena::{
    Align, BoxSizing, Direction, Display, Edge, FlexDirection, FlexWrap, Justify, Layout, Length,
    Overflow, Point, Position, Rect, Safety, Size, Style, percent, px,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, from_value, json, to_value};

fn assert_stored_as<T>(value: T, expected: Value)
where
    T: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug,
{
    assert_eq!(to_value(&value).unwrap(), expected);
    assert_eq!(from_value::<T>(expected).unwrap(), value);
    assert_eq!(postcard::from_bytes::<T>(&postcard::to_allocvec(&value).unwrap()).unwrap(), value);
}

#[cfg(feature = "yoga")]
#[test]
fn yogas_switches_keep_their_names() {
    let style = Style::new().yoga_reference_baseline(true).yoga_stretch_flex_basis(true);
    let style = style.yoga_absolute_ignores_padding(true).yoga_absolute_inner_percent(true);
    let stored = json!({
        "yoga-reference-baseline": true, "yoga-stretch-flex-basis": true,
        "yoga-absolute-ignores-padding": true, "yoga-absolute-inner-percent": true,
    });
    assert_stored_as(style, stored);
}

#[cfg(feature = "order")]
#[test]
fn order_is_stored_as_an_integer_unless_it_is_zero() {
    for order in [i32::MIN, -1, i32::MAX] {
        assert_stored_as(Style::new().order(order), json!({"order": order}));
    }
    assert_stored_as(Style::new().order(0), json!({}));
    assert_eq!(postcard::to_allocvec(&Style::new().order(-2)).unwrap(), b"\x01\x05order\x03");
    assert!(from_value::<Style>(json!({"order": 1.5})).is_err());
}

#[cfg(all(feature = "order", feature = "calc"))]
#[test]
fn a_portable_style_keeps_its_order() {
    let stored = json!({"width": "calc(50% - 12px)", "order": -2});
    let portable: flexarena::PortableStyle = from_value(stored.clone()).unwrap();
    let bytes = postcard::to_allocvec(&portable).unwrap();
    let read: flexarena::PortableStyle = postcard::from_bytes(&bytes).unwrap();
    assert_eq!((read.style.get_order(), to_value(read).unwrap()), (-2, stored));
}

#[cfg(all(feature = "layers", feature = "sticky"))]
#[test]
fn layers_and_sticky_boxes_keep_their_names() {
    use flexarena::{Isolation, PointerEvents, Visibility};
    let style = Style::new()
        .position(Position::Sticky)
        .z_index(0)
        .isolation(Isolation::Isolate)
        .visibility(Visibility::Hidden)
        .pointer_events(PointerEvents::None);
    let stored = json!({
        "position": "sticky", "z-index": 0, "isolation": "isolate", "visibility": "hidden",
        "pointer-events": "none"
    });
    assert_stored_as(style, stored);
    assert_stored_as(Style::new().z_index(7).z_index_auto(), json!({}));
}

#[cfg(feature = "transform")]
#[test]
fn a_transform_keeps_its_fields() {
    let moved = flexarena::Transform::IDENTITY.translate(px(3.0), percent(50.0));
    let stored = json!({
        "matrix": [2.0, 0.0, 0.0, 1.0, 3.0, 0.0], "origin": ["1px", "0%"],
        "by-width": {"x": 0.0, "y": 0.0}, "by-height": {"x": 0.0, "y": 0.5}
    });
    assert_stored_as(moved.scale(2.0, 1.0).origin(px(1.0), percent(0.0)), stored);
}

#[test]
fn every_property_keeps_its_name() {
    let style = Style::new()
        .display(Display::Contents)
        .position(Position::Absolute)
        .always_containing_block(true)
        .direction(Direction::Rtl)
        .box_sizing(BoxSizing::ContentBox)
        .size(px(0.1), percent(33.333))
        .min_width(Length::MIN_CONTENT)
        .min_height(Length::FIT_CONTENT)
        .max_width(Length::MAX_CONTENT)
        .max_height(Length::STRETCH)
        .aspect_ratio(1.5)
        .flex_direction(FlexDirection::ColumnReverse)
        .flex_wrap(FlexWrap::WrapReverse)
        .flex_basis(Length::CONTENT)
        .flex_grow(2.0)
        .flex_shrink(0.0)
        .justify_content(Justify::SpaceBetween)
        .justify_content_safety(Safety::Safe)
        .align_content(Justify::FlexEnd)
        .align_content_safety(Safety::Unsafe)
        .align_items(Align::LastBaseline)
        .align_items_safety(Safety::Unsafe)
        .align_self(Align::SelfStart)
        .align_self_safety(Safety::Safe)
        .column_gap(px(1.0))
        .row_gap(percent(2.0))
        .overflow_x(Overflow::Clip)
        .overflow_y(Overflow::Scroll)
        .margin_at(Edge::Horizontal, Length::AUTO)
        .border(1.0)
        .padding(px(4.0))
        .padding_at(Edge::Start, px(12.0))
        .inset_at(Edge::Top, px(-3.0));
    let stored = r#"{
        "display": "contents", "position": "absolute", "always-containing-block": true,
        "direction": "rtl", "box-sizing": "content-box", "width": "0.1px", "height": "33.333%",
        "min-width": "min-content", "min-height": "fit-content",
        "max-width": "max-content", "max-height": "stretch", "aspect-ratio": 1.5,
        "flex-direction": "column-reverse", "flex-wrap": "wrap-reverse",
        "flex-basis": "content", "flex-grow": 2.0, "flex-shrink": 0.0,
        "justify-content": "space-between", "justify-content-safety": "safe",
        "align-content": "flex-end", "align-content-safety": "unsafe",
        "align-items": "last baseline", "align-items-safety": "unsafe",
        "align-self": "self-start", "align-self-safety": "safe",
        "column-gap": "1px", "row-gap": "2%", "overflow-x": "clip", "overflow-y": "scroll",
        "margin": [["horizontal", "auto"]], "border": [["all", 1.0]],
        "padding": [["all", "4px"], ["start", "12px"]], "inset": [["top", "-3px"]]
    }"#;
    assert_stored_as(style, serde_json::from_str(stored).unwrap());
    assert_stored_as(Style::new(), json!({}));
}

#[test]
fn every_keyword_keeps_its_name() {
    fn check<T: Serialize + DeserializeOwned + std::fmt::Debug>(names: &str) {
        for name in names.split(", ") {
            let keyword: T = from_value(json!(name)).unwrap();
            assert_eq!(format!("{keyword:?}").to_lowercase(), name.replace(['-', ' '], ""));
            assert_eq!(to_value(keyword).unwrap(), name);
        }
    }
    check::<Display>("flex, none, contents");
    check::<Position>("static, relative, absolute");
    check::<Direction>("inherit, ltr, rtl");
    check::<FlexDirection>("row, row-reverse, column, column-reverse");
    check::<FlexWrap>("nowrap, wrap, wrap-reverse");
    check::<Align>("auto, normal, stretch, flex-start, flex-end, center, start, end");
    check::<Align>("self-start, self-end, baseline, last baseline");
    check::<Justify>("normal, stretch, flex-start, flex-end, center, start, end, left, right");
    check::<Justify>("space-between, space-around, space-evenly");
    check::<Safety>("normal, safe, unsafe");
    check::<BoxSizing>("border-box, content-box");
    check::<Overflow>("visible, clip, hidden, scroll");
    check::<Edge>("left, top, right, bottom, start, end, horizontal, vertical, all");
}

#[test]
fn a_format_without_names_keeps_its_bytes() {
    let style = Style::column().flex_grow(1.0).margin_at(Edge::End, px(2.0));
    let bytes =
        b"\x03\x0eflex-direction\x06column\x09flex-grow\0\0\x80\x3f\x06margin\x01\x03end\x032px";
    assert_eq!(postcard::to_allocvec(&style).unwrap(), bytes);
    assert_eq!(postcard::from_bytes::<Style>(bytes).unwrap(), style);
}

#[test]
fn edges_survive_in_whatever_order_they_were_set() {
    use Edge::{All, End, Left, Right, Start, Top, Vertical};
    let calls: Vec<_> = [Left, Right, Start, End, Top, Vertical, All]
        .into_iter()
        .flat_map(|edge| [0.0, 1.0, 2.0].map(|width| (edge, width)))
        .collect();
    let mut styles = vec![Style::new()];
    let mut next = 0;
    while let Some(&style) = styles.get(next) {
        assert_eq!(from_value::<Style>(to_value(style).unwrap()).unwrap(), style);
        for &(edge, width) in &calls {
            let style = style.border_at(edge, width);
            if !styles.contains(&style) {
                styles.push(style);
            }
        }
        next += 1;
    }
    assert!(styles.len() > 500);
}

#[test]
fn bad_numbers_mean_what_they_mean_to_the_builders() {
    let stored = json!({
        "width": "-5px", "height": "NaNpx", "max-width": "content", "flex-grow": 1e300,
        "aspect-ratio": -1, "row-gap": "auto", "border": [["all", -1]], "padding": [["top", "1e30%"]]
    });
    let expected = Style::new()
        .width(Length::ZERO)
        .flex_grow(Length::LIMIT)
        .padding_at(Edge::Top, percent(Length::LIMIT));
    assert_eq!(from_value::<Style>(stored).unwrap(), expected);
}

#[test]
fn errors_name_the_offending_text() {
    for (stored, text) in [
        (json!({"widht": "1px"}), "widht"),
        (json!({"width": "1em"}), "1em"),
        (json!({"display": "table"}), "table"),
        (json!({"margin": [["middle", "1px"]]}), "middle"),
        (json!({"margin": "1px"}), "[edge, value]"),
    ] {
        let error = from_value::<Style>(stored).unwrap_err().to_string();
        assert!(error.contains(text), "{error}");
    }
}

#[test]
fn layouts_and_geometry_keep_their_fields() {
    let edges = |left: f32| json!({"left": left, "top": 2.0, "right": 3.0, "bottom": 4.0});
    let stored = json!({
        "rect": {"x": -1.0, "y": 2.5, "width": 30.0, "height": 40.0},
        "margin": edges(-5.0), "border": edges(6.0), "padding": edges(7.0), "direction": "rtl"
    });
    let layout: Layout = from_value(stored.clone()).unwrap();
    assert_eq!(layout.rect(), Rect::new(-1.0, 2.5, 30.0, 40.0));
    let lefts = [layout.margin().left, layout.border().left, layout.padding().left];
    assert_eq!((lefts, layout.direction()), ([-5.0, 6.0, 7.0], Direction::Rtl));
    assert_stored_as(layout, stored);
    assert_stored_as(Point::new(1.0, 2.0), json!({"x": 1.0, "y": 2.0}));
    assert_stored_as(Size::new(1.0, 2.0), json!({"width": 1.0, "height": 2.0}));
}

#[test]
fn a_stored_layout_is_as_sound_as_a_computed_one() {
    let layout: Layout = from_value(json!({"rect": {"x": 1e300, "width": -3}})).unwrap();
    assert_eq!(layout.rect(), Rect::new(Length::LIMIT, 0.0, 0.0, 0.0));
    assert_eq!(layout.direction(), Direction::Ltr);
}

#[cfg(feature = "full")]
mod modes {
    use flexarena::{
        Calc, Definitions, GridAutoFlow, GridTemplate, NamedLine, NaturalSize, PortableStyle,
        Repeat, Tracks, Tree, fr, line, span,
    };

    use super::*;

    #[test]
    fn their_properties_keep_their_names() {
        let style = Style::image(48.0, 24.0)
            .display(Display::FlowRoot)
            .position(Position::Fixed)
            .justify_items(Align::Left)
            .justify_items_safety(Safety::Safe)
            .justify_self(Align::Right)
            .justify_self_safety(Safety::Unsafe)
            .aspect_ratio_auto(true)
            .scrollbar_width(12.0)
            .grid_auto_flow(GridAutoFlow::ColumnDense)
            .grid_column(line(2), line(-1))
            .grid_row(span(3), line(9));
        let stored = json!({
            "display": "flow-root", "position": "fixed", "scrollbar-width": 12.0,
            "justify-items": "left", "justify-items-safety": "safe",
            "justify-self": "right", "justify-self-safety": "unsafe",
            "natural-size": {"size": {"width": 48.0, "height": 24.0}, "ratio": 2.0},
            "aspect-ratio-auto": true, "grid-auto-flow": "column dense",
            "grid-column-start": "2", "grid-column-end": "-1",
            "grid-row-start": "span 3", "grid-row-end": "9",
        });
        assert_stored_as(style, stored);
        assert_stored_as(NaturalSize::from_ratio(2.0), json!({"size": null, "ratio": 2.0}));
        assert_stored_as(
            NaturalSize::without_ratio(2.0, 3.0),
            json!({"size": {"width": 2.0, "height": 3.0}, "ratio": null}),
        );
        assert_stored_as(
            Calc::min(percent(50.0) - px(12.0), px(300.0)),
            json!("min(50% - 12px, 300px)"),
        );
    }

    #[test]
    fn a_style_with_handles_is_stored_with_their_values() -> Result<(), flexarena::Error> {
        let mut theme = Definitions::new();
        let first = theme.define(percent(20.0) + px(4.0))?;
        let columns = Tracks::new().track(first).line("a").repeat(Repeat::AutoFit, [px(9.0)]);
        let template = GridTemplate::new().columns(columns).auto_rows([fr(1.0)]).areas(["b b"]);
        let style = Style::grid(theme.define(template)?).width(first);
        let style = style.grid_row_start(theme.define(NamedLine::new("a").counting(span(2)))?);
        assert!(to_value(style).unwrap_err().to_string().contains("PortableStyle"));

        let portable = PortableStyle::new(style, &theme)?;
        let stored = json!({
            "display": "grid", "width": "calc(20% + 4px)", "grid-row-start": "span 2 a",
            "grid-template": {
                "columns": "calc(20% + 4px) [a] repeat(auto-fit, 9px)", "rows": "none",
                "auto-columns": "none", "auto-rows": "1fr", "areas": "\"b b\"",
            },
        });
        assert_eq!(to_value(&portable).unwrap(), stored);
        let bytes = postcard::to_allocvec(&portable).unwrap();
        for read in [from_value(stored).unwrap(), postcard::from_bytes(&bytes).unwrap()] {
            let PortableStyle { style: read, definitions, .. } = read;
            assert_eq!(Tree::<()>::new().import(read, &definitions)?, style);
        }
        Ok(())
    }

    #[test]
    fn a_border_with_a_percentage_has_a_key_of_its_own() {
        let style = Style::new().border(1.0).border_length_at(Edge::Top, percent(5.0));
        assert_stored_as(style, json!({"border-length": [["all", "1px"], ["top", "5%"]]}));
    }

    #[test]
    fn a_layout_keeps_its_scrollbars() -> Result<(), flexarena::Error> {
        let mut tree = Tree::new();
        let root = tree.insert(Style::new().overflow_y(Overflow::Scroll).scrollbar_width(8.0))?;
        tree.compute(root, (100.0, 50.0))?;
        let layout = tree.layout(root)?;
        assert_eq!(layout.scrollbars(), Size::new(8.0, 0.0));
        assert_stored_as(layout, to_value(layout).unwrap());
        Ok(())
    }
}
