//! A node and its children. This is the only recursion in reading, so its frames stay small.

use std::fmt;

use flexarena::NaturalSize;
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, Error as _, MapAccess, SeqAccess, Visitor,
};

use super::content;
use super::fields::{Keys, Scalar, point_within_limits};
use crate::outline::Outline;

pub(super) struct NodeReader<'a>(pub(super) &'a mut Outline);

impl<'de> DeserializeSeed<'de> for NodeReader<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        parser.deserialize_map(self)
    }
}

impl<'de> Visitor<'de> for NodeReader<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a node: an object that may have `style`, `children`, `text`, `image` and `id`")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let outline = self.0;
        let index = outline.open().map_err(A::Error::custom)?;
        let mut keys = Keys::of_node();
        while let Some(key) = keys.next(&mut map)? {
            match key {
                "children" => map.next_value_seed(ChildrenReader(outline))?,
                _ => read_field(&mut map, key, outline, index)?,
            }
        }
        finish_content(outline, index).map_err(A::Error::custom)?;
        outline.close();
        Ok(())
    }
}

fn finish_content(outline: &mut Outline, index: usize) -> Result<(), &'static str> {
    let has_children = outline.nodes.len() > index + 1;
    let node = &mut outline.nodes[index];
    if let Some(recorded) = &node.recorded {
        if recorded.sizes.is_empty() {
            return Err("a node with `baselines` needs `sizes` too");
        }
        node.text.get_or_insert_default();
    }
    match node.text {
        Some(_) if node.image != NaturalSize::NONE => {
            Err("a node with an `image` cannot have `text` or `sizes`")
        }
        Some(_) if has_children => {
            Err("a node cannot have both `text` and `children`; make the text a child")
        }
        _ => Ok(()),
    }
}

/// Reads the value under a key, and says what it must be if it is not.
fn read<'de, A: MapAccess<'de>, T: Deserialize<'de>, U>(
    map: &mut A,
    expected: impl fmt::Display,
    convert: impl FnOnce(T) -> Option<U>,
) -> Result<Option<U>, A::Error> {
    let value = map.next_value::<Option<T>>().ok();
    let converted = value.and_then(|value| value.map_or(Some(None), |it| convert(it).map(Some)));
    converted.ok_or_else(|| A::Error::custom(expected))
}

#[inline(never)]
fn read_field<'de, A: MapAccess<'de>>(
    map: &mut A,
    key: &'static str,
    outline: &mut Outline,
    index: usize,
) -> Result<(), A::Error> {
    let node = &mut outline.nodes[index];
    match key {
        "expect" => node.expect = map.next_value()?,
        "shown" | "range" => {
            read(map, format_args!("`{key}` must be an array of four numbers"), Some::<[f32; 4]>)?;
        }
        "image" => {
            node.image = read(map, content::IMAGE, content::image)?.unwrap_or(NaturalSize::NONE)
        }
        "scroll" => {
            let expected = "`scroll` must be `[x, y]`, in pixels from -1e9 to 1e9";
            node.scroll_offset = read(map, expected, point_within_limits)?.unwrap_or_default();
        }
        "sizes" => {
            if let Some(sizes) = read(map, content::SIZES, content::sizes)? {
                node.recorded.get_or_insert_default().sizes = sizes;
            }
        }
        "baselines" => {
            if let Some(baselines) = read(map, content::BASELINES, content::baselines)? {
                node.recorded.get_or_insert_default().baselines = baselines;
            }
        }
        _ => read_scalar(map, key, outline, index)?,
    }
    Ok(())
}

fn read_scalar<'de, A: MapAccess<'de>>(
    map: &mut A,
    key: &'static str,
    outline: &mut Outline,
    index: usize,
) -> Result<(), A::Error> {
    let Some(value) = map.next_value_seed(Scalar::under(key))? else { return Ok(()) };
    if key == "scrollbar" {
        return value.size().map(|width| outline.nodes[index].scrollbar = width);
    }
    let string = value.string()?;
    let stored = match key {
        "style" => outline.store(string).map(|span| outline.nodes[index].style = span),
        "id" => outline.store(string).map(|span| outline.nodes[index].id = span),
        _ => outline.set_text(index, string),
    };
    stored.map_err(A::Error::custom)
}

struct ChildrenReader<'a>(&'a mut Outline);

impl<'de> DeserializeSeed<'de> for ChildrenReader<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        parser.deserialize_option(self)
    }
}

impl<'de> Visitor<'de> for ChildrenReader<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("`children` to be an array of nodes")
    }

    fn visit_none<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_some<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        parser.deserialize_seq(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut children: A) -> Result<(), A::Error> {
        while children.next_element_seed(NodeReader(self.0))?.is_some() {}
        Ok(())
    }
}
