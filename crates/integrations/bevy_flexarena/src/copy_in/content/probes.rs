//! Reading the measures that `ContentSize` keeps private.
//!
//! Only Bevy's layout system can take a measure out, and even whether there is one is hidden. So a
//! leaf's `ContentSize` goes to a probe in a world of our own, where that system takes it. Laying the
//! probe out then shows how the measure behaves.

use std::mem;
use std::sync::{Arc, Mutex};

use bevy_ecs::prelude::*;
use bevy_ecs::system::BoxedSystem;
use bevy_math::Vec2;
use bevy_text::{FontCx, RemSize};
use bevy_ui::ui_surface::UiSurface;
use bevy_ui::{ContentSize, Val, ui_layout_system};
use flexarena::NodeId;

use super::sources::ContentSources;
use crate::content::{
    Content, CustomMeasure, Shape, TextAccess, VAST, lay_out_probes, probe_node, size_of_probe,
};
use crate::mirror::{Record, Records};
use crate::warnings::Trouble;

/// How many leaves are probed in one layout. Most turn out to have no measure.
const BATCH: usize = 32;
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
        // Their parent is not a node, so the system takes their measures without laying them out.
        let shelf = world.spawn_empty().id();
        let probes = [(); BATCH]
            .map(|()| world.spawn((probe_node(Val::Auto, Val::Auto), ChildOf(shelf))).id());
        let mut take_measures = Box::new(IntoSystem::into_system(ui_layout_system));
        take_measures.initialize(&mut world);
        _ = take_measures.run((), &mut world);
        Self { world, take_measures, probes, queue: Vec::new() }
    }
}

impl Probes {
    pub(super) fn queue(&mut self, leaves: impl Iterator<Item = NodeId>) {
        self.queue.extend(leaves);
        self.queue.sort_unstable_by_key(|node| node.index());
        self.queue.dedup();
    }

    pub(super) fn read_queue(
        &mut self,
        records: &mut Records,
        sources: &mut ContentSources,
        text_access: &mut TextAccess,
    ) {
        let mut queue = mem::take(&mut self.queue);
        for leaves in queue.chunks(BATCH) {
            self.take_in(leaves.iter().map(|&leaf| records[leaf].entity), sources);
            self.read_batch(leaves, records, sources, text_access);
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
        // Bevy does this on every frame, so that a component that has not changed for long does not seem new.
        self.world.check_change_ticks();
    }

    fn read_batch(
        &mut self,
        leaves: &[NodeId],
        records: &mut Records,
        sources: &ContentSources,
        text_access: &mut TextAccess,
    ) {
        let mut surface = self.world.resource_mut::<UiSurface>();
        lay_out_probes(&mut surface, &self.probes[..leaves.len()], VAST, text_access);
        let widest = self.probes.map(|probe| size_of_probe(&mut surface, probe));
        leaves.iter().for_each(|&leaf| records[leaf].content = Content::Nothing);
        if widest[..leaves.len()].iter().all(|&size| size == Vec2::ZERO) {
            return;
        }
        let surface = Arc::new(Mutex::new(mem::take(&mut *surface)));
        for ((&leaf, probe), widest) in leaves.iter().zip(self.probes).zip(widest) {
            if widest != Vec2::ZERO {
                let measure = CustomMeasure::new(surface.clone(), probe, widest);
                records[leaf].content =
                    content_of(measure, &mut records[leaf], sources, text_access);
            }
        }
    }
}

fn content_of(
    measure: CustomMeasure,
    record: &mut Record,
    sources: &ContentSources,
    text_access: &mut TextAccess,
) -> Content {
    let Shape { size, fills, wraps, is_irregular } = measure.shape(text_access);
    if is_irregular {
        record.warn_once(
            Trouble::Measure,
            "the measure in its `ContentSize` is neither of a fixed size nor like a text, so \
             its box may be wrong. Give the entity a `bevy_flexarena::LayoutContent`.",
        );
    }
    if wraps {
        return Content::Custom(Box::new(measure));
    }
    // An input that should have a width and has none is waiting for its font.
    let input = sources.input_settings(record.entity).filter(|it| it.columns.is_none() || !fills.x);
    Content::Rigid { size, fills, input }
}
