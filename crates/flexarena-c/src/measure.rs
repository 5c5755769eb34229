//! The callbacks that size text and find its baselines.
//!
//! They are `C-unwind` so that an exception from one is not undefined behaviour. On bare metal that
//! would need an unwinder.

use core::ffi::c_void;
use core::ptr::null_mut;

use flexarena::{Constraints, NodeId};
use strum::FromRepr;

use crate::engine::{Context, Node};
use crate::geometry::Size;

/// A [`Baseline`] as C passes it: any number.
pub(crate) type RawBaseline = u32;

/// What the limit of a constraint means. Most text needs only the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub(crate) enum ConstraintMode {
    /// No limit, which Yoga calls undefined. The limit is infinite.
    MaxContent = 0,
    /// The content box has this size, whatever the callback says. Only Yoga's rules ask this.
    Exactly = 1,
    /// Wrap to fit the limit. What cannot be broken may overflow it.
    AtMost = 2,
    /// Take every possible line break. The limit is zero.
    MinContent = 3,
}

/// The space for some content on one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub(crate) struct Constraint {
    pub(crate) mode: ConstraintMode,
    /// The size to wrap at.
    pub(crate) limit: f32,
}

/// What the measure callback is asked. Later versions may add fields at the end.
#[repr(C)]
pub(crate) struct MeasureRequest {
    pub(crate) node: Node,
    /// The node's context.
    pub(crate) context: *mut c_void,
    pub(crate) width: Constraint,
    /// Under the browser's rules there is never a limit.
    pub(crate) height: Constraint,
}

/// Which line of text a baseline belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum Baseline {
    First = 0,
    Last = 1,
}

/// What the baseline callback is asked. Later versions may add fields at the end.
#[repr(C)]
pub(crate) struct BaselineRequest {
    pub(crate) node: Node,
    /// The node's context.
    pub(crate) context: *mut c_void,
    /// The size of the node's content box.
    pub(crate) size: Size,
    pub(crate) which: Baseline,
}

/// Returns the size of a measured leaf's content, without padding or border. NaN and negative
/// numbers count as zero.
///
/// Answers are cached until `flexarena_mark_dirty`, and content is taken to behave like text: any
/// limit at or above its max-content width gives its max-content size.
#[cfg(not(target_os = "none"))]
pub(crate) type MeasureCallback =
    Option<extern "C-unwind" fn(user_data: *mut c_void, request: &MeasureRequest) -> Size>;
/// cbindgen:ignore
#[cfg(target_os = "none")]
pub(crate) type MeasureCallback =
    Option<extern "C" fn(user_data: *mut c_void, request: &MeasureRequest) -> Size>;

/// Returns the distance from the top of a node's content box down to one of its baselines. NaN
/// leaves it to the node's children, or to its bottom border edge if it has none.
///
/// Any node that was ever measured or given a context is asked, when something aligns on it.
#[cfg(not(target_os = "none"))]
pub(crate) type BaselineCallback =
    Option<extern "C-unwind" fn(user_data: *mut c_void, request: &BaselineRequest) -> f32>;
/// cbindgen:ignore
#[cfg(target_os = "none")]
pub(crate) type BaselineCallback =
    Option<extern "C" fn(user_data: *mut c_void, request: &BaselineRequest) -> f32>;

/// What the intrinsic sizes callback is asked. Later versions may add fields at the end.
#[repr(C)]
pub(crate) struct IntrinsicSizesRequest {
    pub(crate) node: Node,
    /// The node's context.
    pub(crate) context: *mut c_void,
}

/// What the intrinsic sizes callback fills in. It starts as zeros. Later versions may add fields at
/// the end.
#[repr(C)]
pub(crate) struct IntrinsicSizes {
    /// The width with every possible line break taken.
    pub(crate) min_content_width: f32,
    /// The width and the height with only forced line breaks taken.
    pub(crate) max_content: Size,
}

