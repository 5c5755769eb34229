//! A random screen, how a host declares it, and the tree that it should give.

use std::collections::HashMap;

use flexarena::{
    Align, Anchor, Constraints, Display, Edge, FlexWrap, GridTemplateId, NodeId, Overflow,
    Position, PositionArea, Rect, Size, Style, Transform, Tree, Visibility, percent, px,
};
use flexarena_immediate::{Frame, Input, Text, Ui};

use crate::source::Source;

#[derive(Default)]
pub(super) struct Host {
    pub(super) tree: Tree<u32>,
    pub(super) ui: Ui,
}

pub(super) fn measure(_: NodeId, text: &mut Text<'_>, limits: Constraints) -> Size {
    size_of_text(text.string, text.font, limits)
}

/// Square letters that wrap anywhere, and are larger in each further font.
fn size_of_text(string: &str, font: u32, limits: Constraints) -> Size {
    let (letters, side) = (string.len().max(1) as f32, 10.0 + font as f32);
    let per_line = (limits.width.limit() / side).floor().clamp(1.0, letters);
    Size::new(per_line * side, (letters / per_line).ceil() * side)
}

/// An element that a host declares.
#[derive(Clone, Default)]
pub(super) struct Widget {
    key: Option<u32>,
    style: Style,
    text: Option<String>,
    font: u32,
    data: Option<u32>,
    transform: Option<Transform>,
    /// To its parent.
    is_anchored: bool,
    /// For no time, so that it is always where it belongs.
    glides: bool,
    children: Vec<Self>,
}

/// From zero to one.
pub(super) fn share(source: &mut Source<'_>) -> f32 {
    source.below(256) as f32 / 255.0
}

fn change_style(style: Style, source: &mut Source<'_>) -> Style {
    let length = px(source.below(120) as f32);
    match source.below(17) {
        0 => Style::column(),
        1 => Style::row().flex_wrap(FlexWrap::Wrap),
        2 => Style::grid(GridTemplateId::NONE),
        3 => style.display(
            [Display::Flex, Display::Block, Display::Contents, Display::None][source.below(4)],
        ),
        4 => style.position(
            [Position::Static, Position::Absolute, Position::Fixed, Position::Sticky]
                [source.below(4)],
        ),
        5 | 6 => style.width(length),
        7 => style.height(length),
        8 => style.width(percent(33.3)),
        9 | 10 => {
            style.overflow([Overflow::Scroll, Overflow::Clip, Overflow::Visible][source.below(3)])
        }
        11 => style.z_index(source.below(4) as i32 - 1),
        12 => style.padding(px(share(source) * 6.0)),
        13 => style.inset_at(Edge::Top, px(3.0)).flex_grow(1.0),
        14 => style.order(source.below(3) as i32 - 1),
        15 => style.align_items(Align::Baseline),
        _ => style.visibility([Visibility::Hidden, Visibility::Inherit][source.below(2)]),
    }
}

/// It may be a thousandth of a pixel wider, or not, depending on what has been measured before.
#[derive(Debug)]
struct TextBox(Rect);

impl PartialEq for TextBox {
    fn eq(&self, other: &Self) -> bool {
        let [a, b] = [self.0, other.0].map(|it| [it.x, it.y, it.width, it.height]);
        a.iter().zip(b).all(|(a, b)| (a - b).abs() < 0.01)
    }
}

impl Widget {
    pub(super) fn len(&self) -> usize {
        1 + self.children.iter().map(Self::len).sum::<usize>()
    }

    pub(super) fn change(&mut self, source: &mut Source<'_>) {
        let len = self.children.len();
        if len > 0 && source.below(3) > 0 {
            return self.children[source.below(len)].change(source);
        }
        match source.below(18) {
            0..=4 => {
                let key = Some(source.below(12) as u32)
                    .filter(|&key| key < 8 && self.children.iter().all(|it| it.key != Some(key)));
                let mut child =
                    Self { key, text: source.one_in(2).then(|| "new".into()), ..Self::default() };
                if !source.is_empty() {
                    child.change(source);
                }
                self.children.insert(source.below(len + 1), child);
            }
            5 if len > 0 => _ = self.children.remove(source.below(len)),
            6 => (1..len).for_each(|last| self.children.swap(last, source.below(last + 1))),
            7 if len > 0 => self.children.rotate_left(source.below(len)),
            8..=10 => self.text = (source.below(5) > 0).then(|| "ab".repeat(source.below(9))),
            11 => {
                (self.font, self.data) =
                    (source.below(3) as u32, source.one_in(2).then(|| source.below(256) as u32))
            }
            12 => {
                self.transform =
                    source.one_in(2).then(|| Transform::IDENTITY.rotate(share(source) * 30.0))
            }
            13 => (self.is_anchored, self.glides) = (source.one_in(2), source.one_in(2)),
            _ => self.style = change_style(self.style, source),
        }
    }

