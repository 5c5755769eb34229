//! `YGNode`: a node that belongs to no tree of the engine's.
//!
//! It only keeps what it is told and what layout gave it. A [mirror](crate::mirror) does the rest. All its fields are
//! cells, because callbacks use nodes while a layout has references to them.

mod children;
mod measurements;
mod results;

use alloc::boxed::Box;
use core::any::Any;
use core::cell::Cell;
use core::ffi::{CStr, c_int, c_void};
use core::ops::Deref;
use core::ptr::{self, NonNull};

use flexarena::NodeId;
pub(crate) use measurements::AvailableSize;
use measurements::Measurements;
pub(crate) use results::Results;

use crate::config::Config;
use crate::stamp::{LastLayout, Stamp};
use crate::style::Style;
use crate::uncounted_cell::UncountedCell;
use crate::value::Size;

/// The caller keeps a config alive for as long as its nodes use it.
pub(crate) type ConfigRef = &'static Config<NodeRef>;

pub(crate) static DEFAULT_CONFIG: Config<NodeRef> = Config::new();

pub(crate) type Children = smallvec::SmallVec<[NodeRef; 2]>;
pub(crate) type MeasureFunc = unsafe extern "C-unwind" fn(NodeRef, f32, c_int, f32, c_int) -> Size;
pub(crate) type BaselineFunc = unsafe extern "C-unwind" fn(NodeRef, f32, f32) -> f32;
pub(crate) type DirtiedFunc = unsafe extern "C-unwind" fn(NodeRef);

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq)]
    pub(crate) struct Flags: u8 {
        /// What Yoga calls dirty.
        const DIRTY = 1 << 0;
        /// It or a descendant has changed since a mirror last copied it. Yoga does not call all such nodes dirty.
        const UNCOPIED = 1 << 1;
        /// The change is to the node itself.
        const EDITED = 1 << 2;
        const HAS_NEW_LAYOUT = 1 << 3;
        /// It is rounded outwards.
        const TEXT = 1 << 4;
        const REFERENCE_BASELINE = 1 << 5;
        const ALWAYS_CONTAINING_BLOCK = 1 << 6;
    }
}

pub(crate) struct Node {
    flags: Cell<Flags>,
    owner: Cell<Option<NodeRef>>,
    /// A clone shares its children, which it does not own, until layout has to write to them.
    children: UncountedCell<Children>,
    /// The last mirror that made a node for it, and that node.
    pub(crate) twin: Cell<Option<(Stamp, NodeId)>>,
    /// The last layout that found it or a descendant changed, or gave either other results.
    pub(crate) stamp: Cell<Stamp>,
    pub(crate) measurements: UncountedCell<Measurements>,
    pub(crate) results: Cell<Results>,
    pub(crate) config: Cell<ConfigRef>,
    pub(crate) context: Cell<*mut c_void>,
    pub(crate) measure_func: Cell<Option<MeasureFunc>>,
    pub(crate) baseline_func: Cell<Option<BaselineFunc>>,
    pub(crate) dirtied_func: Cell<Option<DirtiedFunc>>,
    /// The inputs of its last layout as a root.
    pub(crate) last_layout: Cell<Option<LastLayout>>,
    /// The mirror of that layout, which a node only keeps and drops.
    pub(crate) mirror: Cell<Option<Box<dyn Any>>>,
    pub(crate) style: Style,
}

/// `YGNodeRef`. As with Yoga, the caller does not use a node that it has freed, nor one tree on two
/// threads at once.
#[derive(Clone, Copy, PartialEq)]
#[repr(transparent)]
pub(crate) struct NodeRef(NonNull<Node>);

impl Deref for NodeRef {
    type Target = Node;

    fn deref(&self) -> &Node {
        // SAFETY: the node is alive, and there is never a mutable reference to one.
        unsafe { self.0.as_ref() }
    }
}

impl Node {
    const NEW: Flags =
        Flags::DIRTY.union(Flags::UNCOPIED).union(Flags::EDITED).union(Flags::HAS_NEW_LAYOUT);

    #[inline]
    fn new(config: ConfigRef) -> Self {
        Self {
            flags: Cell::new(Self::NEW),
            owner: Cell::new(None),
            children: UncountedCell::default(),
            stamp: Cell::default(),
            measurements: UncountedCell::default(),
            last_layout: Cell::new(None),
            twin: Cell::new(None),
            results: Cell::new(Results::NONE),
            config: Cell::new(config),
            context: Cell::new(ptr::null_mut()),
            measure_func: Cell::new(None),
            baseline_func: Cell::new(None),
            dirtied_func: Cell::new(None),
            mirror: Cell::new(None),
            style: Style::new(config.settings().uses_web_defaults),
        }
    }

