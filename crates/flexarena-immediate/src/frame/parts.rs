//! Keeping the node of an open element in step with the parts that the element declares.

use core::fmt;

use flexarena::NodeId;

use super::Frame;
use crate::error::TreeResult;
use crate::record::{Parts, Record};
use crate::text::{Span, Writer};

// An edit of an open element's node can fail only if the host has removed that, which shows in any case.
impl<C: Default> Frame<'_, C> {
    #[inline(always)]
    pub(crate) fn set_text(
        &mut self,
        index: usize,
        write: impl FnOnce(&mut Writer<'_>) -> fmt::Result,
    ) {
        let added = self.ui.texts.add(self.ui.is_fixed, write);
        let span = self.ui.report(added).unwrap_or(Span::UNKNOWN);
        let record = &mut self.ui.records[index];
        let (node, previous) = (record.node, core::mem::replace(&mut record.text, span));
        let is_first = !record.declared.contains(Parts::TEXT);
        if !record.declare(Parts::TEXT) {
            self.make_measured(node);
        } else if !(is_first && self.ui.texts.is_unchanged(previous, span)) {
            self.measure_again(node);
        }
    }

    #[inline(never)]
    fn make_measured(&mut self, node: NodeId) {
        if matches!(self.tree.context(node), Ok(None)) {
            _ = self.tree.set_context(node, C::default());
        }
        _ = self.tree.set_measured(node, true);
        self.ui.display_list.is_stale = true;
    }

    #[inline]
    pub(crate) fn set_font(&mut self, index: usize, font: u32) {
        let record = &mut self.ui.records[index];
        if core::mem::replace(&mut record.font, font) != font {
            self.measure_again(self.ui.records[index].node);
        }
    }

    #[inline(never)]
    fn measure_again(&mut self, node: NodeId) {
        _ = self.tree.mark_dirty(node);
        self.ui.display_list.note_new_text(node);
    }

    pub(crate) fn set_effect(
        &mut self,
        index: usize,
        part: Parts,
        mut set: impl FnMut(&mut Self, NodeId) -> TreeResult,
    ) {
        let node = self.ui.records[index].node;
        let result = self.with_room(|frame| set(frame, node));
        if self.ui.report(result).is_some() {
            self.ui.records[index].declare(part);
        }
    }

    /// Takes away what an element had in the last frame and has not declared again.
    #[inline(always)]
    pub(crate) fn remove_undeclared_parts(&mut self, index: usize) {
        if self.ui.records[index].has != self.ui.records[index].declared {
            self.remove_parts(index);
        }
    }

    #[cold]
    fn remove_parts(&mut self, index: usize) {
        let Record { node, has, declared, .. } = self.ui.records[index];
        for part in has - declared {
            match part {
                Parts::DATA => self
                    .tree
                    .context_mut(node)
                    .into_iter()
                    .flatten()
                    .for_each(|it| *it = C::default()),
                Parts::TEXT => _ = self.tree.set_measured(node, false),
                Parts::FONT => self.set_font(index, 0),
                Parts::TRANSFORM => self.set_own_transform(index, None),
                Parts::GLIDE => self.remove_glide(index),
                Parts::ANCHOR => _ = self.tree.set_anchor(node, None),
                Parts::SCROLL_ANCHORING => _ = self.tree.set_scroll_anchoring(node, false),
                _ => {}
            }
        }
        self.ui.records[index].has = declared;
        self.ui.display_list.is_stale |= (has - declared).contains(Parts::TEXT);
    }
}