    fn declare(&self, frame: &mut Frame<'_, u32>, parent: NodeId) {
        let mut element = match (self.key, &self.text) {
            (Some(key), _) => frame.keyed(key, self.style),
            (None, Some(text)) => frame.text(self.style, text),
            (None, None) => frame.element(self.style),
        };
        if let Some(text) = self.text.as_ref().filter(|_| self.key.is_some()) {
            element = element.text(text);
        }
        if self.font > 0 {
            element = element.font(self.font);
        }
        if let Some(data) = self.data {
            element = element.data(data);
        }
        if let Some(transform) = self.transform {
            element = element.transform(transform);
        }
        if self.glides {
            element = element.glide(0.0);
        }
        if self.is_anchored {
            element = element.anchor(Anchor::new(parent, PositionArea::BOTTOM).flip());
        }
        let id = element.node();
        element.children(|frame| self.children.iter().for_each(|child| child.declare(frame, id)));
    }

    /// Adds its children to a `fresh` tree, with the scroll offsets of those of a `node` in the `live` one.
    fn build<'a>(
        &'a self,
        fresh: &mut Tree<(&'a Self, NodeId)>,
        parent: NodeId,
        live: &Tree<u32>,
        node: NodeId,
    ) {
        assert_eq!(live.child_count(node), Ok(self.children.len()));
        fresh.set_scroll_offset(parent, live.scroll_offset(node).unwrap()).unwrap();
        for (child, node) in self.children.iter().zip(live.children(node).unwrap()) {
            let id = fresh.insert_measured_under(parent, child.style, (child, node)).unwrap();
            fresh.set_measured(id, child.text.is_some()).unwrap();
            fresh
                .set_transform(id, child.transform.or(child.glides.then_some(Transform::IDENTITY)))
                .unwrap();
            fresh
                .set_anchor(
                    id,
                    child.is_anchored.then(|| Anchor::new(parent, PositionArea::BOTTOM).flip()),
                )
                .unwrap();
            child.build(fresh, id, live, node);
        }
    }

    /// The node of each descendant, by the keys on the way to it.
    pub(super) fn nodes(
        &self,
        tree: &Tree<u32>,
        node: NodeId,
        path: &str,
        nodes: &mut HashMap<String, NodeId>,
    ) {
        let mut unkeyed = 100..;
        for (child, node) in self.children.iter().zip(tree.children(node).unwrap()) {
            let path = format!("{path}/{:?}", child.key.or_else(|| unkeyed.next()));
            child.nodes(tree, node, &path, nodes);
            nodes.insert(path, node);
        }
    }

    pub(super) fn begin<'a>(
        &self,
        host: &'a mut Host,
        input: Input,
        children: usize,
    ) -> Frame<'a, u32> {
        let mut frame = host.ui.begin(&mut host.tree, input, self.style);
        let root = frame.ui().root().unwrap();
        self.children.iter().take(children).for_each(|child| child.declare(&mut frame, root));
        frame
    }

    pub(super) fn check(&self, host: &Host, window: Rect) {
        let (mut fresh, live_root) = (Tree::new(), host.ui.root().unwrap());
        let bare = Self::default();
        let root = fresh.insert(self.style).unwrap();
        fresh.set_context(root, (&bare, live_root)).unwrap();
        self.build(&mut fresh, root, &host.tree, live_root);
        let measure = |_, (it, _): &mut (&Self, NodeId), limits| {
            size_of_text(it.text.as_ref().unwrap(), it.font, limits)
        };
        fresh.compute_with_fn(root, window.size(), measure).unwrap();
        let context = |id| *fresh.context(id).unwrap().unwrap();

        let expected =
            fresh.paint_order(root).unwrap().map(|it| (context(it.node()).1, it.rect(), it.clip()));
        let all =
            host.tree.paint_order(live_root).unwrap().map(|it| (it.node(), it.rect(), it.clip()));
        assert_eq!(all.collect::<Vec<_>>(), expected.collect::<Vec<_>>());

        let expected = fresh.visible_boxes(root, window).unwrap().map(|it| {
            let (widget, node) = context(it.node());
            let text = widget.text.as_deref().map(|text| {
                (text, widget.font, TextBox(it.unrounded_content_box()), it.content_clip())
            });
            (node, it.rect(), it.clip(), widget.data, text)
        });
        let listed = host.ui.display_list(&host.tree).map(|it| {
            let text = it
                .text()
                .map(|text| (text.string, text.font, TextBox(it.content_box()), it.content_clip()));
            (it.node(), it.rect(), it.clip(), it.data().copied(), text)
        });
        assert_eq!(listed.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    }
}
