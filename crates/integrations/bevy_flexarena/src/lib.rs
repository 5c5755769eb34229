#![doc = include_str!("../README.md")]

// Each group of modules uses only the groups before it.

mod popup;
mod rules;
mod screen;
mod ticks;
mod warnings;

mod changes;
mod content;

mod version;

// From Bevy's components to a style.
mod style;

mod css;

// The engine's tree.
mod mirror;

// The steps of a frame.
mod copy_in;
mod copy_out;
mod inspect;
mod watch;

mod system;

mod plugin;

pub use content::LayoutContent;
pub use css::{CssLength, CssStyle, calc};
pub use flexarena::{AnchorSize, AreaColumn, AreaRow, Flip, PositionArea};
pub use inspect::inspect;
pub use plugin::FlexarenaPlugin;
pub use popup::Popup;
pub use rules::LayoutRules;
pub use system::layout_system;
