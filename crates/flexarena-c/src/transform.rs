//! Transforms, and the spaces and clips that they make.

use core::mem::MaybeUninit;

use flexarena::{Transform, percent, px};
use strum::FromRepr;

use crate::boundary::{Buffer, Output, TreeConstRef, TreeRef, slice};
use crate::engine::Node;
use crate::geometry::{Matrix, Point, Rect};
use crate::paint::PaintBox;
use crate::status::{Result, Status};

/// A [`Step`] as C passes it: any number.
pub(crate) type RawStep = u32;

/// One of CSS's transform functions, with the numbers that it takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum Step {
    /// x, y in pixels.
    Translate = 0,
    /// x, y in percent of the border box.
    TranslatePercent = 1,
    /// x, y.
    Scale = 2,
    /// Degrees, clockwise.
    Rotate = 3,
    /// x, y in degrees.
    Skew = 4,
    /// a to f.
    Matrix = 5,
    /// x, y in pixels: the point that all the steps are around, which is otherwise the centre.
    Origin = 6,
    /// The same in percent of the border box.
    OriginPercent = 7,
}

/// A step of a transform, such as `{FlexarenaStep_Rotate, {45}}`.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct TransformStep {
    pub(crate) step: RawStep,
    pub(crate) numbers: [f32; 6],
}

fn with_step(
    transform: Transform,
    &TransformStep { step, numbers }: &TransformStep,
) -> Result<Transform> {
    let [x, y, ..] = numbers;
    Ok(match Step::from_repr(step).ok_or(Status::InvalidValue)? {
        Step::Translate => transform.translate(px(x), px(y)),
        Step::TranslatePercent => transform.translate(percent(x), percent(y)),
        Step::Scale => transform.scale(x, y),
        Step::Rotate => transform.rotate(x),
        Step::Skew => transform.skew(x, y),
        Step::Matrix => transform.matrix(flexarena::Matrix(numbers)),
        Step::Origin => transform.origin(px(x), px(y)),
        Step::OriginPercent => transform.origin(percent(x), percent(y)),
    })
}

pub(crate) fn transform_of(steps: &[TransformStep]) -> Result<Option<Transform>> {
    let transform = steps.iter().try_fold(Transform::IDENTITY, with_step)?;
    Ok((!steps.is_empty()).then_some(transform))
}

/// Gives a box a transform, whose steps read as CSS's do. With none, it takes the transform away. It shows at
/// once, and costs no layout.
///
/// A box with a transform is a stacking context, and holds its absolute and fixed descendants. If it has
/// some of those or layers inside, its first transform and none need a new compute for that.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_set_transform(
    tree: TreeRef,
    node: Node,
    steps: *const TransformStep,
    count: usize,
) -> Status {
    tree.edit(|state| {
        // SAFETY: the header's rule for arrays.
        let steps = unsafe { slice(steps, count) }?;
        Ok(state.engine.set_transform(node.id(), transform_of(steps)?)?)
    })
}

/// `flexarena_get_untransformed_box`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_untransformed_box_sized(
    tree: TreeConstRef,
    node: Node,
    out_box: *mut PaintBox,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized results.
    let out = unsafe { Output::new(out_box, size) };
    tree.read(|state| {
        let item = state.engine.paint_box(node.id())?;
        out.store(|| {
            item.map_or(Ok(PaintBox::none()), |it| PaintBox::new(state, &it.untransformed()))
        })
    })
}

/// A point of the root's space in a box's own, in which its border box starts at 0, 0. It is NaN if the node
/// has no box, or a transform has flattened that.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_to_local(
    tree: TreeConstRef,
    node: Node,
    x: f32,
    y: f32,
    out_point: Option<&mut MaybeUninit<Point>>,
) -> Status {
    tree.read_into(out_point, |state| {
        let point = state.engine.paint_box(node.id())?.and_then(|it| it.to_local((x, y)));
        Ok(point.map_or(Point { x: f32::NAN, y: f32::NAN }, Point::from))
    })
}

/// What one box clips its content to.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct BoxClip {
    pub(crate) node: Node,
    /// Its padding box in its own space. On an axis that it does not clip, the edges are at 1e9.
    pub(crate) rect: Rect,
    /// From that space to the root's.
    pub(crate) matrix: Matrix,
}

/// Lists each clip that applies to a node, the nearest first. A renderer needs them only for a box that
/// `has_slanted_clip`.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_clips(
    tree: TreeConstRef,
    node: Node,
    buffer: *mut BoxClip,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer, capacity, out_count) };
    let convert = |it: flexarena::Clip| BoxClip {
        node: it.node.into(),
        rect: it.rect.into(),
        matrix: it.matrix.into(),
    };
    tree.read(|state| buffer?.finish_with(state.engine.clips(node.id())?.map(convert)))
}
