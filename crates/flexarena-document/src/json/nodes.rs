//! A node and its children. This is the only recursion in reading, so its frames stay small.

use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error as _, MapAccess, SeqAccess, Visitor};

use super::fields::{Keys, Scalar};
use crate::outline::Outline;

pub(super) const KEYS: &[&str] = &["style", "children", "text", "id", "expect"];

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
        f.write_str("a node: an object that may have `style`, `children`, `text` and `id`")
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
        if outline.nodes[index].text.is_some() && outline.nodes.len() > index + 1 {
            let advice = "a node cannot have both `text` and `children`; make the text a child";
            return Err(A::Error::custom(advice));
        }
        outline.close();
        Ok(())
    }
}

#[inline(never)]
fn read_field<'de, A: MapAccess<'de>>(
    map: &mut A,
    key: &'static str,
    outline: &mut Outline,
    index: usize,
) -> Result<(), A::Error> {
    if key == "expect" {
        outline.nodes[index].expect = map.next_value()?;
        return Ok(());
    }
    let Some(value) = map.next_value_seed(Scalar::under(key))? else { return Ok(()) };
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
