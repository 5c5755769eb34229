//! The grid properties: what each form means, what is refused, and writing them back.

use flexarena::{
    Definitions, GridAutoFlow, GridTemplate, Length, Repeat, Style, Track, Tracks, fr, line,
    percent, px, span,
};
use flexarena_document::{parse_style_with, style_to_css_with};

#[track_caller]
fn style(css: &str, definitions: &mut Definitions) -> Style {
    parse_style_with(css, Style::new(), definitions)
        .unwrap_or_else(|error| panic!("{css}: {error}"))
}

#[test]
fn the_longhands_make_one_template() {
    let css = "grid-template-columns: [a] 1in repeat(auto-fit, minmax(10%, 2FR) [b]);
        grid-template-rows: fit-content(9px) min-content; grid-template-areas: 'x y';
        grid-auto-columns: 1fr 2fr; grid-auto-rows: max-content; grid-auto-flow: dense column;
        grid-column-start: -2; grid-row-end: 3 span";
    let definitions = &mut Definitions::new();
    let tiles = Tracks::new().track(fr(2.0).at_least(percent(10.0))).line("b");
    let template = GridTemplate::new()
        .columns(Tracks::new().line("a").track(px(96.0)).repeat(Repeat::AutoFit, tiles))
        .rows([Track::fit_content(px(9.0)), Length::MIN_CONTENT.into()])
        .areas(["x y"])
        .auto_columns([fr(1.0), fr(2.0)])
        .auto_rows([Length::MAX_CONTENT]);
    let expected = Style::new()
        .grid_template(definitions.define(template).unwrap())
        .grid_auto_flow(GridAutoFlow::ColumnDense)
        .grid_column_start(line(-2))
        .grid_row_end(span(3));
    assert_eq!(style(css, definitions), expected);
    assert_eq!(style(&style_to_css_with(&expected, definitions), definitions), expected);
}

#[test]
fn a_shorthand_is_its_longhands_and_is_written_back() {
    let definitions = &mut Definitions::new();
    for (short, long) in [
        ("grid-row: 2 / span a", "grid-row-start: 2; grid-row-end: span a"),
        ("grid-column: a", "grid-column-start: a; grid-column-end: a"),
        ("grid-column: 2 a", "grid-column-start: 2 a"),
        ("grid-area: a", "grid-row: a / a; grid-column: a / a"),
        ("grid-area: 1 / b / 3", "grid-row: 1 / 3; grid-column: b / b"),
        (
            "grid-template: 1px / calc(5% + 2px)",
            "grid-template-rows: 1px; grid-template-columns: calc(5% + 2px)",
        ),
        (
            "grid-template: [t] 'a a' 5px [m] [n] 'b c' / 1fr 2fr",
            "grid-template: [t] 5px [m n] auto / 1fr 2fr; grid-template-areas: 'a a' 'b c'",
        ),
        ("grid-auto-rows: 3px; grid-template: none", "grid-auto-rows: 3px"),
        ("grid-auto-rows: 3px; grid: none", ""),
        (
            "grid: auto-flow dense 3px / 1fr",
            "grid-auto-flow: dense; grid-auto-rows: 3px; grid-template-columns: 1fr",
        ),
        ("grid: 4px / auto-flow", "grid-auto-flow: column; grid-template-rows: 4px"),
    ] {
        let read = style(short, definitions);
        assert_eq!(read, style(long, definitions), "{short}");
        assert_eq!(read, style(&style_to_css_with(&read, definitions), definitions), "{short}");
    }
}

#[test]
fn what_css_or_the_engine_lacks_is_refused_with_its_cause() {
    for (css, reason) in [
        ("grid-template-columns: subgrid", "subgrid"),
        ("grid-template-rows: masonry", "masonry"),
        ("display: grid-lanes", "`grid-lanes` is not supported"),
        ("grid-template-columns: repeat(auto-fill, 1fr)", "needs a length"),
        ("grid-template-columns: repeat(2, repeat(2, 1px))", "expected the size of a track"),
        ("grid-template-columns: 2em", "`em` is not supported"),
        ("grid-template-areas: 'a b' 'b a'", "rectangle"),
        ("grid-template-areas: 'a b' 'a'", "as many cells"),
        ("grid-auto-rows: repeat(2, 1px)", "without names or `repeat()`"),
        ("grid-row: 0", "no line 0"),
        ("grid-row: 1 / 2 / 3", "too many"),
    ] {
        let refusal = parse_style_with(css, Style::new(), &mut Definitions::new()).expect_err(css);
        assert!(refusal.to_string().contains(reason), "{css}: {refusal}");
    }
}
