//! Nodes that are shown beside other ones.

use bevy_ecs::prelude::*;
use bevy_flexarena::{AnchorSize, Popup, PositionArea};
use bevy_math::Vec2;
use bevy_ui::prelude::*;

use crate::game::{Engine, Game};
use crate::nodes::{absolute, fixed, node, rect};
use crate::screens::under;

/// A button at 100, 200 in a list that scrolls, with a menu of 30 by 50 as its child.
struct Dropdown {
    game: Game,
    list: Entity,
    button: Entity,
    menu: Entity,
}

impl Dropdown {
    fn new(adjust: fn(Popup) -> Popup) -> Self {
        let mut game = Game::new(Engine::Flexarena, 1.0);
        let world = game.world();
        let list = node!(left: px(100), height: px(700), flex_direction: FlexDirection::Column, overflow: Overflow::scroll_y());
        let list = world.spawn(list).id();
        let [_, button, _] = [200, 20, 2000].map(|height| under(world, list, fixed(80, height)));
        let popup = adjust(Popup::new(button, PositionArea::BOTTOM_SPAN_END));
        let menu = under(world, button, (node!(margin: UiRect::top(px(4))), popup));
        under(world, menu, fixed(30, 50));
        Self { game, list, button, menu }
    }

    fn rect_after(&mut self, entity: Entity, change: impl Bundle) -> [i32; 4] {
        self.game.world().entity_mut(entity).insert(change);
        self.game.app.update();
        rect(self.game.world(), self.menu).map(|it| it as i32)
    }

    fn rect_at(&mut self, offset: f32) -> [i32; 4] {
        self.rect_after(self.list, ScrollPosition(Vec2::new(0.0, offset)))
    }
}

#[test]
fn a_popup_follows_its_anchor_within_the_frame() {
    let mut it = Dropdown::new(|it| it.min_width(AnchorSize::Width));
    assert_eq!(it.rect_at(0.0), [100, 224, 80, 50]);
    assert_eq!(it.rect_at(150.0), [100, 74, 80, 50]);
    assert_eq!(
        it.rect_after(it.list, UiTransform::from_translation(Val2::px(7, 3))),
        [107, 77, 80, 50]
    );
    assert_eq!(it.rect_after(it.button, fixed(120, 30)), [107, 87, 120, 50]);
}

#[test]
fn a_popup_changes_sides_when_it_does_not_fit() {
    let mut it = Dropdown::new(Popup::flip);
    assert_eq!(it.rect_at(0.0), [100, 224, 30, 50]);
    it.game.set_screen(it.game.camera, [800, 250], 1.0);
    assert_eq!(it.rect_at(0.0), [100, 146, 30, 50]);
}

#[test]
fn a_popup_has_no_box_while_its_anchor_is_out_of_view_or_hidden() {
    let mut it = Dropdown::new(|it| it.hides_when_clipped(true));
    assert_eq!(it.rect_at(219.0), [100, 5, 30, 50]);
    assert_eq!(it.rect_at(220.0)[2..], [0, 0]);
    assert_eq!(it.rect_at(0.0), [100, 224, 30, 50]);
    assert_eq!(it.rect_after(it.button, node!(display: Display::None))[2..], [0, 0]);
    assert_eq!(it.rect_after(it.button, fixed(80, 20)), [100, 224, 30, 50]);
}

#[test]
fn a_popup_has_no_box_in_a_cycle_or_without_an_anchor() {
    let mut it = Dropdown::new(|it| it);
    let other = it.game.world().spawn((fixed(9, 9), Popup::new(it.menu, PositionArea::TOP))).id();
    for anchor in [it.menu, other, Entity::PLACEHOLDER] {
        assert_eq!(it.rect_after(it.menu, Popup::new(anchor, PositionArea::TOP))[2..], [0, 0]);
    }
}

#[test]
fn a_submenu_is_placed_in_the_same_frame_as_its_menu() {
    let mut it = Dropdown::new(|it| it);
    let submenu = it
        .game
        .world()
        .spawn((fixed(9, 9), Popup::new(it.menu, PositionArea::END_SPAN_BOTTOM)))
        .id();
    for (offset, top) in [(0.0, 224.0), (100.0, 124.0)] {
        it.rect_at(offset);
        assert_eq!(rect(it.game.world(), submenu), [130.0, top, 9.0, 9.0]);
    }
}

#[test]
fn a_chain_ends_after_eight_popups() {
    let mut game = Game::new(Engine::Flexarena, 1.0);
    let mut last = game.world().spawn(fixed(10, 10)).id();
    let popups = [(); 9].map(|()| {
        last = game.world().spawn((fixed(10, 10), Popup::new(last, PositionArea::BOTTOM))).id();
        last
    });
    game.app.update();
    assert_eq!(rect(game.world(), popups[7]), [0.0, 80.0, 10.0, 10.0]);
    assert_eq!(rect(game.world(), popups[8]), [0.0; 4]);
}

#[test]
fn a_node_that_is_no_longer_a_popup_goes_back_to_its_parent() {
    let mut it = Dropdown::new(|it| it);
    it.rect_at(0.0);
    it.game.world().entity_mut(it.menu).remove::<Popup>();
    assert_eq!(
        it.rect_after(it.menu, absolute(node!(left: px(3), top: px(4)))),
        [103, 204, 30, 50]
    );
    it.rect_after(it.menu, Popup::new(it.button, PositionArea::TOP));
    it.game.world().entity_mut(it.menu).remove::<(Popup, ChildOf)>();
    assert_eq!(it.rect_at(0.0), [3, 4, 30, 50]);
}
