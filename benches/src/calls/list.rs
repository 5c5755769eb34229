//! A long list to make calls on.

use flexarena::{
    Align, Anchor, Constraints, Display, Edge, Error, FlexWrap, GridTemplate, Measurer, NodeId,
    Overflow, Position, PositionArea, Size, Style, Tree, fr, line, px, span,
};

pub(crate) const VIEWPORT: Size = Size::new(400.0, 600.0);

const ROW: Style = Style::row().flex_shrink(0.0).align_items(Align::Center).padding(px(4.0));
const ICON: Style = Style::new().size(px(16.0), px(16.0));

/// Rows of an icon and a text, laid out and scrolled halfway.
pub struct List {
    /// A text's context is its width.
    pub(crate) tree: Tree<f32>,
    pub(crate) root: NodeId,
    pub(crate) row_count: usize,
    pub(crate) middle_icon: NodeId,
    /// A row that is not in the list.
    pub(crate) spare_row: NodeId,
    calls: usize,
}

impl List {
    pub(crate) fn column(row_count: usize) -> Result<Self, Error> {
        Self::new(Style::column(), row_count, |_| ROW)
    }

    pub(crate) fn block(row_count: usize) -> Result<Self, Error> {
        Self::new(Style::block(), row_count, |_| ROW)
    }

    /// With a few rows on each line.
    pub(crate) fn wrapping(row_count: usize) -> Result<Self, Error> {
        Self::new(Style::row().flex_wrap(FlexWrap::Wrap), row_count, |_| ROW)
    }

    /// A grid of the icons and texts, which share their baselines.
    pub(crate) fn table(row_count: usize) -> Result<Self, Error> {
        let style = Style::new().display(Display::Grid).align_items(Align::Baseline);
        Self::new(style, row_count, |_| ROW.display(Display::Contents))
    }

    /// A grid in which the rows are items that start at scattered lines and span many tracks.
    pub(crate) fn staggered(row_count: usize) -> Result<Self, Error> {
        Self::new(Style::new().display(Display::Grid), row_count, |index| {
            let [start, tracks] = [7919, 5003].map(|prime| 1 + index * prime % (row_count / 2));
            ROW.grid_column_start(line(1)).grid_row(line(start as i32), span(tracks as u32))
        })
    }

    /// In sections of 100 with a sticky header each, and with a popup that is open.
    pub(crate) fn sections(row_count: usize) -> Result<Self, Error> {
        let mut list = Self::column(row_count)?;
        let rows = Vec::from_iter(list.tree.children(list.root)?);
        let tree = &mut list.tree;
        for rows in rows.chunks(100) {
            tree.set_style(
                rows[0],
                ROW.position(Position::Sticky).inset_at(Edge::Top, px(0.0)).z_index(1),
            )?;
            let section = tree.insert_with_children(Style::column().flex_shrink(0.0), rows)?;
            tree.append(list.root, section)?;
        }
        let popup =
            tree.insert_under(list.middle_icon, ICON.position(Position::Fixed).z_index(2))?;
        tree.set_anchor(popup, Anchor::new(list.middle_icon, PositionArea::BOTTOM).flip())?;
        list.lay_out().map(|()| list)
    }

    fn new(style: Style, row_count: usize, row: impl Fn(usize) -> Style) -> Result<Self, Error> {
        let mut tree = Tree::with_capacity(1 + 3 * (row_count + 1));
        let columns = tree.define(GridTemplate::new().columns((px(24.0), fr(1.0))))?;
        let root = tree.insert(style.grid_template(columns).overflow(Overflow::Scroll))?;
        let mut icons = Vec::new();
        for index in 0..row_count {
            let (row, icon) = add_row(&mut tree, row(index), index)?;
            tree.append(root, row)?;
            icons.push(icon);
        }
        let (spare_row, middle_icon) =
            (add_row(&mut tree, row(0), row_count)?.0, icons[row_count / 2]);
        let mut list = Self { tree, root, row_count, middle_icon, spare_row, calls: 0 };
        list.lay_out()?;
        let end = list.tree.scroll_range(root)?.max.y;
        list.tree.set_scroll_offset(root, (0.0, end / 2.0))?;
        Ok(list)
    }

    pub(crate) fn lay_out(&mut self) -> Result<(), Error> {
        self.tree.compute_with(self.root, (VIEWPORT.width, VIEWPORT.height), &mut OneLine)
    }

    /// The two values in turn, so that each call undoes the last.
    pub(crate) fn alternate(&mut self, values: [f32; 2]) -> f32 {
        values[self.turn() % 2]
    }

    /// The number of calls so far, counting this one.
    pub(crate) fn turn(&mut self) -> usize {
        self.calls += 1;
        self.calls
    }
}

/// The row and its icon.
fn add_row(tree: &mut Tree<f32>, style: Style, index: usize) -> Result<(NodeId, NodeId), Error> {
    let icon = tree.insert(ICON)?;
    let text = tree.insert_measured(Style::new(), (30 + index * 7 % 90) as f32)?;
    Ok((tree.insert_with_children(style, &[icon, text])?, icon))
}

struct OneLine;

impl Measurer<f32> for OneLine {
    fn measure(&mut self, _: NodeId, width: &mut f32, _: Constraints) -> Size {
        Size::new(*width, 10.0)
    }
}
