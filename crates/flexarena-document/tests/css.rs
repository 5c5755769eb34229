//! Declaration lists: what each form means, what is refused, and writing styles back.

use flexarena::{
    Align, BoxSizing, Calc, Definitions, Direction, Display, Edge, FlexDirection, FlexWrap,
    Isolation, Justify, Length, Overflow, PointerEvents, Position, Safety, Style, Visibility,
    percent, px,
};
use flexarena_document::{
    Document, parse_style, parse_style_with, style_to_css, style_to_css_with,
};

const NEW: Style = Style::new();

#[track_caller]
fn style(css: &str) -> Style {
    parse_style(css, NEW).unwrap_or_else(|error| panic!("{css}: {error}"))
}

#[track_caller]
fn assert_same(pairs: &[(&str, &str)]) {
    for (short, long) in pairs {
        assert_eq!(style(short), style(long), "{short}");
    }
}

#[test]
fn each_longhand_sets_its_property_and_is_written_back() {
    let longhands = [
        ("display: contents", NEW.display(Display::Contents)),
        ("position: static", NEW.position(Position::Static)),
        ("position: sticky", NEW.position(Position::Sticky)),
        ("z-index: -3", NEW.z_index(-3)),
        ("isolation: isolate", NEW.isolation(Isolation::Isolate)),
        ("visibility: hidden", NEW.visibility(Visibility::Hidden)),
        ("pointer-events: none", NEW.pointer_events(PointerEvents::None)),
        ("will-change: transform", NEW.always_containing_block(true)),
        ("direction: rtl", NEW.direction(Direction::Rtl)),
        ("box-sizing: content-box", NEW.box_sizing(BoxSizing::ContentBox)),
        ("width: 33.333%", NEW.width(percent(33.333))),
        ("height: stretch", NEW.height(Length::STRETCH)),
        ("min-width: min-content", NEW.min_width(Length::MIN_CONTENT)),
        ("min-height: 0.1px", NEW.min_height(px(0.1))),
        ("max-width: fit-content", NEW.max_width(Length::FIT_CONTENT)),
        ("max-height: max-content", NEW.max_height(Length::MAX_CONTENT)),
        ("aspect-ratio: 1.5", NEW.aspect_ratio(1.5)),
        ("flex-direction: row-reverse", NEW.flex_direction(FlexDirection::RowReverse)),
        ("flex-wrap: wrap-reverse", NEW.flex_wrap(FlexWrap::WrapReverse)),
        ("flex-grow: 0.5", NEW.flex_grow(0.5)),
        ("flex-shrink: 0", NEW.flex_shrink(0.0)),
        ("flex-basis: content", NEW.flex_basis(Length::CONTENT)),
        ("order: -16777217", NEW.order(-16_777_217)),
        (
            "justify-content: safe right",
            NEW.justify_content(Justify::Right).justify_content_safety(Safety::Safe),
        ),
        ("align-content: space-evenly", NEW.align_content(Justify::SpaceEvenly)),
        ("align-items: last baseline", NEW.align_items(Align::LastBaseline)),
        (
            "align-self: unsafe self-end",
            NEW.align_self(Align::SelfEnd).align_self_safety(Safety::Unsafe),
        ),
        ("row-gap: 5%", NEW.row_gap(percent(5.0))),
        ("column-gap: 2px", NEW.column_gap(px(2.0))),
        ("overflow-x: clip", NEW.overflow_x(Overflow::Clip)),
        ("overflow-y: scroll", NEW.overflow_y(Overflow::Scroll)),
        ("margin: auto", NEW.margin(Length::AUTO)),
        ("padding-inline-end: 3px", NEW.padding_at(Edge::End, px(3.0))),
        ("border-top-width: 2px", NEW.border_at(Edge::Top, 2.0)),
        ("left: -4px", NEW.inset_at(Edge::Left, px(-4.0))),
        ("inset-inline-start: 0%", NEW.inset_at(Edge::Start, percent(0.0))),
    ];
    for (css, expected) in longhands {
        assert_eq!(style(css), expected, "{css}");
        assert_eq!(style_to_css(&expected), css);
    }
}

