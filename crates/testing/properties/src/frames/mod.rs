//! Random frames of immediate mode. These checks panic, and their input is not shrunk.

mod rows;
mod widget;

use std::collections::HashMap;

use flexarena::{Capacity, Rect, Style, Tree};
use flexarena_immediate::{Input, Room, Ui};

use crate::source::Source;
pub use rows::a_virtual_list_fills_its_view;
use widget::{Host, Widget, measure, share};

/// Any sequence of frames gives the boxes of a fresh tree, and each element keeps its node.
pub fn a_growing_tree_equals_a_new_one(source: &mut Source<'_>) {
    play(source, |_| Host::default(), true);
}

/// So it does in a fixed tree with room for only the largest frame, where elements may get new nodes.
pub fn a_fixed_tree_equals_a_new_one(source: &mut Source<'_>) {
    play(source, smallest_host, false);
}

fn screens(source: &mut Source<'_>) -> Vec<Widget> {
    let mut screen = Widget::default();
    // The rest of the bytes are for the pointer and the mistakes.
    let count = (source.len() / 40).clamp(1, 60);
    let next = |turn| {
        let changes = if turn % 20 == 0 { 30 } else { source.pick(&[0, 1, 1, 1, 4]) };
        (0..changes).for_each(|_| screen.change(source));
        screen.clone()
    };
    (0..count).map(next).collect()
}

fn play(source: &mut Source<'_>, make_host: fn(&[Widget]) -> Host, keeps_nodes: bool) {
    let screens = screens(source);
    let (mut host, mut old_nodes, mut window) =
        (make_host(&screens), HashMap::new(), Rect::new(0.0, 0.0, 300.0, 200.0));
    for screen in &screens {
        window.width = if source.below(8) == 0 { share(source) * 400.0 } else { window.width };
        let wheel = if source.below(6) == 0 { share(source) * 40.0 - 10.0 } else { 0.0 };
        let input = Input::new(window.width, window.height)
            .pointer((share(source) * 99.0, share(source) * 99.0), source.one_in(2))
            .wheel((wheel, wheel));
        let mistake = source.below(30);
        if mistake < 3 {
            let mut frame =
                screens[source.below(screens.len())].begin(&mut host, input, source.below(4));
            (0..=mistake).for_each(|key| _ = frame.keyed(key, Style::new()).open());
            assert!(mistake == 0 || frame.end(&mut measure).is_err());
            old_nodes.clear();
        }
        let frame = screen.begin(&mut host, input, usize::MAX);
        frame.end(&mut measure).unwrap();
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

fn smallest_host(screens: &[Widget]) -> Host {
    let mut most = [0; 8];
    for screen in screens {
        let mut host = Host {
            tree: Tree::try_with_capacity(Capacity::new(0).styles(999)).unwrap(),
            ..Host::default()
        };
        let frame = screen.begin(&mut host, Input::default(), usize::MAX);
        frame.end(&mut measure).unwrap();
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
    }
}
