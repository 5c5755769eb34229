//! What only Rust can check. The C programs in `tests/` cover each function as C sees it.

mod allocation;
mod isolation;
mod styles;

use std::mem::MaybeUninit;

use crate::boundary::TreeRef;
use crate::engine::Node;
use crate::measure::Measurer;
use crate::status::{Result, Status};
use crate::{compute, structure, tree};

/// Makes a call that has an output.
fn output<T>(call: impl FnOnce(Option<&mut MaybeUninit<T>>) -> Status) -> Result<T> {
    let mut out = MaybeUninit::uninit();
    match call(Some(&mut out)) {
        // SAFETY: a call that succeeds has written its output.
        Status::Ok => Ok(unsafe { out.assume_init() }),
        status => Err(status),
    }
}

/// A tree that is freed at the end of a test.
struct Owned(TreeRef);

impl Owned {
    fn fixed(capacity: usize) -> Self {
        Self(output(|out| tree::flexarena_tree_new_fixed(capacity, out)).unwrap())
    }

    fn growing() -> Self {
        Self(output(|out| tree::flexarena_tree_new(0, out)).unwrap())
    }

    fn insert(&self, children: &[Node]) -> Node {
        let (mut node, count) = (Node::default(), children.len());
        let (style, children) = (std::ptr::null(), children.as_ptr());
        // SAFETY: the style is empty, and the other pointers come from references.
        let status = unsafe {
            structure::flexarena_insert_with_children(self.0, style, 0, children, count, &mut node)
        };
        assert_eq!(status, Status::Ok);
        node
    }

    fn compute(&self, root: Node, width: f32, measurer: &Measurer) -> Status {
        // SAFETY: the pointer comes from a reference.
        unsafe { compute::flexarena_compute(self.0, root, width, f32::INFINITY, measurer) }
    }

    fn size(&self, node: Node) -> (f32, f32) {
        let size = self.inspect(|engine| engine.layout(node.id()).unwrap().size());
        (size.width, size.height)
    }

    fn inspect<T>(&self, look: impl FnOnce(&crate::engine::Engine) -> T) -> T {
        output(|out| self.0.as_const().read_into(out, |state| Ok(look(&state.engine)))).unwrap()
    }
}

impl Drop for Owned {
    fn drop(&mut self) {
        // SAFETY: this is the last use of the tree.
        assert_eq!(unsafe { tree::flexarena_tree_free(self.0) }, Status::Ok);
    }
}
