//! The things that are timed.

/// One step of work, as a host would ask for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Figure {
    /// The first layout of a newly built tree.
    First,
    /// The first layout, then reading every node's rounded box.
    FirstAndRead,
    /// A new width for the root, then layout.
    Resize,
    /// A new width for one leaf, then layout.
    Edit,
    /// Layout with nothing changed.
    Idle,
    /// Clearing the tree, building it again, then layout.
    Rebuild,
    /// A rebuild, then a walk that yields every visible box with its clip.
    Frame,
    /// flexarena's walk of all the boxes of a laid-out tree, reading each one's rect and clip.
    Walk,
}

impl Figure {
    /// Every figure.
    pub const ALL: [Self; 8] = [
        Self::First,
        Self::FirstAndRead,
        Self::Resize,
        Self::Edit,
        Self::Idle,
        Self::Rebuild,
        Self::Frame,
        Self::Walk,
    ];

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::First => "first",
            Self::FirstAndRead => "first-and-read",
            Self::Resize => "resize",
            Self::Edit => "edit",
            Self::Idle => "idle",
            Self::Rebuild => "rebuild",
            Self::Frame => "frame",
            Self::Walk => "walk",
        }
    }

    /// The heading in a table or a chart.
    pub fn title(self) -> &'static str {
        match self {
            Self::First => "First layout",
            Self::FirstAndRead => "First layout + reading every box",
            Self::Resize => "Resize",
            Self::Edit => "Edit",
            Self::Idle => "Idle",
            Self::Rebuild => "Clear + rebuild + layout",
            Self::Frame => "Whole frame",
            Self::Walk => "Walk of every box",
        }
    }
}
