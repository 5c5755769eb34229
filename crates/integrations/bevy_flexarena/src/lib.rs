#![doc = include_str!("../README.md")]

mod changes;
mod content;
mod copy_in;
mod copy_out;
mod mirror;
mod plugin;
mod style;
mod system;

pub use content::LayoutContent;
pub use plugin::FlexarenaPlugin;
pub use system::layout_system;
