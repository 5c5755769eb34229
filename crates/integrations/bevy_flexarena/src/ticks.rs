//! Finding the entities whose component has changed.

use bevy_ecs::change_detection::Tick;
use bevy_ecs::prelude::*;
use bevy_ecs::query::ArchetypeFilter;
use bevy_ecs::system::SystemParam;
use bevy_ui::Node;

/// What `Changed<T>` finds, but several times as fast where little has changed.
#[derive(SystemParam)]
pub(crate) struct Ticks<'w, 's, T: Component, F: ArchetypeFilter + 'static = With<Node>> {
    query: Query<'w, 's, (Entity, Ref<'static, T>), F>,
}

impl<T: Component, F: ArchetypeFilter> Ticks<'_, '_, T, F> {
    /// How many have the component.
    pub(crate) fn count(&self) -> usize {
        self.query.count()
    }

    pub(crate) fn contains(&self, entity: Entity) -> bool {
        self.query.contains(entity)
    }

    pub(crate) fn entities(&self) -> impl Iterator<Item = Entity> {
        self.query.iter().map(|(entity, _)| entity)
    }

    pub(crate) fn find(&self, found: &mut Vec<Entity>) {
        const CHUNK: usize = 64;
        let Ok(tables) = self.query.contiguous_iter() else {
            let changed = self.query.iter().filter(|(_, value)| value.is_changed());
            return found.extend(changed.map(|(entity, _)| entity));
        };
        for (entities, column) in tables {
            let (last_run, this_run) = (column.last_run_tick(), column.this_run_tick());
            let age = |tick: Tick| this_run.get().wrapping_sub(tick.get());
            let is_new = |&tick: &Tick| age(tick) < age(last_run);
            let ticks = column.changed_ticks_slice();
            for (entities, ticks) in entities.chunks(CHUNK).zip(ticks.chunks(CHUNK)) {
                // Without a branch, this is a few vector instructions.
                if ticks.iter().fold(false, |any, tick| any | is_new(tick)) {
                    let changed = entities.iter().zip(ticks).filter(|(_, tick)| is_new(tick));
                    found.extend(changed.map(|(&entity, _)| entity));
                }
            }
        }
    }
}

/// A component whose removal is a change too.
#[derive(SystemParam)]
pub(crate) struct Optional<'w, 's, T: Component, F: ArchetypeFilter + 'static = With<Node>> {
    ticks: Ticks<'w, 's, T, F>,
    removed: RemovedComponents<'w, 's, T>,
}

impl<T: Component, F: ArchetypeFilter> Optional<'_, '_, T, F> {
    pub(crate) fn entities(&self) -> impl Iterator<Item = Entity> {
        self.ticks.entities()
    }

    pub(crate) fn find(&mut self, found: &mut Vec<Entity>) {
        self.ticks.find(found);
        found.extend(self.removed.read());
    }
}
