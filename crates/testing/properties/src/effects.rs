//! Transforms and anchors, as data.

use flexarena::{
    Anchor, AnchorSize, AreaColumn, AreaRow, Flip, Length, NodeId, PositionArea, Transform,
    percent, px,
};

use crate::code::Code;
use crate::name::Name;
use crate::source::Source;

#[derive(Clone, Copy, Debug)]
pub(crate) struct AnyTransform {
    shift: [Length; 2],
    scale: [f32; 2],
    degrees: f32,
    origin: Length,
}

impl AnyTransform {
    pub(crate) fn new(source: &mut Source<'_>) -> Self {
        let mut length =
            || source.pick(&[px, px, percent])(source.number(&[0.0, 50.0, -7.5, 120.0, -100.0]));
        Self {
            shift: [length(), length()],
            origin: length(),
            scale: [(); 2].map(|()| source.number(&[1.0, 1.0, 1.0, 2.0, 0.5, -1.0, 8.0])),
            degrees: source.number(&[0.0, 0.0, 0.0, 90.0, 30.0, -135.0]),
        }
    }

    pub(crate) fn value(self) -> Transform {
        let Self { shift: [x, y], scale: [across, down], degrees, origin } = self;
        Transform::IDENTITY
            .translate(x, y)
            .scale(across, down)
            .rotate(degrees)
            .origin(origin, origin)
    }
}

impl Code for AnyTransform {
    fn code(&self) -> String {
        let ([x, y], [across, down]) =
            (self.shift.map(|it| it.code()), self.scale.map(|it| it.code()));
        let (degrees, origin) = (self.degrees.code(), self.origin.code());
        format!(
            "Transform::IDENTITY.translate({x}, {y}).scale({across}, {down}).rotate({degrees}).origin({origin}, {origin})"
        )
    }
}

type Sizer = (&'static str, fn(Anchor, AnchorSize) -> Anchor);

const SIZERS: &[Sizer] = &[
    ("min_width", Anchor::min_width),
    ("width", Anchor::width),
    ("max_width", Anchor::max_width),
    ("min_height", Anchor::min_height),
    ("height", Anchor::height),
    ("max_height", Anchor::max_height),
];

#[derive(Clone, Copy, Debug)]
pub(crate) struct AnyAnchor {
    pub(crate) node: Name,
    area: PositionArea,
    fallback: Option<Flip>,
    size: Option<(Sizer, AnchorSize)>,
    hides: bool,
}

impl AnyAnchor {
    pub(crate) fn new(source: &mut Source<'_>, node: Name) -> Self {
        let row = {
            use AreaRow::*;
            source.pick(&[Bottom, Top, SpanTop, Center, SpanBottom, SpanAll])
        };
        let column = {
            use AreaColumn::*;
            source.pick(&[SpanAll, Left, SpanLeft, Center, SpanRight, Right, Start, SpanEnd])
        };
        Self {
            node,
            area: PositionArea::new(row, column),
            fallback: source.pick(&[None, Some(Flip::Block), Some(Flip::Inline), Some(Flip::Both)]),
            size: source.one_in(2).then(|| {
                (source.pick(SIZERS), source.pick(&[AnchorSize::Width, AnchorSize::Height]))
            }),
            hides: source.one_in(3),
        }
    }

    pub(crate) fn value(self, node: NodeId) -> Anchor {
        let anchor = self.fallback.into_iter().fold(Anchor::new(node, self.area), Anchor::fallback);
        self.size
            .map_or(anchor, |((_, set), size)| set(anchor, size))
            .hides_when_clipped(self.hides)
    }
}

impl Code for AnyAnchor {
    fn code(&self) -> String {
        let Self { node, area: PositionArea { row, column }, fallback, size, hides } = self;
        let fallback = fallback.map_or(String::new(), |it| format!(".fallback({})", it.code()));
        let size =
            size.map_or(String::new(), |((name, _), size)| format!(".{name}({})", size.code()));
        format!(
            "Anchor::new({node}, PositionArea::new({}, {})){fallback}{size}.hides_when_clipped({hides})",
            row.code(),
            column.code()
        )
    }
}

/// The same `anchor` on another `node`.
pub(crate) fn moved_to(anchor: Anchor, node: NodeId) -> Anchor {
    let sizes = [
        anchor.get_min_width(),
        anchor.get_width(),
        anchor.get_max_width(),
        anchor.get_min_height(),
        anchor.get_height(),
        anchor.get_max_height(),
    ];
    let moved = anchor.fallbacks().fold(Anchor::new(node, anchor.area()), Anchor::fallback);
    let moved = SIZERS
        .iter()
        .zip(sizes)
        .fold(moved, |it, ((_, set), size)| size.map_or(it, |size| set(it, size)));
    moved.hides_when_clipped(anchor.get_hides_when_clipped())
}
