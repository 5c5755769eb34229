//! `YGNode.h`.

use core::ffi::{c_int, c_void};
use core::ptr::NonNull;
use core::slice;

use flexarena::Direction;

use crate::mirror;
use crate::node::{
    BaselineFunc, Children, ConfigRef, DEFAULT_CONFIG, DirtiedFunc, Flags, MeasureFunc, NodeRef,
};

const TEXT: c_int = 1;
const RTL: c_int = 2;

#[unsafe(no_mangle)]
extern "C" fn YGNodeNew() -> NodeRef {
    NodeRef::new(&DEFAULT_CONFIG)
}

#[unsafe(no_mangle)]
extern "C-unwind" fn YGNodeNewWithConfig(config: Option<ConfigRef>) -> Option<NodeRef> {
    if config.is_none() {
        DEFAULT_CONFIG.refuse(None, c"Cannot make a node without a config.\n");
    }
    config.map(NodeRef::new)
}

/// Calls `change` with an argument that must not be `NULL`.
fn with<T>(node: NodeRef, argument: Option<T>, change: impl FnOnce(T)) {
    argument.map_or_else(|| node.refuse(c"An argument is NULL.\n"), change);
}

export! {
    fn YGNodeClone(node: NodeRef) -> Option<NodeRef> {
        Some(node.duplicate())
    }

    fn YGNodeFree(node: NodeRef) {
        node.free();
    }

    fn YGNodeFreeRecursive(node: NodeRef) {
        node.free_recursive();
    }

    fn YGNodeFinalize(node: NodeRef) {
        node.finalize();
    }

    fn YGNodeReset(node: NodeRef) {
        node.reset();
    }

    fn YGNodeCalculateLayout(node: NodeRef, width: f32, height: f32, direction: c_int) {
        mirror::lay_out(node, [width, height], if direction == RTL { Direction::Rtl } else { Direction::Ltr });
    }

    fn YGNodeGetHasNewLayout(node: NodeRef) -> bool {
        node.has(Flags::HAS_NEW_LAYOUT)
    }

    fn YGNodeSetHasNewLayout(node: NodeRef, value: bool) {
        node.set(Flags::HAS_NEW_LAYOUT, value);
    }

    fn YGNodeIsDirty(node: NodeRef) -> bool {
        node.has(Flags::DIRTY)
    }

    fn YGNodeMarkDirty(node: NodeRef) {
        if node.measure_func.get().is_none() {
            return node.refuse(c"Only a node with a measure function can be marked dirty.\n");
        }
        node.mark_dirty();
    }

    fn YGNodeSetDirtiedFunc(node: NodeRef, function: Option<DirtiedFunc>) {
        node.dirtied_func.set(function);
    }

    fn YGNodeGetDirtiedFunc(node: NodeRef) -> Option<DirtiedFunc> {
        node.dirtied_func.get()
    }

    fn YGNodeInsertChild(node: NodeRef, child: Option<NodeRef>, index: usize) {
        with(node, child, |child| node.insert_child(child, index));
    }

    fn YGNodeSwapChild(node: NodeRef, child: Option<NodeRef>, index: usize) {
        with(node, child, |child| node.swap_child(child, index));
    }

    fn YGNodeRemoveChild(node: NodeRef, child: Option<NodeRef>) {
        with(node, child, |child| node.remove_child(child));
    }

    fn YGNodeRemoveAllChildren(node: NodeRef) {
        node.set_children(Children::new());
    }

    fn YGNodeSetChildren(node: NodeRef, children: Option<NonNull<Option<NodeRef>>>, count: usize) {
        // SAFETY: the caller passes so many nodes.
        let children = children.map(|first| unsafe { slice::from_raw_parts(first.as_ptr(), count) });
        let children = children.or((count == 0).then_some(&[])).and_then(|it| it.iter().copied().collect());
        with(node, children, |children| node.set_children(children));
    }

    fn YGNodeGetChild(node: NodeRef, index: usize) -> Option<NodeRef> {
        node.child(index)
    }

    fn YGNodeGetChildCount(node: NodeRef) -> usize {
        node.child_count()
    }

    fn YGNodeGetOwner(node: NodeRef) -> Option<NodeRef> {
        node.owner()
    }

    fn YGNodeGetParent(node: NodeRef) -> Option<NodeRef> {
        node.owner()
    }

    fn YGNodeSetConfig(node: NodeRef, config: Option<ConfigRef>) {
        with(node, config, |config| node.set_config(config));
    }

    fn YGNodeGetConfig(node: NodeRef) -> Option<ConfigRef> {
        Some(node.config.get())
    }

    fn YGNodeSetContext(node: NodeRef, context: *mut c_void) {
        node.context.set(context);
    }

    fn YGNodeGetContext(node: NodeRef) -> Option<NonNull<c_void>> {
        NonNull::new(node.context.get())
    }

    fn YGNodeSetMeasureFunc(node: NodeRef, function: Option<MeasureFunc>) {
        node.set_measure_func(function);
    }

    fn YGNodeHasMeasureFunc(node: NodeRef) -> bool {
        node.measure_func.get().is_some()
    }

    fn YGNodeSetBaselineFunc(node: NodeRef, function: Option<BaselineFunc>) {
        node.baseline_func.set(function);
        node.mark_edited();
    }

    fn YGNodeHasBaselineFunc(node: NodeRef) -> bool {
        node.baseline_func.get().is_some()
    }

    fn YGNodeSetIsReferenceBaseline(node: NodeRef, value: bool) {
        if node.set(Flags::REFERENCE_BASELINE, value) {
            node.mark_dirty();
        }
    }

    fn YGNodeIsReferenceBaseline(node: NodeRef) -> bool {
        node.has(Flags::REFERENCE_BASELINE)
    }

    fn YGNodeSetNodeType(node: NodeRef, kind: c_int) {
        if node.set(Flags::TEXT, kind == TEXT) {
            node.mark_edited();
        }
    }

    fn YGNodeGetNodeType(node: NodeRef) -> c_int {
        node.has(Flags::TEXT).into()
    }

    fn YGNodeSetAlwaysFormsContainingBlock(node: NodeRef, value: bool) {
        if node.set(Flags::ALWAYS_CONTAINING_BLOCK, value) {
            node.mark_edited();
        }
    }

    fn YGNodeGetAlwaysFormsContainingBlock(node: NodeRef) -> bool {
        node.has(Flags::ALWAYS_CONTAINING_BLOCK)
    }
}