#[test]
fn flex_fills_in_what_is_left_out() {
    for (css, grow, shrink, basis) in [
        ("1", 1.0, 1.0, percent(0.0)),
        ("0", 0.0, 1.0, percent(0.0)),
        ("2 0", 2.0, 0.0, percent(0.0)),
        ("0 0 0", 0.0, 0.0, px(0.0)),
        ("30px", 1.0, 1.0, px(30.0)),
        ("2 50%", 2.0, 1.0, percent(50.0)),
        ("30px 2 3", 2.0, 3.0, px(30.0)),
        ("auto", 1.0, 1.0, Length::AUTO),
        ("none", 0.0, 0.0, Length::AUTO),
        ("initial", 0.0, 1.0, Length::AUTO),
    ] {
        let expected = NEW.flex_grow(grow).flex_shrink(shrink).flex_basis(basis);
        assert_eq!(style(&format!("flex: 9 9 9px; flex: {css}")), expected, "{css}");
    }
}

#[test]
fn shorthands_and_logical_forms_expand() {
    assert_same(&[
        ("margin: 1px 2px", "margin: 1px 2px 1px 2px"),
        ("padding: 1px 2px 3px", "padding: 1px 2px 3px 2px"),
        ("inset: 1px 2px 3px 4px", "top: 1px; right: 2px; bottom: 3px; left: 4px"),
        ("margin-inline: 1px auto", "margin-inline-start: 1px; margin-inline-end: auto"),
        ("inset-block: 1px 2px", "top: 1px; bottom: 2px"),
        ("padding-block-end: 2px", "padding-bottom: 2px"),
        ("inline-size: 1px; max-block-size: 2px", "width: 1px; max-height: 2px"),
        ("gap: 1px 2px", "row-gap: 1px; column-gap: 2px"),
        ("gap: 1px; gap: normal", ""),
        ("overflow: hidden auto", "overflow-x: hidden; overflow-y: scroll"),
        ("flex-flow: wrap column", "flex-direction: column; flex-wrap: wrap"),
        ("flex-direction: column; flex-flow: wrap", "flex-wrap: wrap"),
        ("place-content: safe end", "align-content: safe end; justify-content: safe end"),
        ("place-content: center left", "align-content: center; justify-content: left"),
        ("place-content: baseline", "align-content: flex-start; justify-content: start"),
        ("place-items: first baseline center", "align-items: baseline; justify-items: center"),
        ("place-self: end safe right", "align-self: end; justify-self: safe right"),
        ("aspect-ratio: 3/2", "aspect-ratio: 1.5"),
        ("aspect-ratio: auto 3 / 2", "aspect-ratio: 1.5 auto"),
        ("aspect-ratio: 1 / 0", "aspect-ratio: auto"),
    ]);
}

#[test]
fn a_border_takes_space_only_if_its_style_is_drawn() {
    assert_same(&[
        ("border: 2px solid red", "border-width: 2px"),
        ("border: #0008 dashed", "border-width: 3px"),
        ("border-top: rgb(0 0 0 / 50%) thick double", "border-top-width: 5px"),
        ("border: 2px", ""),
        ("border: none; border-width: 2px", ""),
        ("border: 2px; border-style: solid", "border-width: 2px"),
        ("border: thin solid; border-style: none solid", "border-width: 0 1px"),
        ("border: 0; border-inline-start: 1px solid", "border-inline-start-width: 1px"),
        (
            "border-width: 1px; border-inline-end: hidden",
            "border-width: 1px; border-inline-end-width: 0",
        ),
    ]);
}

#[test]
fn a_logical_border_style_hides_the_side_that_the_direction_gives() {
    let css = "border-width: 0 2px 0 1px; border-inline-start-style: none";
    let sides = |direction| {
        let border = parse_style(css, NEW.direction(direction)).unwrap().get_border(direction);
        (border.left, border.right)
    };
    assert_eq!([sides(Direction::Ltr), sides(Direction::Rtl)], [(0.0, 2.0), (1.0, 0.0)]);
}

#[test]
fn syntax_is_read_as_a_browser_reads_it() {
    for css in [
        "WIDTH : 12PX",
        ";; width: 12px ;;",
        "/* a; b */ width:/**/12px/* c */",
        "\r\n\twidth: 1.2e1px",
        "width: +.12E+2px",
        "width: 9pt",
        "w\\69 dth: 12px",
        "width: 1px; width: 12px",
        "width: 12px ! IMPORTANT; width: 1px",
        "width: 1px !important; inline-size: 12px !important",
        "background: url(data:image/png;base64,AA==); width: 12px",
        "font-family: 'a;b', serif; --x: {a: b; c}; width: 12px",
        "width: -moz-available; width: 12px",
        "display: -webkit-box; display: flex; -ms-flex: 1; -webkit-box-flex: 1; width: 12px",
        "order: 0; float: none; z-index: auto; border-radius: 1em; opacity: var(--o); width: 12px",
    ] {
        assert_eq!(style(css), NEW.width(px(12.0)), "{css}");
    }
}

