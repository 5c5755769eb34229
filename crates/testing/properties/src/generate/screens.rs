//! Random scripts that scroll, and use layers, sticky boxes, transforms and popups.

use flexarena::{Position, Rules};

use super::Writer;
use crate::call::{Call, Script};
use crate::content::Content;
use crate::effects::{AnyAnchor, AnyTransform};
use crate::name::Name;
use crate::property::Property;
use crate::source::Source;

impl Script {
    /// Builds a small tree with many effects, and changes mostly those.
    pub fn screens(source: &mut Source<'_>) -> Self {
        let rules = if source.one_in(5) { source.rules() } else { Rules::Css };
        let mut writer = Writer::new(source, None, rules);
        if writer.source.one_in(2) {
            writer.theme = Property::row(writer.source);
        }
        writer.build(Content::text);
        writer.effects(12);
        writer.compute(Name(0));
        writer.steps(|writer| {
            for _ in 0..writer.source.pick(&[1, 1, 2, 3]) {
                if writer.source.one_in(3) { writer.edit() } else { writer.effects(1) }
            }
            let name = if writer.source.one_in(6) { writer.node() } else { Name(0) };
            writer.compute(name);
        });
        writer.script
    }

    /// Builds a scrolled list of about so many `rows`, in sections that each start with a sticky layer.
    pub fn sections(source: &mut Source<'_>, rows: usize) -> Self {
        let mut writer = Writer::new(source, None, Rules::Css);
        let (list, style) = (writer.new_name(), Property::window(writer.source));
        writer.write(Call::Insert(list, style));
        let length = writer.source.pick(&[2, 3, rows / 4]);
        let [of_header, of_section] =
            [Property::header(writer.source), writer.mostly(Property::section)];
        let of_row = Property::row(writer.source);
        for _ in 0..rows / length {
            let section = writer.new_name();
            writer.write(Call::Insert(section, of_section.clone()));
            writer.write(Call::Append(list, section));
            for index in 0..length {
                let row = writer.new_name();
                writer.write(Call::Insert(
                    row,
                    [&of_row[..], if index == 0 { &of_header } else { &[] }].concat(),
                ));
                writer.write(Call::Append(section, row));
            }
        }
        writer.compute(list);
        writer.steps(|writer| {
            for _ in 0..writer.source.pick(&[1, 1, 2, 3]) {
                if writer.source.one_in(3) { writer.edit() } else { writer.effects(1) }
            }
            writer.compute(list);
        });
        writer.script
    }
}

impl Writer<'_, '_> {
    pub(super) fn effects(&mut self, count: usize) {
        for _ in 0..count {
            let name = self.node();
            self.effect(name);
        }
    }

    pub(super) fn effect(&mut self, name: Name) {
        let mut offset = || self.source.number(&[0.0, 12.0, 33.3, -8.0, 150.0]);
        let (x, y) = (offset(), offset());
        let call = match self.source.below(16) {
            0..7 => Call::UpdateStyle(name, Property::effect(self.source)),
            7..10 => Call::SetTransform(
                name,
                (!self.source.one_in(4)).then(|| AnyTransform::new(self.source)),
            ),
            10..13 => {
                let (anchor, position) =
                    (self.node(), self.source.pick(&[Position::Fixed, Position::Absolute]));
                self.write(Call::UpdateStyle(name, vec![Property::Position(position)]));
                Call::SetAnchor(
                    name,
                    (!self.source.one_in(6)).then(|| AnyAnchor::new(self.source, anchor)),
                )
            }
            13 if self.is_careless => Call::SetScrollAnchoring(name, !self.source.one_in(4)),
            14 => return self.scroll(name),
            _ => Call::SetScrollOffset(name, x, y),
        };
        self.write(call);
    }
}
