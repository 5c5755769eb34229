#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod display_list;
mod element;
mod error;
mod frame;
mod glide;
mod input;
mod item;
mod key;
mod key_table;
mod record;
mod room;
mod scrollbar;
mod state;
mod text;
mod ui;
mod virtual_list;

pub use element::Element;
pub use error::Error;
pub use flexarena;
pub use frame::Frame;
pub use input::Input;
pub use item::Item;
pub use key::{Key, KeyName};
pub use room::Room;
pub use scrollbar::Scrollbar;
pub use state::State;
pub use text::Text;
pub use ui::Ui;

/// As `f32::clamp`, but NaN gives the least.
fn within(value: f32, least: f32, most: f32) -> f32 {
    if value > least { value.min(most) } else { least }
}
