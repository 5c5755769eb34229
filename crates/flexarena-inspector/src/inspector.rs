//! The one call, and its options.

use std::path::Path;
use std::{fmt, fs, io};

use flexarena::{AvailableSpace, Error, Measurer, NodeId, Tree};

use crate::live::{Live, Screen};
use crate::notes::{self, Note};
use crate::page::Page;
use crate::{document, page};

/// Looks at a tree that has been laid out. It changes no box, and does not disturb [`Tree::changed`].
///
/// ```
/// use flexarena::{Constraints, NodeId, Size, Style, Tree};
/// use flexarena_inspector::Inspector;
///
/// fn measure(_: NodeId, text: &mut &str, _: Constraints) -> Size {
///     Size::new(10.0 * text.len() as f32, 20.0)
/// }
///
/// let mut tree = Tree::new();
/// let label = tree.insert_measured(Style::new(), "Save")?;
/// tree.compute_with(label, (80.0, 20.0), &mut measure)?;
///
/// let page = Inspector::new(&mut tree, label, (80.0, 20.0))
///     .measurer(&mut measure)
///     .texts(|_, text| text.map(|text| text.to_string()))
///     .page()?;
/// assert!(page.to_string().contains("Save"));
/// # Ok::<(), flexarena::Error>(())
/// ```
#[must_use]
pub struct Inspector<'a, C> {
    live: Live<'a, C>,
    roots: Vec<(NodeId, AvailableSpace)>,
    name: Option<String>,
}

impl<'a, C> Inspector<'a, C> {
    /// For a `root` that was last laid out in `space`. The tree is borrowed mutably only to lend its contexts to
    /// the measurer.
    pub fn new(tree: &'a mut Tree<C>, root: NodeId, space: impl Into<AvailableSpace>) -> Self {
        let live =
            Live { tree, measurer: None, ids: Box::new(|_, _| None), texts: Box::new(|_, _| None) };
        Self { live, roots: vec![(root, space.into())], name: None }
    }

    /// Adds another root of the same tree.
    pub fn also(mut self, root: NodeId, space: impl Into<AvailableSpace>) -> Self {
        self.roots.push((root, space.into()));
        self
    }

    /// The measurer that layout used. It is asked about each measured leaf at many widths, and last at the one
    /// that the leaf has.
    pub fn measurer(mut self, measurer: &'a mut dyn Measurer<C>) -> Self {
        self.live.measurer = Some(measurer);
        self
    }

    /// Gives nodes names, from their handles and contexts.
    pub fn ids(mut self, id: impl FnMut(NodeId, Option<&C>) -> Option<String> + 'a) -> Self {
        self.live.ids = Box::new(id);
        self
    }

    /// Says which text each node shows.
    pub fn texts(mut self, text: impl FnMut(NodeId, Option<&C>) -> Option<String> + 'a) -> Self {
        self.live.texts = Box::new(text);
        self
    }

    /// The title of the page, or the name of the document. Without one, it is the root's id.
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Writes the [document](Self::document) if `path` ends in `.json`, `.jsonl` or `.ndjson`, and otherwise the
    /// [page](Self::page).
    ///
    /// # Errors
    ///
    /// If the file cannot be written. A root that is stale or has a parent, and several roots in a `.json` file, are
    /// [`io::ErrorKind::InvalidInput`], and leave any old file as it was.
    pub fn save(self, path: impl AsRef<Path>) -> io::Result<()> {
        let path = path.as_ref();
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let contents = match extension.to_str() {
            Some("json") if self.roots.len() > 1 => {
                let message = "a `.json` file holds one root; save several as `.jsonl`";
                return Err(io::Error::new(io::ErrorKind::InvalidInput, message));
            }
            Some("json" | "jsonl" | "ndjson") => self.document(),
            _ => self.page().map(|page| page.to_string()),
        };
        fs::write(
            path,
            contents.map_err(|error| io::Error::new(io::ErrorKind::InvalidInput, error))?,
        )
    }

    /// The page that shows the tree.
    ///
    /// # Errors
    ///
    /// If a root is stale or has a parent.
    pub fn page(self) -> Result<Page, Error> {
        Ok(self.for_each_screen(page::of_screen)?.into_iter().collect())
    }

    /// The tree as a JSON document, on one line for each root. It has the sizes of the measured leaves in place of
    /// a font, so the `flexarena` command gives it the same boxes.
    ///
    /// # Errors
    ///
    /// If a root is stale or has a parent.
    pub fn document(self) -> Result<String, Error> {
        Ok(self.for_each_screen(document::of_screen)?.concat())
    }

    /// What the page points out beside the explanations, such as overflow. Other nodes are mentioned by `name`.
    ///
    /// # Errors
    ///
    /// If a root is stale or has a parent.
    pub fn notes(self, name: impl Fn(NodeId) -> String) -> Result<Vec<Note>, Error> {
        let notes =
            self.for_each_screen(|live, screen, _| notes::of_screen(live, screen, &name))?;
        Ok(notes.concat())
    }

    fn for_each_screen<T>(
        self,
        mut write: impl FnMut(&mut Live<'a, C>, &Screen, Option<&str>) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let Self { mut live, roots, name } = self;
        let results = roots.into_iter().map(|(root, space)| {
            let screen = live.screen(root, space)?;
            write(&mut live, &screen, name.as_deref().or(screen.nodes[0].id.as_deref()))
        });
        results.collect()
    }
}

impl<C> fmt::Debug for Inspector<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Inspector")
            .field("roots", &self.roots)
            .field("name", &self.name)
            .finish_non_exhaustive()
    }
}
