//! Reading the measures that `ContentSize` keeps private.
//!
//! Only Bevy's layout system can take a measure out, and even whether there is one is hidden. So a
//! leaf's `ContentSize` goes to a probe in a world of our own, where that system takes it. Laying the
//! probe out then shows how the measure behaves.

use std::mem;
use std::sync::{Arc, Mutex, PoisonError};

use bevy_ecs::prelude::*;
use bevy_ecs::system::BoxedSystem;
use bevy_math::{BVec2, UVec2, Vec2};
use bevy_text::{FontCx, RemSize};
use bevy_ui::ui_surface::UiSurface;
use bevy_ui::{ContentSize, Display, LayoutContext, Node, PositionType, Val, ui_layout_system};
use flexarena::NodeId;

use super::{Content, ContentSources, Rulers};
use crate::record::{Record, Records, Trouble};

/// Most leaves have no measure, and are found out together.
const BATCH: usize = 32;
/// More room than any content needs.
const VAST: f32 = 1e6;
/// The box that the probes are laid out in. No world has this entity.
const ROOM: Entity = Entity::PLACEHOLDER;

pub(crate) struct Probes {
    world: World,
    take_measures: BoxedSystem,
    probes: [Entity; BATCH],
    queue: Vec<NodeId>,
}

impl Default for Probes {
    fn default() -> Self {
        let mut world = World::new();
        world.init_resource::<UiSurface>();
        world.init_resource::<FontCx>();
        world.init_resource::<RemSize>();
        // Under what is no node, the system does not lay them out.
        let shelf = world.spawn_empty().id();
        let probes =
            [(); BATCH].map(|()| world.spawn((probe(Val::Auto, Val::Auto), ChildOf(shelf))).id());
        let mut take_measures = Box::new(IntoSystem::into_system(ui_layout_system));
        take_measures.initialize(&mut world);
        _ = take_measures.run((), &mut world);
        Self { world, take_measures, probes, queue: Vec::new() }
    }
}

impl Probes {
    pub(crate) fn queue(&mut self, leaves: impl Iterator<Item = NodeId>) {
        self.queue.extend(leaves);
        self.queue.sort_unstable_by_key(|node| node.index());
        self.queue.dedup();
    }

    pub(crate) fn read_queue(
        &mut self,
        records: &mut Records,
        sources: &mut ContentSources,
        rulers: &mut Rulers,
    ) {
        let mut queue = mem::take(&mut self.queue);
        for leaves in queue.chunks(BATCH) {
            self.take_in(leaves.iter().map(|&leaf| records[leaf].entity), sources);
            self.read_batch(leaves, records, sources, rulers);
        }
        queue.clear();
        self.queue = queue;
    }

    fn take_in(&mut self, entities: impl Iterator<Item = Entity>, sources: &mut ContentSources) {
        for (entity, probe) in entities.zip(self.probes) {
            let theirs = sources
                .measures
                .get_mut(entity)
                .map(|mut it| mem::take(it.bypass_change_detection()));
            if let Some(mut own) = self.world.get_mut::<ContentSize>(probe) {
                *own = theirs.unwrap_or_default();
            }
        }
        _ = self.take_measures.run((), &mut self.world);
        // Bevy does this on every frame, lest a component that has not changed for long seem new.
        self.world.check_change_ticks();
    }

    fn read_batch(
        &mut self,
        leaves: &[NodeId],
        records: &mut Records,
        sources: &ContentSources,
        rulers: &mut Rulers,
    ) {
        let mut surface = self.world.resource_mut::<UiSurface>();
        lay_out(&mut surface, &self.probes[..leaves.len()], VAST, rulers);
        let widest = self.probes.map(|probe| size_of(&mut surface, probe));
        leaves.iter().for_each(|&leaf| records[leaf].content = Content::Nothing);
        if widest[..leaves.len()].iter().all(|&size| size == Vec2::ZERO) {
            return;
        }
        let surface = Arc::new(Mutex::new(mem::take(&mut *surface)));
        for ((&leaf, probe), widest) in leaves.iter().zip(self.probes).zip(widest) {
            if widest != Vec2::ZERO {
                let measure = CustomMeasure { surface: surface.clone(), probe, widest };
                records[leaf].content = measure.into_content(&mut records[leaf], sources, rulers);
            }
        }
    }
}

/// A measure that a probe has taken.
pub(crate) struct CustomMeasure {
    surface: Arc<Mutex<UiSurface>>,
    probe: Entity,
    widest: Vec2,
}

impl CustomMeasure {
    pub(super) fn size(&self, width: f32, rulers: &mut Rulers) -> Vec2 {
        if width >= self.widest.x {
            self.widest
        } else {
            self.ask(Val::Auto, Val::Auto, width, rulers)
        }
    }

    fn into_content(
        self,
        record: &mut Record,
        sources: &ContentSources,
        rulers: &mut Rulers,
    ) -> Content {
        let narrowest = self.size(0.0, rulers);
        let fills = self.widest.cmpgt(Vec2::splat(VAST / 2.0));
        let size = Vec2::select(fills, narrowest, self.widest);

        let wider = self.ask(Val::Px(2.0 * size.x + 1.0), Val::Auto, 0.0, rulers);
        let taller = self.ask(Val::Auto, Val::Px(2.0 * size.y + 1.0), VAST, rulers);
        let wraps = narrowest != size;
        if wider.y != size.y || taller.x != self.widest.x || (wraps && fills != BVec2::FALSE) {
            record.warn_once(
                Trouble::Measure,
                "the measure in its `ContentSize` is neither of a fixed size nor like a text, so \
                 its box may be wrong. Give the entity a `bevy_flexarena::LayoutContent`.",
            );
        }
        if wraps && fills == BVec2::FALSE {
            return Content::Custom(Box::new(self));
        }
        // An input that should have a width and has none is waiting for its font.
        let input =
            sources.input_settings(record.entity).filter(|it| it.columns.is_none() || !fills.x);
        Content::Rigid { size, fills, input }
    }

    /// The size of the probe with this `width` and `height` in its style, in a square of `room`.
    fn ask(&self, width: Val, height: Val, room: f32, rulers: &mut Rulers) -> Vec2 {
        let mut surface = self.surface.lock().unwrap_or_else(PoisonError::into_inner);
        surface.upsert_node(&LayoutContext::DEFAULT, self.probe, &probe(width, height), None);
        lay_out(&mut surface, &[self.probe], room, rulers);
        size_of(&mut surface, self.probe)
    }
}

fn probe(width: Val, height: Val) -> Node {
    Node { position_type: PositionType::Absolute, width, height, ..Node::DEFAULT }
}

fn lay_out(surface: &mut UiSurface, probes: &[Entity], room: f32, rulers: &mut Rulers) {
    let style = Node {
        display: Display::Block,
        width: Val::Px(room),
        height: Val::Px(room),
        ..Node::DEFAULT
    };
    surface.upsert_node(&LayoutContext::DEFAULT, ROOM, &style, None);
    surface.update_children(ROOM, probes.iter().copied());
    surface.compute_layout(ROOM, UVec2::ZERO, &mut rulers.blocks, &mut rulers.fonts);
}

fn size_of(surface: &mut UiSurface, probe: Entity) -> Vec2 {
    surface.get_layout(probe, false).map_or(Vec2::ZERO, |(_, size)| size)
}
