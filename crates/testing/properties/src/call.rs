//! Calls to a tree, as data.

use std::fmt;

use flexarena::{AvailableSpace, Baseline, Capacity, Rules, ScrollAlign};

use crate::code::Code;
use crate::content::Content;
use crate::effects::{AnyAnchor, AnyTransform};
use crate::grid::{LONGEST_PATTERN, MOST_TRACKS};
use crate::name::Name;
use crate::property::Property;

/// A call to the method of the same name. The `Insert` ones give the new node its name.
#[derive(Clone, Debug)]
pub(crate) enum Call {
    Insert(Name, Vec<Property>),
    InsertMeasured(Name, Vec<Property>, Content),
    InsertWithChildren(Name, Vec<Property>, Vec<Name>),
    Append(Name, Name),
    InsertChild(Name, usize, Name),
    InsertBefore(Name, Name),
    SetChildren(Name, Vec<Name>),
    Detach(Name),
    Remove(Name),
    Clear,
    /// The clone takes the place of the tree.
    Clone,
    ShrinkToFit,
    ReserveChildren(Name, usize),
    SetStyle(Name, Vec<Property>),
    UpdateStyle(Name, Vec<Property>),
    /// These two take a style with at most one handle.
    Retain(Vec<Property>),
    Release(Vec<Property>),
    SetContext(Name, Content),
    TakeContext(Name),
    SetMeasured(Name, bool),
    MarkDirty(Name),
    SetScrollOffset(Name, f32, f32),
    ScrollBy(Name, f32, f32),
    /// With the same margin on all sides.
    ScrollIntoView(Name, [ScrollAlign; 2], f32),
    SetScrollAnchoring(Name, bool),
    SetTransform(Name, Option<AnyTransform>),
    SetAnchor(Name, Option<AnyAnchor>),
    SetRounding(f32),
    SetRules(Rules),
    SetDepthLimit(u16),
    Baseline(Name, Baseline),
    Compute(Name, AvailableSpace),
    /// A layout whose measurer panics after so many questions.
    ComputeAndPanic(Name, AvailableSpace, usize),
}

/// Calls to make on a new tree. It displays as Rust.
#[derive(Clone, Debug)]
pub struct Script {
    /// The tree's fixed capacity, if it has one.
    pub(crate) capacity: Option<usize>,
    pub(crate) calls: Vec<Call>,
}

impl Script {
    /// The capacity of a fixed tree in which only the nodes can run out, and the same as Rust.
    pub(crate) fn fixed_capacity(&self) -> Option<(Capacity, String)> {
        let properties = self.calls.iter().filter_map(Call::properties).flatten().count();
        let nodes = self.capacity?;
        let [items, tracks] = [nodes, MOST_TRACKS].map(|it| it * LONGEST_PATTERN);
        let capacity = Capacity::new(nodes).definitions(properties).grids(nodes, items, tracks);
        let effects = ["layers", "transforms", "popups", "scroll_anchors"]
            .map(|it| format!(".{it}({nodes})"))
            .concat();
        Some((
            capacity.layers(nodes).transforms(nodes).popups(nodes).scroll_anchors(nodes).fixed(),
            format!(
                "Capacity::new({nodes}).definitions({properties}).grids({nodes}, {items}, {tracks}){effects}.fixed()"
            ),
        ))
    }
}

impl Call {
    /// The name that the call gives to a new node.
    pub(crate) fn inserted(&self) -> Option<Name> {
        match *self {
            Self::Insert(name, _)
            | Self::InsertMeasured(name, ..)
            | Self::InsertWithChildren(name, ..) => Some(name),
            _ => None,
        }
    }

    /// Every node that the call names, a parent before its children.
    pub(crate) fn names_mut(&mut self) -> Vec<&mut Name> {
        match self {
            Self::Clear
            | Self::Clone
            | Self::ShrinkToFit
            | Self::Retain(_)
            | Self::Release(_)
            | Self::SetRounding(_)
            | Self::SetRules(_)
            | Self::SetDepthLimit(_) => {
                vec![]
            }
            Self::Append(parent, child) | Self::InsertChild(parent, _, child) => {
                vec![parent, child]
            }
            Self::InsertBefore(sibling, child) => vec![sibling, child],
            Self::InsertWithChildren(parent, _, children) | Self::SetChildren(parent, children) => {
                [parent].into_iter().chain(children).collect()
            }
            Self::SetAnchor(name, anchor) => {
                [name].into_iter().chain(anchor.as_mut().map(|it| &mut it.node)).collect()
            }
            Self::Insert(name, _)
            | Self::InsertMeasured(name, ..)
            | Self::SetScrollOffset(name, ..)
            | Self::ScrollBy(name, ..)
            | Self::ScrollIntoView(name, ..)
            | Self::SetScrollAnchoring(name, _)
            | Self::SetTransform(name, _)
            | Self::Detach(name)
            | Self::Remove(name)
            | Self::SetStyle(name, _)
            | Self::UpdateStyle(name, _)
            | Self::SetContext(name, _)
            | Self::TakeContext(name)
            | Self::SetMeasured(name, _)
            | Self::MarkDirty(name)
            | Self::ReserveChildren(name, _)
            | Self::Baseline(name, _)
            | Self::Compute(name, _)
            | Self::ComputeAndPanic(name, ..) => vec![name],
        }
    }

    pub(crate) fn names(&self) -> Vec<Name> {
        self.clone().names_mut().into_iter().map(|name| *name).collect()
    }

