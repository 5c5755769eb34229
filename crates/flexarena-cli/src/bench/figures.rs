//! Times and counts the layouts of one document.

use std::alloc::System;
use std::hint::black_box;
use std::time::{Duration, Instant};

use flexarena::{
    AvailableSpace, Baseline, Constraints, Error, IntrinsicSizes, LengthKind, Measurer, NodeId,
    Size, px,
};
use flexarena_document::{Document, DocumentTree, Monospace, TextId};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

use crate::args::DocumentArgs;

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

/// The edits repeat after 17 leaves times 13 widths.
const MOST_SAMPLES: usize = 17 * 13 * 2;
const FEWEST_SAMPLES: usize = 3;
const TIME_A_FIGURE: Duration = Duration::from_millis(300);
/// One idle layout is too quick for the clock.
const IDLE_BATCH: u32 = 100;

/// Times are medians, in microseconds. Counts are of the first layout.
pub(super) struct Figures {
    pub(super) nodes: usize,
    pub(super) first_us: f64,
    pub(super) resize_us: f64,
    pub(super) edit_us: f64,
    pub(super) idle_us: f64,
    pub(super) allocations: usize,
    pub(super) measure_calls: usize,
    pub(super) tree_bytes: usize,
    pub(super) is_exact: bool,
}

impl Figures {
    pub(super) fn of(document: &Document, args: &DocumentArgs) -> Result<Self, Error> {
        let scene = Scene { document, args, space: args.space(document) };
        let DocumentTree { mut tree, root, .. } = args.build(document)?;
        let mut counting = Counting { measurer: document.measurer(), calls: 0 };
        let during_layout = Region::new(ALLOCATOR);
        tree.compute_with(root, scene.space, &mut counting)?;
        let made = during_layout.change();
        let is_exact = tree.is_exact(root)?;
        // What the tree gives back is all that it held.
        let during_drop = Region::new(ALLOCATOR);
        drop(tree);
        let tree_bytes = during_drop.change().bytes_deallocated;
        Ok(Self {
            nodes: document.nodes().len(),
            first_us: scene.first()?,
            resize_us: scene.resize()?,
            edit_us: scene.edit()?,
            idle_us: scene.idle()?,
            allocations: made.allocations + made.reallocations,
            measure_calls: counting.calls,
            tree_bytes,
            is_exact,
        })
    }
}

struct Scene<'a> {
    document: &'a Document,
    args: &'a DocumentArgs,
    space: AvailableSpace,
}

impl Scene<'_> {
    fn lay_out(&self, built: &mut DocumentTree) -> Result<(), Error> {
        black_box(&mut built.tree).compute_with(
            built.root,
            self.space,
            &mut self.document.measurer(),
        )
    }

    fn laid_out(&self) -> Result<DocumentTree, Error> {
        let mut built = self.args.build(self.document)?;
        self.lay_out(&mut built).map(|()| built)
    }

    fn time_width_change(
        &self,
        built: &mut DocumentTree,
        id: NodeId,
        width: f32,
    ) -> Result<Duration, Error> {
        time(|| {
            built.tree.update_style(id, |style| style.width(px(width)))?;
            self.lay_out(built)
        })
    }

    fn first(&self) -> Result<f64, Error> {
        median_us(|_| {
            let mut built = self.args.build(self.document)?;
            time(|| self.lay_out(&mut built))
        })
    }

    fn resize(&self) -> Result<f64, Error> {
        let mut built = self.laid_out()?;
        let root = built.root;
        let original = match built.tree.style(root)?.get_width().kind() {
            LengthKind::Px(width) => width,
            _ => built.tree.unrounded_layout(root)?.width(),
        };
        median_us(|i| self.time_width_change(&mut built, root, original - (1 + i % 64) as f32))
    }

    fn edit(&self) -> Result<f64, Error> {
        let mut built = self.laid_out()?;
        let leaves = self.document.nodes().filter(|node| node.children().next().is_none());
        let leaves: Vec<_> = leaves.map(|leaf| built.ids[leaf.index()]).collect();
        median_us(|i| {
            let leaf = leaves[i % 17 * leaves.len() / 17];
            self.time_width_change(&mut built, leaf, (20 + i % 13) as f32)
        })
    }

    fn idle(&self) -> Result<f64, Error> {
        let mut built = self.laid_out()?;
        let batch =
            median_us(|_| time(|| (0..IDLE_BATCH).try_for_each(|_| self.lay_out(&mut built))))?;
        Ok(batch / f64::from(IDLE_BATCH))
    }
}

fn time(work: impl FnOnce() -> Result<(), Error>) -> Result<Duration, Error> {
    let start = Instant::now();
    work().map(|()| start.elapsed())
}

fn median_us(mut sample: impl FnMut(usize) -> Result<Duration, Error>) -> Result<f64, Error> {
    let start = Instant::now();
    let indices =
        (0..MOST_SAMPLES).take_while(|&i| i < FEWEST_SAMPLES || start.elapsed() < TIME_A_FIGURE);
    let mut samples = indices.map(&mut sample).collect::<Result<Vec<_>, _>>()?;
    samples.sort_unstable();
    Ok(samples[samples.len() / 2].as_secs_f64() * 1e6)
}

struct Counting<'a> {
    measurer: Monospace<'a>,
    calls: usize,
}

impl Measurer<TextId> for Counting<'_> {
    fn measure(&mut self, node: NodeId, text: &mut TextId, constraints: Constraints) -> Size {
        self.calls += 1;
        self.measurer.measure(node, text, constraints)
    }

    fn intrinsic_sizes(&mut self, node: NodeId, text: &mut TextId) -> Option<IntrinsicSizes> {
        // A refusal measures nothing, and `measure` follows it.
        self.measurer.intrinsic_sizes(node, text).inspect(|_| self.calls += 1)
    }

    fn baseline(
        &mut self,
        node: NodeId,
        text: &mut TextId,
        size: Size,
        which: Baseline,
    ) -> Option<f32> {
        self.measurer.baseline(node, text, size, which)
    }
}
