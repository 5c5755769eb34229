//! The dashboard as a program uses it.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use flexarena::{Error, Rect};

use crate::look::Look;
use crate::readings::Readings;
use crate::scene::{CAPACITY, NODES, Scene};
use crate::view::View;

/// The nodes of the dashboard, and what of them the screen has yet to show.
///
/// ```
/// use demo_dashboard::{Dashboard, LANDSCAPE, Readings};
/// # let mut display = embedded_graphics_simulator::SimulatorDisplay::new(LANDSCAPE);
///
/// let mut dashboard = Dashboard::new()?;
/// for minute in 0..3 {
///     dashboard.update(&Readings::simulated(minute), LANDSCAPE)?;
///     dashboard.redraw(&mut display)?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Dashboard {
    scene: Scene,
    view: View,
}

impl Dashboard {
    /// The number of nodes.
    pub const NODES: usize = NODES;

    /// The most heap that [`Dashboard::new`] asks for. Nothing else asks for any.
    pub const HEAP_BYTES: usize = CAPACITY.bytes::<Look>();

    /// Builds the nodes. It fails if there is too little memory.
    pub fn new() -> Result<Self, Error> {
        let mut scene = Scene::new()?;
        let view = View::build(&mut scene)?;
        Ok(Self { scene, view })
    }

    /// Takes new values, and lays them out for a screen of the given size.
    pub fn update(&mut self, readings: &Readings, screen: Size) -> Result<(), Error> {
        self.view.fit(&mut self.scene, screen.width)?;
        self.view.show(&mut self.scene, readings)?;
        self.scene.lay_out(self.view.root, screen)
    }

    /// The parts of the screen that the next [`Dashboard::redraw`] draws.
    pub fn stale_areas(&self) -> &[Rectangle] {
        self.scene.damage.areas()
    }

    /// Draws what has changed since the last redraw, sending each pixel once.
    pub fn redraw<D: DrawTarget<Color = Rgb565>>(&mut self, to: &mut D) -> Result<(), D::Error> {
        self.scene.redraw(self.view.root, to)
    }

    /// Each box on show, rounded and then unrounded, relative to its parent.
    pub fn boxes(&self) -> Result<impl Iterator<Item = [Rect; 2]>, Error> {
        let tree = &self.scene.tree;
        Ok(tree.paint_order(self.view.root)?.filter_map(|item| {
            Some([item.layout().rect(), tree.unrounded_layout(item.node()).ok()?.rect()])
        }))
    }
}
