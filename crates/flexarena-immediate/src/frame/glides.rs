//! Declaring that an element glides. Its glide then owns the node's transform.

use flexarena::{NodeId, Transform};

use super::Frame;
use crate::error::Error;
use crate::glide::Glide;
use crate::record::Parts;
use crate::ui::Ui;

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

    fn add_glide(&mut self, index: usize) -> Result<(), Error> {
        let node = self.ui.records[index].node;
        self.reserve_one("glides", |ui| &mut ui.glides, Ui::drop_unused_glides)?;
        // Getting its first transform only when it starts to move could take a layout.
        let own = self.tree.transform(node)?;
        self.with_room(|frame| frame.tree.set_transform(node, own.unwrap_or(Transform::IDENTITY)))?;
        self.ui.records[index].glide = self.ui.glides.len() as u32;
        self.ui.records[index].declare(Parts::GLIDE);
        self.ui.glides.push(Glide::new(node, own));
        Ok(())
    }

    pub(super) fn remove_glide(&mut self, index: usize) {
        let own = self.glide_mut(index).and_then(|glide| {
            // With a stale node it counts as unused.
            glide.node = NodeId::from(0);
            glide.own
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
