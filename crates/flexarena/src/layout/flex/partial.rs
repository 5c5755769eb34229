//! The shortcut for edits in a multi-line container, which goes over only some of its lines.
//!
//! The first item of each line keeps what the lines before it add up to. The steps can then start
//! again at the first edited line, and stop at a later one that has the same first item and the same
//! totals as before.

use super::container::FlexContainer;
use super::lines::LineAlignment;
use super::placing::Destination;
use crate::geometry::Axis::Vertical;
use crate::geometry::Rect;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{
    Item, ItemInfo, LayoutBox, LayoutTree, LineInfo, LineTotals, PlacedItems,
};
use crate::shortcuts;
use crate::storage::Traits;

/// Finding some items of a container without gathering them all. They are in the tree's order.
pub(crate) trait KeptLines: LayoutTree {
    fn first_item(&self, container: LayoutBox) -> Option<LayoutBox>;

    fn next_item(&self, item: LayoutBox) -> Option<LayoutBox>;

    /// An item, then each before it back to the first.
    fn items_back_from(&self, item: LayoutBox) -> impl Iterator<Item = LayoutBox>;

    fn edited_items(&self, container: LayoutBox) -> impl Iterator<Item = LayoutBox>;

    /// Has the next layout of its container treat an item as edited.
    fn treat_as_edited(&mut self, item: LayoutBox);
}

/// How a container differs from when its lines were kept. Its width is the same.
#[derive(Clone, Copy)]
pub(crate) struct Changes {
    pub(crate) in_height: bool,
    pub(crate) in_content_space: bool,
}

/// The lines that were sized again. They are in the tree's buffer, from `first_line` on.
struct EditedLines<'i> {
    first_line: usize,
    items: &'i [Item],
    traits: Traits,
    before: LineTotals,
    /// The container's first item, with all the lines as they were and as they are now.
    first_item: LayoutBox,
    old: LineInfo,
    new: LineInfo,
}

impl<A: MainAxis> FlexContainer<'_, A> {
    /// Keeps the lines that were just placed, and returns whether that was worth it.
    pub(super) fn keep_all_lines(
        &self,
        tree: &mut impl LayoutTree,
        items: &[Item],
        first_line: usize,
        &LineAlignment { totals, traits, has_effect, .. }: &LineAlignment,
    ) -> bool {
        let Some(first) = items.first().filter(|_| shortcuts::PARTIAL_LAYOUT && totals.count > 1)
        else {
            return false;
        };
        keep_lines(tree, items, first_line, LineTotals::ZERO);
        let depends_on_height = self.lines_depend_on_height(traits);
        let all = LineInfo { totals, are_aligned: has_effect, depends_on_height };
        tree.set_info(first.node(), ItemInfo::LineStart(all));
        true
    }

    fn lines_depend_on_height(&self, traits: Traits) -> bool {
        !self.axis.is_row()
            || self.style.gap[Vertical].is_percent()
            || traits.contains(Traits::DEPENDS_ON_PARENT_HEIGHT)
    }

    pub(super) fn height_after_edits(
        &self,
        tree: &mut impl KeptLines,
        buffer: &mut [Item],
        width: f32,
        changes: Changes,
    ) -> Option<f32> {
        let lines = self.size_edited_lines(tree, buffer, width, changes)?;
        let can_keep = !lines.old.are_aligned || lines.new.totals == lines.old.totals;
        if can_keep {
            lines.keep(tree);
            // They now look as if nothing had changed, but have yet to be placed.
            if let Some(last) = lines.items.last() {
                tree.treat_as_edited(last.node());
            }
        }
        tree.truncate_lines(lines.first_line);
        can_keep.then(|| lines.new.totals.size(self.cross_gap()))
    }

    pub(super) fn lay_out_edited<T: KeptLines>(
        &self,
        tree: &mut T,
        buffer: &mut [Item],
        content_box: Rect,
        changes: Changes,
        target: &mut T::Target,
    ) -> Option<PlacedItems> {
        if changes.in_height && (!self.axis.is_row() || self.cross_flow().is_reversed()) {
            return None;
        }
        let main_size = content_box.size()[self.axis.main()];
        let lines = self.size_edited_lines(tree, buffer, main_size, changes)?;
        let alignment = self.align_lines(lines.new.totals, content_box, lines.traits);
        let others_stay = match lines.old.are_aligned {
            true => lines.new.totals == lines.old.totals && !changes.in_height,
            false => !alignment.has_effect,
        };
        if others_stay {
            let start = (lines.first_line, lines.before);
            self.place_lines(tree, lines.items, start, &alignment, Destination::Layout(target));
            lines.keep(tree);
        }
        tree.truncate_lines(lines.first_line);
        let [first, last] =
            [lines.items.first(), lines.items.last()].map(|it| Some(it?.node().slot));
        others_stay.then_some(PlacedItems { first, last })
    }

    /// Sizes the lines from the first edited one, until they come out as they were.
    fn size_edited_lines<'i>(
        &self,
        tree: &mut impl KeptLines,
        buffer: &'i mut [Item],
        main_size: f32,
        changes: Changes,
    ) -> Option<EditedLines<'i>> {
        let first_item = tree.first_item(self.node)?;
        let ItemInfo::LineStart(old) = tree.info(first_item) else { return None };
        let first_line = tree.line_count();
        let edited = self.find_edited_lines(tree, first_item);
        let (start, before, last_edited) = edited.unwrap_or((first_item, LineTotals::ZERO, 0));

        let mut window = Window::new(buffer, edited.map(|_| start));
        let (mut totals, mut is_as_before) = (before, edited.is_none());
        while let Some((line, traits)) = window.next_line(self, tree) {
            let line = self.size_line(tree, line, traits, main_size);
            tree.push_line(line);
            totals.add(line.cross_size);
            is_as_before = totals.count > last_edited
                && window.peek().is_some_and(|item| totals_before(tree, item) == Some(totals));
            if is_as_before {
                break;
            }
        }

        let (items, traits) = window.finish();
        let depends_on_height = old.depends_on_height || self.lines_depend_on_height(traits);
        if changes.in_content_space && depends_on_height {
            tree.truncate_lines(first_line);
            return None;
        }
        let totals = if is_as_before { old.totals } else { totals };
        let new = LineInfo { totals, depends_on_height, ..old };
        Some(EditedLines { first_line, items, traits, before, first_item, old, new })
    }

    /// The first item of the first line that an edit may change, the lines before that, and the
    /// index of the last edited line.
    fn find_edited_lines(
        &self,
        tree: &impl KeptLines,
        first_item: LayoutBox,
    ) -> Option<(LayoutBox, LineTotals, u32)> {
        let as_line_start = |item: LayoutBox| match item.slot == first_item.slot {
            true => Some((item, LineTotals::ZERO)),
            false => Some((item, totals_before(tree, item)?)),
        };
        let (mut first, mut last) = (None::<(LayoutBox, LineTotals)>, 0);
        for item in tree.edited_items(self.node) {
            let mut starts = tree.items_back_from(item).filter_map(as_line_start);
            let own = starts.next()?;
            // The first item of a line may now fit the line before.
            let start = if own.0.slot == item.slot { starts.next().unwrap_or(own) } else { own };
            first = first.filter(|first| first.1.count < start.1.count).or(Some(start));
            last = last.max(own.1.count);
        }
        first.map(|(item, before)| (item, before, last))
    }
}