#[test]
fn effects_make_a_containing_block_until_each_is_undone() {
    let holds = |css| style(css).get_always_containing_block();
    assert!(holds("transform: scale(2); filter: none"));
    assert!(!holds("transform: scale(2); transform: none"));
    assert!(!holds("will-change: opacity, scroll-position"));
}

#[test]
fn an_effect_counts_only_if_its_value_is_valid() {
    let holds = |css: &str| style(css).get_always_containing_block();
    let valid = "transform: translate(-50%, 1em) ROTATE(0) matrix(1, 0, 0, 1, 0, calc(2 * 3)); \
        translate: 0 10% 2px; rotate: x 1turn; rotate: 9deg 1 0 0; scale: 1 50%; perspective: 0; \
        -webkit-perspective: 100; filter: blur() url(#a) drop-shadow(red 1px 1px); \
        will-change: opacity, -webkit-transform; transform: scale(var(--s))";
    for css in valid.split(';') {
        assert!(holds(css), "{css}");
    }
    let invalid = "transform: bogus; transform: scale(); transform: translate(1); transform: skew(1deg 1deg); \
        transform: none scale(2); translate: 0 0 1%; rotate: 0; scale: 1px; perspective: -1px; \
        perspective: 100; filter: blur(1%); filter: drop-shadow(1px); transform-style: none; \
        will-change: transform filter; will-change: auto, transform; -webkit-scale: 2";
    for css in invalid.split(';') {
        assert!(!holds(css), "{css}");
    }
    assert!(holds("transform: scale(2); transform: none none"));
    assert_same(&[("position: static; top: 1px; will-change: position", "")]);
}

#[test]
fn a_calculation_in_an_effect_needs_the_right_unit() {
    let holds = |call: &str| style(&format!("transform: {call}")).get_always_containing_block();
    let valid = "translateX(calc(50% - 2 * (1em + 1px))); scale(calc(1em / 1px)); scale(sin(pi)); \
        rotate(atan2(1px, 2em)); translateZ(clamp(none, 1px, 2vw)); skewX(round(up, 9deg, 1rad))";
    for call in valid.split(';') {
        assert!(holds(call), "{call}");
    }
    let invalid = "translateX(calc(1px + 2)); translateX(calc(0)); translateZ(calc(50%)); scale(pi); \
        scale(calc()); scale((1)); rotate(calc(1deg * 1deg)); scale(calc(1 +2)); scale(clamp(1, 2))";
    for call in invalid.split(';') {
        assert!(!holds(call), "{call}");
    }
    assert!(!holds(&format!("scale({}1{})", "calc(".repeat(5000), ")".repeat(5000))));
}

#[test]
fn a_border_with_a_broken_colour_is_dropped() {
    let border = |colour: &str| style(&format!("border: 2px solid {colour}"));
    let sound = "rgba(1%, 2%, 3%, .5); hsl(9, 1%, calc(2%)); oklch(from red l c calc(h + 9) / alpha); \
        color-mix(in hsl longer hue, 9% red, rgb(0 0 0)); light-dark(red, #000); color(xyz 0 none 1%)";
    for colour in sound.split(';') {
        assert_eq!(border(colour), NEW.border(2.0), "{colour}");
    }
    let broken = "rgb(1, 2%, 3); rgb(1deg 2 3); rgb(1 2 3 4); rgb(1, 2, none); hwb(1, 2%, 3%); rgb(r g b); \
        rgb(calc(1px) 0 0); color(bogus 0 0 0); light-dark(red); color-mix(in srgb, red 120%, blue)";
    for colour in broken.split(';') {
        assert_eq!(border(colour), NEW, "{colour}");
    }
    assert_eq!(border(&format!("{}red{}", "contrast-color(".repeat(2000), ")".repeat(2000))), NEW);
}

#[test]
fn what_a_browser_drops_is_dropped_with_a_warning() {
    for css in ["transform: bogus", "border: 2px solid rgb(1, 2)", "justify-items: auto"] {
        let document = Document::from_html(&format!("<p id=a style='{css}'>")).unwrap();
        assert_eq!(*document.root().style(), NEW, "{css}");
        let expected =
            format!("line 1: node #a (root): `{css}` is not valid, and is dropped as in a browser");
        assert!(document.warnings().eq([expected]));
    }
    for colour in [
        "Mark",
        "ThreeDFace",
        "color(srgb 1 0 0 / 50%)",
        "rgb(var(--ink) / 1)",
        "hsl(1turn none 0%)",
    ] {
        assert_eq!(style(&format!("border: 2px solid {colour}")), NEW.border(2.0));
    }
}

