//! The settings of a whole tree.

use core::mem::MaybeUninit;

use flexarena::Rounding;
use strum::FromRepr;

use crate::boundary::{TreeConstRef, TreeRef};
use crate::state::Defaults;
use crate::status::Status;

/// [`Rules`] as C passes them: any number.
pub(crate) type RawRules = u32;
/// [`Defaults`] as C passes them: any number.
pub(crate) type RawDefaults = u32;

/// Whose layout algorithm a tree follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum Rules {
    /// The browser's. A new tree has these.
    Css = 0,
    /// Yoga's, for interfaces that were written against it.
    Yoga = 1,
    /// Yoga's, but free space is shared out in rounds until none is left, as in the browser.
    YogaIterative = 2,
}

/// Chooses whose algorithm the tree follows, from the next layout on.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set_rules(tree: TreeRef, rules: RawRules) -> Status {
    tree.edit(|state| {
        state.engine.set_rules(match Rules::from_repr(rules).ok_or(Status::InvalidValue)? {
            Rules::Css => flexarena::Rules::Css,
            #[cfg(has_yoga)]
            Rules::Yoga => flexarena::Rules::Yoga,
            #[cfg(has_yoga)]
            Rules::YogaIterative => flexarena::Rules::YogaIterative,
            #[cfg(not(has_yoga))]
            _ => return Err(Status::Unsupported),
        });
        Ok(())
    })
}

/// Whose algorithm the tree follows.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_rules(
    tree: TreeConstRef,
    out_rules: Option<&mut MaybeUninit<Rules>>,
) -> Status {
    tree.read_into(out_rules, |state| match state.engine.rules() {
        flexarena::Rules::Css => Ok(Rules::Css),
        #[cfg(has_yoga)]
        flexarena::Rules::Yoga => Ok(Rules::Yoga),
        #[cfg(has_yoga)]
        flexarena::Rules::YogaIterative => Ok(Rules::YogaIterative),
        _ => Err(Status::InternalError),
    })
}

/// Chooses the style that later insertions and `flexarena_set_style` start from. It leaves the
/// existing nodes, and the rules, as they are.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set_defaults(tree: TreeRef, defaults: RawDefaults) -> Status {
    tree.edit(|state| {
        state.defaults = Defaults::from_repr(defaults).ok_or(Status::InvalidValue)?;
        Ok(())
    })
}

/// The style that insertions and `flexarena_set_style` start from.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_defaults(
    tree: TreeConstRef,
    out_defaults: Option<&mut MaybeUninit<Defaults>>,
) -> Status {
    tree.read_into(out_defaults, |state| Ok(state.defaults))
}

/// Rounds boxes to a grid of `scale` device pixels to a logical pixel; a new tree has 1. Zero, a
/// negative number, infinity and NaN mean no rounding. Lay out again before reading boxes.
///
/// Under the browser's rules, borders are cut down to whole device pixels before layout, and keep
/// at least one.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set_rounding(tree: TreeRef, scale: f32) -> Status {
    tree.edit(|state| {
        state.engine.set_rounding(Rounding::to_scale(scale));
        Ok(())
    })
}

/// The number of device pixels to a logical pixel, or zero for no rounding.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_rounding(
    tree: TreeConstRef,
    out_scale: Option<&mut MaybeUninit<f32>>,
) -> Status {
    tree.read_into(out_scale, |state| Ok(state.engine.rounding().scale().unwrap_or(0.0)))
}

/// Sets the most levels that a root's subtree may have, from 1 to 65535; a new tree has 256.
///
/// A call that would go past it gives `Flexarena_TooDeep`, and so does this one if the tree is
/// past it already. Layout recurses once a level, so a higher limit needs a larger stack.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set_depth_limit(tree: TreeRef, levels: u32) -> Status {
    tree.edit(|state| {
        let levels = u16::try_from(levels).ok().filter(|&levels| levels > 0);
        Ok(state.engine.set_depth_limit(levels.ok_or(Status::InvalidValue)?)?)
    })
}

/// The most levels that a root's subtree may have, counting the root.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_depth_limit(
    tree: TreeConstRef,
    out_levels: Option<&mut MaybeUninit<u32>>,
) -> Status {
    tree.read_into(out_levels, |state| Ok(state.engine.depth_limit().into()))
}