impl EditedLines<'_> {
    fn keep(&self, tree: &mut impl LayoutTree) {
        keep_lines(tree, self.items, self.first_line, self.before);
        tree.set_info(self.first_item, ItemInfo::LineStart(self.new));
    }
}

/// Notes which `items` start the buffer's lines from `first_line` on, after the lines `before`.
fn keep_lines(
    tree: &mut impl LayoutTree,
    items: &[Item],
    first_line: usize,
    mut before: LineTotals,
) {
    let mut items = items.iter().map(Item::node);
    for index in first_line..tree.line_count() {
        let line = tree.line(index);
        let info = LineInfo { totals: before, are_aligned: false, depends_on_height: false };
        if let Some(first) = items.next() {
            tree.set_info(first, ItemInfo::LineStart(info));
        }
        items
            .by_ref()
            .take(line.len as usize - 1)
            .for_each(|item| tree.set_info(item, ItemInfo::None));
        before.add(line.cross_size);
    }
}

/// The lines before an item, if it starts one that is not the first.
fn totals_before(tree: &impl LayoutTree, item: LayoutBox) -> Option<LineTotals> {
    match tree.info(item) {
        ItemInfo::LineStart(info) => Some(info.totals),
        _ => None,
    }
}

/// Items that are gathered only as lines need them.
struct Window<'i> {
    buffer: &'i mut [Item],
    /// How many are in lines, and how many have base sizes.
    in_lines: usize,
    len: usize,
    next: Option<LayoutBox>,
    traits: Traits,
}

impl<'i> Window<'i> {
    fn new(buffer: &'i mut [Item], first: Option<LayoutBox>) -> Self {
        Self { buffer, in_lines: 0, len: 0, next: first, traits: Traits::empty() }
    }

    fn next_line<A: MainAxis>(
        &mut self,
        container: &FlexContainer<'_, A>,
        tree: &mut impl KeptLines,
    ) -> Option<(&mut [Item], Traits)> {
        loop {
            let start = self.in_lines;
            let end = start + container.line_len(&self.buffer[start..self.len]);
            if end < self.len || self.next.is_none() {
                self.in_lines = end;
                return (end > start).then(|| (&mut self.buffer[start..end], self.traits));
            }
            // By a quarter at a time, a long line is still summed only a few times over.
            let old_len = self.len;
            for item in self.buffer[old_len..].iter_mut().take(4 + (end - start) / 4) {
                let Some(node) = self.next else { break };
                item.set_node(node);
                (self.len, self.next) = (self.len + 1, tree.next_item(node));
            }
            self.traits |=
                container.determine_base_sizes(tree, &mut self.buffer[old_len..self.len]);
        }
    }

    /// The item after the last line.
    fn peek(&self) -> Option<LayoutBox> {
        self.buffer[self.in_lines..self.len].first().map(Item::node)
    }

    fn finish(self) -> (&'i [Item], Traits) {
        (&self.buffer[..self.in_lines], self.traits)
    }
}