#[test]
fn only_the_prefixes_that_chromium_has_count() {
    assert_same(&[
        ("-webkit-width: 50px; -webkit-gap: 1px; -webkit-margin-top: 1px; -webkit-float: left", ""),
        ("-webkit-margin-start: 4px", "margin-inline-start: 4px"),
        ("-WEBKIT-padding-after: 4px", "padding-bottom: 4px"),
        (
            "-webkit-border-before: 1px solid; -webkit-border-end-width: 2px",
            "border-top-width: 1px; border-inline-end-width: 2px",
        ),
        (
            "-webkit-max-logical-height: 4px; -webkit-logical-width: 2px",
            "max-height: 4px; width: 2px",
        ),
        ("width: -webkit-fill-available; width: -moz-available", "width: stretch"),
        ("width: 1px; width: -moz-calc(2px); position: -webkit-sticky", "width: 1px"),
    ]);
    assert!(parse_style("display: -webkit-box; display: -ms-flexbox", NEW).is_err());
}

#[test]
fn css_wide_keywords_take_the_initial_or_the_starting_value() {
    assert_same(&[
        ("position: initial; box-sizing: unset", "position: static; box-sizing: content-box"),
        ("border-width: initial", "border-width: 3px"),
        ("border: 1px solid; border: revert", ""),
        ("direction: rtl; direction: unset", ""),
    ]);
    let on_yoga = |css| parse_style(css, Style::yoga()).unwrap().get_flex_shrink();
    assert_eq!([on_yoga("flex: initial"), on_yoga("flex: 1; flex: revert-layer")], [1.0, 0.0]);
}

#[test]
fn inherit_takes_the_parents_side_by_the_childs_direction() {
    let json = r#"{"root": {"children": [
        {"style": "width: inherit; padding-inline-start: inherit; direction: rtl"}
    ], "style": "width: 50%; padding: 0 3px 0 7px"}}"#;
    let document = Document::from_json(json).unwrap();
    let child = document.nodes().last().unwrap().style();
    assert_eq!(child.get_width(), percent(50.0));
    assert_eq!(child.get_padding(Direction::Rtl).right, px(3.0));
}

#[test]
fn order_is_any_integer_and_is_inherited_only_on_request() {
    assert_same(&[
        ("-webkit-order: +3", "order: 3"),
        ("order: 99999999999", "order: 2147483647"),
        ("order: -99999999999", "order: -2147483648"),
        ("order: 2; order: unset", ""),
    ]);
    let json = r#"{"root": {"style": "order: 4", "children": [{"style": "order: inherit"}, {}]}}"#;
    let html = r#"<div style="order: 4"><div style="order: inherit"></div><div></div></div>"#;
    for document in [Document::from_json(json).unwrap(), Document::from_html(html).unwrap()] {
        let orders: Vec<_> = document.nodes().map(|node| node.style().get_order()).collect();
        assert_eq!(orders, [4, 4, 0]);
    }
}

