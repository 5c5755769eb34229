//! A long list to make calls on.

use flexarena::{
    Align, Constraints, Error, FlexWrap, Measurer, NodeId, Overflow, Size, Style, Tree, px,
};

pub(crate) const VIEWPORT: Size = Size::new(400.0, 600.0);

const ROW: Style = Style::row().flex_shrink(0.0).align_items(Align::Center).padding(px(4.0));
const ICON: Style = Style::new().size(px(16.0), px(16.0));

/// Rows of an icon and a text, laid out and scrolled halfway.
pub(crate) struct List {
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
        Self::new(Style::column(), row_count)
    }

    /// With a few rows on each line.
    pub(crate) fn wrapping(row_count: usize) -> Result<Self, Error> {
        Self::new(Style::row().flex_wrap(FlexWrap::Wrap), row_count)
    }

    fn new(style: Style, row_count: usize) -> Result<Self, Error> {
        let mut tree = Tree::with_capacity(1 + 3 * (row_count + 1));
        let root = tree.insert(style.overflow(Overflow::Scroll))?;
        let mut icons = Vec::new();
        for index in 0..row_count {
            let (row, icon) = add_row(&mut tree, index)?;
            tree.append(root, row)?;
            icons.push(icon);
        }
        let (spare_row, middle_icon) = (add_row(&mut tree, row_count)?.0, icons[row_count / 2]);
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
fn add_row(tree: &mut Tree<f32>, index: usize) -> Result<(NodeId, NodeId), Error> {
    let icon = tree.insert(ICON)?;
    let text = tree.insert_measured(Style::new(), (30 + index * 7 % 90) as f32)?;
    Ok((tree.insert_with_children(ROW, &[icon, text])?, icon))
}

struct OneLine;

impl Measurer<f32> for OneLine {
    fn measure(&mut self, _: NodeId, width: &mut f32, _: Constraints) -> Size {
        Size::new(*width, 10.0)
    }
}
