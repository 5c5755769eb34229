//! Any sequence of frames gives the boxes of a fresh tree.

use std::collections::HashMap;

use fastrand::Rng;
use flexarena::{
    Align, Anchor, Capacity, Display, Edge, FlexWrap, GridTemplateId, NodeId, Overflow, Position,
    PositionArea, Rect, Style, Transform, Tree, Visibility, percent, px,
};
use flexarena_immediate::{Frame, Input, Room, Ui};

use crate::{Host, size_of_text};

/// An element that a host declares.
#[derive(Clone, Default)]
struct Widget {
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

fn change_style(style: Style, random: &mut Rng) -> Style {
    let length = px(random.u8(..120).into());
    match random.u8(..17) {
        0 => Style::column(),
        1 => Style::row().flex_wrap(FlexWrap::Wrap),
        2 => Style::grid(GridTemplateId::NONE),
        3 => style.display(
            [Display::Flex, Display::Block, Display::Contents, Display::None][random.usize(..4)],
        ),
        4 => style.position(
            [Position::Static, Position::Absolute, Position::Fixed, Position::Sticky]
                [random.usize(..4)],
        ),
        5 | 6 => style.width(length),
        7 => style.height(length),
        8 => style.width(percent(33.3)),
        9 | 10 => {
            style.overflow([Overflow::Scroll, Overflow::Clip, Overflow::Visible][random.usize(..3)])
        }
        11 => style.z_index(random.i32(-1..3)),
        12 => style.padding(px(random.f32() * 6.0)),
        13 => style.inset_at(Edge::Top, px(3.0)).flex_grow(1.0),
        14 => style.order(random.i32(-1..2)),
        15 => style.align_items(Align::Baseline),
        _ => style.visibility([Visibility::Hidden, Visibility::Inherit][random.usize(..2)]),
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
    fn len(&self) -> usize {
        1 + self.children.iter().map(Self::len).sum::<usize>()
    }

    fn change(&mut self, random: &mut Rng) {
        let len = self.children.len();
        if len > 0 && random.u8(..3) > 0 {
            return self.children[random.usize(..len)].change(random);
        }
        match random.u8(..18) {
            0..=4 => {
                let key = Some(random.u32(..12))
                    .filter(|&key| key < 8 && self.children.iter().all(|it| it.key != Some(key)));
                let mut child =
                    Self { key, text: random.bool().then(|| "new".into()), ..Self::default() };
                child.change(random);
                self.children.insert(random.usize(..=len), child);
            }
            5 if len > 0 => _ = self.children.remove(random.usize(..len)),
            6 => random.shuffle(&mut self.children),
            7 if len > 0 => self.children.rotate_left(random.usize(..len)),
            8..=10 => self.text = (random.u8(..5) > 0).then(|| "ab".repeat(random.usize(..9))),
            11 => {
                (self.font, self.data) = (random.u32(..3), random.bool().then(|| random.u32(1..)))
            }
            12 => {
                self.transform =
                    random.bool().then(|| Transform::IDENTITY.rotate(random.f32() * 30.0))
            }
            13 => (self.is_anchored, self.glides) = (random.bool(), random.bool()),
            _ => self.style = change_style(self.style, random),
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
        let id = element.id();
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
    fn nodes(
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

    fn begin<'a>(
        &self,
        host: &'a mut Host,
        input: Input,
        children: usize,
    ) -> (Frame<'a, u32>, &'a mut crate::Letters) {
        let mut frame = host.ui.begin(&mut host.tree, input, self.style);
        let root = frame.ui().root().unwrap();
        self.children.iter().take(children).for_each(|child| child.declare(&mut frame, root));
        (frame, &mut host.letters)
    }

    fn check(&self, host: &Host, window: Rect) {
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

fn screens(random: &mut Rng) -> Vec<Widget> {
    let mut screen = Widget::default();
    let mut next = |turn| {
        let changes = if turn % 20 == 0 { 30 } else { [0, 1, 1, 1, 4][random.usize(..5)] };
        (0..changes).for_each(|_| screen.change(random));
        screen.clone()
    };
    (0..60).map(&mut next).collect()
}

fn run(make_host: impl Fn(&[Widget]) -> Host, keeps_nodes: bool) {
    let seeds = std::env::var("FLEXARENA_SEEDS").ok().and_then(|it| it.parse().ok()).unwrap_or(100);
    for seed in 0..seeds {
        println!("seed {seed}");
        let random = &mut Rng::with_seed(seed);
        let screens = screens(random);
        let (mut host, mut old_nodes, mut window) =
            (make_host(&screens), HashMap::new(), Rect::new(0.0, 0.0, 300.0, 200.0));
        for screen in &screens {
            window.width = if random.u8(..8) == 0 { random.f32() * 400.0 } else { window.width };
            let wheel = if random.u8(..6) == 0 { random.f32() * 40.0 - 10.0 } else { 0.0 };
            let input = Input::new(window.width, window.height)
                .pointer((random.f32() * 99.0, random.f32() * 99.0), random.bool())
                .wheel((wheel, wheel));
            let mistake = random.u8(..30);
            if mistake < 3 {
                let (mut frame, letters) = screens[random.usize(..screens.len())].begin(
                    &mut host,
                    input,
                    random.usize(..4),
                );
                (0..=mistake).for_each(|key| _ = frame.keyed(u32::from(key), Style::new()).open());
                assert!(mistake == 0 || frame.end(letters).is_err());
                old_nodes.clear();
            }
            let (frame, letters) = screen.begin(&mut host, input, usize::MAX);
            frame.end(letters).unwrap();
            screen.check(&host, window);
            assert_eq!(host.tree.len(), screen.len());

            let mut nodes = HashMap::new();
            screen.nodes(&host.tree, host.ui.root().unwrap(), "", &mut nodes);
            assert!(
                !keeps_nodes
                    || nodes
                        .iter()
                        .all(|(path, node)| old_nodes.get(path).is_none_or(|old| old == node))
            );
            old_nodes = nodes;
        }
    }
}

#[test]
fn in_a_tree_that_grows_where_each_element_keeps_its_node() {
    run(|_| Host::default(), true);
}

#[test]
fn in_a_fixed_tree_with_room_for_only_the_largest_frame() {
    let make_host = |screens: &[Widget]| {
        let mut most = [0; 8];
        for screen in screens {
            let mut host = Host {
                tree: Tree::try_with_capacity(Capacity::new(0).styles(999)).unwrap(),
                ..Host::default()
            };
            let (frame, letters) = screen.begin(&mut host, Input::default(), usize::MAX);
            frame.end(letters).unwrap();
            let peak = host.tree.peak();
            let counts = [
                peak.get_nodes(),
                peak.get_styles().unwrap(),
                peak.get_grid_count(),
                peak.get_grid_items(),
                peak.get_grid_tracks(),
                peak.get_layers(),
                peak.get_transforms(),
                peak.get_popups(),
            ];
            most.iter_mut().zip(counts).for_each(|(most, count)| *most = count.max(*most));
        }
        let [nodes, styles, grids, items, tracks, layers, transforms, popups] = most;
        let capacity = Capacity::new(nodes)
            .styles(styles)
            .grids(grids, items, tracks)
            .layers(layers)
            .transforms(transforms)
            .popups(popups);
        let room = Room::new(nodes).text_bytes(16 * nodes).glides(transforms);
        Host {
            tree: Tree::try_with_capacity(capacity.fixed()).unwrap(),
            ui: Ui::try_with_room(room.fixed()).unwrap(),
            ..Host::default()
        }
    };
    run(make_host, false);
}
