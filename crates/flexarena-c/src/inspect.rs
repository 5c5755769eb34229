//! The inspector, which needs an operating system.

use core::ffi::{CStr, c_char, c_void};
use core::ptr::{null, null_mut};

use flexarena::{Baseline, Constraints, Error, NodeId, Size};
use flexarena_immediate::Ui;
use flexarena_inspector::Inspector;

use crate::boundary::{TreeRef, copy_of, text};
use crate::engine::{Context, Node};
use crate::frames::measurer::TextCallbacks;
use crate::measure::{Callbacks, Measurer};
use crate::state::State;
use crate::status::Status;

/// What the label callback fills in. It starts as NULLs, and the texts must last until the next call.
/// Later versions may add fields at the end.
#[repr(C)]
pub(crate) struct Label {
    /// What to call the node.
    pub(crate) id: *const c_char,
    /// The text that it shows.
    pub(crate) text: *const c_char,
}

/// Names a node for the inspector. It gets the measurer's `user_data`, and the node's context.
pub(crate) type LabelCallback = Option<
    extern "C-unwind" fn(
        user_data: *mut c_void,
        node: Node,
        context: *mut c_void,
        out_label: &mut Label,
    ),
>;

/// Writes the inspector's page to a file: the tree beside its picture, and why each box has its size and its
/// position. A `path` that ends in `.json` gets the tree as a document instead, with the sizes of its texts.
///
/// Pass the `root`, the size and the `measurer` of the last layout or frame. `measurer` and `label` may be
/// NULL. It changes no box, allocates freely, and is not there on bare metal.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_inspect(
    tree: TreeRef,
    root: Node,
    width: f32,
    height: f32,
    measurer: *const Measurer,
    label: LabelCallback,
    path: *const c_char,
) -> Status {
    // SAFETY: the header's rules for pointers and texts.
    let (callbacks, path) = unsafe { (Callbacks::from(copy_of(measurer)), text(path)) };
    let label_of = |node: NodeId, context: Option<&Context>, field: fn(Label) -> *const c_char| {
        let mut answer = Label { id: null(), text: null() };
        label?(
            callbacks.measurer.user_data,
            node.into(),
            context.map_or(null_mut(), |it| it.0),
            &mut answer,
        );
        // SAFETY: the rule on `Label`.
        Some(field(answer))
            .filter(|it| !it.is_null())
            .map(|it| unsafe { CStr::from_ptr(it) }.to_string_lossy().into())
    };
    tree.edit(|State { engine, frames, .. }| {
        let path = path?.ok_or(Status::NullPointer)?;
        let (ui, text_of) = (&frames.ui, |node| Some(frames.ui.text(node)?.string.to_owned()));
        let mut measurer = AnyLeaf { ui, callbacks };
        let mut inspector = Inspector::new(engine, root.id(), (width, height))
            .ids(|node, context| label_of(node, context, |it| it.id))
            .texts(|node, context| text_of(node).or_else(|| label_of(node, context, |it| it.text)));
        if callbacks.measurer.measure.is_some() {
            inspector = inspector.measurer(&mut measurer);
        }
        inspector
            .save(path)
            .map_err(|error| error.downcast::<Error>().map_or(Status::WriteFailed, Status::from))
    })
}

/// Gives the callbacks the context that they expect, which for a node of a frame is its text.
/// cbindgen:ignore
struct AnyLeaf<'a> {
    ui: &'a Ui,
    callbacks: Callbacks,
}

impl flexarena::Measurer<Context> for AnyLeaf<'_> {
    fn measure(&mut self, node: NodeId, context: &mut Context, space: Constraints) -> Size {
        match self.ui.text(node) {
            Some(mut text) => TextCallbacks(self.callbacks).measure(node, &mut text, space),
            None => self.callbacks.measure(node, context, space),
        }
    }

    fn baseline(
        &mut self,
        node: NodeId,
        context: &mut Context,
        size: Size,
        which: Baseline,
    ) -> Option<f32> {
        match self.ui.text(node) {
            Some(mut text) => TextCallbacks(self.callbacks).baseline(node, &mut text, size, which),
            None => self.callbacks.baseline(node, context, size, which),
        }
    }
}
