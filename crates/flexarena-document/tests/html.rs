//! The HTML format.

use flexarena::NaturalSize;
use flexarena_document::{Document, Node, style_to_css};

/// `#id{style}"text"(children)`, each part only if the node has it.
fn sketch(node: Node<'_>) -> String {
    let wrap = |before: &str, part: &str, after: &str| match part {
        "" => String::new(),
        _ => format!("{before}{part}{after}"),
    };
    let parts = [
        wrap("#", node.id().unwrap_or_default(), ""),
        wrap("{", &style_to_css(node.style()), "}"),
        wrap("'", node.text().map_or("", |text| text.as_str()), "'"),
        wrap("(", &node.children().map(sketch).collect::<Vec<_>>().join(", "), ")"),
    ];
    parts.concat()
}

#[track_caller]
fn assert_reads_as(cases: &[(&str, &str)]) {
    for (html, expected) in cases {
        let document = Document::from_html(html).unwrap_or_else(|error| panic!("{html}: {error}"));
        assert_eq!(sketch(document.root()), *expected, "{html}");
    }
}

#[test]
fn the_root_is_the_outermost_element_that_matters() {
    assert_reads_as(&[
        ("<div id=a></div>", "#a"),
        (
            "<!DOCTYPE html><html lang=en><head></head><body>\n<div id=a></div>\n</body></html>",
            "#a",
        ),
        ("<div id=a></div><script>1 < 2</script><!-- end -->", "#a"),
        ("<div id=a></div><div id=b></div>", "(#a, #b)"),
        ("<body style='gap: 0'><div id=a></div>", "(#a)"),
        ("<html id=page><div id=a></div>", "#page((#a))"),
        ("<html dir=RTL><div id=a></div>", "#a{direction: rtl}"),
    ]);
}

#[test]
fn text_becomes_leaves() {
    assert_reads_as(&[
        ("<p>\r\n  Fish &amp;\t<!-- x --> chips&nbsp;</p>", "'Fish & chips\u{a0}'"),
        ("<p>a <b id=b>b</b> c</p>", "('a', #b'b', 'c')"),
        ("<p style='justify-content: center'>a</p>", "{justify-content: center}('a')"),
        ("<p><i style='display: contents'>a</i></p>", "({display: contents}('a'))"),
    ]);
}

#[test]
fn what_has_no_box_does_not_end_a_run_of_text() {
    assert_reads_as(&[
        ("<p>aa<b hidden>x</b>bb<i></i>", "('aabb', {display: none}'x', )"),
        (
            "<p>aa <b style='display: NONE !important; display: flex'></b> bb",
            "('aa bb', {display: none})",
        ),
        ("<p>aa<b style='display: contents'></b>bb", "('aabb', {display: contents})"),
        ("<p>aa<b hidden style='display: flex'></b>bb", "('aa', , 'bb')"),
        ("<p>a<br hidden>b<wbr hidden>c<br style='clear: both; display: none'>d<br>e", "'abcd\ne'"),
    ]);
}

#[test]
fn what_a_browser_hides_has_no_box() {
    let expected = "({display: none}'a', 'b', {display: none}'c', {display: none}'d')";
    assert_reads_as(&[
        ("<details>a<summary>b</summary><p style='display: flex'>c</p><summary>d", expected),
        (
            "<div><p popover>a</p><dialog popover open>b</dialog><noframes>c</noframes><rp>d",
            expected,
        ),
        ("<p hidden=until-found>a", "({display: none}'a')"),
        ("<audio style='display: flex'>", "{display: none}"),
        ("<input type=HIDDEN style='display: flex'>", "{display: none}"),
        ("<input type='hidden '>", ""),
        ("<svg hidden dir=rtl>", ""),
    ]);
}

#[test]
fn markup_is_repaired_as_in_a_browser() {
    assert_reads_as(&[
        ("<UL ID=u><LI>a<LI>b", "#u('a', 'b')"),
        ("<b id=b>1<p id=p>2</b>3</p>", "(#b'1', #p(#b'2', '3'))"),
        ("<table id=t>a<tr><td>b</table>", "('a', #t((('b'))))"),
    ]);
}

#[test]
fn attributes_stand_for_declarations_that_the_style_overrides() {
    assert_reads_as(&[
        ("<p hidden></p>", "{display: none}"),
        ("<p hidden style='display: flex'></p>", ""),
        ("<img width=40 height=20 style='height: auto'>", "{width: 40px; aspect-ratio: auto 2}"),
        ("<iframe width=' 60.5pt' height='1e2'>", "{width: 60.5px; height: 1px}"),
        ("<embed width='60px;margin:20px' height=-4>", "{width: 60px}"),
        ("<canvas width=40 height=20>", ""),
        ("<svg width=100% height=8px><path style='d: none'/></svg>", "{width: 100%; height: 8px}"),
        ("<svg width=60pt height=1e2>", "{width: 80px; height: 100px}"),
        ("<svg width='60px;margin:20px' height='1px;'>", ""),
        (
            "<img width=60px height=30px style='height: auto'>",
            "{width: 60px; aspect-ratio: auto 2}",
        ),
        ("<p dir='x rtl'></p>", ""),
        ("<p width=40 class=wide></p>", ""),
    ]);
}

