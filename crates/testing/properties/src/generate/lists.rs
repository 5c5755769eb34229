//! Random scripts with a long list, whose edits the engine has shortcuts for.

use flexarena::{
    Align, Display, Edge, FlexDirection, GridAutoFlow, GridLine, GridTemplate, Overflow, Position,
    Rules, Track, Tracks, fr, px, span,
};

use super::Writer;
use crate::argument::AnyLength;
use crate::call::{Call, Script};
use crate::content::Content;
use crate::grid::AnyLine;
use crate::name::Name;
use crate::property::Property;
use crate::source::Source;

const LIST: Name = Name(1);

impl Script {
    /// Builds a list that is long enough to have many lines and an index, and edits it, mostly in
    /// the ways that spare most of them.
    pub fn long_list(source: &mut Source<'_>) -> Self {
        let rules = if source.one_in(4) { source.rules() } else { Rules::Css };
        let mut writer = Writer::new(source, None, rules);
        writer.build_list();
        writer.compute(Name(0));
        writer.steps(|writer| {
            for _ in 0..writer.source.pick(&[1, 1, 2, 3]) {
                if writer.source.one_in(4) { writer.edit() } else { writer.resize() }
            }
            writer.compute(Name(0));
        });
        writer.script
    }

    /// Builds a scrolled column, block or table of at most `most_rows`, some of them in
    /// `display: contents`. Then rows come, go and change, mostly at the end as in a chat log.
    pub fn growing_list(source: &mut Source<'_>, most_rows: usize) -> Self {
        let mut writer = Writer::new(source, None, Rules::Css);
        let window = writer.mostly(Property::window);
        for style in [window, writer.seldom_odd(stacked_list)] {
            let name = writer.new_name();
            writer.write(Call::Insert(name, style));
        }
        writer.write(Call::Append(Name(0), LIST));
        let rows = Rows {
            styles: [(); 3].map(|()| writer.seldom_odd(stacked_row)),
            group_len: writer.source.pick(&[0, 0, 3, 3, 1, most_rows / 3, most_rows]),
        };
        let count = most_rows / writer.source.pick(&[1, 1, 2]);
        let mut parent = LIST;
        for index in 0..count {
            if rows.group_len > 0 && index % rows.group_len == 0 {
                parent = writer.group();
                writer.write(Call::Append(LIST, parent));
            }
            let row = writer.row(&rows);
            writer.write(Call::Append(parent, row));
        }
        writer.compute(Name(0));
        writer.steps(|writer| {
            for _ in 0..writer.source.pick(&[1, 1, 1, 2, 3, 8]) {
                writer.edit_list(&rows);
            }
            writer.compute(Name(0));
        });
        writer.script
    }

    /// Opens and closes large grids, and adds a few small ones that stay.
    pub fn passing_grids(source: &mut Source<'_>) -> Self {
        let mut writer = Writer::new(source, None, Rules::Css);
        writer.steps(|writer| {
            for cells in [writer.source.pick(&[90, 60, 20]), writer.source.below(2)] {
                let grid = writer.new_name();
                writer.write(Call::Insert(grid, vec![Property::Display(Display::Grid)]));
                for _ in 0..cells {
                    let cell = writer.new_name();
                    writer.write(Call::Insert(cell, vec![]));
                    writer.write(Call::Append(grid, cell));
                }
                writer.compute(grid);
                match writer.source.below(16) {
                    _ if cells < 2 => {}
                    15 => writer.write(Call::Clear),
                    _ => writer.write(Call::Remove(grid)),
                }
            }
        });
        writer.script
    }
}

/// What the rows of a list are like.
struct Rows {
    styles: [Vec<Property>; 3],
    /// How many share a `display: contents` node, if any do.
    group_len: usize,
}

impl Writer<'_, '_> {
    /// Adds a window under the first name, with a list in it whose rows repeat a few styles.
    fn build_list(&mut self) {
        let [window, list] = [Property::window, Property::list].map(|usual| {
            let (name, style) = (self.new_name(), self.mostly(usual));
            self.write(Call::Insert(name, style));
            name
        });
        let styles = [(); 4].map(|()| self.mostly(Property::row));
        for _ in 0..self.source.pick(&[140, 20, 70, 200]) {
            let (row, style) = (self.new_name(), styles[self.source.below(styles.len())].clone());
            self.write(Call::Insert(row, style));
            self.write(Call::Append(list, row));
            if self.source.one_in(8) {
                let content = Content::any(self.source);
                let label = self.insert(Some(content));
                self.write(Call::Append(row, label));
            }
        }
        self.write(Call::Append(window, list));
    }

    fn resize(&mut self) {
        let size = Property::row(self.source).swap_remove(self.source.below(2));
        let call = Call::UpdateStyle(self.node(), vec![size]);
        self.write(call);
    }

