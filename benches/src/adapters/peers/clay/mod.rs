//! Clay. It keeps no tree: a host declares every element each frame and gets render commands back,
//! so a whole frame is all that can be timed.

mod commands;
mod context;
mod declaration;
mod flow;
mod script;
mod sizing;

use std::hint::black_box;
use std::time::Duration;

use self::context::Context;
use self::script::Script;
use crate::figure::Figure;
use crate::rig::{Rig, Steps, timed};
use crate::scene::Scene;
use crate::visible::VisibleBox;

pub(crate) struct Clay {
    script: Script,
    context: Context,
    walk: commands::Walk,
}

impl Clay {
    /// Whether every style of the scene has an equivalent in Clay.
    pub(crate) fn expresses(scene: &'static Scene) -> bool {
        Script::new(scene).is_some()
    }

    pub(crate) fn new(scene: &'static Scene) -> Self {
        let script = Script::new(scene).expect("a scene that Clay can express");
        Self { context: Context::new(&script), walk: commands::Walk::new(script.viewport), script }
    }
}

impl Rig for Clay {
    /// The first frame fills Clay's cache of measured words, which later ones keep.
    fn prepare_for(&mut self, _: Figure) {
        self.context.enter().lay_out(&self.script);
    }

    fn time(&mut self, figure: Figure, steps: Steps) -> Duration {
        assert_eq!(figure, Figure::Frame, "Clay only has whole frames");
        let mut clay = self.context.enter();
        timed(|| {
            for _ in 0..steps.count {
                self.walk.visible_boxes(clay.lay_out(&self.script), |it| _ = black_box(it));
            }
        })
    }

    fn visible_boxes(&mut self) -> Vec<VisibleBox> {
        let (mut clay, mut boxes) = (self.context.enter(), Vec::new());
        self.walk.visible_boxes(clay.lay_out(&self.script), |visible| boxes.push(visible));
        boxes
    }
}
