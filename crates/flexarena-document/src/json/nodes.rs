//! A node and its children. This is the only recursion in reading, so its frames stay small.

use std::fmt;

use flexarena::{Length, NaturalSize, Point};
use serde::de::{DeserializeSeed, Deserializer, Error as _, MapAccess, SeqAccess, Visitor};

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
        check_content(outline, index).map_err(A::Error::custom)?;
        outline.close();
        Ok(())
    }
}

fn check_content(outline: &Outline, index: usize) -> Result<(), &'static str> {
    let (node, has_children) = (&outline.nodes[index], outline.nodes.len() > index + 1);
    if node.image != NaturalSize::NONE && (has_children || node.text.is_some()) {
        Err("a node with an `image` cannot have `text` or `children`")
    } else if node.text.is_some() && has_children {
        Err("a node cannot have both `text` and `children`; make the text a child")
    } else {
        Ok(())
    }
}

fn read_image<'de, A: MapAccess<'de>>(map: &mut A) -> Result<NaturalSize, A::Error> {
    let is_size = |side: &f32| (0.0..=Length::LIMIT).contains(side);
    match map.next_value::<Option<[f32; 2]>>() {
        Ok(None) => Ok(NaturalSize::NONE),
        Ok(Some(size @ [x, y])) if size.iter().all(is_size) => Ok(NaturalSize::new(x, y)),
        _ => Err(A::Error::custom("`image` must be `[width, height]`, in pixels from 0 to 1e9")),
    }
}

fn read_scroll<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Point, A::Error> {
    let offset = map.next_value::<Option<[f32; 2]>>().ok().map(Option::unwrap_or_default);
    let fault = || A::Error::custom("`scroll` must be `[x, y]`, in pixels from -1e9 to 1e9");
    offset.and_then(point_within_limits).ok_or_else(fault)
}

fn skip_recorded<'de, A: MapAccess<'de>>(map: &mut A, key: &str) -> Result<(), A::Error> {
    let fault = |_| A::Error::custom(format_args!("`{key}` must be an array of four numbers"));
    map.next_value::<Option<[f32; 4]>>().map(drop).map_err(fault)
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
        "expect" => return map.next_value().map(|rect| node.expect = rect),
        "shown" | "range" => return skip_recorded(map, key),
        "image" => return read_image(map).map(|image| node.image = image),
        "scroll" => return read_scroll(map).map(|offset| node.scroll_offset = offset),
        _ => {}
    }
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
