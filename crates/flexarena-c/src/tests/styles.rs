//! Every property against every kind of value.

use flexarena::{Edge, Style, px};

use super::{Owned, output};
use crate::engine::{Engine, Node};
use crate::status::{Result, Status};
use crate::style::{Declaration, Kind, Property, Value, declare};
use crate::styling::{flexarena_get, flexarena_set};

fn properties() -> impl Iterator<Item = Property> + Clone {
    (0..1000).filter_map(Property::from_repr)
}

/// One of each kind that needs no definition.
fn values() -> impl Iterator<Item = Value> {
    let is_plain = |kind: &Kind| !matches!(kind, Kind::Calc | Kind::NamedLine | Kind::Template);
    (1000..2000).filter_map(Kind::from_repr).filter(is_plain).map(|kind| match kind {
        Kind::Px | Kind::Percent | Kind::Number | Kind::Span => Value::new(kind, 3.0),
        _ => Value::keyword(kind),
    })
}

fn get(tree: &Owned, node: Node, property: Property) -> Result<Value> {
    output(|out| flexarena_get(tree.0.as_const(), node, property as u32, out))
}

fn declared(property: Property, value: Value) -> Result<Style> {
    declare(Style::new(), &[Declaration { property: property as u32, value }], &Engine::new())
}

/// The names of the kinds that a property takes.
fn accepted(property: Property) -> String {
    let values = values().filter(|&value| declared(property, value).is_ok());
    let names = values.map(|value| format!("{:?}", Kind::from_repr(value.kind).unwrap()));
    names.collect::<Vec<_>>().join(" ")
}

#[test]
fn a_value_is_either_refused_or_read_back_and_touches_nothing_else() {
    let tree = Owned::growing();
    let plain = tree.insert(&[]);
    let readable = properties().filter(|&p| get(&tree, plain, p) != Err(Status::Shorthand));
    for property in readable.clone() {
        assert_ne!(accepted(property), "", "{property:?}");
        for value in values() {
            let node = tree.insert(&[]);
            let status = flexarena_set(tree.0, node, property as u32, value);
            if status != Status::Ok {
                assert_eq!(status, Status::InvalidValue);
                continue;
            }
            assert_eq!(get(&tree, node, property), Ok(value), "{property:?}");
            let differs = |&other: &Property| get(&tree, node, other) != get(&tree, plain, other);
            let others = readable.clone().filter(|&other| other != property).filter(differs);
            // A left is a start too, and a right an end. An image has all three parts of a natural size.
            let twins = match property {
                Property::NaturalWidth | Property::NaturalHeight | Property::NaturalRatio => 2,
                _ => usize::from(property as u32 > Property::Margin as u32),
            };
            assert!(others.count() <= twins, "{property:?} {value:?}");
        }
    }
}

#[test]
fn every_kind_is_taken_by_some_property() {
    for value in values() {
        assert!(properties().any(|property| declared(property, value).is_ok()), "{value:?}");
    }
}

#[test]
fn lengths_take_only_their_own_keywords() {
    let sizes = "Px Percent Auto MinContent MaxContent FitContent Stretch";
    assert_eq!(accepted(Property::MaxHeight), sizes);
    assert_eq!(accepted(Property::FlexBasis), format!("{sizes} Content"));
    assert_eq!(accepted(Property::MarginTop), "Px Percent Auto");
    assert_eq!(accepted(Property::Inset), "Px Percent Auto");
    assert_eq!(accepted(Property::PaddingEnd), "Px Percent");
    assert_eq!(accepted(Property::Gap), "Px Percent");
    assert_eq!(accepted(Property::Border), "Px Percent");
    assert_eq!(accepted(Property::AspectRatio), "Number Auto");
}

#[test]
fn an_order_is_a_whole_number() {
    let order =
        |it| declared(Property::Order, Value::new(Kind::Number, it)).map(|it| it.get_order());
    assert_eq!(accepted(Property::Order), "Number");
    assert_eq!([-2.0, f32::NAN, f32::INFINITY].map(order), [-2, 0, 1_000_000_000].map(Ok));
    assert_eq!(order(0.5), Err(Status::InvalidValue));
}

#[test]
fn each_side_is_the_one_in_its_name() {
    use Edge::{All, Bottom, End, Horizontal, Left, Right, Start, Top, Vertical};
    let (style, length) = (Style::new(), px(3.0));
    for edge in [All, Left, Top, Right, Bottom, Start, End, Horizontal, Vertical] {
        for (family, expected) in [
            ("Margin", style.margin_at(edge, length)),
            ("Border", style.border_at(edge, 3.0)),
            ("Padding", style.padding_at(edge, length)),
            ("Inset", style.inset_at(edge, length)),
        ] {
            let name = format!("{family}{edge:?}").replace("All", "");
            let property = properties().find(|property| format!("{property:?}") == name).unwrap();
            assert_eq!(declared(property, Value::new(Kind::Px, 3.0)), Ok(expected), "{name}");
        }
    }
}

#[test]
fn shorthands_set_both_axes() {
    let gap = declared(Property::Gap, Value::new(Kind::Px, 3.0));
    assert_eq!(gap, Ok(Style::new().gap(px(3.0))));
    let overflow = declared(Property::Overflow, Value::keyword(Kind::Clip));
    assert_eq!(overflow, Ok(Style::new().overflow(flexarena::Overflow::Clip)));
}

#[test]
fn the_start_follows_the_inherited_direction() {
    let (tree, three) = (Owned::growing(), Value::new(Kind::Px, 3.0));
    let node = tree.insert(&[]);
    let root = tree.insert(&[node]);
    flexarena_set(tree.0, node, Property::MarginStart as u32, three);
    assert_eq!(get(&tree, node, Property::MarginLeft), Ok(three));

    flexarena_set(tree.0, root, Property::Direction as u32, Value::keyword(Kind::Rtl));
    assert_eq!(get(&tree, node, Property::MarginStart), Ok(three));
    assert_eq!(get(&tree, node, Property::MarginRight), Ok(three));
    assert_eq!(get(&tree, node, Property::MarginLeft), Ok(Value::new(Kind::Px, 0.0)));
}
