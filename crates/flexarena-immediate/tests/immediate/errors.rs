//! Each error names its cause, and the next frame is right.

use flexarena::{Capacity, Style, Tree};
use flexarena_immediate::{Error, Frame, Room, Ui};

use crate::{Host, LIST, high, window};

type Declare = fn(&mut Frame<'_, u32>);

fn two_rows(frame: &mut Frame<'_, u32>) {
    [1, 2].into_iter().for_each(|key| _ = frame.keyed(key, high(10.0)).text("ab").data(key));
}

fn fixed_host(nodes: usize, room: Room) -> Host {
    let tree = Tree::try_with_capacity(Capacity::new(nodes).transforms(2).fixed()).unwrap();
    Host { tree, ui: Ui::try_with_room(room.fixed()).unwrap(), ..Host::default() }
}

#[test]
fn a_bad_frame_says_why_and_the_next_is_right() {
    let frames: [(Declare, &str); 9] = [
        (
            |frame| (0..2).for_each(|_| _ = frame.keyed(("row", 7), LIST)),
            r#"two children of one element have the key ("row", 7)"#,
        ),
        (
            |frame| (0..2).for_each(|_| _ = frame.element(LIST).open()),
            "the frame ended with 2 of its elements still open",
        ),
        (
            |frame| std::mem::forget(frame.keyed(1, LIST)),
            "the frame ended with 1 of its elements still open",
        ),
        (|frame| frame.close(), "there was a close without an open element"),
        (|frame| (0..9).for_each(|_| _ = frame.element(LIST)), "the tree is full at 4 nodes"),
        (
            |frame| _ = frame.text(LIST, "too long"),
            "the frame needs more room for `text_bytes` than 4",
        ),
        (
            |frame| _ = frame.element(LIST).glide(1.0),
            "the frame needs more room for `glides` than 0",
        ),
        (
            |frame| frame.element(LIST).rows(1, 1.0, |_, _| {}),
            "the frame needs more room for `virtual_lists` than 0",
        ),
        (
            |frame| frame.element(Style::row()).rows(1, 1.0, |_, _| {}),
            "only a flex column that scrolls and does not wrap can have rows",
        ),
    ];
    let mut host = fixed_host(4, Room::new(4).text_bytes(4));
    for (declare, message) in frames {
        let mut result = Ok(());
        assert_eq!(
            allocation_counter::measure(|| result = host.try_frame(window(), declare)).count_total,
            0
        );
        assert_eq!(result.unwrap_err().to_string(), message);
        host.frame(window(), two_rows);
        assert_eq!((host.tops(), host.tree.len()), (vec![(1, 0.0), (2, 10.0)], 3));
    }
}

#[test]
fn what_could_be_declared_is_still_shown() {
    let mut host = Host::default();
    let result = host.try_frame(window(), |frame| {
        for (key, data) in [("a", 1), ("a", 2), ("b", 3)] {
            frame
                .keyed(key, high(10.0))
                .data(data)
                .children(|frame| _ = frame.element(high(1.0)).data(data + 10));
        }
    });
    assert!(matches!(result, Err(Error::DuplicateKey(_))));
    assert_eq!(host.tops(), [(1, 0.0), (11, 0.0), (3, 10.0), (13, 10.0)]);
}

#[test]
fn a_room_for_fewer_elements_than_the_tree_has_is_named() {
    for elements in [0, 2] {
        let error = fixed_host(4, Room::new(elements).text_bytes(4))
            .try_frame(window(), two_rows)
            .unwrap_err();
        assert_eq!(
            error.to_string(),
            format!("the frame needs more room for `elements` than {elements}")
        );
    }
}

#[test]
fn a_room_takes_no_more_than_it_says() {
    let room = Room::new(300).text_bytes(1000).glides(7).virtual_lists(2);
    let heap = allocation_counter::measure(|| _ = Ui::try_with_room(room));
    let taken = heap.bytes_max as usize + heap.count_max as usize * Capacity::BLOCK_OVERHEAD;
    assert_eq!(taken, room.heap_bytes());
    assert!(Ui::try_with_room(Room::new(usize::MAX)).is_err());
}

#[test]
fn a_frame_can_be_resumed_only_until_it_ends() {
    let mut host = Host::default();
    _ = host.ui.begin(&mut host.tree, window(), Style::column());
    two_rows(&mut host.ui.resume(&mut host.tree).unwrap());
    host.ui.resume(&mut host.tree).unwrap().end(&mut host.letters).unwrap();
    assert_eq!(host.tops().len(), 2);
    assert_eq!(host.ui.resume(&mut host.tree).err(), Some(Error::NoFrame));
}

#[test]
fn a_screen_that_is_too_deep_is_refused() {
    let mut host = Host::default();
    let result = host.try_frame(window(), |frame| {
        (0..100_000).for_each(|_| _ = frame.element(LIST).open());
        (0..100_000).for_each(|_| frame.close());
    });
    assert!(matches!(result, Err(Error::Tree(flexarena::Error::TooDeep { .. }))));
    host.frame(window(), two_rows);
    assert_eq!(host.tree.len(), 3);
}
