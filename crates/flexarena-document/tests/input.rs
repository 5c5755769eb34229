//! Encodings, line ends, telling the formats apart, and the limits.

use flexarena_document::{Document, Format, read};

const JSON: &str = "{\n\"root\": {\"text\": \"café\"}\n}";

/// The root's text in each document, or its error.
fn texts(bytes: impl AsRef<[u8]>, format: Option<Format>) -> Vec<String> {
    let text = |document: Document| document.root().text().unwrap().as_str().to_owned();
    let each = read(bytes.as_ref(), format).map(|document| document.map(text));
    each.map(|text| text.unwrap_or_else(|error| error.to_string())).collect()
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, reason: &str) {
    let error = read(bytes.as_ref(), None).next().unwrap().map(drop).unwrap_err().to_string();
    assert!(error.contains(reason), "{error}");
}

#[test]
fn unicode_is_read_with_or_without_a_mark() {
    for text in [JSON, "<p>café</p>"] {
        for text in [text.to_owned(), format!("\u{feff}{text}")] {
            let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
            for bytes in
                [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), text.clone().into_bytes()]
            {
                assert_eq!(texts(&bytes, None), ["café"], "{bytes:?}");
            }
        }
    }
}

#[test]
fn a_page_may_name_a_legacy_encoding() {
    assert_eq!(texts(b"<meta charset=windows-1251><p>\xe4\xe0", None), ["да"]);
    let pragma =
        b"<META http-equiv=Content-Type content='text/html; charset=Shift_JIS'><p>\x93\xfa";
    assert_eq!(texts(pragma, None), ["日"]);
    assert_eq!(texts("\u{feff}<meta charset=latin1><p>é", None), ["é"]);
    assert_refused("<meta charset=klingon><p>", "unknown encoding `klingon`");
}

#[test]
fn the_first_meta_with_a_known_encoding_counts() {
    for start in [
        "<link rel=icon charset=iso-8859-1>",
        "<meta charset=bogus>",
        "<!-- <meta charset=latin1> -->",
    ] {
        let page = format!("{start}<meta charset=utf-8><meta charset=latin1><p>café");
        assert_eq!(texts(page, None), ["café"], "{start}");
    }
}

#[test]
fn a_byte_order_mark_inside_a_text_is_kept() {
    for length in 16_378..16_386 {
        let text = "a".repeat(length) + "\u{feff}b";
        assert_eq!(texts(format!("<p>{text}"), None), [text]);
    }
    assert_eq!(texts("<p><script></script>\u{feff}b", None), ["\u{feff}b"]);
}

#[test]
fn a_guessed_encoding_is_a_warning() {
    let document = read(b"<p>caf\xe9", None).next().unwrap().unwrap();
    assert_eq!(document.root().text().unwrap().as_str(), "café");
    assert!(document.warnings().any(|warning| warning.contains("windows-1252")));
}

#[test]
fn bytes_that_are_not_text_are_refused() {
    assert_refused(b"{\n\"name\": \"caf\xe9\"}", "line 2: the text is not valid UTF-8");
    assert_refused(b"<meta charset=utf-8>\n\n\xe9", "line 3: the text is not valid UTF-8");
    assert_refused(b"\xff\xfe{\0\x00\xd8", "not valid UTF-16LE");
    assert_refused(b"\xff\xfe\0\0{\0\0\0", "UTF-32");
    assert_refused(" \r\n", "the input is empty");
}

#[test]
fn json_lines_go_on_after_a_bad_one() {
    let good = br#"{"root": {"text": "a"}}"#.as_slice();
    let lines = [b"{", good, b" ", b"\xe9", &[b"\xef\xbb\xbf", good].concat(), b""];
    for end in ["\n", "\r\n", "\r"] {
        for format in [None, Some(Format::JsonLines)] {
            let results = texts(lines.join(end.as_bytes()), format);
            let starts: Vec<_> = results.iter().map(|text| text.get(..6).unwrap_or(text)).collect();
            assert_eq!(starts, ["line 1", "a", "line 4", "a"]);
        }
    }
}

#[test]
fn one_document_over_many_lines_is_not_split() {
    let unindented = "{\"root\":\n{\"text\": \"café\"}\n}";
    assert_eq!(texts(unindented, None), ["café"]);
    assert_eq!(texts(JSON, Some(Format::JsonLines)), ["café"]);
    assert_eq!(texts(&JSON[..JSON.len() - 1], None).len(), 1);
}

fn nested_json(levels: usize) -> String {
    let (open, close) = (r#"{"children":["#.repeat(levels), "]}".repeat(levels));
    format!(r#"{{"root":{open}{close}}}"#)
}

#[test]
fn the_deepest_document_is_read_on_a_default_thread() {
    let levels = Document::MAX_DEPTH;
    for text in [nested_json(levels), "<div>".repeat(levels)] {
        let document = read(text.as_bytes(), None).next().unwrap().unwrap();
        assert_eq!(document.build().unwrap().tree.len(), levels);
    }
}

#[test]
fn deeper_documents_are_refused() {
    for levels in [Document::MAX_DEPTH + 1, 1_000_000] {
        assert_refused(nested_json(levels), "limit of 1024 levels");
        assert_refused("<div>".repeat(levels), "limit of 1024 levels");
    }
    assert_refused("<template>".repeat(1_000_000), "limit of 1024 levels");
    assert_refused(
        format!(r#"{{"root":{{"style":"top:{}"}}}}"#, "(".repeat(100_000)),
        "not closed",
    );
}

#[test]
fn sizes_past_their_limits_are_refused() {
    assert_refused(vec![0; Document::MAX_INPUT_BYTES + 1], "limit of 128 MiB");
    let children = "{},".repeat(Document::MAX_NODES);
    assert_refused(format!(r#"{{"root":{{"children":[{children}"#), "limit of 1200000 nodes");
    let text = "a".repeat(Document::MAX_TEXT_BYTES + 1);
    let error = Document::from_json(&format!(r#"{{"root":{{"text":"{text}"}}}}"#)).map(drop);
    assert!(error.unwrap_err().to_string().contains("limit of 32 MiB"));
    assert_refused(format!("<p style='{}'>", "top:0;".repeat(1001)), "limit of 1000 declarations");
    let attributes: String = (0..100).map(|index| format!(" a{index}")).collect();
    let tangled = "<div>".repeat(500) + &format!("<b{attributes}></b>").repeat(1000);
    assert_refused(tangled, "limit of 500000000 steps");
    assert_refused(format!("<p{}>", " a".repeat(200_000)), "limit of 100000 words");
}
