//! Hovering, clicking and the wheel.

use flexarena::{Overflow, Position, Rect, Style, px};

use crate::{Host, LIST, high, window};

#[test]
fn a_click_is_a_press_and_a_release_on_one_element() {
    let mut host = Host::default();
    let mut states = |y: f32, is_down: bool| {
        host.frame(window().pointer((5.0, y), is_down), |frame| {
            let peeked = frame.is_hovered("ok");
            let states = ["ok", "cancel"].map(|key| {
                let button = frame.keyed(key, high(20.0));
                let state = button.state();
                button.children(|frame| _ = frame.text(Style::new(), key));
                state
            });
            assert_eq!(peeked, states[0].is_hovered);
            states.map(|it| {
                [(it.is_hovered, 'h'), (it.is_pressed, 'p'), (it.is_clicked, 'c')]
                    .iter()
                    .filter(|it| it.0)
                    .map(|it| it.1)
                    .collect::<String>()
            })
        })
    };
    assert_eq!(states(5.0, false), ["", ""]);
    assert_eq!(states(5.0, false), ["h", ""]);
    assert_eq!(states(5.0, true), ["hp", ""]);
    assert_eq!(states(6.0, false), ["hc", ""]);
    assert_eq!(states(6.0, false), ["h", ""]);
    assert_eq!(states(6.0, true), ["hp", ""]);
    assert_eq!(states(25.0, true), ["p", "h"]);
    assert_eq!(states(25.0, false), ["", "h"]);
}

#[test]
fn the_last_box_is_the_last_frames_whatever_this_one_has_declared() {
    let mut host = Host::default();
    let mut last_box = |above: f32| {
        host.frame(window(), |frame| {
            frame.element(high(above));
            frame.element(high(10.0)).last_box()
        })
    };
    assert_eq!(last_box(20.0), None);
    assert_eq!(last_box(500.0), Some(Rect::new(0.0, 20.0, 200.0, 10.0)));
    assert_eq!(last_box(0.0), Some(Rect::new(0.0, 500.0, 200.0, 10.0)));
}

#[test]
fn the_wheel_goes_to_the_nearest_scroller_that_can_move_and_not_out_of_a_popup() {
    let mut host = Host::default();
    let mut offsets = |x: f32, distance: f32| {
        let lists = host.frame(window().pointer((x, 5.0), false).wheel((0.0, distance)), |frame| {
            let lists = [
                LIST,
                high(60.0).overflow(Overflow::Hidden),
                high(80.0).overflow(Overflow::Scroll),
            ]
            .map(|style| frame.element(style).open());
            frame.element(high(110.0));
            frame.element(high(20.0).width(px(20.0)).position(Position::Fixed).inset(px(0.0)));
            (0..2).for_each(|_| frame.close());
            frame.element(high(300.0));
            frame.close();
            lists
        });
        (
            lists.map(|it| host.tree.scroll_offset(it).unwrap().y),
            host.ui.scrollbar(&host.tree, lists[2]).unwrap().position,
        )
    };
    offsets(50.0, 0.0);
    assert_eq!(offsets(5.0, 10.0), ([0.0; 3], 0.0));
    assert_eq!(offsets(50.0, 15.0), ([0.0, 0.0, 15.0], 0.5));
    assert_eq!(offsets(50.0, 25.0), ([10.0, 0.0, 30.0], 1.0));
    assert_eq!(offsets(50.0, f32::NAN), ([10.0, 0.0, 30.0], 1.0));
}
