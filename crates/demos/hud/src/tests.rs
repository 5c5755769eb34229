//! The HUD without a window, driven as a player would drive it.

use bevy_ecs::prelude::*;
use flexarena::{FocusDirection, PaintBox, Point, Rect};

use crate::hud::Hud;
use crate::scene::{Item, Journal, JournalButton, Log, Menu, Switch, Tooltip};
use crate::ui::{Flex, Focused, Fonts, Key, Root, Screen, Shaped, Text, Ui, Work};

fn screen(width: f32, scale: f32) -> Screen {
    Screen { width: (width * scale) as u32, height: (640.0 * scale) as u32, scale }
}

fn started(screen: Screen) -> Hud {
    let mut hud = Hud::new(screen, false);
    hud.update(0.0);
    hud
}

impl Hud {
    fn find<C: Component>(&mut self, test: impl Fn(&C) -> bool) -> Entity {
        let mut query = self.world.query::<(Entity, &C)>();
        query.iter(&self.world).find(|(_, component)| test(component)).unwrap().0
    }

    fn painted<C: Component>(&mut self, test: impl Fn(&C) -> bool) -> Option<PaintBox> {
        let entity = self.find(test);
        let ui = self.world.resource::<Ui>();
        ui.tree.paint_box(ui.node(entity).unwrap()).unwrap()
    }

    fn slot(&mut self, name: &str) -> PaintBox {
        self.painted(|item: &Item| item.name == name).unwrap()
    }

    fn label(&mut self, start: &str) -> PaintBox {
        self.painted(|text: &Text| text.content.starts_with(start)).unwrap()
    }

    fn boxes(&mut self) -> Vec<Rect> {
        let root = self.painted(|_: &Root| true).unwrap().node();
        let walk = self.world.resource::<Ui>().tree.paint_order(root).unwrap();
        walk.map(|item| item.rect()).collect()
    }

    fn point_at(&mut self, rect: Rect) {
        let middle = rect.origin() + Point::new(rect.width / 2.0, rect.height / 2.0);
        self.pointer().position = Some(middle);
        self.update(0.0);
    }

    fn wheel(&mut self, down: f32) {
        self.pointer().wheel.y = down;
        self.update(0.0);
    }

    fn type_keys(&mut self, keys: &[Key]) {
        for &key in keys {
            self.press(key);
            self.update(0.0);
        }
    }

    fn focused(&self) -> PaintBox {
        let (ui, Focused(entity)) = (self.world.resource::<Ui>(), self.world.resource());
        ui.tree.paint_box(ui.node(entity.unwrap()).unwrap()).unwrap().unwrap()
    }

    fn work(&self) -> Work {
        *self.world.resource()
    }
}

#[test]
fn a_frame_costs_only_what_changed() {
    let mut hud = started(screen(1120.0, 1.0));
    assert!(hud.work().changed > 150);
    hud.update(0.0);
    assert_eq!(hud.work(), Work::default());
    hud.update(0.5);
    let Work { changed, measured } = hud.work();
    assert!((3..=9).contains(&changed) && (3..=6).contains(&measured), "{:?}", hud.work());
}

#[test]
fn texts_of_different_sizes_share_their_true_baseline() {
    let mut hud = started(screen(1120.0, 1.25));
    let [time, name, words] = ["19:10", "Oskar", "Three minutes"];
    let row = hud.find(|text: &Text| text.content == time);
    let row = hud.world.get::<ChildOf>(row).unwrap().parent();
    let parts = hud.world.get::<Children>(row).unwrap().to_vec();
    let mut fonts = hud.world.remove_resource::<Fonts>().unwrap();
    let mut lines = Vec::new();
    for (entity, start) in parts.into_iter().zip([time, name, words]) {
        assert!(hud.world.get::<Text>(entity).unwrap().content.starts_with(start));
        let ui = hud.world.resource::<Ui>();
        let item = ui.tree.paint_box(ui.node(entity).unwrap()).unwrap().unwrap();
        let content = item.unrounded_content_box();
        let mut shaped = hud.world.get_mut::<Shaped>(entity).unwrap();
        let first = shaped.wrapped(&mut fonts, content.width).layout_runs().next().unwrap();
        lines.push((content.y, content.y + first.line_y));
    }
    assert!(lines[0].0 > lines[1].0 + 1.0, "{lines:?}");
    assert!(lines.iter().all(|line| (line.1 - lines[0].1).abs() < 1e-3), "{lines:?}");
}

#[test]
fn the_inventory_and_the_chat_wrap_to_the_window() {
    let mut hud = started(screen(1600.0, 1.0));
    assert_eq!(hud.slot("Twin Dawns").rect().y, hud.slot("Sapphire").rect().y);
    let wide = hud.label("Wolves on the north").rect().height;
    hud.resize(screen(720.0, 1.0));
    hud.update(0.0);
    assert!(hud.slot("Twin Dawns").rect().y < hud.slot("Sapphire").rect().y);
    assert!(hud.label("Wolves on the north").rect().height > wide);
}

#[test]
fn the_wheel_scrolls_the_chat_to_its_first_message_without_a_layout() {
    let mut hud = started(screen(1120.0, 1.5));
    assert_eq!(hud.label("The bridge").visible_rect(), None);
    let newest = hud.label("Ready").rect();
    hud.point_at(newest);
    hud.wheel(-10_000.0);
    assert_eq!(hud.work(), Work::default());
    let first = hud.label("The bridge");
    assert_eq!(first.rect().y, first.clip().unwrap().y);
    assert_eq!(hud.label("Ready").visible_rect(), None);
}

