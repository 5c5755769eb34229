//! Long lists with sticky headers, popups and transforms.

use super::{TextTree, Words, count};
use crate::{
    Anchor, Edge, Error, FocusDirection, NodeId, Overflow, Position, PositionArea, Rect,
    ScrollAlign, Style, px,
};

const ROW: Style = Style::row().height(px(20.0)).flex_shrink(0.0);
const HEADER: Style = ROW.position(Position::Sticky).inset_at(Edge::Top, px(0.0)).z_index(1);
const SCREEN: Rect = Rect::new(0.0, 0.0, 400.0, 600.0);

/// Sections of 100 rows, scrolled to the middle, where a row has an open popup.
struct Sections {
    tree: TextTree,
    list: NodeId,
    row: NodeId,
}

impl Sections {
    fn new(count: usize, row: Style) -> Result<Self, Error> {
        let mut tree = TextTree::new();
        let list = tree.insert(Style::column().overflow(Overflow::Scroll))?;
        for _ in 0..count {
            let section = tree.insert_under(list, Style::column().flex_shrink(0.0))?;
            tree.insert_under(section, HEADER)?;
            (1..100).try_for_each(|_| tree.insert_under(section, row).map(drop))?;
        }
        let row = tree.child_at(tree.child_at(list, count / 2)?, 70)?;
        let popup =
            tree.insert_under(row, ROW.width(px(80.0)).position(Position::Fixed).z_index(2))?;
        tree.set_anchor(popup, Anchor::new(row, PositionArea::BOTTOM).flip())?;
        tree.compute_with(list, SCREEN.size(), &mut Words)?;
        tree.scroll_into_view(row, ScrollAlign::Center)?;
        Ok(Self { tree, list, row })
    }

    fn frame(&mut self) -> Result<(), Error> {
        self.tree.scroll_by(self.list, (0.0, 3.0))?;
        self.tree.compute_with(self.list, SCREEN.size(), &mut Words)?;
        assert!((30..80).contains(&self.tree.visible_boxes(self.list, SCREEN)?.count()));
        self.tree.hit_test(self.list, (200.0, 5.0)).map(drop)
    }
}

/// Ten times the sections cost some `work` and the frame after it less than twice as much.
fn assert_constant(row: Style, work: fn(&mut Sections) -> Result<(), Error>) {
    let [few, many] = [100, 1000].map(|sections| {
        let mut sections = Sections::new(sections, row).unwrap();
        work(&mut sections).and_then(|()| sections.frame()).unwrap();
        count(|| work(&mut sections).and_then(|()| sections.frame()))
    });
    assert!(many < 2 * few, "{many} lookups, against {few} with a tenth of the sections");
}

#[test]
fn a_frame_passes_over_the_headers_that_are_out_of_view() {
    assert_constant(ROW, |_| Ok(()));
    assert_constant(ROW.width(px(500.0)), |_| Ok(()));
}

#[test]
fn a_transform_disturbs_only_its_run() {
    assert_constant(ROW, |it| {
        let transform = it.tree.transform(it.row)?.unwrap_or_default();
        it.tree.set_transform(it.row, transform.rotate(1.0))
    });
}

#[test]
fn the_focus_looks_only_nearby() {
    assert_constant(ROW, |it| {
        for direction in [FocusDirection::Up, FocusDirection::Right] {
            let next = it.tree.nearest_in_direction(it.list, it.row, direction, |_| true)?;
            assert_eq!(next.is_some(), direction == FocusDirection::Up);
        }
        Ok(())
    });
}

#[test]
fn many_different_layers_are_sorted_in_linear_lookups() {
    let [few, many] = [1000, 10_000].map(|cards| {
        let mut tree = TextTree::new();
        let root = tree.insert(Style::row()).unwrap();
        count(|| {
            for index in 0..cards {
                let card = tree.insert_under(root, ROW.z_index(index * 7919 % cards))?;
                tree.insert_under(card, ROW.z_index(-1))?;
            }
            tree.compute_with(root, SCREEN.size(), &mut Words)?;
            assert_eq!(tree.paint_order(root)?.count(), tree.len());
            Ok(())
        })
    });
    assert!(many < 11 * few, "{many} lookups, against {few} with a tenth of the layers");
}
