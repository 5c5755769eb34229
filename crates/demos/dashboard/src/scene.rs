//! Joins the layout tree to the screen: it tracks where each box was drawn, and what is stale.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use flexarena::{
    Baseline, Capacity, Constraints, Error, Measurer, NodeId, PaintBox, Rect, Style, Tree,
};

use crate::band::{self, Band};
use crate::damage::Damage;
use crate::look::Look;
use crate::text::Text;

/// The number of nodes in the dashboard.
pub(crate) const NODES: usize = 75;

/// Many nodes share a style, so the tree needs room for fewer.
pub(crate) const CAPACITY: Capacity = Capacity::new(NODES).styles(STYLES).fixed();
const STYLES: usize = 48;

/// Where a node is on the screen.
#[derive(Clone, Copy, Default, PartialEq)]
struct Place {
    frame: Rectangle,
    visible: Rectangle,
}

impl Place {
    fn of(item: &PaintBox) -> Self {
        let pixels = |Rect { x, y, width, height }| {
            Rectangle::new(Point::new(x as i32, y as i32), Size::new(width as u32, height as u32))
        };
        Self {
            frame: pixels(item.rect()),
            visible: pixels(item.visible_rect().unwrap_or_default()),
        }
    }
}

pub(crate) struct Scene {
    /// Nodes that only arrange others have no look.
    pub(crate) tree: Tree<Look>,
    /// By node index.
    places: [Place; NODES],
    pub(crate) damage: Damage,
}

impl Scene {
    pub(crate) fn new() -> Result<Self, Error> {
        Ok(Self {
            tree: Tree::try_with_capacity(CAPACITY)?,
            places: [Place::default(); NODES],
            damage: Damage::default(),
        })
    }

    /// Adds a node that draws `look`, as the last child of `parent`.
    pub(crate) fn add(
        &mut self,
        parent: NodeId,
        style: Style,
        look: Look,
    ) -> Result<NodeId, Error> {
        let id = self.add_group(parent, style)?;
        self.dress(id, look)?;
        Ok(id)
    }

    /// Adds a node that is as large as `text`.
    pub(crate) fn add_text(&mut self, parent: NodeId, text: Text) -> Result<NodeId, Error> {
        self.add(parent, Style::new(), Look::Text(text))
    }

    /// Adds a node that draws nothing.
    pub(crate) fn add_group(&mut self, parent: NodeId, style: Style) -> Result<NodeId, Error> {
        self.tree.insert_under(parent, style)
    }

    /// Gives a new node its look.
    pub(crate) fn dress(&mut self, id: NodeId, look: Look) -> Result<(), Error> {
        self.tree.set_context(id, look)?;
        self.tree.set_measured(id, look.text().is_some())
    }

    /// Changes what a node draws. Drawing the same again costs nothing.
    pub(crate) fn set_look(&mut self, id: NodeId, look: Look) -> Result<(), Error> {
        let Some(old) = self.tree.context_mut(id)?.filter(|old| **old != look) else {
            return Ok(());
        };
        *old = look;
        self.damage.add(self.places[id.index()].visible);
        if look.text().is_some() { self.tree.mark_dirty(id) } else { Ok(()) }
    }

    pub(crate) fn update_text(
        &mut self,
        id: NodeId,
        change: impl FnOnce(Text) -> Text,
    ) -> Result<(), Error> {
        let text = self.tree.context(id)?.and_then(|look| look.text().copied());
        text.map_or(Ok(()), |text| self.set_look(id, Look::Text(change(text))))
    }

    /// Lays out, and damages the old and the new place of each look that has another one now.
    pub(crate) fn lay_out(&mut self, root: NodeId, screen: Size) -> Result<(), Error> {
        let Self { tree, places, damage } = self;
        tree.compute_with(root, (screen.width as f32, screen.height as f32), &mut Fonts)?;

        let mut relocate = |id: NodeId, new: Place| {
            let old = core::mem::replace(&mut places[id.index()], new);
            if old != new && tree.context(id)?.is_some() {
                damage.add(old.visible);
                damage.add(new.visible);
            }
            Ok(())
        };
        for id in tree.changed() {
            if tree.paint_box(id)?.is_none() {
                relocate(id, Place::default())?;
            }
            // Descendants move with a box, and are not listed for that.
            for item in tree.paint_order(id)? {
                relocate(item.node(), Place::of(&item))?;
            }
        }
        Ok(())
    }

    /// Draws the damaged parts of the screen. If the display fails, they stay damaged.
    pub(crate) fn redraw<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        root: NodeId,
        display: &mut D,
    ) -> Result<(), D::Error> {
        let screen = display.bounding_box();
        let mut buffer: band::Buffer = [Rgb565::BLACK; _];
        for area in self.damage.areas() {
            for piece in band::split(area.intersection(&screen)) {
                let mut band = Band::new(&mut buffer, piece);
                self.draw(root, &mut band);
                band.send(display)?;
            }
        }
        self.damage.clear();
        Ok(())
    }

    fn draw(&self, id: NodeId, band: &mut Band<'_>) {
        if let Ok(Some(look)) = self.tree.context(id) {
            let Place { frame, visible } = self.places[id.index()];
            if band.clip_to(&visible) {
                look.draw(frame, band);
            }
        }
        for child in self.tree.children(id).into_iter().flatten() {
            self.draw(child, band);
        }
    }
}

/// Sizes text from the metrics of its font. It does not wrap.
struct Fonts;

impl Measurer<Look> for Fonts {
    fn measure(&mut self, _: NodeId, look: &mut Look, _: Constraints) -> flexarena::Size {
        look.text().map(Text::size).unwrap_or_default()
    }

    fn baseline(
        &mut self,
        _: NodeId,
        look: &mut Look,
        _: flexarena::Size,
        _: Baseline,
    ) -> Option<f32> {
        look.text().map(|text| text.ascent().into())
    }
}
