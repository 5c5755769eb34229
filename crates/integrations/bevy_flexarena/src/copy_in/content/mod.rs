//! Each node's content.

mod probes;
mod sources;

use flexarena::NodeId;

use crate::changes::Changes;
use crate::content::{Content, TextAccess};
use crate::mirror::Mirror;
pub(crate) use probes::Probes;
pub(crate) use sources::ContentSources;

impl ContentSources<'_, '_> {
    pub(crate) fn copy(
        &mut self,
        changes: &mut Changes,
        mirror: &mut Mirror,
        probes: &mut Probes,
        text_access: &mut TextAccess,
    ) {
        changes
            .content
            .retain(|&it| mirror.node(it).is_some_and(|node| mirror.records[node].enlist()));
        for &entity in &changes.content {
            let Some(node) = mirror.node(entity) else { continue };
            mirror.records[node].is_listed = false;
            let old = &mirror.records[node].content;
            if let Some(content) = self.read(entity, old, text_access) {
                let is_still_text = matches!((old, &content), (Content::Text(_), Content::Text(_)));
                mirror.records[node].content = content;
                _ = mirror.tree.mark_dirty(node);
                if is_still_text {
                    mirror.touched.push(node);
                } else if mirror.records[node].styled_for.is_some() {
                    changes.style.push(entity);
                }
            }
        }
        let is_due = |&node: &NodeId| {
            matches!(mirror.records[node].content, Content::Unread) && mirror.is_leaf(node)
        };
        probes.queue(changes.style.iter().filter_map(|&it| mirror.node(it)).filter(is_due));
        probes.read_queue(&mut mirror.records, self, text_access);
    }
}
