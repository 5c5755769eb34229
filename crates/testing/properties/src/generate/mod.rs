//! Random scripts.

mod lists;
mod padded_texts;
mod screens;
mod scrolling;

use flexarena::{AvailableSpace, Baseline, Rules};

use crate::argument::AnyLength;
use crate::call::{Call, Script};
use crate::content::Content;
use crate::grid::template;
use crate::model::Model;
use crate::name::Name;
use crate::property::{Kind, Property};
use crate::source::Source;

const SCALES: [f32; 6] = [1.0, 0.0, 1.25, 1.5, 2.0, 3.0];
const MOST_NODES: usize = 24;
const MOST_STEPS: usize = 40;

impl Script {
    /// Builds one tree of boxes and texts, and lays it out once by the browser's rules.
    pub fn one_layout(source: &mut Source<'_>) -> Self {
        let mut writer = Writer::new(source, None, Rules::Css);
        writer.build(Content::text);
        for _ in 0..writer.source.pick(&[0, 0, 0, 1, 4]) {
            let name = writer.node();
            writer.effect(name);
        }
        writer.compute(Name(0));
        writer.script
    }

    /// The same, with runs of leaves that share a style, a few of which are texts.
    pub fn repeated_leaves(source: &mut Source<'_>) -> Self {
        let mut writer = Writer::new(source, None, Rules::Css);
        writer.insert(None);
        for _ in 0..1 + writer.source.below(4) {
            let (parent, style) = (writer.node(), writer.style());
            for _ in 0..2 + writer.source.below(4) {
                let name = writer.new_name();
                let call = match writer.source.one_in(8) {
                    true => Call::InsertMeasured(name, style.clone(), Content::text(writer.source)),
                    false => Call::Insert(name, style.clone()),
                };
                writer.write(call);
                writer.write(Call::Append(parent, name));
            }
        }
        writer.compute(Name(0));
        writer.script
    }

    /// Builds a tree, then makes a few edits between one layout and the next.
    pub fn edits(source: &mut Source<'_>) -> Self {
        let rules = source.rules();
        let mut writer = Writer::new(source, None, rules);
        writer.build(Content::any);
        writer.compute(Name(0));
        writer.steps(|writer| {
            for _ in 0..writer.source.pick(&[1, 1, 1, 0, 2, 2, 3, 6]) {
                writer.edit();
            }
            let name = if writer.source.one_in(3) { writer.node() } else { writer.last_root };
            writer.compute(name);
        });
        writer.script
    }

    /// Any calls at all, many of which must be refused.
    pub fn any_calls(source: &mut Source<'_>) -> Self {
        let capacity = source.one_in(3).then(|| source.below(MOST_NODES));
        let rules = source.rules();
        let mut writer = Writer::new(source, capacity, rules);
        writer.is_careless = true;
        writer.build(Content::any);
        writer.steps(|writer| {
            writer.edit();
            writer.restructure();
            let call = match writer.source.below(32) {
                0..12 => Call::Compute(writer.node(), writer.space()),
                12..16 => {
                    Call::SetDepthLimit(writer.source.pick(&[4, 0, 1, 2, 3, 5, 6, 8, u16::MAX]))
                }
                16 => Call::Clear,
                17..20 => Call::Clone,
                20..23 => Call::Retain(vec![writer.definition()]),
                23..26 => Call::Release(vec![writer.definition()]),
                _ => return,
            };
            writer.write(call);
        });
        writer.script
    }
}

/// Writes a script, and follows it in a model so as to know which calls make sense.
struct Writer<'a, 'b> {
    source: &'a mut Source<'b>,
    script: Script,
    model: Model,
    names: usize,
    /// A few properties that this script uses much, so that their values meet each other.
    favourites: [Kind; 4],
    theme: Vec<Property>,
    /// The spaces that it goes back and forth between.
    spaces: [AvailableSpace; 3],
    last_root: Name,
    /// Whether it writes calls that must be refused.
    is_careless: bool,
}

impl<'a, 'b> Writer<'a, 'b> {
    fn new(source: &'a mut Source<'b>, capacity: Option<usize>, rules: Rules) -> Self {
        let mut side = || source.number(&[100.0, f32::INFINITY, 300.0, 0.0, 45.0, 101.0, 167.7]);
        Self {
            spaces: [(); 3].map(|()| (side(), side()).into()),
            favourites: [(); 4].map(|()| source.pick(Property::KINDS)),
            theme: Property::theme(source),
            script: Script {
                capacity,
                calls: vec![Call::SetRules(rules), Call::SetRounding(source.number(&SCALES))],
            },
            source,
            model: Model::new(capacity),
            names: 0,
            last_root: Name(0),
            is_careless: false,
        }
    }

    fn write(&mut self, call: Call) {
        if self.model.call(&call).is_empty() || self.is_careless {
            self.script.calls.push(call);
        }
    }

    fn steps(&mut self, step: impl Fn(&mut Self)) {
        for _ in 0..MOST_STEPS {
            step(self);
            if self.source.is_empty() {
                break;
            }
        }
    }