    /// The `usual` style, now and then with one other property. Many would rule the shortcuts out.
    fn seldom_odd(&mut self, usual: fn(&mut Source<'_>) -> Vec<Property>) -> Vec<Property> {
        let mut style = usual(self.source);
        style.extend(self.source.one_in(4).then(|| self.property()));
        style
    }

    fn group(&mut self) -> Name {
        let name = self.new_name();
        self.write(Call::Insert(name, vec![Property::Display(Display::Contents)]));
        name
    }

    /// Adds a root that is a text, an empty box, or a box with a text.
    fn row(&mut self, rows: &Rows) -> Name {
        let (name, choice) = (self.new_name(), self.source.below(24));
        let (style, text) = (rows.styles[choice % 3].clone(), ["a", "aa a aaa"][choice % 2]);
        match choice / 6 {
            0 => self.write(Call::Insert(name, style)),
            1 => {
                let label = self.new_name();
                self.write(Call::InsertMeasured(label, vec![], Content::Text(text)));
                self.write(Call::InsertWithChildren(name, style, vec![label]));
            }
            _ => self.write(Call::InsertMeasured(name, style, Content::Text(text))),
        }
        name
    }

    /// A child of `parent`, mostly the last.
    fn child_of(&mut self, parent: Name) -> Option<Name> {
        let children = &self.model.nodes.get(&parent)?.children;
        match self.source.below(6) {
            _ if children.is_empty() => None,
            0..3 => children.last().copied(),
            3 => children.first().copied(),
            _ => Some(children[children.len() * self.source.below(256) / 256]),
        }
    }

    fn edit_list(&mut self, rows: &Rows) {
        let is_in_group = rows.group_len > 0 && !self.source.one_in(3);
        let parent = is_in_group.then(|| self.child_of(LIST)).flatten().unwrap_or(LIST);
        let Some(row) = self.child_of(parent) else { return self.edit() };
        let len = self.model.nodes[&parent].children.len();
        let index = len * self.source.below(256) / 256;
        let inner = self.child_of(row).unwrap_or(row);
        let call = match self.source.below(32) {
            0..6 => Call::Append(parent, self.row(rows)),
            6 | 7 => Call::InsertChild(parent, index, self.row(rows)),
            8 | 9 => {
                let group = self.group();
                for _ in 0..rows.group_len.min(6) {
                    let row = self.row(rows);
                    self.write(Call::Append(group, row));
                }
                Call::InsertChild(parent, self.source.pick(&[len, len, index]), group)
            }
            10..15 => Call::Remove(row),
            15 => Call::InsertChild(parent, index, row),
            16..20 => Call::UpdateStyle(row, vec![Property::row(self.source).swap_remove(1)]),
            20..24 => Call::SetContext(inner, Content::text(self.source)),
            24 => {
                let display = self.source.pick(&[Display::None, Display::Flex, Display::Block]);
                Call::UpdateStyle(row, vec![Property::Display(display)])
            }
            25 | 26 => {
                let position = self.source.pick(&[Position::Fixed, Position::Absolute]);
                let inset =
                    Property::Inset(self.source.pick(&[Edge::Bottom, Edge::Left]), pixels(5.0));
                Call::UpdateStyle(inner, vec![Property::Position(position), inset])
            }
            27 | 28 => {
                let height = Property::Height(pixels(self.source.pick(&[40.0, 61.5, 25.0])));
                Call::UpdateStyle(self.source.pick(&[Name(0), LIST]), vec![height])
            }
            29 => Call::UpdateStyle(row, vec![self.property()]),
            _ => return self.edit(),
        };
        self.write(call);
    }
}

fn pixels(length: f32) -> AnyLength {
    AnyLength::Plain(px(length))
}

fn stacked_list(source: &mut Source<'_>) -> Vec<Property> {
    let column = source.pick(&[Track::AUTO, fr(1.0), Track::new(px(45.0))]);
    let columns: Tracks = std::iter::repeat_n(column, source.pick(&[3, 1, 2])).collect();
    let row = source.pick(&[
        Track::AUTO,
        Track::AUTO,
        Track::new(px(20.0)),
        Track::AUTO.at_least(px(12.5)),
    ]);
    vec![
        Property::Display(source.pick(&[Display::Flex, Display::Block, Display::Grid])),
        Property::FlexDirection(
            source.pick(&[FlexDirection::Column, FlexDirection::ColumnReverse]),
        ),
        Property::GridTemplate(Box::new(GridTemplate::new().columns(columns).auto_rows([row]))),
        Property::GridAutoFlow(source.pick(&[
            GridAutoFlow::Row,
            GridAutoFlow::Row,
            GridAutoFlow::RowDense,
        ])),
        Property::AlignItems(source.pick(&[Align::Normal, Align::Baseline, Align::Center])),
        Property::RowGap(pixels(source.pick(&[0.0, 2.0, 1.3]))),
        Property::Position(source.pick(&[Position::Relative, Position::Static])),
        Property::FlexShrink(source.pick(&[0.0, 1.0])),
        Property::OverflowY(source.pick(&[Overflow::Scroll, Overflow::Visible])),
    ]
}

fn stacked_row(source: &mut Source<'_>) -> Vec<Property> {
    let mut style = vec![
        Property::Display(source.pick(&[Display::Flex, Display::Block])),
        Property::FlexShrink(source.pick(&[0.0, 1.0, 1.0])),
        Property::Position(source.pick(&[Position::Relative, Position::Static])),
        Property::Margin(
            source.pick(&[Edge::Top, Edge::All]),
            pixels(source.pick(&[0.0, 4.0, -2.5])),
        ),
    ];
    style.extend(source.one_in(2).then(|| Property::row(source).swap_remove(1)));
    let [start, end] = [GridLine::AUTO, span(2)].map(AnyLine::Plain);
    match source.below(10) {
        8 => style.push(Property::GridRow(start, end)),
        9 => style.push(Property::GridColumn(start, end)),
        _ => {}
    }
    style
}
