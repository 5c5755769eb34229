#![doc = include_str!("../README.md")]

mod changes;
mod content;
mod copy_in;
mod copy_out;
mod css;
mod inspect;
mod mirror;
mod node_set;
mod pins;
mod plugin;
mod popup;
mod record;
mod style;
mod system;
mod version;
mod viewport;

pub use content::LayoutContent;
pub use css::{CssLength, CssStyle, calc};
pub use flexarena::{AnchorSize, AreaColumn, AreaRow, Flip, PositionArea};
pub use inspect::inspect;
pub use plugin::{FlexarenaPlugin, LayoutRules};
pub use popup::Popup;
pub use system::layout_system;
