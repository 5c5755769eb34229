//! A scene as the calls that declare it, prepared beforehand as Clay's are.

use flexarena::{Constraints, Length, LengthKind, Size, Style};
use flexarena_document::Text;

use super::change::Change;
use crate::rig::Steps;
use crate::scene::Scene;
use crate::visible::VisibleBox;

/// What declares a script, and then draws it.
pub(super) trait Host {
    fn frame(&mut self, script: &Script);
    fn visible_boxes(&mut self, script: &Script) -> Vec<VisibleBox>;
}

pub(super) struct Script {
    pub(super) calls: Vec<Call>,
    /// The root's is the first.
    pub(super) styles: Vec<Style>,
    /// A text's index here is its font, by which the measurer finds it.
    pub(super) texts: Vec<Text<'static>>,
    pub(super) window: Size,
    /// What the keys of the root's children are made of.
    pub(super) generation: u64,
    change: Change,
    width: f32,
    /// The calls whose texts change in turn, each with the text that it gets next.
    labels: Vec<(usize, u32)>,
    step: usize,
}

/// The same as in `host.c`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Call {
    pub(super) kind: Kind,
    pub(super) style: u32,
    pub(super) text: u32,
    /// For a child of the root, its number from one on.
    pub(super) key: u32,
}

#[derive(Clone, Copy, PartialEq)]
#[repr(u32)]
pub(super) enum Kind {
    Open,
    Close,
    Leaf,
    Text,
}

impl Script {
    /// `None` if the root has no size in pixels, or a label is to change and there are not two that differ in length.
    pub(super) fn new(scene: &'static Scene, change: Change) -> Option<Self> {
        let root = scene.nodes[0].style;
        let (LengthKind::Px(width), LengthKind::Px(height)) =
            (root.get_width().kind(), root.get_height().kind())
        else {
            return None;
        };
        let mut script = Self {
            calls: Vec::new(),
            styles: vec![root.size(Length::AUTO, Length::AUTO)],
            texts: Vec::new(),
            window: Size::new(width, height),
            generation: 0,
            change,
            width,
            labels: Vec::new(),
            step: 0,
        };
        scene.widgets.children(0).zip(1..).for_each(|(child, key)| script.add(scene, child, key));
        if change == Change::Label {
            script.labels = (0..Steps::EDITED_LEAVES)
                .map(|place| script.label(place))
                .collect::<Option<_>>()?;
        }
        Some(script)
    }

    fn add(&mut self, scene: &'static Scene, index: usize, key: u32) {
        let node = &scene.nodes[index];
        let style = self.styles.iter().position(|it| *it == node.style).unwrap_or_else(|| {
            self.styles.push(node.style);
            self.styles.len() - 1
        });
        let call =
            Call { kind: Kind::Leaf, style: style as u32, text: self.texts.len() as u32, key };
        if let Some(text) = node.text.and_then(|id| scene.texts.text(id)) {
            self.texts.push(text);
            self.calls.push(Call { kind: Kind::Text, ..call });
        } else if node.child_count == 0 {
            self.calls.push(call);
        } else {
            self.calls.push(Call { kind: Kind::Open, ..call });
            scene.widgets.children(index).for_each(|child| self.add(scene, child, 0));
            self.calls.push(Call { kind: Kind::Close, ..call });
        }
    }

    /// One of some evenly spaced labels, and the text of the scene that is nearest to it in length and yet differs.
    fn label(&self, place: usize) -> Option<(usize, u32)> {
        let own = place * self.texts.len() / Steps::EDITED_LEAVES;
        let call =
            self.calls.iter().position(|it| it.kind == Kind::Text && it.text as usize == own)?;
        let distance = |other: usize| {
            self.texts[other].as_str().len().abs_diff(self.texts[own].as_str().len())
        };
        let other =
            (0..self.texts.len()).filter(|&it| distance(it) > 0).min_by_key(|&it| distance(it))?;
        Some((call, other as u32))
    }

    /// Makes it the next frame's.
    pub(super) fn advance(&mut self) {
        match self.change {
            Change::Nothing => {}
            Change::Label => {
                // Each label changes, and changes back.
                let place = self.step / 2 % self.labels.len();
                let (call, next) = &mut self.labels[place];
                std::mem::swap(&mut self.calls[*call].text, next);
            }
            Change::Window => self.window.width = self.width - (1 + self.step % 64) as f32,
            Change::Everything => self.generation += 1 << 32,
        }
        self.step += 1;
    }

    pub(super) fn measure(&self, font: u32, constraints: Constraints) -> Size {
        self.texts[font as usize].size(constraints)
    }
}