#[test]
fn media_with_a_size_are_images() {
    for (html, expected) in [
        ("<img width=40 height=20px>", NaturalSize::new(40.0, 20.0)),
        ("<video width=16 height=9></video>", NaturalSize::new(16.0, 9.0)),
        ("<canvas width=64.9></canvas>", NaturalSize::new(64.0, 150.0)),
        ("<img width=40 height=50%>", NaturalSize::NONE),
    ] {
        let document = Document::from_html(html).unwrap();
        assert_eq!(document.root().style().get_natural_size(), expected, "{html}");
        assert_eq!(
            document.warnings().count(),
            usize::from(expected == NaturalSize::NONE),
            "{html}"
        );
    }
}

#[test]
fn an_inline_display_is_refused_only_where_it_would_be_inline() {
    let read = |outer: &str, inner: &str| {
        let html = format!("<p style='{outer}'><i style='display: contents'><b style='{inner}'>");
        Document::from_html(&html).map(drop).map_err(|error| error.to_string())
    };
    assert!(read("display: block", "display: inline-flex").unwrap_err().contains("inline layout"));
    assert!(read("display: flow-root", "display: initial").unwrap_err().contains("inline layout"));
    assert_eq!(read("display: block", "display: inline-block; position: absolute"), Ok(()));
    assert_eq!(read("", "display: inline"), Ok(()));
}

#[test]
fn the_title_is_the_name() {
    let document = Document::from_html("<title> My\n page </title><p>").unwrap();
    assert_eq!(document.name(), Some("My page"));
}

#[test]
fn what_is_not_applied_gives_one_warning() {
    for (html, expected) in [
        ("<p></p>\n<style>p { gap: 1px }</style><style></style>", "line 2: style sheets are not"),
        ("<link rel='Stylesheet' href=a.css><p>", "style sheets are not applied"),
        ("<p style=display:flex><img src=a.png>", "<img> is an empty box"),
        ("<p dir=auto>", "`dir=\"auto\"`"),
        ("<table width=50></table>", "an attribute of <table> stands for a style"),
        ("<pre>a", "<pre> has no `white-space`"),
        ("<p><script style='display: block'></script>", "<script> has no box"),
        ("<details open style=display:block><summary>a", "<details> lacks the boxes"),
        ("<p style=display:flex>a<b style='display: contents'>b</b>", "two pieces of text"),
        ("<p style='display: block'>a<b style='position: fixed'>b</b>c", "two pieces of text"),
        ("<div style=display:flex /><div></div>", "<div> is not closed"),
        (
            "<p style=display:grid><b>a</b>\n<i><u></u></i><q><u></u></q>",
            "line 2: <i> has no `display`",
        ),
        ("<p></p><p></p>", "<body> has no `display`, so it is a flex container here"),
        ("<p style='grid-row: 2 / span 100001'>", "stop at 100000 here"),
        ("<p style='grid-column: -200000 side'>", "stop at 100000 here"),
        ("<p style='grid-template-rows: repeat(100001, 1px)'>", "stop at 100000 here"),
        ("<td style='width: 1px'>a</td>", "<td> is out of place"),
    ] {
        let document = Document::from_html(html).unwrap();
        let warnings: Vec<_> = document.warnings().collect();
        assert!(matches!(warnings[..], [only] if only.contains(expected)), "{html}: {warnings:?}");
    }
    let harmless = "<meta charset='utf-8'/><link rel=icon><body style='display: block'>\
        <p style='display: flex; grid-row: 100000'>a<br/>b<b style='position: fixed'>c<input type=hidden></b>d\
        <b hidden><i></i></b>";
    assert_eq!(Document::from_html(harmless).unwrap().warnings().count(), 0);
}

#[test]
fn a_fault_names_its_line_and_node() {
    let message = |html| Document::from_html(html).unwrap_err().to_string();
    assert_eq!(
        message("<div>\n<p></p>\n<p id=b style='width: 1em'>"),
        "line 3: node #b (root/1): `width: 1em`: the unit `em` is not supported; use `px` or `%`"
    );
    assert_eq!(
        message("<p stlye=''>"),
        "line 1: node root: unknown attribute `stlye`; did you mean `style`?"
    );
    assert_eq!(message("<!-- nothing -->"), "the page has no element or text to lay out");
}
