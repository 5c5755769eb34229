//! Bringing the display list up to date.

use flexarena::{NodeId, Point, Rect, Tree};

use super::Ui;
use crate::display_list::Entry;

impl Ui {
    fn entry_of(&self, node: NodeId) -> Option<&Entry> {
        self.display_list
            .entries
            .get(self.record(node)?.entry as usize)
            .filter(|it| it.node == node)
    }

    /// Where the last frame that ended showed an element's border box, relative to the window, if it had one.
    pub fn last_box<C>(&self, tree: &Tree<C>, node: NodeId) -> Option<Rect> {
        // Only what was out of view is worked out, from a tree that may be half way through a frame.
        let in_view = self.entry_of(node).map(|entry| entry.rect);
        in_view.or_else(|| Some(tree.paint_box(node).ok()??.rect()))
    }

    /// Notes what the host has done to the tree since the last frame.
    pub(crate) fn notice_edits<C>(&mut self, tree: &Tree<C>) {
        let is_dirty = self.root.is_none_or(|root| tree.is_dirty(root) != Ok(false));
        self.display_list.is_stale |= is_dirty || tree.len() != self.display_list.nodes;
    }

    pub(crate) fn update_display_list<C>(&mut self, tree: &mut Tree<C>) {
        let new_texts = self.display_list.new_texts.take();
        let has_moved =
            core::mem::take(&mut self.display_list.is_stale) || tree.moved().next().is_some();
        self.pointer.is_stale |= has_moved || tree.changed().next().is_some();
        if has_moved || self.patch_display_list(tree, tree.changed().chain(new_texts)).is_none() {
            self.rebuild_display_list(tree);
        }
        if has_moved {
            tree.clear_moved();
        }
        self.display_list.nodes = tree.len();
    }

    fn window(&self) -> Rect {
        Rect::from_origin_size(Point::ZERO, self.input.window)
    }

    #[inline(never)]
    fn rebuild_display_list<C>(&mut self, tree: &Tree<C>) {
        self.display_list.entries.clear();
        let Some(Ok(boxes)) = self.root.map(|root| tree.visible_boxes(root, self.window())) else {
            return;
        };
        for item in boxes {
            if let Some(record) = self.records.get_mut(item.node().index()) {
                record.entry = self.display_list.entries.len() as u32;
                self.display_list.entries.push(Entry::new(&item));
            }
        }
    }

    /// The shortcut for a frame in which a few boxes have `changed`. It gives up if one comes into view or leaves it,
    /// or once it has taken about half as long as a rebuild.
    fn patch_display_list<C>(
        &mut self,
        tree: &Tree<C>,
        changed: impl Iterator<Item = NodeId>,
    ) -> Option<()> {
        let (window, mut boxes_left) = (self.window(), self.display_list.entries.len() / 2);
        for node in changed {
            let mut walk = tree.paint_order(node).ok()?;
            while let Some(item) = walk.next() {
                // A walk starts with a look at each ancestor.
                boxes_left = boxes_left.checked_sub(if item.node() == node {
                    2 + item.depth() / 4
                } else {
                    1
                })?;
                let is_in_view = item.visible_rect().is_some_and(|it| overlap(it, window));
                match (self.entry_of(item.node()).copied(), is_in_view) {
                    (Some(old), true) => {
                        let new = Entry::new(&item);
                        self.display_list.entries[self.records[new.node.index()].entry as usize] =
                            new;
                        if new.space() == old.space()
                            && matches!(item.matrix().0, [1.0, 0.0, 0.0, 1.0, ..])
                        {
                            walk.skip_descendants();
                        }
                    }
                    (None, false) => {}
                    _ => return None,
                }
            }
        }
        Some(())
    }
}

fn overlap(a: Rect, b: Rect) -> bool {
    a.x.max(b.x) < a.right().min(b.right()) && a.y.max(b.y) < a.bottom().min(b.bottom())
}
