//! The JSON format. Nodes go straight into a flat [`Outline`], so nothing nested is ever built.

mod content;
mod fields;
mod nodes;

use std::fmt;

use flexarena::{AvailableSpace, Point, Rules, Style};
use serde::de::{Deserializer, Error as _, IgnoredAny, MapAccess, Visitor};

use crate::document::Document;
use crate::error::{Error, printable, quoted};
use crate::outline::Outline;
use fields::{Keys, Scalar, point_within_limits};
use nodes::NodeReader;

/// The newest version of the format. A document that gives none is version 1.
const VERSION: f64 = 1.0;
const DEFAULTS: &[(&str, Style)] = &[("css", Style::new()), ("yoga", Style::yoga())];
const RULES: &[(&str, Rules)] =
    &[("css", Rules::Css), ("yoga", Rules::Yoga), ("yoga-iterative", Rules::YogaIterative)];

pub(crate) fn read(json: &str) -> Result<Document, Error> {
    let mut outline = Outline::default();
    let mut parser = serde_json::Deserializer::from_str(json);
    // The outline has a depth limit of its own.
    parser.disable_recursion_limit();
    let (start, document) = parser
        .deserialize_map(DocumentReader(&mut outline))
        .map_err(|error| outline.blame_open_node(located(&error, &describe(&error, json))))?;
    parser.end().map_err(|error| {
        located(&error, "more follows the document; several go one a line in a `.jsonl` file")
    })?;
    outline.finish(start, document)
}

/// Whether `json` is exactly one value. This skips it without recursion.
pub(crate) fn is_one_value(json: &[u8]) -> bool {
    serde_json::from_slice::<IgnoredAny>(json).is_ok()
}

fn located(error: &serde_json::Error, message: &str) -> Error {
    Error::new(message).on_line(error.line()).in_column(error.column().max(1))
}

fn describe(error: &serde_json::Error, json: &str) -> String {
    let whole = error.to_string();
    let message = whole.rsplit_once(" at line ").map_or(&*whole, |(message, _)| message);
    let message = printable(message, 300);
    if error.is_data() {
        return message;
    }
    let line = json.split('\n').nth(error.line().saturating_sub(1)).unwrap_or_default();
    let starts = (0..error.column()).rev();
    let rest = starts.filter_map(|start| line.get(start..)).next().unwrap_or_default().trim_end();
    match rest.chars().next() {
        _ if error.is_eof() => "not valid JSON: it ends too early".to_owned(),
        Some('/' | '#') => format!("not valid JSON: it cannot have the comment {}", quoted(rest)),
        Some(_) => format!("not valid JSON: {message}, at {}", quoted(rest)),
        None => format!("not valid JSON: {message}"),
    }
}

struct DocumentReader<'a>(&'a mut Outline);

impl<'de> Visitor<'de> for DocumentReader<'_> {
    /// The style that nodes start with, and the document without its nodes.
    type Value = (Style, Document);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a document: an object with the key `root` (several go one a line)")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let (mut start, mut document) = (Style::new(), Document::blank());
        let (mut width, mut height) = (None, None);
        let mut keys = Keys::of_document();
        while let Some(key) = keys.next(&mut map)? {
            if key == "root" {
                map.next_value_seed(NodeReader(self.0))?;
                continue;
            }
            if key == "points" {
                document.points = read_points(&mut map)?;
                continue;
            } else if key == "hits" {
                let hits = map.next_value::<Option<Vec<Option<u32>>>>();
                hits.map_err(|_| {
                    A::Error::custom("`hits` must be an array of node indices and `null`s")
                })?;
                continue;
            }
            let Some(value) = map.next_value_seed(Scalar::under(key))? else { continue };
            match key {
                "name" => document.name = Some(value.string()?.to_owned()),
                "width" => width = Some(value.size()?),
                "height" => height = Some(value.size()?),
                "defaults" => start = value.one_of(DEFAULTS)?,
                "rules" => document.rules = value.one_of(RULES)?,
                _ => check_version(value.number()?).map_err(A::Error::custom)?,
            }
        }
        if self.0.nodes.is_empty() {
            return Err(A::Error::custom("the document has no `root`"));
        }
        document.space = AvailableSpace::new(width, height);
        Ok((start, document))
    }
}

fn read_points<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Vec<Point>, A::Error> {
    let points = map.next_value::<Option<Vec<[f32; 2]>>>().ok().map(Option::unwrap_or_default);
    let points = points.and_then(|points| points.into_iter().map(point_within_limits).collect());
    points.ok_or_else(|| {
        A::Error::custom("`points` must be an array of `[x, y]`, in pixels from -1e9 to 1e9")
    })
}

fn check_version(version: f64) -> Result<(), String> {
    if version == VERSION {
        return Ok(());
    }
    Err(format!("the document is version {version}, and this flexarena reads version {VERSION}"))
}
