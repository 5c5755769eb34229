//! A document as it is written, so that recording changes nothing but what is recorded.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use flexarena_document::Document;
use serde::{Deserialize, Serialize};
use serde_json::{Deserializer, Number, Value};

/// `x`, `y`, `width` and `height`.
pub(crate) type Rect = [Number; 4];

#[derive(Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Case {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    defaults: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rules: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    width: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    height: Option<Number>,
    /// A case that has this is a *screen*.
    #[serde(skip_serializing_if = "Option::is_none")]
    points: Option<Vec<[Number; 2]>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) hits: Option<Vec<Option<usize>>>,
    pub(crate) root: Node,
}

#[derive(Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Node {
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    style: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    image: Option<[Number; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    scrollbar: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    scroll: Option<[Number; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expect: Option<Rect>,
    #[serde(skip_serializing_if = "Option::is_none")]
    shown: Option<Rect>,
    #[serde(skip_serializing_if = "Option::is_none")]
    range: Option<Rect>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    children: Vec<Node>,
}

impl Node {
    /// Takes a box for this node and then for each descendant, in document order.
    pub(crate) fn expect(&mut self, boxes: &mut impl Iterator<Item = Rect>) -> Result<()> {
        self.expect = Some(boxes.next().context("there are too few boxes")?);
        self.children.iter_mut().try_for_each(|child| child.expect(boxes))
    }

    /// The same for `shown` and `range`.
    pub(crate) fn show(
        &mut self,
        nodes: &mut impl Iterator<Item = [Option<Rect>; 2]>,
    ) -> Result<()> {
        [self.shown, self.range] = nodes.next().context("the browser gave too few boxes")?;
        self.children.iter_mut().try_for_each(|child| child.show(nodes))
    }
}

/// What is recorded for a case, and by whom.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Boxes,
    Screen,
    YogaBoxes,
}

impl Kind {
    /// The kind that all the `cases` have.
    pub(crate) fn of(cases: &[Case]) -> Result<Self> {
        let mut kinds = cases.iter().map(|case| match (case.rules.as_deref(), &case.points) {
            (Some("yoga"), _) => Self::YogaBoxes,
            (_, Some(_)) => Self::Screen,
            _ => Self::Boxes,
        });
        let first = kinds.next().context("there is no document to record")?;
        ensure!(
            kinds.all(|it| it == first),
            "only some of the documents have `points`, or Yoga's rules"
        );
        Ok(first)
    }

    pub(crate) fn folder(self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join(match self {
            Self::Boxes => "cases",
            Self::Screen => "cases-screens",
            Self::YogaBoxes => "cases-yoga",
        })
    }
}

/// Reads one or more documents.
pub(crate) fn parse(json: &str) -> Result<Vec<Case>> {
    let values = Deserializer::from_str(json).into_iter::<Value>();
    let cases = values
        .enumerate()
        .map(|(index, value)| checked(value?).with_context(|| format!("document {}", index + 1)))
        .collect::<Result<Vec<_>>>()?;
    ensure!(!cases.is_empty(), "there is no document to record");
    Ok(cases)
}

fn checked(value: Value) -> Result<Case> {
    // The browser would pass over a misspelt property without a word.
    Document::from_json(&value.to_string())?;
    let case: Case = serde_json::from_value(value)?;
    ensure!(
        case.rules.as_deref().is_none_or(|rules| ["css", "yoga"].contains(&rules)),
        "only the browser's rules and Yoga's own can be recorded"
    );
    Ok(case)
}

pub(crate) fn to_lines(cases: &[Case]) -> Result<String> {
    cases.iter().map(|case| Ok(serde_json::to_string(case)? + "\n")).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn recording_changes_only_the_boxes() -> Result<()> {
        let mut cases =
            parse(r#"{"name": "a", "width": 9, "root": {"children": [{"text": "b"}]}}"#)?;
        let boxes: Vec<Rect> = serde_json::from_str("[[0, 0, 9, 10], [0, 0, 10.5, 10]]")?;
        cases[0].root.expect(&mut boxes.into_iter())?;
        let root = r#"{"expect":[0,0,9,10],"children":[{"text":"b","expect":[0,0,10.5,10]}]}"#;
        assert_eq!(to_lines(&cases)?, format!("{{\"name\":\"a\",\"width\":9,\"root\":{root}}}\n"));
        Ok(())
    }

    #[test]
    fn refuses_what_a_browser_would_misread() {
        let message = |json| format!("{:#}", parse(json).unwrap_err());
        assert!(message(r#"{"root": {"style": "widht: 1px"}}"#).contains("widht"));
        assert!(message(r#"{"rules": "yoga-iterative", "root": {}}"#).contains("Yoga's own"));
        assert!(message(" ").contains("no document"));
    }
}
