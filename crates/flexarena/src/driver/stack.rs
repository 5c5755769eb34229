//! The shortcut for a long scrolled column or block, which goes over it a run at a time.
//!
//! Each run keeps what its items add up to. After an edit only that run is measured and laid out
//! again, and the runs after it just move. The order of a sum of `f32` in `f64` makes no difference.

use super::index::ALL_RUNS;
use super::pass::Driver;
use super::visit::Visit;
use crate::geometry::{Axis, Maybe, max};
use crate::invalidation::Node;
use crate::invalidation::index::{Plan, Stale, Sums};
use crate::layout::block::{self, Stack};
use crate::layout::boundary::{
    Container, ContentBox, ContentSpace, EscapingMargins, IntrinsicSize, Item, ItemInfo, MainSizes,
};
use crate::layout::flex::{self, ColumnPlan, ColumnTotals};
use crate::node_id::Slot;
use crate::shortcuts;
use crate::storage::Traits;
use crate::style::LayoutMode;

impl<'s> Driver<'_, 's> {
    /// Whether a container puts its items one below the other, whatever their sizes.
    pub(super) fn stacks_items(&self, Container { style, .. }: Container<'_>) -> bool {
        let is_column = || style.main_axis() == Axis::Vertical && !style.wraps();
        let stacks = match style.mode() {
            LayoutMode::Flex => is_column() && style.gap[Axis::Vertical].is_px(),
            mode => mode == LayoutMode::Block,
        };
        shortcuts::PARTIAL_LAYOUT && stacks && !self.is_yoga()
    }

    /// The traits of a container's entries, if it goes by runs.
    fn traits_of_stack(&mut self, container: Container<'_>) -> Option<Traits> {
        let (list, nodes) = (container.node.slot, &*self.nodes);
        let scrolls = |slot| self.styles[nodes[slot].style].traits.intersects(Traits::SCROLLS);
        let is_wanted = self.stacks_items(container)
            && !nodes[list].is_sorted()
            && (nodes[list].is_indexed() || nodes.inclusive_ancestors(list).any(scrolls));
        if !is_wanted || !self.pass.index.cut(self.nodes, list) {
            return None;
        }
        let traits = self.sum(
            list,
            Stale::TRAITS,
            |it| &mut it.traits,
            Traits::union,
            |driver, run| {
                let of_entry = |(_, node): (Slot, &Node)| match driver.styles[node.style].traits {
                    traits if traits.contains(Traits::IN_FLOW) => traits,
                    traits => traits & Traits::OUT_OF_FLOW,
                };
                driver.nodes_in_run(list, run).map(of_entry).collect()
            },
        );
        // A block gives an absolute child its static position in a pass over all the others.
        let is_block = container.style.mode() == LayoutMode::Block;
        let depends_on_others = traits
            .intersects(Traits::ORDERED | Traits::DEPENDS_ON_PARENT_HEIGHT)
            || (is_block && traits.contains(Traits::OUT_OF_FLOW));
        (!depends_on_others).then_some(traits)
    }

    #[inline(never)]
    pub(super) fn width_by_runs(
        &mut self,
        container: Container<'_>,
        which: IntrinsicSize,
    ) -> Option<f32> {
        let list = container.node.slot;
        self.traits_of_stack(container)?;
        let stale = [Stale::MIN_CONTENT_WIDTH, Stale::MAX_CONTENT_WIDTH][which as usize];
        Some(self.sum(
            list,
            stale,
            |it| &mut it.widths[which as usize],
            max,
            |driver, run| {
                let (mut inner, items) = driver.gather_run_for_question(list, run);
                inner.width_of_items(container, items, ContentSpace::INDEFINITE, which)
            },
        ))
    }

    #[inline(never)]
    pub(super) fn height_by_runs(
        &mut self,
        container: Container<'_>,
        width: f32,
        space: ContentSpace,
    ) -> Option<(f32, EscapingMargins)> {
        self.traits_of_stack(container)?;
        self.measure_runs_at(container.node.slot, width);
        Some(if container.style.mode() == LayoutMode::Block {
            self.sum_of_block(container, width).height_in(space)
        } else {
            let totals = self.sum_of_column(container, width, MainSizes::Hypothetical);
            (flex::column_height(container, totals), EscapingMargins::NONE)
        })
    }

    /// Places the items of `all` the runs, or else of those that need it. It gives up before it has
    /// placed any item, or not at all.
    #[inline(never)]
    pub(super) fn lay_out_by_runs(
        &mut self,
        container: Container<'_>,
        content_box: &ContentBox,
        visit: &mut Visit,
        all: bool,
    ) -> Option<()> {
        let (list, traits) = (container.node.slot, self.traits_of_stack(container)?);
        self.measure_runs_at(list, content_box.rect.width);
        if container.style.mode() == LayoutMode::Block {
            let all_children = self.sum_of_block(container, content_box.rect.width);
            let block = block::RunPlacer::new(container, content_box, all_children);
            let origin = |before: &Sums, own: &Sums| block.origin(before.block, own.block);
            let plan = Plan::Block(content_box.space.adjoining_margins());
            self.place_runs(visit, (plan, all), origin, |inner, items, (before, origin), visit| {
                block.place_run(inner, items, (before.block, origin), visit)
            });
        } else {
            let (plan, totals) = self.plan_column(container, content_box, traits)?;
            let column = flex::RunPlacer::new(container, content_box, plan, totals);
            let origin =
                |before: &Sums, _: &Sums| column.origin(before.column[plan.sizes as usize]);
            self.place_runs(
                visit,
                (Plan::Column(plan), all),
                origin,
                |inner, items, (_, origin), visit| {
                    column.place_run(inner, items, origin, visit);
                    true
                },
            );
        }
        Some(())
    }

    /// How a column sizes its items, if that does not depend on how many there are: they keep their
    /// hypothetical sizes, or overflow even at their minimums.
    fn plan_column(
        &mut self,
        column: Container<'_>,
        content_box: &ContentBox,
        traits: Traits,
    ) -> Option<(ColumnPlan, ColumnTotals)> {
        let is_measured = !self.pass.index.runs_mut(column.node.slot).has_stale(Stale::HEIGHT);
        let (width, may_shrink) = (content_box.rect.width, traits.contains(Traits::SHRINKS));
        let mut plan = |sizes, is_worth_trying: bool| {
            let totals = is_worth_trying.then(|| self.sum_of_column(column, width, sizes))?;
            Some((ColumnPlan::new(column, content_box, sizes, totals, may_shrink)?, totals))
        };
        plan(MainSizes::Hypothetical, is_measured || !may_shrink)
            .or_else(|| plan(MainSizes::Minimum, may_shrink))
    }

    fn measure_runs_at(&mut self, list: Slot, width: f32) {
        let measured_at = &mut self.pass.index.list_mut(list).measured_at;
        if !core::mem::replace(measured_at, Maybe::some(width)).is(width) {
            let heights = Stale::HEIGHT | Stale::SHRUNK_HEIGHT;
            self.pass.index.runs_mut(list).mark_stale(ALL_RUNS, heights);
        }
    }

    fn sum_of_block(&mut self, block: Container<'_>, width: f32) -> Stack {
        let list = block.node.slot;
        self.sum(
            list,
            Stale::HEIGHT,
            |it| &mut it.block,
            Stack::followed_by,
            |driver, run| {
                let (mut inner, items) = driver.gather_run_for_question(list, run);
                block::measure_run(&mut inner, block, items, width)
            },
        )
    }

    fn sum_of_column(
        &mut self,
        column: Container<'_>,
        width: f32,
        sizes: MainSizes,
    ) -> ColumnTotals {
        let (list, stale) =
            (column.node.slot, [Stale::HEIGHT, Stale::SHRUNK_HEIGHT][sizes as usize]);
        let add = ColumnTotals::followed_by;
        self.sum(
            list,
            stale,
            |it| &mut it.column[sizes as usize],
            add,
            |driver, run| {
                let (mut inner, items) = driver.gather_run_for_question(list, run);
                flex::measure_run(&mut inner, column, items, width, sizes)
            },
        )
    }

    /// One `sum` over all the runs of a list. Those in which it is `stale` are measured again.
    fn sum<T: Copy + PartialEq>(
        &mut self,
        list: Slot,
        stale: Stale,
        sum: impl Fn(&mut Sums) -> &mut T,
        add: impl Fn(T, T) -> T,
        measure: impl Fn(&mut Self, usize) -> T,
    ) -> T {
        let mut next = self.pass.index.runs_mut(list).take_stale(0, stale);
        while let Some((run, _)) = next {
            let own = measure(self, run);
            let mut runs = self.pass.index.runs_mut(list);
            *sum(&mut runs.0[run].sums) = own;
            next = runs.take_stale(run + 1, stale);
            let pushed = runs.add_up(run..next.map_or(usize::MAX, |(next, _)| next), &sum, &add);
            if stale.intersects(Stale::HEIGHT | Stale::SHRUNK_HEIGHT) {
                runs.mark_stale(run..run + 1, Stale::BOXES);
                runs.mark_stale(pushed, Stale::ORIGIN);
            }
        }
        let runs = self.pass.index.runs_mut(list);
        *sum(&mut runs.sums_before(runs.0.len()))
    }

    /// Lays out `all` the runs, or else lays out or moves those that need it. `origin` gives where
    /// one starts, from the sums before it and its own. `place` lays its items out there, and
    /// returns whether they can move as one.
    fn place_runs(
        &mut self,
        visit: &mut Visit,
        (plan, all): (Plan, bool),
        origin: impl Fn(&Sums, &Sums) -> f64,
        place: impl Fn(&mut Driver<'_, 's>, &mut [Item], (&Sums, f64), &mut Visit) -> bool,
    ) {
        let (list, start) = (visit.parent, origin(&Sums::ZERO, &Sums::ZERO));
        let kept = self.pass.index.list_mut(list);
        let all = (kept.plan.replace(plan) != Some(plan)) || all;
        let has_moved = core::mem::replace(&mut kept.start, start) != start;
        if all || has_moved {
            let stale = if all { Stale::BOXES } else { Stale::ORIGIN };
            self.pass.index.runs_mut(list).mark_stale(ALL_RUNS, stale);
        }
        let mut next = 0;
        loop {
            let mut runs = self.pass.index.runs_mut(list);
            let Some((run, stale)) = runs.take_stale(next, Stale::BOXES | Stale::ORIGIN) else {
                break;
            };
            let (before, own) = (runs.sums_before(run), &mut runs.0[run]);
            let (new, traits) = (origin(&before, &own.sums), own.sums.traits);
            next = run + 1;
            match own.origin.replace(new).filter(|_| !stale.contains(Stale::BOXES)) {
                Some(old) if old == new => continue,
                Some(_) => self.move_run(visit, run, new),
                None => {
                    runs.mark_stale(run..next, Stale::OUT_OF_FLOW);
                    let (mut inner, items) = self.gather_run(list, run);
                    if !place(&mut inner, items, (&before, new), visit)
                        || traits.contains(Traits::UNMOVABLE)
                    {
                        self.pass.index.runs_mut(list).0[run].origin = None;
                    }
                }
            }
            self.pass.index.runs_mut(list).forget_coverage(run..next);
        }
    }

    fn move_run(&mut self, visit: &mut Visit, run: usize, origin: f64) {
        self.for_entries_in_run(visit.parent, run, |driver, entry| {
            let node = &driver.nodes[entry];
            if let (ItemInfo::PlaceInRun(place), true) = (node.info, node.is(Traits::IN_FLOW)) {
                driver.move_to(visit, entry, origin + place.top);
            }
        });
    }

    fn gather_run(&mut self, list: Slot, run: usize) -> (Driver<'_, 's>, &mut [Item]) {
        let run = &self.pass.index.runs(list)[run];
        self.gather_entries(list, run.first, run.len())
    }

    fn gather_run_for_question(&mut self, list: Slot, run: usize) -> (Driver<'_, 's>, &mut [Item]) {
        let (inner, items) = self.gather_run(list, run);
        inner.pass.budget.spend(items.len());
        (inner, items)
    }
}
