//! Elements that are shown on their way from an old box to the one that layout has given them.

use flexarena::{Length, NodeId, Rect, Transform, Tree, px};

use crate::frame::Frame;
use crate::record::Parts;
use crate::room::reserve_one;
use crate::ui::Ui;

/// Its boxes are relative to the parent's, so scrolling starts none, and a child keeps up with a gliding parent.
#[derive(Clone, Copy)]
pub(crate) struct Glide {
    node: NodeId,
    /// The transform that the host has declared.
    own: Option<Transform>,
    seconds: f32,
    /// Where it comes from and goes to, once it has had a box.
    path: Option<(Rect, Rect)>,
    /// From 0 to 1.
    progress: f32,
}

impl Glide {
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
    fn advance(&mut self, target: Rect, seconds: f32) -> Transform {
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

impl<C: Default> Frame<'_, C> {
    fn glide_mut(&mut self, index: usize) -> Option<&mut Glide> {
        let record = Some(&self.ui.records[index]).filter(|it| it.has.contains(Parts::GLIDE))?;
        self.ui.glides.get_mut(record.glide as usize).filter(|glide| glide.node == record.node)
    }

    pub(crate) fn set_glide(&mut self, index: usize, seconds: f32) {
        if self.glide_mut(index).is_none() {
            let added = self.add_glide(index);
            self.ui.report(added);
        }
        if let Some(glide) = self.glide_mut(index) {
            glide.seconds = seconds;
            self.ui.records[index].declare(Parts::GLIDE);
        }
    }

    fn add_glide(&mut self, index: usize) -> Result<(), crate::Error> {
        let node = self.ui.records[index].node;
        while let Err(error) = reserve_one(&mut self.ui.glides, self.ui.is_fixed, "glides") {
            if !self.ui.drop_unused_glides(self.tree) && !self.evict() {
                return Err(error);
            }
        }
        // Getting its first transform only when it starts to move could take a layout.
        let own = self.tree.transform(node)?;
        self.with_room(|frame| frame.tree.set_transform(node, own.unwrap_or(Transform::IDENTITY)))?;
        self.ui.records[index].glide = self.ui.glides.len() as u32;
        self.ui.records[index].declare(Parts::GLIDE);
        self.ui.glides.push(Glide { node, own, seconds: 0.0, path: None, progress: 1.0 });
        Ok(())
    }

    pub(crate) fn remove_glide(&mut self, index: usize) {
        let own = self.glide_mut(index).and_then(|glide| {
            core::mem::replace(glide, Glide { node: NodeId::from(0), ..*glide }).own
        });
        self.set_own_transform(index, own);
    }

    pub(crate) fn set_own_transform(&mut self, index: usize, transform: Option<Transform>) {
        if let Some(glide) = self.glide_mut(index) {
            glide.own = transform;
        } else {
            let node = self.ui.records[index].node;
            let result = self.with_room(|frame| frame.tree.set_transform(node, transform));
            self.ui.report(result);
        }
    }
}

impl Ui {
    /// Returns whether there were any.
    fn drop_unused_glides<C>(&mut self, tree: &Tree<C>) -> bool {
        let len = self.glides.len();
        self.glides.retain(|glide| tree.contains(glide.node));
        for (glide, place) in self.glides.iter().zip(0..) {
            self.records[glide.node.index()].glide = place;
        }
        self.glides.len() < len
    }

    pub(crate) fn advance_glides<C>(&mut self, tree: &mut Tree<C>) {
        self.drop_unused_glides(tree);
        for glide in &mut self.glides {
            let transform =
                glide.advance(tree.rect(glide.node).unwrap_or_default(), self.input.seconds);
            // The node has a transform already, so this needs no room.
            _ = tree.set_transform(glide.node, transform);
        }
    }
}
