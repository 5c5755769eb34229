//! Random changes to a world. The same seed makes the same ones in any game.

use bevy_camera::{Camera2d, Viewport};
use bevy_color::Color;
use bevy_ecs::prelude::*;
use bevy_flexarena::{CssStyle, Popup, PositionArea, calc};
use bevy_math::{Rot2, UVec2, Vec2};
use bevy_ui::ContentSize;
use bevy_ui::prelude::*;
use fastrand::Rng;

use super::properties::{ALL, length, pick, tame};
use crate::game::{Game, picture};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// It keeps to what Bevy's layout and the browser agree on.
    Tame,
    /// Each node has up to this many properties, of any value.
    Wild(usize),
}

pub(super) struct Player {
    rng: Rng,
    is_tame: bool,
    properties: usize,
    scale: f32,
    cameras: [Entity; 2],
    entities: Vec<Entity>,
}

impl Player {
    pub(super) fn new(game: &mut Game, seed: u64, scale: f32, kind: Kind) -> Self {
        let (is_tame, properties) =
            if let Kind::Wild(count) = kind { (false, count) } else { (true, 8) };
        let viewport = Viewport { physical_size: UVec2::new(600, 400), ..Viewport::default() };
        let camera =
            bevy_camera::Camera { viewport: Some(viewport), order: 1, ..Default::default() };
        let second = game.world().spawn((Camera2d, camera)).id();
        game.set_screen(second, [800, 600], 2.0);
        let cameras = [game.camera, second];
        let mut player = Self {
            rng: Rng::with_seed(seed),
            is_tame,
            properties,
            scale,
            cameras,
            entities: Vec::new(),
        };
        (0..12).for_each(|_| player.spawn(game.world()));
        player
    }

    /// Makes the changes of one frame.
    pub(super) fn play(&mut self, game: &mut Game) {
        for _ in 0..self.rng.usize(..5) {
            match self.rng.u8(..20) {
                0..3 => self.spawn(game.world()),
                3..8 => self.restructure(game.world()),
                8 => game.set_screen(
                    game.camera,
                    pick(&mut self.rng, [[1280, 720], [900, 700]]),
                    self.scale,
                ),
                9 => game.world().insert_resource(UiScale(pick(&mut self.rng, [1.0, 1.0, 2.0]))),
                10..14 => self.decorate(game.world()),
                _ => self.restyle(game.world()),
            }
        }
    }

    fn any(&mut self, world: &World) -> Option<Entity> {
        self.entities.retain(|&it| world.get_entity(it).is_ok());
        self.rng.choice(&self.entities).copied()
    }

    fn node(&mut self, mut node: Node, changes: usize) -> Node {
        (0..changes).for_each(|_| ALL[self.rng.usize(..ALL.len())](&mut node, &mut self.rng));
        if self.is_tame {
            tame(&mut node);
        }
        node
    }

    fn spawn(&mut self, world: &mut World) {
        let parent = self.any(world).filter(|_| self.rng.u8(..10) > 0);
        let (node, image) = (self.node(Node::DEFAULT, self.properties), picture(world, 60, 30));
        let mut entity = world.spawn((node, UiTargetCamera(pick(&mut self.rng, self.cameras))));
        match self.rng.u8(..10) {
            0 | 1 => entity.insert(Text::new(if self.is_tame { "a" } else { "a few words" })),
            2 => entity.insert(ImageNode::new(image)),
            3 => entity.insert(ContentSize::fixed_size(Vec2::new(30.0, 12.0))),
            _ => &mut entity,
        };
        if let Some(parent) = parent {
            entity.insert(ChildOf(parent));
        }
        self.entities.push(entity.id());
    }