#[test]
fn the_tooltip_follows_the_slot_that_scrolls_under_the_pointer() {
    let mut hud = started(screen(1120.0, 1.0));
    assert_eq!(hud.painted(|_: &Tooltip| true), None);
    let slot = hud.slot("Twin Dawns").rect();
    hud.point_at(slot);
    let tooltip = hud.painted(|_: &Tooltip| true).unwrap();
    assert!(tooltip.contains(hud.label("Forged at").rect().origin()));
    assert_eq!((tooltip.rect().right() + 8.0, tooltip.rect().y), (slot.x, slot.y));
    assert_eq!(tooltip.clip(), None);

    let row = hud.slot("Clover").rect().y - slot.y;
    hud.wheel(row);
    assert!(hud.label("None has four").visible_rect().is_some());
    hud.point_at(Rect::ZERO);
    assert_eq!(hud.painted(|_: &Tooltip| true), None);
}

#[test]
fn the_journal_slides_in_without_a_layout() {
    let mut hud = started(screen(1120.0, 1.0));
    assert!(!hud.painted(|_: &Journal| true).unwrap().is_visible());
    let button = hud.painted(|_: &JournalButton| true).unwrap().rect();
    hud.point_at(button);
    hud.pointer().click();
    let mut tops = Vec::new();
    for seconds in [1.0, 1.1, 1.2, 1.4] {
        hud.update(seconds);
        let journal = hud.painted(|_: &Journal| true).unwrap();
        assert_eq!(journal.layout().y(), 92.0);
        tops.push(journal.rect().y);
    }
    assert!(tops.is_sorted_by(|a, b| a < b) && tops[0] < 0.0 && tops[3] == 92.0, "{tops:?}");
}

#[test]
fn the_keys_scroll_the_journal_and_choose_from_its_dropdown() {
    let [down, left] = [FocusDirection::Down, FocusDirection::Left].map(Key::Arrow);
    let mut hud = started(screen(1120.0, 1.0));
    hud.type_keys(&[down, Key::Enter, left]);
    hud.type_keys(&[down; 6]);
    let (button, header) = (hud.focused(), hud.label("Emberfall Vale"));
    assert_eq!(button.visible_rect(), Some(button.rect()));
    assert!(
        hud.label("The Broken").rect().y < button.clip().unwrap().y
            && header.visible_rect().is_some()
    );

    hud.type_keys(&[Key::Enter]);
    let menu = hud.painted(|_: &Menu| true).unwrap();
    assert_eq!(
        (menu.rect().x, menu.rect().width, menu.clip()),
        (button.rect().x, button.rect().width, None)
    );
    assert_eq!(menu.rect().bottom() + 3.0, button.rect().y);
    hud.type_keys(&[down, down, Key::Enter]);
    assert!(button.contains(hud.label("Pin").rect().origin()));
    assert_eq!(hud.focused().node(), button.node());
}

#[test]
fn the_wheel_over_a_menu_leaves_the_list_behind_it_alone() {
    let [down, left] = [FocusDirection::Down, FocusDirection::Left].map(Key::Arrow);
    let mut hud = started(screen(1120.0, 1.0));
    hud.type_keys(&[down, Key::Enter, left, Key::Enter]);
    let (menu, quest) = (hud.painted(|_: &Menu| true).unwrap(), hud.label("The Broken"));
    hud.point_at(menu.rect());
    hud.wheel(30.0);
    assert_eq!(hud.label("The Broken").rect(), quest.rect());
}

#[test]
fn the_switch_mirrors_every_box_and_back() {
    let mut hud = started(screen(1120.0, 1.0));
    let before = hud.boxes();
    let flip = |hud: &mut Hud| {
        let switch = hud.painted(|_: &Switch| true).unwrap().rect();
        hud.point_at(switch);
        hud.pointer().click();
        hud.update(0.0);
        hud.boxes()
    };
    let mirrored = flip(&mut hud);
    assert_eq!(before.len(), mirrored.len());
    for (ltr, rtl) in before.iter().zip(mirrored) {
        assert!((ltr.x - (1120.0 - rtl.right())).abs() <= 1.0, "{ltr:?} {rtl:?}");
    }
    assert_eq!(flip(&mut hud), before);
}

#[test]
fn after_a_long_game_the_tree_is_as_a_new_one_would_be() {
    let mut played = started(screen(1120.0, 1.0));
    for frame in 0..60 {
        played.resize(screen(700.0 + 13.0 * frame as f32, [1.0, 1.25, 2.0][frame % 3]));
        played.update(frame as f32 * 4.0);
    }
    let mut fresh = Hud::new(screen(900.0, 1.5), false);
    played.resize(screen(900.0, 1.5));
    played.update(240.0);
    fresh.update(240.0);
    assert_eq!(played.boxes(), fresh.boxes());

    let log = played.find(|_: &Log| true);
    assert_eq!(played.world.get::<Children>(log).unwrap().len(), 40);
    let entities = played.world.query::<&Flex>().iter(&played.world).count();
    assert_eq!(played.world.resource::<Ui>().tree.len(), entities);
}

#[test]
fn even_a_tiny_window_draws() {
    for (width, height) in [(1, 1), (90, 7), (7, 90)] {
        let mut hud = started(Screen { width, height, scale: 1.75 });
        assert!(hud.draw().unwrap().pixels().iter().all(|pixel| pixel.is_opaque()));
    }
}
