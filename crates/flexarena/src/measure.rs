//! How the engine asks the host for the size of text and other content.

use crate::geometry::Size;
use crate::node_id::NodeId;

/// Sizes the content of measured leaves. It is lent to one layout call, so it may borrow fonts
/// and the like from the caller. A closure with the arguments of [`Measurer::measure`] is one, and
/// [`Tree::compute_with_fn`](crate::Tree::compute_with_fn) infers their types.
///
/// Answers are cached until [`Tree::mark_dirty`](crate::Tree::mark_dirty), and content is taken to
/// behave like text: any limit at or above its max-content width gives its max-content size. Only
/// under Yoga's rules may its width depend on the height. An image needs no measurer: its style
/// takes its natural size.
///
/// A size that is NaN or negative counts as zero, and one above
/// [`Length::LIMIT`](crate::Length::LIMIT) as that limit.
///
/// ```
/// use flexarena::{Constraints, NodeId, Size, Style, Tree};
///
/// // Letters of 10 by 20 pixels that may wrap anywhere.
/// fn measure(_: NodeId, text: &mut &str, limits: Constraints) -> Size {
///     let letters = text.len() as f32;
///     let per_line = (limits.width.limit() / 10.0).floor().clamp(1.0, letters);
///     Size::new(per_line * 10.0, (letters / per_line).ceil() * 20.0)
/// }
///
/// let mut tree = Tree::new();
/// let label = tree.insert_measured(Style::new(), "Hello, world")?;
/// let root = tree.insert_with_children(Style::column(), &[label])?;
/// tree.compute_with(root, (80.0, 600.0), &mut measure)?;
/// assert_eq!(tree.layout(label)?.height(), 40.0);
/// # Ok::<(), flexarena::Error>(())
/// ```
pub trait Measurer<C> {
    /// The size of a leaf's content, without padding or border.
    fn measure(&mut self, node: NodeId, context: &mut C, constraints: Constraints) -> Size;

    /// The min-content width and the max-content size of a leaf's content in one call, for a measurer
    /// that learns them all from shaping a text once. Where the second costs as much as the first,
    /// leave this out: layout often needs only one.
    ///
    /// The browser's rules ask this before they would call [`Measurer::measure`] at a width of
    /// [`Constraint::MinContent`] or [`Constraint::MaxContent`], and an answer saves both calls. It must
    /// be what they would give, and is cached and limited in the same way. `None`, the default, leaves
    /// the leaf to `measure`, and this may then be asked again for the other width.
    ///
    /// `measure` must still answer every constraint: it sizes a text that wraps, and Yoga's rules ask
    /// nothing else for a size. A measurer that wraps another should forward this method too.
    ///
    /// ```
    /// use flexarena::{Constraints, IntrinsicSizes, Measurer, NodeId, Size};
    ///
    /// /// Letters of 10 by 20 pixels that may wrap anywhere.
    /// struct Letters;
    ///
    /// impl Measurer<&str> for Letters {
    ///     fn intrinsic_sizes(&mut self, _: NodeId, text: &mut &str) -> Option<IntrinsicSizes> {
    ///         Some(IntrinsicSizes::new(10.0, Size::new(text.len() as f32 * 10.0, 20.0)))
    ///     }
    ///
    ///     fn measure(&mut self, _: NodeId, text: &mut &str, limits: Constraints) -> Size {
    ///         let letters = text.len() as f32;
    ///         let per_line = (limits.width.limit() / 10.0).floor().clamp(1.0, letters);
    ///         Size::new(per_line * 10.0, (letters / per_line).ceil() * 20.0)
    ///     }
    /// }
    /// ```
    fn intrinsic_sizes(&mut self, node: NodeId, context: &mut C) -> Option<IntrinsicSizes> {
        let _ = (node, context);
        None
    }

    /// The distance from the top of a node's content box, of `size`, down to one of its baselines.
    ///
    /// Any node with a context is asked, when something aligns on its baseline. `None` or NaN
    /// leaves it to the node's children, or to its bottom border edge if it has none.
    fn baseline(
        &mut self,
        node: NodeId,
        context: &mut C,
        size: Size,
        which: Baseline,
    ) -> Option<f32> {
        let _ = (node, context, size, which);
        None
    }
}

impl<C, F: FnMut(NodeId, &mut C, Constraints) -> Size> Measurer<C> for F {
    fn measure(&mut self, node: NodeId, context: &mut C, constraints: Constraints) -> Size {
        self(node, context, constraints)
    }
}

/// The answer of [`Measurer::intrinsic_sizes`]: sizes of content, without padding or border.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct IntrinsicSizes {
    /// The width with every possible line break taken.
    pub min_content_width: f32,
    /// The width and the height with only forced line breaks taken.
    pub max_content: Size,
}

impl IntrinsicSizes {
    /// The sizes of content that can wrap to `min_content_width`, and is `max_content` if it does not.
    pub const fn new(min_content_width: f32, max_content: Size) -> Self {
        Self { min_content_width, max_content }
    }
}

/// The space in which a [`Measurer`] is to size some content.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Constraints {
    /// The horizontal space. The browser's rules never use [`Constraint::Exactly`].
    pub width: Constraint,
    /// The vertical space. Under the browser's rules it is always [`Constraint::MaxContent`].
    pub height: Constraint,
}

impl Constraints {
    /// What Yoga's rules add to a width that is no multiple of 1/64, so that float error does not
    /// wrap a text that has fitted before. It is a power of two, so taking it off again gives the
    /// width itself.
    #[cfg(feature = "yoga")]
    pub const YOGA_SLACK: f32 = 1.0 / 2048.0;

    /// The space of `width` by `height`.
    pub const fn new(width: Constraint, height: Constraint) -> Self {
        Self { width, height }
    }
}

/// The space on one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Constraint {
    /// The content box has this size, whatever the measurer says.
    Exactly(f32),
    /// Wrap to fit this size. What cannot be broken may overflow it. The browser's rules add a
    /// thousandth of a pixel or so, so that float error does not wrap a text that fits exactly.
    AtMost(f32),
    /// Take every possible line break.
    MinContent,
    /// No limit. Yoga calls this undefined.
    MaxContent,
}

impl Constraint {
    /// The size to wrap at: zero for `MinContent`, infinite for `MaxContent`.
    pub const fn limit(self) -> f32 {
        match self {
            Self::Exactly(size) | Self::AtMost(size) => size,
            Self::MinContent => 0.0,
            Self::MaxContent => f32::INFINITY,
        }
    }
}

/// Which line of text a baseline belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Baseline {
    /// The first line.
    First,
    /// The last line.
    Last,
}
