//! The project's own scenes.

mod json;
mod mixed;
mod modes;
mod plain;

use fastrand::Rng;

/// Writes a scene's root node in JSON, at a scale.
pub(crate) type Generator = fn(&mut Rng, usize) -> String;

/// Those that have only flexbox.
pub(crate) const FLEX: [(&str, Generator); 10] = [
    ("panel", plain::panel),
    ("mail", plain::mail),
    ("gallery", plain::gallery),
    ("ledger", plain::ledger),
    ("panes", plain::panes),
    ("tags", plain::tags),
    ("timeline", plain::timeline),
    ("outline", plain::outline),
    ("replies", plain::replies),
    ("mixed", mixed::mixed),
];

/// Those with blocks, images and grids.
pub(crate) const MODES: [(&str, Generator); 5] = [
    ("article", modes::article),
    ("feed", modes::feed),
    ("table", modes::table),
    ("tiles", modes::tiles),
    ("widgets", modes::widgets),
];

/// A document in JSON. The same arguments always give the same one.
pub(crate) fn document(generator: Generator, scale: usize) -> String {
    let root = generator(&mut Rng::with_seed(7), scale);
    format!(r#"{{"width": 1600, "height": 900, "root": {root}}}"#)
}
