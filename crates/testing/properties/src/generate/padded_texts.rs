//! Random scripts in which float error could decide where a text wraps.

use flexarena::{Align, Edge, FlexDirection, Rules, percent, px};

use super::Writer;
use crate::argument::AnyLength;
use crate::call::{Call, Script};
use crate::content::Content;
use crate::name::Name;
use crate::property::Property;
use crate::source::Source;

impl Script {
    /// Under Yoga's rules, builds boxes that fit texts with no slack, and keeps changing their
    /// fractional and percent edges.
    pub fn padded_texts(source: &mut Source<'_>) -> Self {
        let rules = source.pick(&[Rules::Yoga, Rules::YogaIterative]);
        let mut writer = Writer::new(source, None, rules);
        writer.spaces = [(400.0, 300.0), (333.3, 80.0), (f32::INFINITY, 300.0)].map(Into::into);
        let boxes = 2 + writer.source.below(4);
        for index in 0..boxes + 1 + writer.source.below(4) {
            let (name, style) = (writer.new_name(), [(); 3].map(|()| edge_or_axis(writer.source)));
            let call = match index < boxes {
                true => Call::Insert(name, style.into()),
                false => Call::InsertMeasured(name, vec![], Content::strict_text(writer.source)),
            };
            writer.write(call);
            let parent = Name(index.min(boxes).saturating_sub(1 + writer.source.below(2)));
            writer.write(Call::Append(parent, name));
        }
        writer.steps(|writer| {
            writer.compute(Name(0));
            let call = Call::UpdateStyle(writer.node(), vec![edge_or_axis(writer.source)]);
            writer.write(call);
        });
        writer.script
    }
}

fn edge_or_axis(source: &mut Source<'_>) -> Property {
    let edge = source.pick(&[Edge::All, Edge::Horizontal, Edge::Left]);
    let length = AnyLength::Plain(match source.one_in(4) {
        true => percent(source.pick(&[3.0, 1.7, 10.0])),
        false => px(source.below(256) as f32 / 10.0),
    });
    match source.below(8) {
        0..4 => Property::Padding(edge, length),
        4 => Property::Margin(edge, length),
        5 => Property::FlexDirection(source.pick(&[FlexDirection::Column, FlexDirection::Row])),
        _ => {
            Property::AlignItems(source.pick(&[Align::Baseline, Align::FlexStart, Align::Stretch]))
        }
    }
}
