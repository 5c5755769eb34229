//! Random scripts that scroll as a user does, while the content changes.

use flexarena::{Overflow, Rules, ScrollAlign};

use super::Writer;
use crate::call::{Call, Script};
use crate::name::Name;
use crate::property::Property;
use crate::source::Source;

const ALIGNS: [ScrollAlign; 4] =
    [ScrollAlign::Nearest, ScrollAlign::Start, ScrollAlign::Center, ScrollAlign::End];

impl Script {
    /// Builds a list of so many `rows` with scroll anchoring, and scrolls it while rows come, go and change.
    ///
    /// Anchoring keeps a fraction of a pixel that a new tree lacks, so the two may not be shown alike.
    pub fn anchored_list(source: &mut Source<'_>, rows: usize) -> Self {
        let rules = if source.one_in(5) { source.rules() } else { Rules::Css };
        let mut writer = Writer::new(source, None, rules);
        let (list, style) = (writer.new_name(), writer.mostly(Property::window));
        writer.write(Call::Insert(list, style));
        writer.write(Call::SetScrollAnchoring(list, true));
        let styles = [(); 3].map(|()| writer.mostly(Property::row));
        let new_row = |writer: &mut Writer<'_, '_>| {
            let (row, style) = (writer.new_name(), writer.source.below(styles.len()));
            writer.write(Call::Insert(row, styles[style].clone()));
            row
        };
        for _ in 0..rows {
            let row = new_row(&mut writer);
            writer.write(Call::Append(list, row));
        }
        writer.compute(list);
        writer.steps(|writer| {
            let name = if writer.source.one_in(2) { writer.node() } else { list };
            writer.scroll(name);
            let name = writer.node();
            match writer.source.below(8) {
                0 | 1 => {
                    let row = new_row(writer);
                    writer.write(Call::InsertBefore(name, row));
                }
                2 if name != list => writer.write(Call::Remove(name)),
                3 => {
                    let size = Property::row(writer.source);
                    writer.write(Call::UpdateStyle(name, size));
                }
                4 => {
                    writer.write(Call::UpdateStyle(
                        name,
                        vec![Property::OverflowY(Overflow::Scroll)],
                    ));
                    writer.write(Call::SetScrollAnchoring(name, true));
                }
                5 => writer.effects(1),
                _ => writer.edit(),
            }
            writer.compute(list);
        });
        writer.script
    }
}

impl Writer<'_, '_> {
    /// Scrolls a node, or those around it.
    pub(super) fn scroll(&mut self, name: Name) {
        let [x, y] = [(); 2].map(|()| self.source.number(&[12.0, 0.0, 0.3, -8.0, 150.0]));
        let call = match self.source.one_in(2) {
            true => Call::ScrollIntoView(name, [(); 2].map(|()| self.source.pick(&ALIGNS)), x),
            false => Call::ScrollBy(name, x, y),
        };
        self.write(call);
    }
}
