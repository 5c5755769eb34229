//! Writing the inspector's page of a game's UI.

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};

use bevy_ecs::prelude::*;
use bevy_log::{error, info};
use bevy_text::TextSpan;
use bevy_ui::Node;
use bevy_ui::widget::Text;
use flexarena::NodeId;
use flexarena_inspector::Inspector;

use crate::content::TextAccess;
use crate::mirror::{Measurer, Mirror};

/// A command that writes the inspector's page to a file, after the plugin's next layout. The log says how that went.
///
/// The page has each root's tree beside its picture, and says why each node has its size and its position. Nodes
/// are called by their `Name`. A path that ends in `.jsonl` gets each root as a document instead, for a bug report.
///
/// ```
/// use bevy_ecs::prelude::*;
///
/// fn on_debug_key(mut commands: Commands) {
///     commands.queue(bevy_flexarena::inspect("ui.html"));
/// }
/// ```
pub fn inspect<P: Into<PathBuf>>(path: P) -> impl FnOnce(&mut World) + Send + 'static + use<P> {
    let path = path.into();
    move |world| {
        // They are read here, so that the layout system needs no access to them on other frames.
        let mut nodes =
            world.query_filtered::<(Entity, Option<&Name>, Option<&Text>), With<Node>>();
        let labels = nodes.iter(world).map(|(entity, name, text)| {
            let (name, text) = (
                name.map(Name::to_string),
                text.map(|text| text.0.clone() + &spans(world, entity)),
            );
            (entity, Label { name, text })
        });
        let labels = labels.collect();
        world.get_resource_or_init::<Inspections>().0.push((path, labels));
    }
}

/// The files that are yet to be written.
#[derive(Resource, Default)]
pub(crate) struct Inspections(Vec<(PathBuf, HashMap<Entity, Label>)>);

struct Label {
    name: Option<String>,
    text: Option<String>,
}

/// The text of the spans under an entity.
fn spans(world: &World, entity: Entity) -> String {
    let children =
        |entity| world.get::<Children>(entity).into_iter().flat_map(|it| it.iter().rev());
    let (mut text, mut pending) = (String::new(), Vec::from_iter(children(entity)));
    while let Some(entity) = pending.pop() {
        if let Some(span) = world.get::<TextSpan>(entity) {
            text += &span.0;
            pending.extend(children(entity));
        }
    }
    text
}

impl Inspections {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn write(&mut self, mirror: &mut Mirror, text_access: &mut TextAccess) {
        for (path, labels) in self.0.drain(..) {
            match save(&path, &labels, mirror, text_access) {
                Ok(()) => info!("the UI's layout is saved in {}", path.display()),
                Err(cause) => error!("cannot save the UI's layout in {}: {cause}", path.display()),
            }
        }
    }
}

fn save(
    path: &Path,
    labels: &HashMap<Entity, Label>,
    mirror: &mut Mirror,
    text_access: &mut TextAccess,
) -> io::Result<()> {
    let name_of = |entity| {
        labels.get(&entity).and_then(|it| it.name.clone()).unwrap_or_else(|| entity.to_string())
    };
    let (mut ids, mut texts) = (HashMap::<NodeId, String>::new(), HashMap::new());
    for (entity, label) in labels {
        let Some(node) = mirror.node(*entity) else { continue };
        ids.insert(node, name_of(*entity));
        texts.extend(label.text.clone().map(|text| (node, text)));
    }
    ids.extend(
        mirror.viewports.iter().map(|it| (it.node, format!("viewport of {}", name_of(it.root)))),
    );

    let Mirror { tree, records, viewports, rules, .. } = mirror;
    let mut roots = viewports.iter().map(|it| (it.node, it.space()));
    let (root, space) = roots.next().ok_or_else(|| io::Error::other("there is no UI node"))?;
    let inspector =
        roots.fold(Inspector::new(tree, root, space), |it, (root, space)| it.also(root, space));
    inspector
        .measurer(&mut Measurer { records, text_access, rules: *rules })
        .ids(|node, _| ids.remove(&node))
        .texts(|node, _| texts.remove(&node))
        .save(path)
}
