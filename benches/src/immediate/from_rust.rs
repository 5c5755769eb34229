//! A host in Rust.

use std::hint::black_box;

use flexarena::{Constraints, NodeId, Point, Rect, Tree};
use flexarena_immediate::{Input, Text, Ui};

use super::script::{Host, Kind, Script};
use crate::visible::{VisibleBox, intersection};

pub(super) struct FromRust {
    tree: Tree<u32>,
    ui: Ui,
}

impl FromRust {
    pub(super) fn new(script: &Script) -> Self {
        let mut tree = Tree::with_capacity(script.calls.len());
        tree.set_depth_limit(flexarena_document::Document::MAX_DEPTH as u16).expect("it is empty");
        Self { tree, ui: Ui::new() }
    }

    fn draw(&self, script: &Script, mut visit: impl FnMut(VisibleBox)) {
        let window = Rect::from_origin_size(Point::ZERO, script.window);
        for item in self.ui.display_list(&self.tree) {
            visit(VisibleBox {
                rect: item.rect(),
                clip: item.clip().map_or(window, |it| intersection(it, window)),
            });
        }
    }
}

impl Host for FromRust {
    fn frame(&mut self, script: &Script) {
        let input = Input::new(script.window.width, script.window.height);
        let mut frame = self.ui.begin(&mut self.tree, input, script.styles[0]);
        for call in &script.calls {
            let (style, key) =
                (&script.styles[call.style as usize], script.generation + u64::from(call.key));
            let text = || script.texts[call.text as usize].as_str();
            let element = match (call.kind, call.key) {
                (Kind::Close, _) => {
                    frame.close();
                    continue;
                }
                (Kind::Text, 0) => frame.text(*style, text()).font(call.text),
                (Kind::Text, _) => frame.keyed(key, *style).text(text()).font(call.text),
                (_, 0) => frame.element(*style),
                _ => frame.keyed(key, *style),
            };
            // As each box has a colour in Clay.
            let element = element.data(call.style);
            if call.kind == Kind::Open {
                element.open();
            }
        }
        let mut measure =
            |_: NodeId, text: &mut Text<'_>, limits: Constraints| script.measure(text.font, limits);
        frame.end(&mut measure).expect("a script is balanced");
        self.draw(script, |visible| _ = black_box(visible));
    }

    fn visible_boxes(&mut self, script: &Script) -> Vec<VisibleBox> {
        let mut boxes = Vec::new();
        self.draw(script, |visible| boxes.push(visible));
        boxes
    }
}
