//! Where boxes are shown, worked out from their layouts by plain recursion and without rounding.

use flexarena::{
    Align, Anchor, AreaColumn, AreaRow, Direction, Edges, Error, Flip, Length, LengthKind, Matrix,
    NodeId, Overflow, Point, PointerEvents, Position, Rect, Rounding, Rules, ScrollRange, Style,
    Tree, Visibility,
};

use super::after_each_layout;
use crate::call::Script;
use crate::content::{Content, Ruler};
use crate::lineage;
use crate::runner::Failure;

/// After each layout, every box has the matrix, the visibility and the `pointer-events` that the reference gives it.
pub fn screens_equal_a_plain_reference(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, space| {
        if tree.rules() != Rules::Css {
            return Ok(());
        }
        let mut tree = tree.clone();
        tree.set_rounding(Rounding::NONE);
        tree.compute_with(root, space, &mut Ruler::default())?;
        let reference = Reference(&tree);
        for item in tree.paint_order(root)? {
            let (id, found) = (item.node(), item.matrix());
            let wanted = reference.matrix(id, true)?;
            let tolerance = 0.02 + 1e-4 * wanted.0.into_iter().map(f32::abs).fold(0.0, f32::max);
            let is_close = found.0.iter().zip(wanted.0).all(|(a, b)| (a - b).abs() <= tolerance);
            ensure!(is_close, "{id:?} has {found:?} instead of {wanted:?}");

            let styles = || lineage(&tree, id).filter_map(|id| tree.style(id).ok());
            let visibility =
                styles().map(Style::get_visibility).find(|&it| it != Visibility::Inherit);
            let events =
                styles().map(Style::get_pointer_events).find(|&it| it != PointerEvents::Inherit);
            let is_in_popup = lineage(&tree, id).any(|it| tree.anchor(it) != Ok(None));
            let is_visible = visibility != Some(Visibility::Hidden);
            ensure!(
                item.is_visible() == is_visible || (is_visible && is_in_popup),
                "{id:?} has another visibility"
            );
            ensure!(
                item.takes_pointer() == (events != Some(PointerEvents::None)),
                "{id:?} has other pointer events"
            );
        }
        Ok(())
    })
}

#[derive(Clone, Copy)]
struct Reference<'a>(&'a Tree<Content>);

fn translation(Point { x, y }: Point) -> Matrix {
    Matrix([1.0, 0.0, 0.0, 1.0, x, y])
}

fn product(outer: Matrix, Matrix([a, b, c, d, e, f]): Matrix) -> Matrix {
    let Matrix([p, q, r, s, ..]) = outer;
    let Point { x, y } = outer.apply(Point::new(e, f));
    Matrix([p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, x, y])
}

/// The near and the far value on an axis.
fn sides<T>(Edges { left, top, right, bottom }: Edges<T>, axis: usize) -> [T; 2] {
    if axis == 0 { [left, right] } else { [top, bottom] }
}

fn span(rect: Rect, axis: usize) -> [f32; 2] {
    sides(Edges { left: rect.x, top: rect.y, right: rect.right(), bottom: rect.bottom() }, axis)
}