/// Gives in one call what the measure callback would at min-content and at max-content width, and
/// returns true. False leaves the leaf to that callback. NaN and negative numbers count as zero.
///
/// The measure callback must still answer every request: it sizes a text that wraps, and Yoga's
/// rules ask nothing else for a size.
#[cfg(not(target_os = "none"))]
pub(crate) type IntrinsicSizesCallback = Option<
    extern "C-unwind" fn(
        user_data: *mut c_void,
        request: &IntrinsicSizesRequest,
        out_sizes: &mut IntrinsicSizes,
    ) -> bool,
>;
/// cbindgen:ignore
#[cfg(target_os = "none")]
pub(crate) type IntrinsicSizesCallback = Option<
    extern "C" fn(
        user_data: *mut c_void,
        request: &IntrinsicSizesRequest,
        out_sizes: &mut IntrinsicSizes,
    ) -> bool,
>;

/// The callbacks of one layout, which the tree does not keep. They may use other trees, but any
/// call on the tree that is being laid out gives `Flexarena_Busy`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Measurer {
    /// If NULL, measured leaves are empty.
    pub(crate) measure: MeasureCallback,
    /// If NULL, every answer is NaN.
    pub(crate) baseline: BaselineCallback,
    /// Passed to both.
    pub(crate) user_data: *mut c_void,
}

#[allow(clippy::derivable_impls, reason = "pointers have no `Default` before Rust 1.88")]
impl Default for Measurer {
    fn default() -> Self {
        Self { measure: None, baseline: None, user_data: null_mut() }
    }
}

/// A measurer and further callbacks, which get its `user_data` and follow its rules. Zero all of it
/// first: later versions may add fields at the end.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Callbacks {
    pub(crate) measurer: Measurer,
    /// If NULL, every answer is false.
    pub(crate) intrinsic_sizes: IntrinsicSizesCallback,
}

impl From<Option<Measurer>> for Callbacks {
    fn from(measurer: Option<Measurer>) -> Self {
        Self { measurer: measurer.unwrap_or_default(), intrinsic_sizes: None }
    }
}

impl flexarena::Measurer<Context> for Callbacks {
    fn measure(
        &mut self,
        node: NodeId,
        &mut Context(context): &mut Context,
        space: Constraints,
    ) -> flexarena::Size {
        let Some(measure) = self.measurer.measure else { return flexarena::Size::ZERO };
        let (node, width, height) = (node.into(), space.width.into(), space.height.into());
        let request = MeasureRequest { node, context, width, height };
        measure(self.measurer.user_data, &request).into()
    }

    fn intrinsic_sizes(
        &mut self,
        node: NodeId,
        &mut Context(context): &mut Context,
    ) -> Option<flexarena::IntrinsicSizes> {
        let request = IntrinsicSizesRequest { node: node.into(), context };
        let mut sizes = IntrinsicSizes { min_content_width: 0.0, max_content: Size::default() };
        self.intrinsic_sizes?(self.measurer.user_data, &request, &mut sizes).then(|| {
            flexarena::IntrinsicSizes::new(sizes.min_content_width, sizes.max_content.into())
        })
    }

    fn baseline(
        &mut self,
        node: NodeId,
        &mut Context(context): &mut Context,
        size: flexarena::Size,
        which: flexarena::Baseline,
    ) -> Option<f32> {
        let which = match which {
            flexarena::Baseline::First => Baseline::First,
            flexarena::Baseline::Last => Baseline::Last,
            _ => return None,
        };
        let request = BaselineRequest { node: node.into(), context, size: size.into(), which };
        Some(self.measurer.baseline?(self.measurer.user_data, &request))
    }
}

impl From<flexarena::Constraint> for Constraint {
    fn from(constraint: flexarena::Constraint) -> Self {
        let mode = match constraint {
            flexarena::Constraint::MaxContent => ConstraintMode::MaxContent,
            flexarena::Constraint::Exactly(_) => ConstraintMode::Exactly,
            flexarena::Constraint::MinContent => ConstraintMode::MinContent,
            _ => ConstraintMode::AtMost,
        };
        Self { mode, limit: constraint.limit() }
    }
}

impl From<Baseline> for flexarena::Baseline {
    fn from(which: Baseline) -> Self {
        match which {
            Baseline::First => Self::First,
            Baseline::Last => Self::Last,
        }
    }
}
