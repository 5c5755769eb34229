//! How a container arranges its items, in the few ways that Clay can.
//!
//! Here and in the modules beside it, `None` means that Clay has no equivalent.

use flexarena::{Align, FlexDirection, FlexWrap, Justify, Length, LengthKind, Style};

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Place {
    #[default]
    Start,
    Center,
    End,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Flow {
    /// 0 for a row and 1 for a column, as in every pair of values here.
    pub(super) main_axis: usize,
    /// Zero where there is only one item.
    pub(super) gap: u16,
    pub(super) along: Place,
    /// Clay has no `align-self`: all the items that do not stretch have this place.
    pub(super) across: Place,
    /// `space-between`, for which Clay's users put an empty growing element between the items.
    pub(super) has_spacers: bool,
    align_items: Align,
}

impl Flow {
    pub(super) fn new(style: &Style, items: &[&Style]) -> Option<Self> {
        let (main_axis, gap) = match (style.get_flex_direction(), style.get_flex_wrap()) {
            (FlexDirection::Row, FlexWrap::NoWrap) => (0, style.get_column_gap()),
            (FlexDirection::Column, FlexWrap::NoWrap) => (1, style.get_row_gap()),
            _ => return None,
        };
        let gap = if items.len() > 1 { whole_pixels(gap)? } else { 0 };
        let mut flow =
            Self { main_axis, gap, align_items: style.get_align_items(), ..Self::default() };

        let growers: Vec<_> = items.iter().filter(|item| item.get_flex_grow() > 0.0).collect();
        // Clay's growing has no weights, and evens out the sizes rather than the gains.
        let grow_alike = |a: &Style, b: &Style| {
            let basis = flow.basis(a);
            a.get_flex_grow() == b.get_flex_grow()
                && basis == flow.basis(b)
                && basis != Length::AUTO
        };
        require(growers.windows(2).all(|pair| grow_alike(pair[0], pair[1])))?;

        match style.get_justify_content() {
            Justify::Normal | Justify::Stretch | Justify::FlexStart | Justify::Start => {}
            Justify::Center => flow.along = Place::Center,
            Justify::FlexEnd | Justify::End => flow.along = Place::End,
            // A spacer would double a gap.
            Justify::SpaceBetween if gap == 0 => flow.has_spacers = growers.is_empty(),
            _ => return None,
        }

        let placed = items.iter().filter(|item| !flow.stretches(item));
        let places: Vec<_> = placed.map(|item| place(flow.align(item))).collect::<Option<_>>()?;
        require(places.windows(2).all(|pair| pair[0] == pair[1]))?;
        flow.across = places.first().copied().unwrap_or_default();
        Some(flow)
    }

    /// The size that an item starts from on the main axis.
    pub(super) fn basis(&self, item: &Style) -> Length {
        let basis = item.get_flex_basis();
        if basis == Length::AUTO { sizes(item)[self.main_axis] } else { basis }
    }

    pub(super) fn stretches(&self, item: &Style) -> bool {
        matches!(self.align(item), Align::Auto | Align::Normal | Align::Stretch)
            && sizes(item)[1 - self.main_axis] == Length::AUTO
    }

    fn align(&self, item: &Style) -> Align {
        let own = item.get_align_self();
        if own == Align::Auto { self.align_items } else { own }
    }
}

fn place(align: Align) -> Option<Place> {
    match align {
        Align::Baseline | Align::LastBaseline => None,
        Align::Center => Some(Place::Center),
        Align::FlexEnd | Align::End | Align::SelfEnd => Some(Place::End),
        _ => Some(Place::Start),
    }
}

pub(super) fn sizes(style: &Style) -> [Length; 2] {
    [style.get_width(), style.get_height()]
}

/// Clay's gaps and paddings are integers.
pub(super) fn whole_pixels(length: Length) -> Option<u16> {
    let LengthKind::Px(value) = length.kind() else { return None };
    (f32::from(value as u16) == value).then_some(value as u16)
}

pub(super) fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}
