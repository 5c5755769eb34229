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
}

impl Figure {
    /// Every figure.
    pub const ALL: [Self; 6] =
        [Self::First, Self::FirstAndRead, Self::Resize, Self::Edit, Self::Idle, Self::Rebuild];

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::First => "first",
            Self::FirstAndRead => "first-and-read",
            Self::Resize => "resize",
            Self::Edit => "edit",
            Self::Idle => "idle",
            Self::Rebuild => "rebuild",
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
        }
    }
}
