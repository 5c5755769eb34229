//! The choice between Bevy's results and the browser's.

use bevy_ecs::prelude::*;

/// Whose result counts where Bevy's layout and the browser disagree. It may change at any time.
///
/// ```
/// use bevy_flexarena::{FlexarenaPlugin, LayoutRules};
///
/// bevy_app::App::new().add_plugins(FlexarenaPlugin).insert_resource(LayoutRules::Browser);
/// ```
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LayoutRules {
    /// Bevy's, which a game was tuned against.
    #[default]
    Bevy,
    /// The browser's, for the same styles in CSS.
    Browser,
}
