//! morphorm.

use std::slice;

use flexarena::{Edges, Rect};
use morphorm::{Alignment, Cache, LayoutType, LayoutWrap, Node, PositionType, Units};

use super::host::{HostTree, Solver, VIEWPORT_SIZE};
use super::stack::{Sizing, Stack};

type Tree = HostTree<Properties, Id>;

/// morphorm cannot fit its own root to the content, so the scene's root is this node's child.
const VIEWPORT: Id = Id(0);

#[derive(Clone, Copy)]
pub(crate) struct Id(usize);

impl From<usize> for Id {
    fn from(index: usize) -> Self {
        Self(index)
    }
}

impl From<Id> for usize {
    fn from(id: Id) -> Self {
        id.0
    }
}

/// Each pair is for the width, then the height.
#[derive(Clone, Copy, Default)]
pub(crate) struct Properties {
    layout_type: LayoutType,
    wrap: LayoutWrap,
    size: [Units; 2],
    min: [Option<f32>; 2],
    max: [Option<f32>; 2],
    aspect_ratio: Option<f32>,
    gaps: [f32; 2],
    padding: Edges,
}

/// Each node's box.
pub(crate) struct Bounds(Vec<Rect>);

impl Solver for Bounds {
    type Node = Properties;
    type Id = Id;

    /// morphorm has no margins in a stack.
    fn convert(stack: &Stack) -> Option<Properties> {
        (stack.margin == Edges::ZERO).then(|| Properties {
            layout_type: if stack.is_row { LayoutType::Row } else { LayoutType::Column },
            wrap: if stack.wraps { LayoutWrap::Wrap } else { LayoutWrap::NoWrap },
            size: stack.axes.map(|axis| units(axis.size)),
            min: stack.axes.map(|axis| axis.min),
            max: stack.axes.map(|axis| axis.max),
            aspect_ratio: stack.aspect_ratio,
            gaps: stack.gaps,
            padding: stack.padding,
        })
    }

    fn new(tree: &mut Tree, node_count: usize) -> Self {
        let size = [Units::Pixels(VIEWPORT_SIZE); 2];
        tree.push(Properties { size, ..Properties::default() }, vec![Id(VIEWPORT.0 + 1)]);
        // Not zeros, whose pages would be first touched by the layout that is timed.
        Self(vec![Rect::new(0.0, 0.0, 1.0, 1.0); node_count + 1])
    }

    fn solve(&mut self, tree: &Tree) {
        VIEWPORT.layout(self, tree, &tree.nodes, &mut ());
    }

    fn rect(&self, id: Id, _: Option<Id>) -> Rect {
        self.0[id.0]
    }
}

fn units(sizing: Sizing) -> Units {
    match sizing {
        Sizing::Fit => Units::Auto,
        Sizing::Px(value) => Units::Pixels(value),
        Sizing::Percent(value) => Units::Percentage(value),
        Sizing::Grow(weight) => Units::Stretch(weight),
        Sizing::Stretch => Units::Stretch(1.0),
    }
}

impl Cache for Bounds {
    type Node = Id;

    fn posx(&self, id: &Id) -> f32 {
        self.0[id.0].x
    }

    fn posy(&self, id: &Id) -> f32 {
        self.0[id.0].y
    }

    fn width(&self, id: &Id) -> f32 {
        self.0[id.0].width
    }

    fn height(&self, id: &Id) -> f32 {
        self.0[id.0].height
    }

    fn set_bounds(&mut self, id: &Id, x: f32, y: f32, width: f32, height: f32) {
        self.0[id.0] = Rect::new(x, y, width, height);
    }
}

/// Writes the getters that read a node's properties.
macro_rules! stored {
    ($own:ident: $($name:ident -> $type:ty = $value:expr;)+) => {$(
        fn $name(&self, store: &Self::Store) -> Option<$type> {
            let $own = &store[self.0];
            $value
        }
    )+};
}

/// Writes the getters of what no stack has. As constants, they cost morphorm nothing.
macro_rules! unset {
    ($($type:ty: $($name:ident),+;)+) => {$($(
        fn $name(&self, _: &Self::Store) -> Option<$type> {
            None
        }
    )+)+};
}

impl Node for Id {
    type Store = Vec<Properties>;
    type Tree = Tree;
    type ChildIter<'t> = slice::Iter<'t, Self>;
    type CacheKey = usize;
    type SubLayout<'a> = ();

    fn key(&self) -> usize {
        self.0
    }

    fn children<'t>(&'t self, tree: &'t Tree) -> slice::Iter<'t, Self> {
        tree.children[self.0].iter()
    }

    fn parent<'t>(&'t self, tree: &'t Tree) -> Option<&'t Self> {
        tree.parents[self.0].as_ref()
    }

    fn visible(&self, _: &Self::Store) -> bool {
        true
    }

    fn content_size(
        &self,
        _: &Self::Store,
        (): &mut (),
        _: Option<f32>,
        _: Option<f32>,
    ) -> Option<(f32, f32)> {
        None
    }

    stored! { own:
        layout_type -> LayoutType = Some(own.layout_type);
        wrap -> LayoutWrap = Some(own.wrap);
        width -> Units = Some(own.size[0]);
        height -> Units = Some(own.size[1]);
        min_width -> Units = own.min[0].map(Units::Pixels);
        min_height -> Units = own.min[1].map(Units::Pixels);
        max_width -> Units = own.max[0].map(Units::Pixels);
        max_height -> Units = own.max[1].map(Units::Pixels);
        aspect_ratio -> f32 = own.aspect_ratio;
        horizontal_gap -> Units = Some(Units::Pixels(own.gaps[0]));
        vertical_gap -> Units = Some(Units::Pixels(own.gaps[1]));
        padding_left -> Units = Some(Units::Pixels(own.padding.left));
        padding_top -> Units = Some(Units::Pixels(own.padding.top));
        padding_right -> Units = Some(Units::Pixels(own.padding.right));
        padding_bottom -> Units = Some(Units::Pixels(own.padding.bottom));
    }

    unset! {
        PositionType: position_type;
        Alignment: alignment;
        Units: left, top, right, bottom;
        Units: min_horizontal_gap, min_vertical_gap, max_horizontal_gap, max_vertical_gap;
        Vec<Units>: grid_columns, grid_rows;
        usize: column_start, row_start, column_span, row_span;
    }
}
