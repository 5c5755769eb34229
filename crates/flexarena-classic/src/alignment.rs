//! Aligning one box in a space that it has to itself (CSS Box Alignment 3, section 6).
//!
//! Flex items have rules of their own, since their axes can run either way.

use flexarena::{Align, Safety};

use crate::boxes::Node;
use crate::explain::Declaration;
use crate::geometry::{Anchor, Axis};

/// What `justify-self` or `align-self` comes to.
#[derive(Clone, Copy)]
pub(crate) struct SelfAlignment {
    /// Never `Auto`.
    pub(crate) value: Align,
    pub(crate) safety: Safety,
    /// The property that it comes from.
    property: &'static str,
}

impl SelfAlignment {
    /// With a `parent`, `auto` takes what that says of its items.
    pub(crate) fn of(node: &Node<'_>, axis: Axis, parent: Option<&Node<'_>>) -> Self {
        let style = &node.style;
        let own = axis.pick(
            (style.get_justify_self(), style.get_justify_self_safety()),
            (style.get_align_self(), style.get_align_self_safety()),
        );
        let inherited = parent.map(|Node { style, .. }| {
            axis.pick(
                (style.get_justify_items(), style.get_justify_items_safety()),
                (style.get_align_items(), style.get_align_items_safety()),
            )
        });
        let inherited = inherited.filter(|_| own.0 == Align::Auto);
        let (value, safety) = match inherited.unwrap_or(own) {
            (Align::Auto | Align::Normal, _) => (Align::Normal, Safety::Normal),
            // CSS has no safe or unsafe form of these.
            (value @ (Align::Stretch | Align::Baseline | Align::LastBaseline), _) => {
                (value, Safety::Normal)
            }
            stated => stated,
        };
        let property = match inherited {
            Some(_) => axis.pick("justify-items", "align-items"),
            None => axis.pick("justify-self", "align-self"),
        };
        Self { value, safety, property }
    }

    /// For a box that is in no baseline-sharing group (4.2).
    pub(crate) fn fallback(self) -> Self {
        match self.value {
            Align::Baseline | Align::LastBaseline => Self { safety: Safety::Safe, ..self },
            _ => self,
        }
    }

    pub(crate) fn declaration(self) -> Declaration {
        Declaration::of_self(self.property, self.value)
    }

    /// Where `node` goes in `container`, with the left and the top as `Start`.
    pub(crate) fn anchor(self, node: &Node<'_>, axis: Axis, container: &Node<'_>) -> Anchor {
        match self.value {
            Align::Center => Anchor::Center,
            Align::Left => Anchor::Start,
            Align::Right => Anchor::End,
            Align::SelfStart => node.start(axis),
            Align::SelfEnd => node.start(axis).flipped_if(true),
            Align::End | Align::FlexEnd | Align::LastBaseline => {
                container.start(axis).flipped_if(true)
            }
            _ => container.start(axis),
        }
    }

    /// How much of the `free` space in `container` comes before the margin box of `node`. Auto
    /// margins overrule the alignment, and never let the box overflow at the start.
    pub(crate) fn offset(
        self,
        node: &Node<'_>,
        axis: Axis,
        container: &Node<'_>,
        free: f64,
    ) -> f64 {
        let (anchor, is_safe) = match node.auto_margins(axis) {
            [true, true] => (Anchor::Center, true),
            [true, false] => (Anchor::End, true),
            [false, true] => (Anchor::Start, true),
            [false, false] => (self.anchor(node, axis, container), self.safety == Safety::Safe),
        };
        if free < 0.0 && is_safe { container.start(axis) } else { anchor }.offset(free)
    }
}
