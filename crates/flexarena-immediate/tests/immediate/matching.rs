//! What lasts from frame to frame, and what a frame costs.

use flexarena::{Anchor, Edge, GridTemplate, Position, PositionArea, Rect, Style, fr, px};
use flexarena_immediate::Frame;

use crate::{Host, LIST, high, window};

#[test]
fn only_a_text_or_a_font_that_changes_is_measured_again() {
    let mut host = Host::default();
    let mut calls = |score: u32, font: u32, color: u32| {
        host.letters.calls = 0;
        host.frame(window(), |frame| {
            frame.text(Style::new(), "Score").font(font).data(color);
            frame.element(Style::new()).format(format_args!("{score}"));
        });
        (host.letters.calls, host.tree.changed().count())
    };
    let both = calls(10, 0, 1).0;
    assert_eq!(calls(10, 0, 2), (0, 0));
    assert_eq!(calls(11, 0, 2), (both / 2, 0));
    assert_eq!(calls(11, 3, 2), (both / 2, 2));
    let texts: Vec<_> = host
        .ui
        .display_list(&host.tree)
        .filter_map(|it| it.text())
        .map(|it| (it.string, it.font))
        .collect();
    assert_eq!(texts, [("Score", 3), ("11", 0)]);
}

#[test]
fn reordered_children_keep_their_nodes_and_offsets() {
    let mut host = Host::default();
    let declare = |host: &mut Host, keys: &[u32]| {
        host.frame(window(), |frame| {
            let mut nodes: Vec<_> = (keys.iter())
                .map(|&key| {
                    let list = frame.keyed(key, LIST.height(px(20.0)));
                    (list.node(), list.children(|frame| _ = frame.element(high(90.0)).data(key))).0
                })
                .collect();
            nodes.push(frame.element(high(5.0)).node());
            nodes
        })
    };
    let [a, _, c, footer] = declare(&mut host, &[1, 2, 3])[..] else { panic!() };
    host.tree.set_scroll_offset(c, (0.0, 7.0)).unwrap();
    let nodes = declare(&mut host, &[3, 4, 1]);
    assert_eq!([nodes[0], nodes[2], nodes[3]], [c, a, footer]);
    assert_eq!(host.tops(), [(3, -7.0), (4, 20.0), (1, 40.0)]);
    assert_eq!(host.tree.len(), 8);
}

#[test]
fn an_offset_follows_content_that_shrinks_and_with_anchoring_rows_that_come_and_go() {
    let mut host = Host::default();
    let declare = |host: &mut Host, rows: std::ops::Range<u32>| {
        host.frame(window(), |frame| {
            let list = frame.element(LIST).scroll_anchoring().open();
            rows.for_each(|row| _ = frame.keyed(row, high(60.0)).data(row));
            frame.close();
            list
        })
    };
    let list = declare(&mut host, 10..20);
    host.tree.set_scroll_offset(list, (0.0, 250.0)).unwrap();
    for rows in [10..20, 5..20, 12..30] {
        declare(&mut host, rows);
        assert_eq!(host.tops(), [(14, -10.0), (15, 50.0)]);
    }
    declare(&mut host, 12..15);
    assert_eq!(host.tops(), [(13, -20.0), (14, 40.0)]);
}

#[test]
fn a_popup_and_a_sticky_header_are_drawn_over_later_rows() {
    let mut host = Host::default();
    let header = high(10.0).position(Position::Sticky).inset_at(Edge::Top, px(0.0)).z_index(1);
    let menu = high(30.0).width(px(50.0)).position(Position::Fixed).z_index(2);
    for input in [window(), window().pointer((5.0, 50.0), false).wheel((0.0, 15.0))] {
        host.frame(input, |frame| {
            frame.element(LIST).children(|frame| {
                frame.element(header).data(1);
                let button = frame.element(high(40.0)).data(2).node();
                frame.element(menu).data(3).anchor(Anchor::new(button, PositionArea::BOTTOM));
                frame.element(high(400.0)).data(4);
            });
        });
    }
    assert_eq!(host.tops(), [(2, -5.0), (4, 35.0), (1, 0.0), (3, 35.0)]);
}

#[test]
fn a_steady_state_allocates_nothing() {
    let mut host = Host::default();
    let columns = host.tree.keep(GridTemplate::new().columns((px(90.0), fr(1.0)))).unwrap();
    let mut run = |turn: u32| {
        let input = window().pointer((5.0, 80.0), turn % 3 == 0).wheel((0.0, 13.0)).seconds(0.02);
        host.frame(input, |frame| {
            frame.element(Style::grid(columns)).children(|frame| {
                (0..4).for_each(|key| _ = frame.keyed((key + turn) % 6, high(10.0)).glide(0.1));
            });
            frame.element(LIST.flex(1.0)).rows(10_000, 10.0, |frame, row| {
                frame.element(Style::new()).format(format_args!("{row:04}"));
            });
        });
    };
    (0..40).for_each(&mut run);
    assert_eq!(allocation_counter::measure(|| (40..400).for_each(run)).count_total, 0);
}

#[test]
fn what_the_host_does_to_the_nodes_is_undone_by_the_next_frame() {
    let mut host = Host::default();
    let declare = |frame: &mut Frame<'_, u32>| {
        [1, 2].map(|key| frame.keyed(key, high(10.0)).data(key).node())
    };
    for edit in 0..4 {
        let [first, second] = host.frame(window(), declare);
        match edit {
            0 => host.tree.clear(),
            1 => host.tree.remove(first).unwrap(),
            2 => host.tree.insert_before(first, second).unwrap(),
            _ => _ = host.tree.insert_under(first, high(70.0)),
        }
        host.frame(window(), declare);
        assert_eq!(
            host.drawn(),
            [(1, Rect::new(0.0, 0.0, 200.0, 10.0)), (2, Rect::new(0.0, 10.0, 200.0, 10.0))]
        );
        assert_eq!(host.tree.len(), 3);
    }
}