#[test]
fn what_cannot_be_honoured_is_refused_with_its_reason() {
    for (css, reason) in [
        ("flex-directon: row", "did you mean `flex-direction`?"),
        ("flexDirection: row", "did you mean `flex-direction`?"),
        ("margin-horizontal: 0", "did you mean `margin-inline`?"),
        ("backgroud: red", "did you mean `background`?"),
        ("align-items: centre", "did you mean `center`?"),
        ("border: 1px soild", "did you mean `solid`?"),
        ("width: 10", "did you mean `10px`?"),
        ("width: 10xp", "unknown unit `xp`"),
        ("width: 2em", "the unit `em` is not supported"),
        ("width: calc(100% - 2px)", "use `parse_style_with`"),
        ("width: calc(100% -2px)", "`+` and `-` need a space on each side, at `-2px)`"),
        ("width: calc(100% - 2)", "is a unit missing?"),
        ("width: calc(2px * 2px)", "only by a number"),
        ("width: min(50%, 2em)", "the unit `em` is not supported"),
        ("width: clamp(1px, 2px)", "expected an operator or `,`"),
        ("width: round(50%, 2px)", "`round()` is not supported"),
        ("border-width: calc(5% + 1px)", "is not supported here"),
        ("border: var(--line)", "`var()` is not supported"),
        ("display: table", "`table` is not supported here"),
        ("display: -webkit-box", "`-webkit-box` is not supported"),
        ("display: revert", "no tag brings a `display`"),
        ("top: anchor(bottom)", "`anchor()` is not supported"),
        ("width: anchor-size(width)", "only with a `position-area`"),
        ("position-area: top bottom", "expected a side on the other axis"),
        ("position-try-fallbacks: --mine", "`--mine` is not supported"),
        ("anchor-name: --a, --b, --c, --d, --e", "more than 4 values"),
        ("float: left", "`float` is not supported"),
        ("order: 1.0", "`1.0` is not supported here; expected an integer"),
        ("order: 1e1", "expected an integer"),
        ("order: 1px", "expected an integer"),
        ("order: calc(1 + 2)", "expected an integer"),
        ("all: unset", "`all` is not supported"),
        ("padding: -1px", "cannot be negative"),
        ("flex-grow: -1", "cannot be negative"),
        ("border-width: 5%", "`5%` is not supported"),
        ("width: 1,5px", "`1` needs a unit"),
        ("gap: 1px, 2px", "separated by spaces"),
        ("gap: 1px 2px 3px", "`3px` is one value too many"),
        ("flex: 1 1 1", "`1` needs a unit"),
        ("align-items: safe stretch", "`stretch` is not supported"),
        ("align-items: auto", "`auto` is not supported"),
        ("width:", "a value is missing"),
        ("width 1px", "expected `property: value`"),
        ("width: 1px !importnat", "`!important`"),
        ("color: red width: 1px", "a `;` is missing"),
        ("color: rgb(0, 0, 0; width: 1px", "not closed"),
        ("color: rgb(0, 0, 0; width: 1px; background: url('a')", "not closed"),
        ("font-family: 'Arial; width: 1px", "not closed"),
        ("color: red /* note; width: 1px", "not closed"),
    ] {
        let message = parse_style(css, NEW).expect_err(css).to_string();
        assert!(message.contains(reason), "{css}: {message}");
    }
}

#[test]
fn calculations_are_read_and_written_back() -> Result<(), Box<dyn std::error::Error>> {
    for (value, expected) in [
        ("calc(50% - 12px)", percent(50.0) - px(12.0)),
        ("CALC( (100% - /* gaps */ 0.5in) / 4 + 2 * 1PX )", percent(25.0) - px(10.0)),
        ("min(50%, 10px, 20%)", Calc::min(Calc::min(percent(50.0), px(10.0)), percent(20.0))),
        ("clamp(1px, 10% + 2px, 9px)", Calc::clamp(px(1.0), percent(10.0) + px(2.0), px(9.0))),
        ("calc(9px - max(10%, 2px))", px(9.0) + Calc::min(percent(-10.0), px(-2.0))),
    ] {
        let mut definitions = Definitions::new();
        let style =
            parse_style_with(&format!("margin: {value}; gap: {value}"), NEW, &mut definitions)?;
        assert_eq!(definitions.calc(style.get_row_gap()), Some(&expected), "{value}");
        let css = style_to_css_with(&style, &definitions);
        assert_eq!(parse_style_with(&css, NEW, &mut definitions)?, style, "{css}");
    }
    assert_same(&[(
        "width: calc(1px - 3px); border-width: max(2px, 3pt)",
        "width: 0; border-width: 4px",
    )]);
    Ok(())
}

#[test]
fn a_calculation_past_a_limit_is_refused() {
    let nested = |open: &str, depth| {
        let css = format!("width: {}1px{}", open.repeat(depth), ")".repeat(depth));
        parse_style_with(&css, NEW, &mut Definitions::new()).map(drop).map_err(|it| it.to_string())
    };
    assert_eq!((nested("calc(", 32), nested("min(1%, ", 15)), (Ok(()), Ok(())));
    assert!(nested("min(1%, ", 16).unwrap_err().contains("limit of 16 terms"));
    for depth in [33, 100_000] {
        assert!(nested("calc(", depth).unwrap_err().contains("limit of 32 brackets"));
    }
}

#[test]
fn any_sequence_of_edges_is_written_back() {
    let edges = [Edge::Left, Edge::Right, Edge::Start, Edge::End, Edge::Top, Edge::All];
    let steps: Vec<_> =
        edges.iter().flat_map(|&edge| [0.0, 1.0, 2.0].map(|to| (edge, to))).collect();
    let mut styles = vec![NEW];
    for _ in 0..3 {
        let extend =
            |style: Style| steps.iter().map(move |&(edge, to)| style.margin_at(edge, px(to)));
        styles = styles.into_iter().flat_map(extend).collect();
    }
    for expected in styles {
        let css = style_to_css(&expected);
        assert_eq!(style(&css), expected, "{css}");
    }
}
