//! Declaring elements.

use core::ffi::{c_char, c_void};
use core::mem::MaybeUninit;

use flexarena::Style;
use flexarena_immediate::Key;

use super::{Class, class_in};
use crate::anchor::Anchor;
use crate::boundary::{TreeRef, sized_copy_of, sized_ref, slice, text};
use crate::engine::{Context, Node};
use crate::frame_state::Failure;
use crate::state::State;
use crate::status::{Result, Status};
use crate::style::{Declaration, declare};
use crate::transform::{TransformStep, transform_of};

/// All that an element has in this frame. Any field may be left zero, and later versions may add fields at the end.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Element {
    /// With `index`, what tells it from its siblings wherever it is among them. Without a key, it is the same as the
    /// last frame's if as many siblings without one come before it.
    pub(crate) key: *const c_char,
    pub(crate) index: u64,
    /// Its style is that of the class, then `style`.
    pub(crate) style_class: Class,
    /// A number of yours for all else that the size of its text depends on.
    pub(crate) font: u32,
    pub(crate) style: *const Declaration,
    pub(crate) style_count: usize,
    /// Its content, which is copied. It ends at a zero, unless there is a `text_length`.
    pub(crate) text: *const c_char,
    pub(crate) text_length: usize,
    /// What you need to draw it. It becomes the node's context, and costs no layout.
    pub(crate) data: *const c_void,
    pub(crate) transform: *const TransformStep,
    pub(crate) transform_count: usize,
    pub(crate) anchor: *const Anchor,
    /// The seconds that it takes to get to another box in its parent. That is a transform, also at rest.
    pub(crate) glide: f32,
    /// Unless it is zero, it has scroll anchoring, for which its children need keys.
    pub(crate) has_scroll_anchoring: u32,
    /// Unless it is zero, it is a virtual list of `row_count` rows, for `flexarena_open_row`. It must be a column that
    /// scrolls, and whose height does not depend on them. A row counts as this high until it is laid out.
    pub(crate) least_row_height: f32,
    /// Unused. It leaves no padding for a later field to fall into.
    pub(crate) reserved: u32,
    pub(crate) row_count: u64,
}

/// `flexarena_open_element` or `flexarena_declare_leaf`, for an element of `size` bytes and an anchor of `anchor_size`.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_declare_sized(
    tree: TreeRef,
    element: *const Element,
    size: usize,
    anchor_size: usize,
    stays_open: bool,
) -> Node {
    tree.edit_or_zero(|state| {
        let spare = &mut MaybeUninit::uninit();
        // SAFETY: the header's rule for sized structs.
        let element = state.field("element", unsafe { sized_ref(element, size, spare) });
        // SAFETY: its rules for what that points to. An empty element keeps the calls balanced.
        unsafe { state.declare(element.unwrap_or(&Element::EMPTY), anchor_size, stays_open) }
    })
}

/// Closes the innermost open element.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_close_element(tree: TreeRef) -> Status {
    tree.edit(|state| state.frame().map(|mut frame| frame.close()))
}

/// Opens the box of the next row in view, if the innermost open element is a virtual list that has one more. Close it
/// after its content.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_open_row(
    tree: TreeRef,
    out_row: Option<&mut MaybeUninit<usize>>,
) -> bool {
    tree.edit_into(out_row, |state| state.frame()?.open_row().ok_or(Status::IndexOutOfRange))
        == Status::Ok
}

/// The node that the next element will have with this `key`, which may be NULL, and `index`, if the last frame had it.
/// Whether that is hovered can then decide its style.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_peek_element(
    tree: TreeRef,
    key: *const c_char,
    index: u64,
) -> Node {
    // SAFETY: the header's rule for texts.
    let key = unsafe { text(key) };
    tree.edit_or_zero(|state| {
        Ok(state.frame()?.peek(key?.map(|name| Key::new(name, index))).into())
    })
}

/// The node of the innermost open element, or `FLEXARENA_NO_NODE`.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_current_element(tree: TreeRef) -> Node {
    tree.edit_or_zero(|state| Ok(node_of(state.frame()?.current())))
}

/// An element that was left out of its frame has a stale id, whose bits are not zero. C gets `FLEXARENA_NO_NODE`.
fn node_of(id: flexarena::NodeId) -> Node {
    Some(id).filter(|&id| id != Node::default().id()).into()
}

