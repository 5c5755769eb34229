//! What the cards have in common.

use flexarena::{Align, Justify, Overflow, Style, px};

use crate::look::{Look, rounded};
use crate::theme::CARD;

pub(super) const CARD_STYLE: Style = Style::column().flex(1.0).overflow(Overflow::Hidden);
pub(super) const CARD_LOOK: Look = rounded(CARD, 6);
/// A row with a title at one end and a value at the other.
pub(super) const HEADER: Style =
    Style::row().justify_content(Justify::SpaceBetween).align_items(Align::Baseline).gap(px(4.0));