impl Reference<'_> {
    fn boxes_around(self, id: NodeId) -> impl Iterator<Item = NodeId> {
        lineage(self.0, id)
            .skip(1)
            .filter(move |&id| self.0.paint_box(id).is_ok_and(|it| it.is_some()))
    }

    fn containing_block(self, id: NodeId) -> Option<NodeId> {
        let position = self.0.style(id).ok()?.get_position();
        self.boxes_around(id).find(|&outer| {
            let style = self.0.style(outer).copied().unwrap_or_default();
            let holds_all =
                style.get_always_containing_block() || self.0.transform(outer) != Ok(None);
            match position {
                Position::Fixed => holds_all,
                Position::Absolute => {
                    holds_all
                        || style.get_position() != Position::Static
                        || self.0.parent(outer) == Ok(None)
                }
                _ => true,
            }
        })
    }

    /// Whether a box scrolls, on each axis.
    fn scrolls(self, id: NodeId) -> [bool; 2] {
        let overflows = self
            .0
            .style(id)
            .map_or([Overflow::Clip; 2], |it| [it.get_overflow_x(), it.get_overflow_y()]);
        overflows.map(|it| {
            it != Overflow::Clip
                && overflows.iter().any(|it| matches!(it, Overflow::Hidden | Overflow::Scroll))
        })
    }

    /// From a box's own space to the root's, with or without `transforms`.
    fn matrix(self, id: NodeId, transforms: bool) -> Result<Matrix, Error> {
        let (tree, placed) = (self.0, self.placed(id, transforms)?);
        let position = tree.style(id)?.get_position();
        let offset = match tree.anchor(id)? {
            _ if tree.parent(id)?.is_none() => Point::ZERO,
            Some(anchor) if matches!(position, Position::Absolute | Position::Fixed) => {
                self.popup_offset(id, anchor)?
            }
            _ if position == Position::Sticky => self.sticky_offset(id)?,
            _ => Point::ZERO,
        };
        let own = tree
            .transform(id)?
            .filter(|_| transforms)
            .unwrap_or_default()
            .to_matrix(tree.layout(id)?.size());
        Ok(product(product(placed, translation(offset)), own))
    }

    /// The same before the box's own effects.
    fn placed(self, id: NodeId, transforms: bool) -> Result<Matrix, Error> {
        let block = self.containing_block(id);
        let mut corner = self.0.layout(id)?.rect().origin();
        for between in self.boxes_around(id).take_while(|&it| Some(it) != block) {
            corner = corner + self.0.layout(between)?.rect().origin();
        }
        let content =
            block.map_or(Ok(Matrix::IDENTITY), |block| self.content_matrix(block, transforms))?;
        Ok(product(content, translation(corner)))
    }

    fn content_matrix(self, id: NodeId, transforms: bool) -> Result<Matrix, Error> {
        let (Point { x, y }, [across, down]) = (self.0.scroll_offset(id)?, self.scrolls(id));
        let scrolled = Point::new(if across { -x } else { 0.0 }, if down { -y } else { 0.0 });
        Ok(product(self.matrix(id, transforms)?, translation(scrolled)))
    }

    /// A `rect` of a box's layout, which is relative to its parent, where that `matrix` puts the box.
    fn moved(self, id: NodeId, rect: Rect, matrix: Matrix) -> Result<Rect, Error> {
        Ok(rect.translate(matrix.apply(Point::ZERO) - self.0.layout(id)?.rect().origin()))
    }

    fn pixels(self, length: Length, base: f32) -> Option<f32> {
        match length.kind() {
            LengthKind::Px(pixels) => Some(pixels),
            LengthKind::Percent(share) => Some(base * share / 100.0),
            _ => self.0.definitions().calc(length).map(|it| it.resolve(base)),
        }
    }

    /// The margins, with `auto` as zero.
    fn margins(self, id: NodeId, axis: usize) -> Result<[f32; 2], Error> {
        let layout = self.0.layout(id)?;
        let (stated, used) = (
            sides(self.0.style(id)?.get_margin(layout.direction()), axis),
            sides(layout.margin(), axis),
        );
        Ok([0, 1].map(|side| if stated[side] == Length::AUTO { 0.0 } else { used[side] }))
    }

    /// On an axis that is only clipped, a range would not say at which side the content sticks out.
    fn range_on_both_axes(self, id: NodeId) -> Result<ScrollRange, Error> {
        let unclip: fn(Style) -> Style = match self.scrolls(id) {
            [false, true] => |it| it.overflow_x(Overflow::Hidden),
            [true, false] => |it| it.overflow_y(Overflow::Hidden),
            _ => return self.0.scroll_range(id),
        };
        let mut tree = self.0.clone();
        tree.update_style(id, unclip)?;
        tree.scroll_range(id)
    }

    fn sticky_offset(self, id: NodeId) -> Result<Point, Error> {
        let (tree, Some(parent)) = (self.0, self.containing_block(id)) else {
            return Ok(Point::ZERO);
        };
        let mut chain = std::iter::successors(Some(parent), |&it| self.containing_block(it));
        let port = match chain.find(|&it| self.scrolls(it) != [false; 2]) {
            Some(it) => self.moved(it, tree.layout(it)?.content_box(), self.matrix(it, false)?)?,
            None => {
                let root = lineage(self.0, id).last().unwrap_or(id);
                self.moved(root, tree.layout(root)?.rect(), Matrix::IDENTITY)?
            }
        };
        let (layout, of_parent) = (tree.layout(id)?, tree.layout(parent)?);
        let own = self.moved(id, layout.rect(), self.placed(id, false)?)?;
        let (range, content) = (self.range_on_both_axes(parent)?, of_parent.content_box());
        let scrollable = Rect::from_origin_size(
            of_parent.padding_box().origin() + range.min,
            range.content_size,
        )
        .inset(of_parent.padding());
        let limits = if self.scrolls(parent) == [false; 2] { content } else { scrollable };
        let limits = self.moved(parent, limits, self.content_matrix(parent, false)?)?;

        let mut offset = [0.0; 2];
        for (axis, offset) in offset.iter_mut().enumerate() {
            let ([start, end], [least, most], [near, far]) =
                (span(own, axis), span(limits, axis), span(port, axis));
            let insets = sides(tree.style(id)?.get_inset(layout.direction()), axis)
                .map(|it| self.pixels(it, far - near));
            let (mut near, mut far) = (
                insets[0].map_or(f32::MIN, |it| near + it),
                insets[1].map_or(f32::MAX, |it| far - it),
            );
            if axis == 0 && of_parent.direction() == Direction::Rtl {
                near = near.min(far - (end - start));
            } else {
                far = far.max(near + (end - start));
            }
            let margins = self.margins(id, axis)?;
            *offset = (near - start).min(most - margins[1] - end).max(0.0)
                + (far - end).max(least + margins[0] - start).min(0.0);
        }
        Ok(Point::new(offset[0], offset[1]))
    }

    /// For a popup in one of the corners around its anchor, where that or a fallback is plain to see. The cases from
    /// Chromium have the others, so for those it takes the engine's word.
    fn popup_offset(self, id: NodeId, anchor: Anchor) -> Result<Point, Error> {
        let (tree, layout) = (self.0, self.0.layout(id)?);
        let [Some(shown), target] = [id, anchor.node()].map(|id| tree.paint_box(id).ok().flatten())
        else {
            return Ok(Point::ZERO);
        };
        let (placed, style) = (self.placed(id, true)?, tree.style(id)?);
        let (root, own) = (
            lineage(self.0, id).last().unwrap_or(id),
            tree.transform(id)?.unwrap_or_default().to_matrix(layout.size()),
        );

        let is_plain = shown.is_visible()
            && lineage(self.0, id).all(|it| tree.transform(it) == Ok(None))
            && self.containing_block(id).is_none()
            && (
                style.get_inset(Direction::Ltr),
                style.get_inset(Direction::Rtl),
                style.get_align_self(),
                style.get_justify_self(),
            ) == (
                Style::new().get_inset(Direction::Ltr),
                Style::new().get_inset(Direction::Ltr),
                Align::Auto,
                Align::Auto,
            );
        let column =
            [AreaColumn::Left, AreaColumn::Right].iter().position(|&it| it == anchor.area().column);
        let row = [AreaRow::Top, AreaRow::Bottom].iter().position(|&it| it == anchor.area().row);
        if let (true, Some(target), Some(column), Some(row)) = (is_plain, target, column, row) {
            let block = tree.layout(root)?.padding_box();
            let flips = anchor.fallbacks().map(|it| [it != Flip::Block, it != Flip::Inline]);
            for flips in [[false; 2]].into_iter().chain(flips) {
                let mut corner = [None; 2];
                for (axis, corner) in corner.iter_mut().enumerate() {
                    let ([start, end], [near, far], mut margins) =
                        (span(target.rect(), axis), span(block, axis), self.margins(id, axis)?);
                    margins.rotate_left(flips[axis].into());
                    let size = [layout.width(), layout.height()][axis] + margins[0] + margins[1];
                    let (room, position) = if ([column, row][axis] == 1) != flips[axis] {
                        (far - end, end)
                    } else {
                        (start - near, start - size)
                    };
                    *corner = (size <= room.max(0.0) + 0.01).then_some(position + margins[0]);
                }
                if let [Some(x), Some(y)] = corner {
                    return Ok(Point::new(x, y) - placed.apply(Point::ZERO));
                }
            }
        }
        let (Matrix([a, b, c, d, ..]), distance) =
            (placed, shown.matrix().apply(Point::ZERO) - product(placed, own).apply(Point::ZERO));
        let determinant = a * d - b * c;
        Ok(Point::new(
            (d * distance.x - c * distance.y) / determinant,
            (a * distance.y - b * distance.x) / determinant,
        ))
    }
}