impl State {
    /// The `value` of an element's field, or nothing if it was refused. The frame keeps its first such error.
    #[inline]
    fn field<T>(&mut self, name: &'static str, value: Result<T>) -> Option<T> {
        value
            .map_err(|status| _ = self.frames.failure.get_or_insert(Failure::Field(name, status)))
            .ok()
    }

    /// # Safety
    /// The pointers in the `element` follow the header's rules.
    #[inline(always)]
    unsafe fn declare(
        &mut self,
        element: &Element,
        anchor_size: usize,
        stays_open: bool,
    ) -> Result<Node> {
        // SAFETY: the caller's promise.
        let (key, content, declarations) = unsafe {
            (text(element.key), element.content(), slice(element.style, element.style_count))
        };
        let (key, content) =
            (self.field("key", key).flatten(), self.field("text", content).flatten());
        let (transform, anchor) = match element.transform_count == 0 && element.anchor.is_null() {
            true => (None, None),
            // SAFETY: the caller's promise.
            false => unsafe { self.effects_of(element, anchor_size) },
        };
        let own_style;
        let style = match (
            class_in(&self.frames.classes, self.defaults, element.style_class),
            element.style_count,
        ) {
            (Ok(class), 0) => class,
            _ => {
                own_style = self.own_style(element.style_class, declarations);
                &own_style
            }
        };

        let mut frame = self.frames.ui.resume(&mut self.engine)?;
        let mut it = match (key, content) {
            (Some(name), Some(content)) => {
                frame.keyed(Key::new(name, element.index), *style).text(content)
            }
            (Some(name), None) => frame.keyed(Key::new(name, element.index), *style),
            (None, Some(content)) => frame.text(*style, content),
            (None, None) => frame.element(*style),
        };
        if element.font != 0 {
            it = it.font(element.font);
        }
        if !element.data.is_null() {
            it = it.data(Context(element.data.cast_mut()));
        }
        if let Some(transform) = transform {
            it = it.transform(transform);
        }
        if let Some(anchor) = anchor {
            it = it.anchor(anchor);
        }
        if element.glide != 0.0 {
            it = it.glide(element.glide);
        }
        if element.has_scroll_anchoring != 0 {
            it = it.scroll_anchoring();
        }
        if element.least_row_height != 0.0 {
            let rows = element.row_count.try_into().unwrap_or(usize::MAX);
            it = it.virtual_list(rows, element.least_row_height);
        }
        let node = node_of(it.open());
        if !stays_open {
            frame.close();
        }
        Ok(node)
    }

    #[inline(never)]
    fn own_style(&mut self, class: Class, declarations: Result<&[Declaration]>) -> Style {
        let class = class_in(&self.frames.classes, self.defaults, class).copied();
        let style = self.field("style_class", class).unwrap_or_default();
        self.field("style", declarations.and_then(|it| declare(style, it, &self.engine)))
            .unwrap_or(style)
    }

    /// # Safety
    /// As for [`Self::declare`].
    #[cold]
    unsafe fn effects_of(
        &mut self,
        element: &Element,
        anchor_size: usize,
    ) -> (Option<flexarena::Transform>, Option<flexarena::Anchor>) {
        // SAFETY: the caller's promise.
        let (steps, anchor) = unsafe {
            (
                slice(element.transform, element.transform_count),
                sized_copy_of(element.anchor, anchor_size),
            )
        };
        let transform = self.field("transform", steps.and_then(transform_of)).flatten();
        (transform, anchor.ok().and_then(|it| self.field("anchor", it.for_engine())))
    }
}

impl Element {
    /// cbindgen:ignore
    // SAFETY: it has only numbers and raw pointers.
    const EMPTY: Self = unsafe { core::mem::zeroed() };

    /// # Safety
    /// Its `text` follows the header's rule for texts, or with a length that for arrays.
    #[inline]
    unsafe fn content<'a>(&self) -> Result<Option<&'a str>> {
        if self.text_length == 0 {
            // SAFETY: the caller's promise.
            return unsafe { text(self.text) };
        }
        // SAFETY: the caller's promise.
        let bytes = unsafe { slice(self.text.cast::<u8>(), self.text_length) }?;
        core::str::from_utf8(bytes).map(Some).map_err(|_| Status::InvalidValue)
    }
}
