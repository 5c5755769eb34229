//! Giving two apps the same input, and comparing them after each frame.

use bevy::ecs::observer::ObservedBy;
use bevy::input::ButtonState;
use bevy::input::keyboard::{Key, KeyboardInput, NativeKey};
use bevy::input::mouse::MouseButtonInput;
use bevy::prelude::*;
use bevy::ui_widgets::{self, Checkbox, RadioButton, Slider};
use bevy::window::{PrimaryWindow, WindowEvent, WindowResized};
use bevy_examples::Example;
use bevy_flexarena::FlexarenaPlugin;

use crate::boxes::{self, NodeBox};
use crate::faults::Fault;

/// Of more buttons than this, each round of clicks takes other ones.
const MOST_CLICKS: usize = 16;

#[derive(Default)]
pub(crate) struct Player {
    /// The one with Bevy's layout is first.
    apps: [App; 2],
    /// As Bevy's layout has them.
    boxes: Vec<NodeBox>,
    clicks: usize,
    screen: String,
    differences: Vec<String>,
    is_differing: bool,
    has_seen_a_box: bool,
    fault: Option<Fault>,
    has_seen_fault: bool,
}

impl Player {
    pub(crate) fn new(
        example: Example,
        arguments: &'static [&'static str],
        fault: Option<Fault>,
    ) -> Self {
        let stock = example.start(arguments, |_| {});
        let ours = example.start(arguments, |app| _ = app.add_plugins(FlexarenaPlugin));
        let mut player = Self { apps: [stock, ours], fault, ..default() };
        // Fonts and pictures take a few frames to load.
        (0..5).for_each(|_| player.frame("starting"));
        player
    }

    pub(crate) fn assert_agreed(self) {
        assert!(self.has_seen_a_box, "no node has a size");
        assert_eq!(self.has_seen_fault, self.fault.is_some(), "Bevy's fault does not show");
        assert!(self.differences.is_empty(), "{}", self.differences.join("\n"));
    }

    pub(crate) fn sizes(&self) -> Vec<Vec2> {
        self.boxes.iter().map(|it| it.size).collect()
    }

    pub(crate) fn resize(&mut self, size: Vec2, scale: f32) {
        self.screen = format!("{size} at scale {scale}");
        self.in_both(|world, id| {
            let resolution = &mut world.get_mut::<Window>(id).unwrap().into_inner().resolution;
            resolution.set_scale_factor_override(Some(scale));
            resolution.set(size.x, size.y);
            world.write_message(WindowResized { window: id, width: size.x, height: size.y });
        });
        (0..2).for_each(|_| self.frame("resizing"));
    }

    /// A little, to the end, and back.
    pub(crate) fn scroll_everything(&mut self) {
        for offset in [37.0, 1e5, 0.0] {
            let mut has_scrolled = false;
            self.in_both(|world, _| {
                for (node, mut position) in
                    world.query::<(&Node, &mut ScrollPosition)>().iter_mut(world)
                {
                    if [node.overflow.x, node.overflow.y].contains(&OverflowAxis::Scroll) {
                        (position.0, has_scrolled) = (Vec2::splat(offset), true);
                    }
                }
            });
            if has_scrolled {
                self.frame(&format!("scrolling to {offset}"));
            }
        }
    }

    pub(crate) fn click_everything(&mut self) {
        (0..self.buttons().len().min(MOST_CLICKS)).for_each(|_| self.click_one());
    }

    /// The next button, of those that there are now.
    pub(crate) fn click_one(&mut self) {
        let buttons = self.buttons();
        let Some(&point) = buttons.get(self.clicks % buttons.len().max(1)) else { return };
        self.clicks += 1;
        self.click(point);
    }

    /// The centre of each node that a click may do something to.
    #[cfg_attr(bevy_0_20, expect(deprecated, reason = "some examples still use `Interaction`"))]
    fn buttons(&mut self) -> Vec<Vec2> {
        type Widget =
            Or<(With<ui_widgets::Button>, With<Checkbox>, With<RadioButton>, With<Slider>)>;
        type Clickable = Or<(Widget, With<Interaction>, With<ObservedBy>)>;
        let world = self.apps[0].world_mut();
        let mut clickable = world.query_filtered::<&InheritedVisibility, Clickable>();
        let is_button = |it: &&NodeBox| {
            it.size.min_element() > 0.0 && clickable.get(world, it.entity).is_ok_and(|it| it.get())
        };
        self.boxes.iter().filter(is_button).map(|it| it.centre).collect()
    }

    fn click(&mut self, point: Vec2) {
        let action = format!("clicking at {point}");
        self.in_both(|world, id| {
            let mut window = world.get_mut::<Window>(id).unwrap();
            window.set_physical_cursor_position(Some(point.as_dvec2()));
            let position = point / window.scale_factor();
            world.write_message(WindowEvent::from(CursorMoved {
                window: id,
                position,
                delta: None,
            }));
        });
        self.frame(&action);
        for state in [ButtonState::Pressed, ButtonState::Released] {
            self.in_both(|world, window| {
                let input = MouseButtonInput { button: MouseButton::Left, state, window };
                world.write_message(input);
                world.write_message(WindowEvent::from(input));
            });
            self.frame(&action);
        }
    }

    pub(crate) fn press(&mut self, key_code: KeyCode) {
        for state in [ButtonState::Pressed, ButtonState::Released] {
            self.in_both(|world, window| {
                let logical_key = Key::Unidentified(NativeKey::Unidentified);
                world.write_message(KeyboardInput {
                    key_code,
                    logical_key,
                    state,
                    text: None,
                    repeat: false,
                    window,
                });
            });
            self.frame(&format!("pressing {key_code:?}"));
        }
    }

    /// `edit` gets each world with its window.
    fn in_both(&mut self, mut edit: impl FnMut(&mut World, Entity)) {
        for world in self.apps.each_mut().map(App::world_mut) {
            let window = world.query_filtered::<Entity, With<PrimaryWindow>>().single(world);
            edit(world, window.unwrap());
        }
    }

    fn frame(&mut self, action: &str) {
        let [stock, ours] = self.apps.each_mut().map(|app| {
            app.update();
            boxes::of(app.world_mut())
        });
        let (world, screen) = (self.apps[0].world(), &self.screen);
        assert_eq!(stock.len(), ours.len(), "nodes in {screen}, after {action}");
        let (excused, moved): (Vec<_>, Vec<_>) = stock
            .iter()
            .zip(&ours)
            .filter_map(|(stock, ours)| (!stock.is_near(ours)).then_some(stock.entity))
            .partition(|&it| self.fault.is_some_and(|is_wrong| is_wrong(world, it)));
        if !moved.is_empty() && !self.is_differing {
            let report = boxes::report(world, &moved, &stock, &ours);
            self.differences
                .push(format!("{screen}, after {action}, {} nodes:\n{report}", moved.len()));
        }
        self.has_seen_a_box |= stock.iter().any(|it| it.size != Vec2::ZERO);
        self.has_seen_fault |= !excused.is_empty();
        (self.boxes, self.is_differing) = (stock, !moved.is_empty());
    }
}