    fn restructure(&mut self, world: &mut World) {
        let (Some(entity), Some(other)) = (self.any(world), self.any(world)) else { return };
        let mut lineage =
            std::iter::successors(Some(other), |&it| Some(world.get::<ChildOf>(it)?.0));
        let is_ancestor = lineage.any(|it| it == entity);
        match self.rng.u8(..8) {
            0 if self.entities.len() > 8 => _ = world.despawn(entity),
            // Bevy's layout can leave a node that changes its parent with its old box.
            _ if self.is_tame => {
                if let Some(mut children) = world.get_mut::<Children>(entity) {
                    let last = children.len() - 1;
                    children.swap(0, last);
                }
            }
            1 => _ = world.entity_mut(entity).remove::<ChildOf>(),
            2 => _ = world.entity_mut(entity).detach_all_children(),
            3 => self.put_between(world, entity),
            _ if entity == other => {}
            _ => {
                if is_ancestor {
                    world.entity_mut(other).remove::<ChildOf>();
                }
                world.entity_mut(other).insert_child(0, entity);
            }
        }
    }

    /// Puts what is no node between a node and its parent. That cuts it off, unless it is a ghost.
    fn put_between(&mut self, world: &mut World, entity: Entity) {
        let Some(&ChildOf(parent)) = world.get(entity) else { return };
        let between = world.spawn(ChildOf(parent)).add_child(entity).id();
        self.entities.push(between);
        self.toggle_ghost(&mut world.entity_mut(between));
    }

    #[cfg(feature = "ghost_nodes")]
    fn toggle_ghost(&mut self, entity: &mut EntityWorldMut) {
        use bevy_ui::experimental::GhostNode;
        if self.rng.u8(..4) == 0 {
            entity.remove::<GhostNode>()
        } else {
            entity.insert(GhostNode)
        };
    }

    #[cfg(not(feature = "ghost_nodes"))]
    fn toggle_ghost(&mut self, _: &mut EntityWorldMut) {}

    fn restyle(&mut self, world: &mut World) {
        let Some(entity) = self.any(world) else { return };
        let mut entity = world.entity_mut(entity);
        if let Some(mut text) =
            entity.get_mut::<Text>().filter(|_| !self.is_tame && self.rng.bool())
        {
            text.0 = "so many words ".repeat(self.rng.usize(..4)) + "end";
        } else if let Some(node) = entity.get::<Node>().cloned() {
            entity.insert(self.node(node, 1));
        } else {
            self.toggle_ghost(&mut entity);
        }
    }

    fn decorate(&mut self, world: &mut World) {
        let Some(entity) = self.any(world).filter(|&it| world.get::<Node>(it).is_some()) else {
            return;
        };
        let other = if self.is_tame { entity } else { self.any(world).unwrap_or(entity) };
        let (mut entity, rng) = (world.entity_mut(entity), &mut self.rng);
        match rng.u8(..if self.is_tame { 8 } else { 11 }) {
            8 => entity.insert(css(rng)),
            9 => entity.insert(
                Popup::new(other, PositionArea::BOTTOM).flip().hides_when_clipped(rng.bool()),
            ),
            10 => entity.remove::<(CssStyle, Popup)>(),
            0 => entity.insert(UiTransform {
                translation: Val2::new(length(rng, 40), length(rng, 40)),
                rotation: Rot2::degrees(pick(rng, [0.0, 30.0, 90.0])),
                scale: Vec2::new(pick(rng, [1.0, 0.5]), 1.0),
            }),
            1 => entity.insert(Outline::new(length(rng, 8), length(rng, 8), Color::WHITE)),
            2 => entity.insert(IgnoreScroll([rng.bool(), rng.bool()].into())),
            3 => entity.insert(LayoutConfig { use_rounding: rng.bool() }),
            4 => entity.remove::<(LayoutConfig, IgnoreScroll)>(),
            5 => entity.insert(UiTargetCamera(pick(rng, self.cameras))),
            _ => entity.insert(ScrollPosition(Vec2::new(rng.f32(), rng.f32()) * 40.0)),
        };
    }
}

fn css(rng: &mut Rng) -> CssStyle {
    let style = CssStyle::new().order(rng.i32(-1..2));
    match rng.u8(..4) {
        0 => style.contents(),
        1 => style.sticky().top(px(4)),
        2 => style.width(calc(percent(50)) - vw(2)),
        _ => style.grid_template_areas(["a b"]).grid_area("b"),
    }
}
