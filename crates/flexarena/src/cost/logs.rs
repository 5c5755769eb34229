//! A frame of a chat log or a long table costs what it touches, in every mode.

use alloc::vec::Vec;

use super::{TextTree, Words, count};
use crate::{
    Align, Display, Edge, Error, GridTemplate, NodeId, Overflow, Position, Rect, Style, Track, fr,
    px,
};

const SCREEN: Rect = Rect::new(0.0, 0.0, 800.0, 600.0);
const CONTENTS: Style = Style::new().display(Display::Contents);
const CELL: Style = Style::new().position(Position::Static);
const LENGTHS: [usize; 2] = [300, 3000];

#[derive(Clone, Copy, Debug)]
struct Shape {
    display: Display,
    wrappers: Wrappers,
    align: Align,
}

/// Where the `display: contents` nodes are.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Wrappers {
    None,
    AroundEachRow,
    AroundAllRows,
}

fn shapes() -> impl Iterator<Item = Shape> {
    let variants = [
        (Wrappers::None, Align::Normal),
        (Wrappers::None, Align::Baseline),
        (Wrappers::AroundEachRow, Align::Normal),
        (Wrappers::AroundEachRow, Align::Baseline),
        (Wrappers::AroundAllRows, Align::Normal),
    ];
    [Display::Flex, Display::Block, Display::Grid].into_iter().flat_map(move |display| {
        variants.map(|(wrappers, align)| Shape { display, wrappers, align })
    })
}

/// Rows of two cells with a text each, laid out and scrolled to the middle.
struct Log {
    tree: TextTree,
    root: NodeId,
    scroller: NodeId,
    /// The scroller, or the wrapper around all its rows.
    parent: NodeId,
    wrappers: Wrappers,
    /// The text in each cell.
    texts: Vec<NodeId>,
}

impl Log {
    fn new(Shape { display, wrappers, align }: Shape, rows: usize) -> Result<Self, Error> {
        let mut tree = TextTree::new();
        let columns = tree.define(GridTemplate::new().columns([Track::AUTO, fr(1.0)]))?;
        let style = Style::column().display(display).grid_template(columns).align_items(align);
        let style = style.position(Position::Static).overflow(Overflow::Scroll).height(px(400.0));
        let root = tree.insert(Style::column())?;
        let scroller = tree.insert_under(root, style)?;
        let parent = match wrappers {
            Wrappers::AroundAllRows => tree.insert_under(scroller, CONTENTS)?,
            _ => scroller,
        };
        let mut log = Self { tree, root, scroller, parent, wrappers, texts: Vec::new() };
        (0..rows).try_for_each(|_| log.append_row())?;
        log.lay_out()?;
        let middle = log.tree.scroll_range(scroller)?.max.y / 2.0;
        log.tree.set_scroll_offset(scroller, (0.0, middle))?;
        Ok(log)
    }

    fn append_row(&mut self) -> Result<(), Error> {
        let parent = match self.wrappers {
            Wrappers::AroundEachRow => self.tree.insert_under(self.parent, CONTENTS)?,
            _ => self.parent,
        };
        for _ in 0..2 {
            let (cell, text) =
                (self.tree.insert_under(parent, CELL)?, self.tree.insert_measured(CELL, 2)?);
            self.tree.append(cell, text)?;
            self.texts.push(text);
        }
        Ok(())
    }

    fn remove_last_row(&mut self) -> Result<(), Error> {
        let children = if self.wrappers == Wrappers::AroundEachRow { 1 } else { 2 };
        self.texts.truncate(self.texts.len() - 2);
        (0..children).try_for_each(|_| {
            let last = self.tree.child_count(self.parent)? - 1;
            self.tree.remove(self.tree.child_at(self.parent, last)?)
        })
    }

    fn middle_text(&self) -> NodeId {
        self.texts[self.texts.len() / 2 + 1]
    }

    fn grow(&mut self, id: NodeId) -> Result<(), Error> {
        let height = self.tree.layout(id)?.height();
        self.tree.update_style(id, |style| style.height(px(height + 10.0)))
    }

    fn lay_out(&mut self) -> Result<(), Error> {
        self.tree.compute_with(self.root, SCREEN.size(), &mut Words)
    }

    /// Lays out, scrolls, draws and follows the pointer.
    fn frame(&mut self) -> Result<(), Error> {
        self.lay_out()?;
        self.tree.scroll_by(self.scroller, (0.0, 9.0))?;
        self.tree.visible_boxes(self.root, SCREEN)?.for_each(drop);
        self.tree.hit_test(self.root, (5.0, 5.0)).map(drop)
    }
}

type Edit = fn(&mut Log) -> Result<(), Error>;

/// Once a log has been `prepared`, frames with an `edit` cost about as much at ten times its length.
#[track_caller]
fn assert_constant(prepare: Edit, edit: Edit) {
    for shape in shapes() {
        let [short, long] = LENGTHS.map(|rows| {
            let mut log = Log::new(shape, rows).unwrap();
            prepare(&mut log).and_then(|()| log.frame()).unwrap();
            count(|| (0..8).try_for_each(|_| edit(&mut log).and_then(|()| log.frame())))
        });
        assert!(long < 2 * short, "{shape:?}: {short} lookups if short, and {long} if long");
    }
}

const NOTHING: Edit = |_| Ok(());

#[test]
fn appending_a_row() {
    assert_constant(NOTHING, Log::append_row);
}

#[test]
fn removing_the_last_row() {
    assert_constant(NOTHING, Log::remove_last_row);
}

#[test]
fn changing_the_height_of_the_last_row() {
    assert_constant(NOTHING, |log| log.grow(log.texts[log.texts.len() - 1]));
}

#[test]
fn changing_the_height_of_the_scroller() {
    assert_constant(NOTHING, |log| log.grow(log.scroller));
}

#[test]
fn a_text_edit_that_leaves_its_row_as_high() {
    assert_constant(NOTHING, |log| {
        let text = log.middle_text();
        let words = log.tree.context(text)?.map_or(2, |words| 3 - words);
        log.tree.set_context(text, words).map(drop)
    });
}

#[test]
fn scrolling_past_a_box_that_escapes_from_its_row() {
    fn add_popup(log: &mut Log, position: Position) -> Result<NodeId, Error> {
        let cell = log.tree.parent(log.middle_text())?.unwrap_or(log.root);
        let style = Style::new().position(position).inset_at(Edge::Top, px(50.0));
        log.tree.insert_under(cell, style.size(px(20.0), px(20.0)))
    }
    assert_constant(|log| add_popup(log, Position::Fixed).map(drop), NOTHING);
    assert_constant(|log| add_popup(log, Position::Absolute).map(drop), NOTHING);
    let show_and_hide: Edit = |log| {
        let popup = add_popup(log, Position::Fixed)?;
        log.frame()?;
        log.tree.update_style(popup, |style| style.display(Display::None))
    };
    assert_constant(show_and_hide, NOTHING);
}

#[test]
fn rows_that_are_pushed_only_move() -> Result<(), Error> {
    for shape in shapes() {
        let mut log = Log::new(shape, LENGTHS[0])?;
        let pushing = count(|| log.grow(log.texts[1]).and_then(|()| log.lay_out()));
        let resizing = count(|| log.tree.compute_with(log.root, (700.0, 600.0), &mut Words));
        assert!(2 * pushing < resizing, "{shape:?}: {pushing} to push, {resizing} to resize");
    }
    Ok(())
}