    pub(crate) fn has(&self, flags: Flags) -> bool {
        self.flags.get().contains(flags)
    }

    /// Returns whether that was a change.
    pub(crate) fn set(&self, flags: Flags, value: bool) -> bool {
        let new = if value { self.flags.get() | flags } else { self.flags.get() - flags };
        self.flags.replace(new) != new
    }

    pub(crate) fn has_callback(&self) -> bool {
        self.measure_func.get().is_some() || self.baseline_func.get().is_some()
    }

    pub(crate) fn owner(&self) -> Option<NodeRef> {
        self.owner.get()
    }

    /// Takes all but the links, and what belongs to a mirror.
    fn copy_from(&self, other: &Self) {
        self.flags.set(other.flags.get() | Flags::UNCOPIED | Flags::EDITED);
        self.stamp.set(other.stamp.get());
        self.last_layout.set(other.last_layout.get());
        self.measurements.replace(other.measurements.read(Measurements::clone));
        self.results.set(other.results.get());
        self.context.set(other.context.get());
        self.measure_func.set(other.measure_func.get());
        self.baseline_func.set(other.baseline_func.get());
        self.dirtied_func.set(other.dirtied_func.get());
        self.style.copy_from(&other.style);
    }
}

impl NodeRef {
    pub(crate) fn new(config: ConfigRef) -> Self {
        Self(NonNull::from(Box::leak(Box::new(Node::new(config)))))
    }

    pub(crate) fn duplicate(self) -> Self {
        let clone = Self::new(self.config.get());
        clone.copy_from(&self);
        clone.children.replace(self.children.read(Children::clone));
        clone
    }

    /// Frees the node, without a word to its owner or its children.
    pub(crate) fn finalize(self) {
        // SAFETY: `new` made it, and the caller has given it up.
        drop(unsafe { Box::from_raw(self.0.as_ptr()) });
    }

    pub(crate) fn reset(self) {
        if self.child_count() > 0 {
            self.refuse(c"Cannot reset a node that has children.\n");
        } else if self.owner().is_some() {
            self.refuse(c"Cannot reset a node that has an owner.\n");
        } else {
            self.copy_from(&Node::new(self.config.get()));
            self.mirror.set(None);
        }
    }

    pub(crate) fn set_config(self, config: ConfigRef) {
        let (old, new) = (self.config.get().settings(), config.settings());
        if old.uses_web_defaults != new.uses_web_defaults {
            return self.refuse(
                c"Cannot give a node a config with other defaults than it was made with.\n",
            );
        }
        let old_version = self.config.replace(config).version();
        self.measurements.write(|it| match it.config_version == old_version {
            true => it.config_version = config.version(),
            false => it.clear(),
        });
        if old == new { self.mark_edited() } else { self.mark_dirty() }
    }

    pub(crate) fn set_measure_func(self, function: Option<MeasureFunc>) {
        if function.is_some() && self.child_count() > 0 {
            return self.refuse(c"Cannot set measure function: the node has children.\n");
        }
        let old = self.measure_func.replace(function);
        // Hosts set the same one again with every update, and say themselves when a text has changed.
        if old.map(|it| it as usize) != function.map(|it| it as usize) {
            self.measurements.write(Measurements::clear);
        }
        self.set(Flags::TEXT, function.is_some());
        self.mark_edited();
    }

    pub(crate) fn refuse(self, message: &'static CStr) {
        self.config.get().refuse(Some(self), message);
    }

    /// Notes a change to the node that Yoga calls it dirty for, and so its ancestors.
    #[inline]
    pub(crate) fn mark_dirty(self) {
        self.measurements.write(Measurements::clear);
        self.set(Flags::EDITED, true);
        if !self.has(Flags::DIRTY | Flags::UNCOPIED) {
            self.spread(Flags::DIRTY | Flags::UNCOPIED);
        }
    }

    /// Notes a change to the node that Yoga does not call it dirty for.
    pub(crate) fn mark_edited(self) {
        self.set(Flags::EDITED, true);
        self.spread(Flags::UNCOPIED);
    }

    fn spread(self, flags: Flags) {
        let mut next = Some(self);
        while let Some(node) = next.filter(|node| !node.has(flags)) {
            let becomes_dirty = flags.contains(Flags::DIRTY) && !node.has(Flags::DIRTY);
            node.set(flags, true);
            if let Some(dirtied) = node.dirtied_func.get().filter(|_| becomes_dirty) {
                // SAFETY: the caller has vouched for the function.
                unsafe { dirtied(node) };
            }
            next = node.owner();
        }
    }
}
