//! The work behind each figure, written once for every engine.

use std::hint::black_box;
use std::time::{Duration, Instant};

use flexarena::Rect;

use crate::engine::Engine;
use crate::figure::Figure;
use crate::scene::Scene;
use crate::tree::{Built, Order, Plan};
use crate::visible::VisibleBox;

/// Tiny trees get their first layouts in groups of about this many nodes: enough work to hide the
/// clock, and little enough memory to stay in the processor's cache as one tree would.
const NODES_PER_GROUP: usize = 256;

/// How much work to time at once.
#[derive(Clone, Copy, Debug)]
pub struct Steps {
    /// The number of steps.
    pub count: u64,
    /// The number of edits that one leaf gets before the next has its turn.
    pub per_leaf: u64,
}

impl Steps {
    /// Edits go round this many leaves, evenly spaced through the tree.
    pub const EDITED_LEAVES: usize = 17;

    /// `count` steps, where each edit is to the next leaf.
    pub fn new(count: u64) -> Self {
        Self { count, per_leaf: 1 }
    }
}

/// One engine on one scene.
pub trait Rig {
    /// Starts over, ready to time `figure`.
    fn prepare_for(&mut self, figure: Figure);
    /// Runs the next steps of a figure, and returns the time that they took.
    fn time(&mut self, figure: Figure, steps: Steps) -> Duration;
    /// What the walk of a frame yields, once the rig is prepared.
    fn visible_boxes(&mut self) -> Vec<VisibleBox>;
}

/// A rig whose engine keeps a tree between frames.
pub trait TreeRig: Rig {
    /// How much `live_bytes` grows by with one more tree, laid out, not counting the host's handles.
    fn heap_bytes(&self, live_bytes: fn() -> isize) -> isize;
    /// Lays the tree out.
    fn lay_out(&mut self);
    /// Every node's rounded box, in the document's order.
    fn boxes(&self) -> Vec<Rect>;
    /// Chooses how a rebuild adds the nodes.
    fn set_rebuild_order(&mut self, order: Order);
    /// Starts over, with a new tree that is laid out once.
    fn prepare(&mut self);
}

pub(crate) struct RigFor<E: Engine> {
    plan: Plan<E>,
    built: Built<E>,
    rebuild_order: Order,
    root_width: f32,
    resizes: usize,
    /// The turns that the edited leaves have had.
    turn: usize,
    edits_by_leaf: [usize; Steps::EDITED_LEAVES],
}

impl<E: Engine> RigFor<E> {
    pub(crate) fn new(scene: &'static Scene) -> Self {
        let plan = Plan::new(scene);
        Self {
            built: plan.build(),
            plan,
            rebuild_order: Order::BottomUp,
            root_width: 0.0,
            resizes: 0,
            turn: 0,
            edits_by_leaf: [0; Steps::EDITED_LEAVES],
        }
    }

    fn time_on_new_trees(&self, count: u64, work: impl Fn(&mut Built<E>)) -> Duration {
        let group_size = (NODES_PER_GROUP / self.plan.scene.node_count()).max(1);
        let time_group = |done: u64| {
            let size = (count - done).min(group_size as u64);
            let mut trees: Vec<_> = (0..size).map(|_| self.plan.build()).collect();
            timed(|| trees.iter_mut().for_each(&work))
        };
        (0..count).step_by(group_size).map(time_group).sum()
    }

    fn resize(&mut self) {
        let width = self.root_width - (1 + self.resizes % 64) as f32;
        self.resizes += 1;
        self.built.set_width_and_lay_out(0, width.max(0.0));
    }

    /// With one edit a turn, step `i` gives leaf `i % 17` the width `20 + i % 13`. With more, each
    /// leaf still sees that same series of widths.
    fn edit_next_leaf(&mut self, count: u64) {
        const LEAVES: usize = Steps::EDITED_LEAVES;
        let (leaves, place) = (&self.plan.scene.leaves, self.turn % LEAVES);
        let leaf = leaves[place * leaves.len() / LEAVES];
        self.turn += 1;
        for _ in 0..count {
            let step = place + LEAVES * self.edits_by_leaf[place];
            self.edits_by_leaf[place] += 1;
            self.built.set_width_and_lay_out(leaf, (20 + step % 13) as f32);
        }
    }

    fn rebuild(&mut self) {
        self.plan.rebuild(&mut self.built, self.rebuild_order);
        self.built.lay_out();
    }

    fn frame(&mut self) {
        self.rebuild();
        self.built.visible_boxes(self.plan.scene, |visible| _ = black_box(visible));
    }
}

impl<E: Engine> TreeRig for RigFor<E> {
    fn heap_bytes(&self, live_bytes: fn() -> isize) -> isize {
        let before = live_bytes();
        let mut built = self.plan.build();
        built.lay_out();
        live_bytes() - before - (self.plan.scene.node_count() * size_of::<E::Id>()) as isize
    }

    fn lay_out(&mut self) {
        self.built.lay_out();
    }

    fn boxes(&self) -> Vec<Rect> {
        self.built.boxes().collect()
    }

    fn set_rebuild_order(&mut self, order: Order) {
        self.rebuild_order = order;
    }

    fn prepare(&mut self) {
        self.built = self.plan.build();
        self.lay_out();
        self.root_width = self.built.boxes().next().unwrap_or_default().width;
        self.resizes = 0;
        self.turn = 0;
        self.edits_by_leaf.fill(0);
    }
}

impl<E: Engine> Rig for RigFor<E> {
    /// For a rebuild, this picks the order that suits the engine best.
    fn prepare_for(&mut self, figure: Figure) {
        self.prepare();
        if !matches!(figure, Figure::Rebuild | Figure::Frame) {
            return;
        }
        let mut trials = Vec::new();
        for order in [Order::TopDown, Order::BottomUp].repeat(5) {
            self.set_rebuild_order(order);
            trials.push((self.time(figure, Steps::new(1)), order));
        }
        trials.sort_by_key(|&(time, _)| time);
        self.set_rebuild_order(trials[0].1);
    }

    fn visible_boxes(&mut self) -> Vec<VisibleBox> {
        let mut boxes = Vec::new();
        self.built.visible_boxes(self.plan.scene, |visible| boxes.push(visible));
        boxes
    }

    fn time(&mut self, figure: Figure, Steps { count, per_leaf }: Steps) -> Duration {
        match figure {
            Figure::First => self.time_on_new_trees(count, Built::lay_out),
            Figure::FirstAndRead => self.time_on_new_trees(count, Built::lay_out_and_read),
            Figure::Resize => timed(|| (0..count).for_each(|_| self.resize())),
            Figure::Edit => {
                let turns = count / per_leaf;
                timed(|| (0..turns).for_each(|_| self.edit_next_leaf(per_leaf)))
            }
            Figure::Idle => timed(|| (0..count).for_each(|_| self.built.lay_out())),
            Figure::Rebuild => timed(|| (0..count).for_each(|_| self.rebuild())),
            Figure::Frame => timed(|| (0..count).for_each(|_| self.frame())),
            Figure::Walk => timed(|| (0..count).for_each(|_| self.built.walk())),
        }
    }
}

/// Kept as a function of its own, since the instruction counts are of what runs inside it.
#[inline(never)]
pub(crate) fn timed(work: impl FnOnce()) -> Duration {
    let start = Instant::now();
    work();
    start.elapsed()
}