    pub(crate) fn properties(&self) -> Option<&[Property]> {
        match self {
            Self::Insert(_, properties)
            | Self::InsertMeasured(_, properties, _)
            | Self::InsertWithChildren(_, properties, _)
            | Self::SetStyle(_, properties)
            | Self::UpdateStyle(_, properties)
            | Self::Retain(properties)
            | Self::Release(properties) => Some(properties),
            _ => None,
        }
    }

    /// Whether it may need an entry in one of the tables of effects.
    pub(crate) fn adds_effect(&self) -> bool {
        matches!(self, Self::SetScrollAnchoring(..) | Self::SetTransform(..) | Self::SetAnchor(..))
            || self.properties().unwrap_or_default().iter().any(Property::makes_layer)
    }

    /// Whether a property has a value that the tree must keep, whose code starts with `prefix`.
    pub(crate) fn defines(&self, prefix: &str) -> bool {
        let call = format!("define({prefix}");
        self.properties().unwrap_or_default().iter().any(|it| it.builder_call().contains(&call))
    }

    pub(crate) fn properties_mut(&mut self) -> Option<&mut Vec<Property>> {
        match self {
            Self::Insert(_, properties)
            | Self::InsertMeasured(_, properties, _)
            | Self::InsertWithChildren(_, properties, _)
            | Self::SetStyle(_, properties)
            | Self::UpdateStyle(_, properties)
            | Self::Retain(properties)
            | Self::Release(properties) => Some(properties),
            _ => None,
        }
    }
}

impl Code for Call {
    fn code(&self) -> String {
        const RULER: &str = "&mut Ruler::default()";
        let builders = self.properties().unwrap_or_default().iter().map(Property::builder_call);
        let start = match self {
            Self::UpdateStyle(name, _) => format!("tree.style({name})?"),
            _ => "Style::new()".into(),
        };
        let mut style = start + &builders.collect::<String>();
        // Defining borrows the tree, so it cannot be an argument of another call.
        let before = match self.defines("") {
            true => format!("let style = {};\n", std::mem::replace(&mut style, "style".into())),
            false => String::new(),
        };
        let method = match self {
            Self::Insert(..) => format!("insert({style})?"),
            Self::InsertMeasured(.., content) => {
                format!("insert_measured({style}, {})?", content.code())
            }
            Self::InsertWithChildren(.., children) => {
                format!("insert_with_children({style}, &{})?", children.code())
            }
            Self::Append(parent, child) => format!("append({parent}, {child})?"),
            Self::InsertChild(parent, index, child) => {
                format!("insert_child({parent}, {index}, {child})?")
            }
            Self::InsertBefore(sibling, child) => format!("insert_before({sibling}, {child})?"),
            Self::SetChildren(name, list) => format!("set_children({name}, &{})?", list.code()),
            Self::Detach(name) => format!("detach({name})?"),
            Self::Remove(name) => format!("remove({name})?"),
            Self::Clear => "clear()".into(),
            Self::Clone => return "tree = tree.clone();".into(),
            Self::ShrinkToFit => "shrink_to_fit()".into(),
            Self::ReserveChildren(name, count) => format!("reserve_children({name}, {count})?"),
            Self::SetStyle(name, _) | Self::UpdateStyle(name, _) => {
                format!("set_style({name}, {style})?")
            }
            Self::Retain(_) => format!("retain({style})?"),
            Self::Release(_) => format!("release({style})?"),
            Self::SetContext(name, content) => format!("set_context({name}, {})?", content.code()),
            Self::TakeContext(name) => format!("take_context({name})?"),
            Self::SetMeasured(name, value) => format!("set_measured({name}, {value})?"),
            Self::MarkDirty(name) => format!("mark_dirty({name})?"),
            Self::SetScrollOffset(name, x, y) => {
                format!("set_scroll_offset({name}, ({}, {}))?", x.code(), y.code())
            }
            Self::ScrollBy(name, x, y) => {
                format!("scroll_by({name}, ({}, {}))?", x.code(), y.code())
            }
            Self::ScrollIntoView(name, [block, inline], margin) => format!(
                "scroll_into_view({name}, ScrollIntoView::new({}, {}).margin(Edges::ZERO.map(|_| {})))?",
                block.code(),
                inline.code(),
                margin.code()
            ),
            Self::SetScrollAnchoring(name, is_on) => {
                format!("set_scroll_anchoring({name}, {is_on})?")
            }
            Self::SetTransform(name, transform) => {
                format!("set_transform({name}, {})?", transform.code())
            }
            Self::SetAnchor(name, anchor) => format!("set_anchor({name}, {})?", anchor.code()),
            Self::SetRounding(scale) => {
                format!("set_rounding(Rounding::to_scale({}))", scale.code())
            }
            Self::SetRules(rules) => format!("set_rules({})", rules.code()),
            Self::SetDepthLimit(limit) => format!("set_depth_limit({limit})?"),
            Self::Baseline(name, which) => format!("baseline({name}, {}, {RULER})?", which.code()),
            Self::Compute(name, space) => {
                format!("compute_with({name}, {}, {RULER})?", space.code())
            }
            Self::ComputeAndPanic(name, space, patience) => {
                return format!(
                    "compute_and_panic(&mut tree, {name}, {}, {patience})?;",
                    space.code()
                );
            }
        };
        match self.inserted() {
            Some(name) => format!("{before}let {name} = tree.{method};"),
            None => format!("{before}tree.{method};"),
        }
    }
}

impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.fixed_capacity() {
            Some((_, capacity)) => {
                writeln!(f, "let mut tree = Tree::try_with_capacity({capacity})?;")?
            }
            None => writeln!(f, "let mut tree = Tree::new();")?,
        }
        self.calls.iter().try_for_each(|call| writeln!(f, "{}", call.code()))
    }
}
