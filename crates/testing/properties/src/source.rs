//! The bytes that decide every random choice.

use flexarena::Rules;

/// Which numbers go into styles, spaces and content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    /// Those of real interfaces.
    Tame,
    /// Also NaN, infinities, and negative, huge and tiny numbers.
    Wild,
}

/// Turns bytes into choices. Once they run out, every choice is the first and simplest one.
pub struct Source<'a> {
    bytes: &'a [u8],
    numbers: Numbers,
}

const WILD: [f32; 16] = [
    f32::NAN,
    f32::INFINITY,
    f32::NEG_INFINITY,
    f32::MAX,
    f32::MIN,
    f32::MIN_POSITIVE,
    f32::EPSILON,
    1e-45,
    1e-20,
    -0.0,
    -1.0,
    -1e9,
    1e9,
    1e6,
    16_777_216.0,
    4_194_304.5,
];

impl<'a> Source<'a> {
    /// A source that reads `bytes` from the start.
    pub fn new(bytes: &'a [u8], numbers: Numbers) -> Self {
        Self { bytes, numbers }
    }

    pub(crate) fn len(&self) -> usize {
        self.bytes.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    /// A number below `bound`, and below 256.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.bytes.split_off_first().map_or(0, |&byte| usize::from(byte) % bound)
    }

    pub(crate) fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    /// The browser's rules half the time, and otherwise one of Yoga's.
    pub(crate) fn rules(&mut self) -> Rules {
        self.pick(&[Rules::Css, Rules::Css, Rules::Yoga, Rules::YogaIterative])
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// One of `tame`, or now and then a wild number if those are wanted.
    pub(crate) fn number(&mut self, tame: &[f32]) -> f32 {
        if self.numbers == Numbers::Tame || !self.one_in(2) {
            self.pick(tame)
        } else if self.one_in(8) {
            f32::from_le_bytes([(); 4].map(|()| self.below(256) as u8))
        } else {
            self.pick(&WILD)
        }
    }
}
