//! Elements that are shown on their way from an old box to the one that layout has given them.

use flexarena::{Length, NodeId, Rect, Transform, px};

/// Its boxes are relative to the parent's, so scrolling starts none, and a child keeps up with a gliding parent.
#[derive(Clone, Copy)]
pub(crate) struct Glide {
    pub(crate) node: NodeId,
    /// The transform that the host has declared.
    pub(crate) own: Option<Transform>,
    pub(crate) seconds: f32,
    /// Where it comes from and goes to, once it has had a box.
    path: Option<(Rect, Rect)>,
    /// From 0 to 1.
    progress: f32,
}

impl Glide {
    pub(crate) fn new(node: NodeId, own: Option<Transform>) -> Self {
        Self { node, own, seconds: 0.0, path: None, progress: 1.0 }
    }

    pub(crate) fn is_moving(&self) -> bool {
        self.progress < 1.0
    }

    /// It starts fast and ends slowly, so a new target on the way is no jolt.
    fn between(&self, (from, to): (Rect, Rect)) -> Rect {
        let left = 1.0 - self.progress;
        let ease = |from: f32, to: f32| to + (from - to) * left * left * left;
        Rect::new(
            ease(from.x, to.x),
            ease(from.y, to.y),
            ease(from.width, to.width),
            ease(from.height, to.height),
        )
    }

    /// Goes on for some `seconds` towards a `target`, and returns the transform to show.
    pub(crate) fn advance(&mut self, target: Rect, seconds: f32) -> Transform {
        // A box without an area was not seen, so it has no place to come from.
        let has_area = |rect: Rect| rect.width > 0.0 && rect.height > 0.0;
        (self.path, self.progress) =
            match self.path.filter(|path| has_area(path.1) && has_area(target)) {
                Some(path) if path.1 == target => (self.path, self.progress),
                Some(path) => (Some((self.between(path), target)), 0.0),
                None => (Some((target, target)), 1.0),
            };
        self.progress = if self.seconds > 0.0 {
            (self.progress + seconds / self.seconds).min(1.0)
        } else {
            1.0
        };
        let own = self.own.unwrap_or(Transform::IDENTITY);
        let Some(shown) = self.path.filter(|_| self.is_moving()).map(|path| self.between(path))
        else {
            return own;
        };
        Transform::IDENTITY
            .translate(px(shown.x - target.x), px(shown.y - target.y))
            .scale(shown.width / target.width, shown.height / target.height)
            .matrix(own.to_matrix(target.size()))
            .origin(Length::ZERO, Length::ZERO)
    }
}
