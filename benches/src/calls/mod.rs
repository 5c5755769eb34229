//! Single calls on a long list.

mod list;

use std::hint::black_box;

use flexarena::{Error, px};

use crate::adapters::ours::visit_visible_boxes;
pub use list::List;
use list::VIEWPORT;

const VALID: &str = "a list is a valid tree";

/// A call that leaves its list as long as it was.
pub struct Call {
    /// In Markdown.
    pub name: &'static str,
    /// Makes the list, with so many rows.
    pub build: fn(usize) -> Result<List, Error>,
    /// Makes the call once.
    pub run: fn(&mut List),
}

const fn call(
    name: &'static str,
    build: fn(usize) -> Result<List, Error>,
    run: fn(&mut List),
) -> Call {
    Call { name, build, run }
}

impl Call {
    /// Those that must cost about as much in a list of any length.
    pub const CONSTANT: &[Self] = &[
        Self::HIT_TEST,
        call("`scroll_by`", List::column, scroll_by),
        call("`scroll_range`", List::column, scroll_range),
        call("a walk of the visible boxes", List::column, walk_visible),
        call("`insert_child` at the start", List::column, |list| insert_at(0, list)),
        call("`insert_child` 10 from the start", List::column, |list| insert_at(10, list)),
        call("`insert_child` 10 from the end", List::column, |list| {
            insert_at(list.row_count - 10, list)
        }),
        call("`insert_child` at the end", List::column, |list| insert_at(list.row_count, list)),
        call("`child_at`, in a loop over all rows", List::column, next_child),
        call("an edit and layout, wrapping", List::wrapping, edit_and_lay_out),
        Self::APPEND,
        call("the same in a block", List::block, append_and_remove),
        call("the same in a table of `contents` rows", List::table, append_and_remove),
        call("an edit and layout in that table", List::table, edit_and_lay_out),
        call("a new height for the scroller, and layout", List::column, resize_scroller),
        Self::SECTIONS,
    ];
    /// A hit test in a column.
    pub const HIT_TEST: Self = call("`hit_test`", List::column, hit_test);
    /// What a chat log does.
    pub const APPEND: Self = call(
        "appending a row to a column or removing it, and layout",
        List::column,
        append_and_remove,
    );
    /// A frame that scrolls past sticky headers, with a popup.
    pub const SECTIONS: Self = call(
        "`scroll_by`, a walk and a hit test, in sections with a popup",
        List::sections,
        |list| [scroll_by, walk_visible, hit_test].iter().for_each(|call| call(list)),
    );
    /// An edit that moves half the rows.
    pub const PUSH: Self =
        call("a new height for the middle row, and layout", List::column, push_rows);
    /// A whole layout of a grid whose items span up to half its rows.
    pub const LONG_SPANS: Self =
        call("a new width for a grid of long spans", List::staggered, resize_grid);

    /// Makes the call so many `times` on a list of so many `rows`, inside the function whose
    /// instructions are counted.
    pub fn count(&self, rows: usize, times: usize) {
        let mut list = (self.build)(rows).expect(VALID);
        crate::rig::timed(|| (0..times).for_each(|_| (self.run)(&mut list)));
    }
}

fn hit_test(list: &mut List) {
    black_box(list.tree.hit_test(list.root, (30.0, VIEWPORT.height / 2.0)).expect(VALID));
}

fn scroll_by(list: &mut List) {
    let distance = list.alternate([-40.0, 40.0]);
    black_box(list.tree.scroll_by(list.root, (0.0, distance)).expect(VALID));
}

fn scroll_range(list: &mut List) {
    black_box(list.tree.scroll_range(list.root).expect(VALID));
}

fn walk_visible(list: &mut List) {
    visit_visible_boxes(&list.tree, list.root, |visible| _ = black_box(visible));
}

fn insert_at(index: usize, list: &mut List) {
    list.tree.insert_child(list.root, index, list.spare_row).expect(VALID);
    list.tree.detach(list.spare_row).expect(VALID);
}

fn next_child(list: &mut List) {
    let index = list.turn() % list.row_count;
    black_box(list.tree.child_at(list.root, index).expect(VALID));
}

fn edit_and_lay_out(list: &mut List) {
    let width = px(list.alternate([16.0, 20.0]));
    list.tree.update_style(list.middle_icon, |style| style.width(width)).expect(VALID);
    list.lay_out().expect(VALID);
}

fn append_and_remove(list: &mut List) {
    match list.turn() % 2 {
        1 => list.tree.append(list.root, list.spare_row).expect(VALID),
        _ => list.tree.detach(list.spare_row).expect(VALID),
    }
    list.lay_out().expect(VALID);
}

fn push_rows(list: &mut List) {
    let height = px(list.alternate([16.0, 20.0]));
    list.tree.update_style(list.middle_icon, |style| style.height(height)).expect(VALID);
    list.lay_out().expect(VALID);
}

fn resize_scroller(list: &mut List) {
    let height = px(list.alternate([500.0, 550.0]));
    list.tree.update_style(list.root, |style| style.height(height)).expect(VALID);
    list.lay_out().expect(VALID);
}

fn resize_grid(list: &mut List) {
    let width = px(list.alternate([380.0, 390.0]));
    list.tree.update_style(list.root, |style| style.width(width)).expect(VALID);
    list.lay_out().expect(VALID);
}
