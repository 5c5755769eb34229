//! A style as Yoga keeps it, where each edge has a value of its own and the most specific one counts.

mod convert;
mod keywords;

use core::cell::Cell;
use core::ffi::c_int;

pub(crate) use convert::{Owner, convert};
pub(crate) use keywords::Keyword;

use crate::value::{Unit, Value};

/// A property with a number. Those for edges and gutters are the first of a run.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Property(u8);

const EDGES: u8 = 9;
const COUNT: usize = 50;

impl Property {
    pub(crate) const MARGIN: Self = Self(0);
    pub(crate) const PADDING: Self = Self(EDGES);
    pub(crate) const BORDER: Self = Self(2 * EDGES);
    pub(crate) const POSITION: Self = Self(3 * EDGES);
    pub(crate) const GAP: Self = Self(4 * EDGES);
    pub(crate) const WIDTH: Self = Self(39);
    pub(crate) const HEIGHT: Self = Self(40);
    pub(crate) const MIN_WIDTH: Self = Self(41);
    pub(crate) const MIN_HEIGHT: Self = Self(42);
    pub(crate) const MAX_WIDTH: Self = Self(43);
    pub(crate) const MAX_HEIGHT: Self = Self(44);
    pub(crate) const ASPECT_RATIO: Self = Self(45);
    // What comes later overrides what comes before.
    pub(crate) const FLEX: Self = Self(46);
    pub(crate) const FLEX_GROW: Self = Self(47);
    pub(crate) const FLEX_SHRINK: Self = Self(48);
    pub(crate) const FLEX_BASIS: Self = Self(49);

    /// The one for a `YGEdge` or a `YGGutter`. In a run they are from the least specific to the most.
    pub(crate) fn at(self, which: c_int) -> Option<Self> {
        let places: &[u8] =
            if self == Self::GAP { &[1, 2, 0] } else { &[3, 4, 5, 6, 7, 8, 1, 2, 0] };
        Some(Self(self.0 + places.get(usize::try_from(which).ok()?)?))
    }
}

#[derive(Clone, PartialEq)]
pub(crate) struct Style {
    /// A bit for each property that is not undefined.
    defined: Cell<u64>,
    keywords: [Cell<u8>; Keyword::COUNT],
    units: [Cell<Unit>; COUNT],
    /// Zero where the unit has no number.
    numbers: [Cell<f32>; COUNT],
}

impl Style {
    #[inline]
    pub(crate) fn new(uses_web_defaults: bool) -> Self {
        let style = Self {
            defined: Cell::new(0),
            keywords: Keyword::initial_values(uses_web_defaults).map(Cell::new),
            units: [const { Cell::new(Unit::Undefined) }; COUNT],
            numbers: [const { Cell::new(0.0) }; COUNT],
        };
        for property in [Property::WIDTH, Property::HEIGHT, Property::FLEX_BASIS] {
            style.set(property, 0.0, Unit::Auto);
        }
        style
    }

    pub(crate) fn get(&self, Property(index): Property) -> Value {
        let (number, unit) = self.entry(index);
        Value::new(
            if matches!(unit, Unit::Point | Unit::Percent) { number } else { f32::NAN },
            unit,
        )
    }

    fn entry(&self, index: u8) -> (f32, Unit) {
        (self.numbers[usize::from(index)].get(), self.units[usize::from(index)].get())
    }

    /// Returns whether that was a change. A number that is not finite is undefined.
    #[inline]
    pub(crate) fn set(&self, Property(index): Property, number: f32, unit: Unit) -> bool {
        let (number, unit) =
            if number.is_finite() { (number, unit) } else { (0.0, Unit::Undefined) };
        let others = self.defined.get() & !(1 << index);
        self.defined.set(others | u64::from(unit != Unit::Undefined) << index);
        let index = usize::from(index);
        (self.numbers[index].replace(number), self.units[index].replace(unit)) != (number, unit)
    }

    pub(crate) fn keyword(&self, keyword: Keyword) -> u8 {
        self.keywords[keyword as usize].get()
    }

    pub(crate) fn is_static(&self) -> bool {
        self.keyword(Keyword::PositionType) == 0
    }

    /// Returns whether that was a change, unless the keyword has no such value.
    pub(crate) fn set_keyword(&self, keyword: Keyword, value: c_int) -> Option<bool> {
        let value = u8::try_from(value).ok().filter(|&it| it < keyword.value_count())?;
        Some(self.keywords[keyword as usize].replace(value) != value)
    }

    pub(crate) fn copy_from(&self, other: &Self) {
        fn copy<T: Copy>(to: &[Cell<T>], from: &[Cell<T>]) {
            to.iter().zip(from).for_each(|(to, from)| to.set(from.get()));
        }
        self.defined.set(other.defined.get());
        copy(&self.keywords, &other.keywords);
        copy(&self.units, &other.units);
        copy(&self.numbers, &other.numbers);
    }
}