    /// Adds a tree under the first name, either from the top down or from the bottom up.
    fn build(&mut self, content: fn(&mut Source<'_>) -> Content) {
        let size = self.source.pick(&[3, 6, 12, MOST_NODES]);
        let reach = self.source.pick(&[2, 4, MOST_NODES]);
        let parents: Vec<_> = (1..2 + self.source.below(size - 1))
            .map(|child| Name(child - 1 - self.source.below(child.min(reach))))
            .collect();
        for _ in 0..=parents.len() {
            let is_text = !parents.contains(&Name(self.names)) && self.source.one_in(2);
            let content = is_text.then(|| content(self.source));
            self.insert(content);
        }
        let mut links: Vec<_> = parents.into_iter().zip((1..).map(Name)).collect();
        if self.source.one_in(2) {
            links.reverse();
        }
        for (parent, child) in links {
            self.write(Call::Append(parent, child));
        }
    }

    /// The `usual` style, now and then with any other properties.
    fn mostly(&mut self, usual: fn(&mut Source<'_>) -> Vec<Property>) -> Vec<Property> {
        let others = if self.source.one_in(3) { self.style() } else { vec![] };
        [usual(self.source), others].concat()
    }

    fn insert(&mut self, content: Option<Content>) -> Name {
        let (name, style) = (self.new_name(), self.style());
        self.write(match content {
            Some(content) => Call::InsertMeasured(name, style, content),
            None => Call::Insert(name, style),
        });
        name
    }

    fn compute(&mut self, below_root: Name) {
        let name =
            if self.model.nodes.contains_key(&below_root) { below_root } else { self.node() };
        self.last_root = self.model.lineage(name).last().unwrap_or(name);
        let call = Call::Compute(self.last_root, self.space());
        self.write(call);
    }

    fn edit(&mut self) {
        let name = self.node();
        let call = match self.source.below(64) {
            0..3 => return self.effect(name),
            3..20 => Call::UpdateStyle(name, vec![self.property()]),
            20..29 => {
                Call::UpdateStyle(name, vec![self.source.pick(Property::TOGGLE_KINDS)(self.source)])
            }
            29..34 => Call::SetStyle(name, self.style()),
            34..40 => Call::SetContext(name, Content::any(self.source)),
            40 => Call::TakeContext(name),
            41 | 42 => Call::SetMeasured(name, !self.source.one_in(3)),
            43 => Call::MarkDirty(name),
            44 if self.source.one_in(2) => Call::ShrinkToFit,
            44 => Call::ReserveChildren(name, self.source.below(8)),
            45..48 => Call::Baseline(name, self.source.pick(&[Baseline::First, Baseline::Last])),
            48 => Call::SetRounding(self.source.number(&SCALES)),
            49 if self.source.one_in(2) => Call::SetRules(self.source.rules()),
            49 => Call::ComputeAndPanic(self.last_root, self.space(), self.source.below(3)),
            _ => return self.restructure(),
        };
        self.write(call);
    }

    fn restructure(&mut self) {
        let name = self.node();
        let call = match self.source.below(16) {
            0..4 => {
                let content = self.source.one_in(2).then(|| Content::any(self.source));
                Call::Append(name, self.insert(content))
            }
            4..8 => Call::Append(name, self.node()),
            8 | 9 => Call::InsertChild(name, self.source.below(4), self.node()),
            10 => Call::InsertBefore(name, self.node()),
            11 => Call::SetChildren(name, self.nodes()),
            12 => {
                let children = self.nodes();
                Call::InsertWithChildren(self.new_name(), self.style(), children)
            }
            13 | 14 => Call::Detach(name),
            _ => Call::Remove(name),
        };
        self.write(call);
    }

    /// A width or a template that has a handle. Mostly it is one that the script has had before.
    fn definition(&mut self) -> Property {
        let used = self.script.calls.iter().filter_map(Call::properties).flatten();
        let used: Vec<_> = used
            .filter(|it| {
                matches!(it, Property::Width(AnyLength::Calc(_)) | Property::GridTemplate(_))
            })
            .collect();
        match self.source.below(6) {
            2.. if !used.is_empty() => {
                used[used.len() - 1 - self.source.below(used.len().min(3))].clone()
            }
            1 => Property::GridTemplate(template(self.source)),
            _ => Property::Width(AnyLength::calc(self.source)),
        }
    }

    fn new_name(&mut self) -> Name {
        self.names += 1;
        Name(self.names - 1)
    }

    fn node(&mut self) -> Name {
        if self.model.nodes.is_empty() || (self.is_careless && self.source.one_in(8)) {
            return Name(self.source.below(self.names));
        }
        self.source.pick(&self.model.nodes.keys().copied().collect::<Vec<_>>())
    }

    fn nodes(&mut self) -> Vec<Name> {
        (0..self.source.below(4)).map(|_| self.node()).collect()
    }

    /// Mostly the space of the last layout, so that it is the edits that get tested.
    fn space(&mut self) -> AvailableSpace {
        if self.source.one_in(5) {
            self.spaces.swap(0, 1 + self.source.below(2));
        }
        self.spaces[0]
    }

    fn style(&mut self) -> Vec<Property> {
        let mut style = if self.source.one_in(4) { vec![] } else { self.theme.clone() };
        style.extend((0..self.source.pick(&[0, 1, 2, 2, 3, 4, 5, 8])).map(|_| self.property()));
        style
    }

    fn property(&mut self) -> Property {
        if self.theme.iter().any(Property::makes_grid) && self.source.one_in(3) {
            return self.source.pick(Property::GRID_KINDS)(self.source);
        }
        let kinds = self.source.pick(&[Property::COMMON_KINDS, Property::KINDS, &self.favourites]);
        self.source.pick(kinds)(self.source)
    }
}
