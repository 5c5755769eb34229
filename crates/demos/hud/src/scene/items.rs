//! What the player carries and can cast.

use bevy_ecs::prelude::*;

use super::theme::{BLUE, FAINT, GOLD, GREEN, RED, VIOLET};
use crate::color::Rgba;
use crate::ui::Interactive;

#[derive(Component, Clone, Copy)]
#[require(Interactive)]
pub(crate) struct Item {
    pub(super) icon: &'static str,
    /// How many there are, or the key that casts it.
    pub(super) badge: &'static str,
    pub(super) kind: Kind,
    pub(crate) name: &'static str,
    pub(super) lore: &'static str,
}

/// A name and its colour.
type Kind = (&'static str, Rgba);

const COMMON: Kind = ("Common", FAINT);
const FINE: Kind = ("Fine", GREEN);
const RARE: Kind = ("Rare", BLUE);
const EPIC: Kind = ("Epic", VIOLET);
const RELIC: Kind = ("Relic", GOLD);

const fn item(
    icon: &'static str,
    badge: &'static str,
    kind: Kind,
    name: &'static str,
    lore: &'static str,
) -> Item {
    Item { icon, badge, kind, name, lore }
}

pub(super) const SPELLS: [Item; 5] = [
    item("✹", "1", ("Fire", RED), "Flare", "Burns all that it lights."),
    item("❄", "2", ("Frost", BLUE), "Rime", "Slows every foe within ten paces."),
    item("⚡", "3", ("Storm", GOLD), "Fork", "Leaps to a second target."),
    item("✚", "4", ("Life", GREEN), "Mend", "Heals 120 over six seconds."),
    item("☾", "5", ("Shadow", VIOLET), "Veil", "Hides you until you strike."),
];

pub(super) const PACK: [Item; 28] = [
    item(
        "⚔",
        "",
        RELIC,
        "Twin Dawns",
        "Forged at sunrise on two sides of one mountain. They still disagree about the hour.",
    ),
    item("⚗", "12", FINE, "Tonic", "Restores 200 health."),
    item("♛", "", EPIC, "Regent's Crown", "Only ever borrowed."),
    item("⚒", "", COMMON, "Tools", "Mend armour at any camp."),
    item("◆", "3", RARE, "Sapphire", "Cold even in a fire."),
    item("☘", "40", FINE, "Clover", "None has four leaves. You checked."),
    item("✉", "2", COMMON, "Letter", "For the keeper of the north tower."),
    item("⚜", "", RELIC, "Warden's Seal", "Opens every gate in the vale."),
    item("☠", "", EPIC, "Old Counsel", "Gives advice when nobody asks."),
    item("⚓", "", RARE, "Anchor Charm", "Nothing can push you back."),
    item(
        "♫",
        "",
        RARE,
        "Ferry Song",
        "Calls a boat to any shore. The ferryman knows all nine verses, and will sing them.",
    ),
    item("✿", "18", FINE, "Duskbloom", "Opens for one hour a day."),
    item("⚖", "", COMMON, "Scales", "Merchants pay a tenth more."),
    item("✦", "7", EPIC, "Star Shard", "Still falling, very slowly."),
    item("♜", "", COMMON, "Rook", "The rest of the set is somewhere."),
    item("⚙", "9", COMMON, "Cog", "From the mill at the ford."),
    item("❦", "5", FINE, "Ivy", "Grows into a ladder."),
    item("☀", "", RELIC, "Noon in a Jar", "Do not open indoors."),
    item("⚑", "", RARE, "Banner", "Allies near it hit harder."),
    item("✒", "", COMMON, "Quill", "Marks a place on the map."),
    item("⚄", "2", EPIC, "Loaded Die", "Nobody knows which way."),
    item("♠", "6", FINE, "Ironleaf", "Brews a bitter shield."),
    item("☂", "", COMMON, "Umbrella", "Halves the harm of a fall."),
    item("❖", "4", RARE, "Rune", "Fits a socket in any blade."),
    item("♥", "", EPIC, "Spare Heart", "Brings you back once."),
    item("✂", "", COMMON, "Shears", "For herbs and tripwires."),
    item("☕", "3", FINE, "Tea", "Restores all stamina."),
    item("♝", "", COMMON, "Bishop", "That makes two pieces."),
];
