//! The properties that change how a box is shown and not its layout.
//!
//! Any value of theirs makes a valid document. One that cannot be honoured matters only to what is shown.

use cssparser::Token;
use flexarena::{Isolation, PointerEvents, Transform, Visibility};

use super::computed::Computed;
use super::keywords::{self, value_of};
use super::syntax::Part;
use super::transform;
use crate::names::is_among;

/// Those that are not among the [effects](super::effects) too.
pub(super) const NAMES: &str =
    "z-index isolation visibility pointer-events transform-origin transform-box";

/// These make a stacking context, unless they have their initial values.
pub(super) const GROUPING: [&str; 6] =
    ["opacity", "mix-blend-mode", "mask", "mask-image", "clip-path", "clip"];

/// In the order that they apply in.
const TRANSFORMS: [&str; 4] = ["translate", "rotate", "scale", "transform"];

fn index_of(names: &[&str], name: &str) -> Option<usize> {
    names.iter().position(|&it| it == name)
}

impl Computed {
    /// Reads a value. It returns `None` if that cannot be shown as a browser would.
    pub(super) fn read_shown(&mut self, name: &str, parts: &[Part<'_>]) -> Option<()> {
        if let Some(index) = index_of(&TRANSFORMS, name) {
            let is_none = matches!(parts, [part] if part.is_word("none"));
            self.shown.transforms[index] = None;
            if !is_none {
                self.shown.transforms[index] = Some(transform::read(name, parts)?);
            }
            return Some(());
        }
        let word = if let [part] = parts { part.word().unwrap_or_default() } else { "" };
        if let Some(index) = index_of(&GROUPING, name) {
            let is_opaque =
                matches!(parts, [part] if transform::factor(part).is_some_and(|it| it >= 1.0));
            let is_initial = is_opaque || is_among("none normal auto", word);
            self.shown.groups[index] = !is_initial && name != "clip";
            return (is_initial || !name.starts_with("clip")).then_some(());
        }
        match (name, parts) {
            ("z-index", [Part { token: Token::Number { int_value, .. }, .. }]) => {
                self.style = self.style.z_index((*int_value)?)
            }
            ("z-index", _) if is_among("auto", word) => self.style = self.style.z_index_auto(),
            ("isolation", _) => {
                self.style = self.style.isolation(value_of(keywords::ISOLATION, word)?)
            }
            ("visibility", _) => {
                self.style = self.style.visibility(value_of(keywords::VISIBILITY, word)?)
            }
            ("pointer-events", _) => {
                self.style = self.style.pointer_events(value_of(keywords::POINTER_EVENTS, word)?)
            }
            ("transform-origin", _) => self.shown.origin = transform::origin(parts)?,
            ("transform-box", _) if is_among("view-box border-box stroke-box", word) => {}
            ("perspective" | "transform-style", _) if is_among("none flat", word) => {}
            ("filter" | "backdrop-filter" | "will-change", _) => {}
            _ => return None,
        }
        Some(())
    }

    /// Applies a `keyword` that every property takes.
    pub(super) fn copy_shown(&mut self, name: &str, keyword: &str, parent: &Self) {
        let (from, is_initial) =
            (if keyword == "inherit" { parent } else { &Self::INITIAL }, keyword == "initial");
        if let Some(index) = index_of(&TRANSFORMS, name) {
            self.shown.transforms[index] = from.shown.transforms[index];
        } else if let Some(index) = index_of(&GROUPING, name) {
            self.shown.groups[index] = from.shown.groups[index];
        } else if name == "transform-origin" {
            self.shown.origin = from.shown.origin;
        }
        self.style = match name {
            "z-index" => from
                .style
                .get_z_index()
                .map_or(self.style.z_index_auto(), |it| self.style.z_index(it)),
            "isolation" => self.style.isolation(from.style.get_isolation()),
            "visibility" => self.style.visibility(if is_initial {
                Visibility::Visible
            } else {
                Visibility::Inherit
            }),
            "pointer-events" => self.style.pointer_events(if is_initial {
                PointerEvents::Auto
            } else {
                PointerEvents::Inherit
            }),
            _ => self.style,
        };
    }

    /// Makes a box with `opacity` or the like a stacking context.
    pub(crate) fn isolate_group(&mut self) {
        if self.shown.groups.contains(&true) {
            self.style = self.style.isolation(Isolation::Isolate);
        }
    }

    /// All its transform properties as one.
    pub(crate) fn transform(&self) -> Option<Transform> {
        let steps = self.shown.transforms.into_iter().flatten().reduce(Transform::chain)?;
        Some(transform::around(steps, self.shown.origin))
    }
}
