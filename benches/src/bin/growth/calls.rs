//! The time of single calls, on a short list and on a long one.

use std::hint::black_box;
use std::time::Duration;

use flexarena::{Error, px};
use flexarena_benches::markdown::{Cells, duration, table, times};
use flexarena_benches::{sampling, visit_visible_boxes};

use crate::list::{List, VIEWPORT};

const ROW_COUNTS: [usize; 2] = [2_000, 20_000];
const VALID: &str = "a list is a valid tree";

type Build = fn(usize) -> Result<List, Error>;
type Call = fn(&mut List);

/// Each call leaves the list as long as it was, so an insertion is timed with its `detach`.
const CALLS: &[(&str, Build, Call)] = &[
    ("`hit_test`", List::column, hit_test),
    ("`scroll_by`", List::column, scroll_by),
    ("`scroll_range`", List::column, scroll_range),
    ("a walk of the visible boxes", List::column, walk_visible),
    ("`insert_child` at the start", List::column, |list| insert_at(0, list)),
    ("`insert_child` 10 from the start", List::column, |list| insert_at(10, list)),
    ("`insert_child` 10 from the end", List::column, |list| insert_at(list.row_count - 10, list)),
    ("`insert_child` at the end", List::column, |list| insert_at(list.row_count, list)),
    ("`child_at`, in a loop over all rows", List::column, next_child),
    ("an edit and layout, wrapping", List::wrapping, edit_and_lay_out),
];

pub(crate) fn markdown(budget: Duration) -> String {
    let [short, long] = ROW_COUNTS.map(|count| format!("{count} rows"));
    let header = vec!["call".to_owned(), short, long, "ratio".to_owned()];
    let line = |&(name, build, call): &(&str, Build, Call)| -> Cells {
        let mut lists = ROW_COUNTS.map(|count| build(count).expect(VALID));
        let medians = sampling::medians_of_call(&mut lists, call, budget);
        let (short, long) = (medians[0], medians[1]);
        vec![name.to_owned(), duration(short), duration(long), times(long / short)]
    };
    table("Single calls on a list", header, CALLS.iter().map(line).collect())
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
