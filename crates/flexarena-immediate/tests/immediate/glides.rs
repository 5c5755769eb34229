//! Elements on their way to a new box.

use flexarena::{Position, Rect, Style, Transform, px};

use crate::{Host, high, window};

fn show(host: &mut Host, above: f32, height: f32, seconds: f32) -> Rect {
    host.frame(window().seconds(seconds), |frame| {
        frame.element(high(above));
        let card = frame.element(high(height).position(Position::Static)).glide(1.0).data(1);
        card.children(|frame| _ = frame.element(Style::new().position(Position::Absolute)));
    });
    host.drawn()[0].1
}

#[test]
fn an_element_goes_from_its_old_box_to_its_new_one_without_a_layout() {
    let mut host = Host::default();
    assert_eq!(show(&mut host, 0.0, 8.0, 0.5), Rect::new(0.0, 0.0, 200.0, 8.0));
    assert!(!host.ui.needs_another_frame());
    assert_eq!(show(&mut host, 64.0, 16.0, 0.0), Rect::new(0.0, 0.0, 200.0, 8.0));
    assert_eq!(show(&mut host, 64.0, 16.0, 0.5), Rect::new(0.0, 56.0, 200.0, 15.0));
    assert!(host.ui.needs_another_frame() && host.tree.changed().next().is_none());
    assert_eq!(host.tree.is_dirty(host.ui.root().unwrap()), Ok(false));
    // With a new target, it goes on from where it is.
    assert_eq!(show(&mut host, 0.0, 15.0, 0.5), Rect::new(0.0, 7.0, 200.0, 15.0));
    assert_eq!(show(&mut host, 0.0, 15.0, 0.6), Rect::new(0.0, 0.0, 200.0, 15.0));
    assert!(!host.ui.needs_another_frame());
}

#[test]
fn an_own_transform_is_kept_during_a_glide_and_after_it() {
    let mut host = Host::default();
    let mut show = |above: f32, glides: bool| {
        host.frame(window().seconds(0.5), |frame| {
            frame.element(high(above));
            let card = frame
                .element(high(10.0).width(px(20.0)))
                .data(1)
                .transform(Transform::IDENTITY.scale(0.5, 1.0));
            _ = if glides { card.glide(1.0) } else { card };
        });
        host.drawn()[0].1
    };
    assert_eq!(show(0.0, true), Rect::new(5.0, 0.0, 10.0, 10.0));
    assert_eq!(show(80.0, true), Rect::new(5.0, 70.0, 10.0, 10.0));
    assert_eq!(show(80.0, false), Rect::new(5.0, 80.0, 10.0, 10.0));
}
