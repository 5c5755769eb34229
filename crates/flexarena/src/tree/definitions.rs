//! The values that a tree keeps for its styles.

use super::Tree;
use crate::definitions::{CssValue, Definition, Definitions, Handles};
use crate::error::Error;
use crate::style::{ParseError, Style};

impl<C> Tree<C> {
    /// Keeps a value that is too long for a [`Style`], and returns the handle to put there. It
    /// lasts until you [release](Tree::release) it, also if no node uses it or the tree is cleared.
    ///
    /// ```
    /// use flexarena::{Style, Tree, percent, px};
    ///
    /// let mut tree = Tree::new();
    /// let hovered = Style::new().width(tree.keep(percent(50.0) + px(8.0))?);
    /// let button = tree.insert(Style::new())?;
    /// tree.compute(button, (200.0, 50.0))?;
    ///
    /// tree.set_style(button, hovered)?;
    /// tree.compute(button, (200.0, 50.0))?;
    /// assert_eq!(tree.rect(button)?.width, 108.0);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn keep<T: Definition>(&mut self, value: T) -> Result<T::Handle, Error> {
        let handle = self.define(value)?;
        self.retain(handle).map(|()| handle)
    }

    /// Makes what was [defined](Tree::define), [parsed](Tree::parse) or [imported](Tree::import)
    /// last as if it had been [kept](Tree::keep). Equal values share a handle, so each call needs a
    /// release of its own.
    pub fn retain(&mut self, handles: impl Handles) -> Result<(), Error> {
        self.arena.styles.definitions.count_hold(&handles.in_style(), true)
    }

    /// Undoes one [`Tree::keep`] or [`Tree::retain`], and gives [`Error::StaleDefinition`] if there was none.
    /// Nodes that use the value still have it.
    pub fn release(&mut self, handles: impl Handles) -> Result<(), Error> {
        self.arena.styles.definitions.count_hold(&handles.in_style(), false)
    }

    /// [`Tree::keep`] for a value that changes often, such as an animated one, and needs no release.
    ///
    /// The value lasts until a layout finds that no node of the tree uses it. After that a style
    /// with its handle gives [`Error::StaleDefinition`]. So define a value where you use it: an
    /// equal one gets the same handle, at the cost of a look-up, and changes no layout.
    ///
    /// ```
    /// use flexarena::{Error, Style, Tree, percent, px};
    ///
    /// let mut tree = Tree::new();
    /// let style = Style::new().width(tree.define(percent(50.0) - px(12.0))?);
    /// let root = tree.insert(style)?;
    /// tree.compute(root, (200.0, 50.0))?;
    /// assert_eq!(tree.layout(root)?.width(), 88.0);
    ///
    /// tree.set_style(root, Style::new())?;
    /// tree.compute(root, (200.0, 50.0))?;
    /// assert_eq!(tree.set_style(root, style), Err(Error::StaleDefinition));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn define<T: Definition>(&mut self, value: T) -> Result<T::Handle, Error> {
        self.arena.styles.definitions.define(value)
    }

    /// Reads CSS as [`Definitions::parse`] does, and [defines](Tree::define) here what it needs to.
    pub fn parse<T: CssValue>(&mut self, text: &str) -> Result<T, ParseError> {
        self.arena.styles.definitions.parse(text)
    }

    /// `style`, which has handles from `source`, with the same values [defined](Tree::define) here.
    /// What it has defined before an error takes its room until the next layout.
    pub fn import(&mut self, style: Style, source: &Definitions) -> Result<Style, Error> {
        self.arena.styles.definitions.import(style, source)
    }

    /// The values behind the handles in this tree's styles.
    pub fn definitions(&self) -> &Definitions {
        &self.arena.styles.definitions
    }
}
