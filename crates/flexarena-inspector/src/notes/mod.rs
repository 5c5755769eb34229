//! What is worth saying about a box, whichever rules laid it out.

mod overflow;
mod shown;
mod text;

use flexarena::{Error, NodeId};

use crate::live::{Live, Screen};

/// Something that the inspector points out about a node, from [`Inspector::notes`](crate::Inspector::notes).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// The node that it is about.
    pub node: NodeId,
    /// Whether it may be a mistake, such as overflow. Other notes say why a box is shown away from its place.
    pub is_warning: bool,
    /// One line for people, whose wording may change.
    pub message: String,
}

/// In the order of the nodes.
pub(crate) fn of_screen<C>(
    live: &mut Live<'_, C>,
    screen: &Screen,
    name: &dyn Fn(NodeId) -> String,
) -> Result<Vec<Note>, Error> {
    let mut notes = Vec::new();
    for entry in &screen.nodes {
        let node = entry.node;
        let Some(shown) = live.tree.paint_box(node)? else { continue };
        let note = |is_warning| move |message| Note { node, is_warning, message };
        notes.extend(shown::reasons(live.tree, &shown, name)?.into_iter().map(note(false)));
        notes.extend(text::lack_of_size(live, entry)?.map(note(true)));
        notes.extend(overflow::of_content(live, node, name)?.into_iter().map(note(true)));
    }
    Ok(notes)
}
