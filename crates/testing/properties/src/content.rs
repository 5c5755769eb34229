//! What measured leaves hold, and the measurer for it.

use flexarena::{Baseline, Constraint, Constraints, IntrinsicSizes, Measurer, NodeId, Size};

use crate::code::Code;
use crate::source::Source;

const LETTER: f32 = 10.0;
const ASCENT: f32 = 8.0;
const TEXTS: &[&str] = &[
    "a",
    "b",
    "aaa",
    "a a",
    "aa aaa",
    "aaa aa",
    "aaaaaa",
    "a a a a a a",
    "aaaa a aaaaaa aa",
    "aa aaaaa a aaa aaaaaaaa aa a aaaa",
];

/// The context of a node.
#[derive(Clone, Copy, Debug)]
pub enum Content {
    /// Words of square letters, as in a document.
    Text(&'static str),
    /// The same in letters of this width, and with no allowance for float error.
    StrictText(&'static str, f32),
    /// A width, a height and a baseline that are the same in any space.
    Picture(f32, f32, f32),
}

impl Content {
    pub(crate) fn text(source: &mut Source<'_>) -> Self {
        Self::Text(source.pick(TEXTS))
    }

    pub(crate) fn strict_text(source: &mut Source<'_>) -> Self {
        let letter = source.pick(&[LETTER, 8.4, 7.25]);
        Self::StrictText(source.pick(TEXTS), letter)
    }

    pub(crate) fn any(source: &mut Source<'_>) -> Self {
        if !source.one_in(3) {
            return Self::text(source);
        }
        let mut number = || source.number(&[10.0, 0.0, 7.5, 20.0, 33.3, 60.0]);
        Self::Picture(number(), number(), number())
    }
}

/// Bit for bit, so that a NaN equals itself.
impl PartialEq for Content {
    fn eq(&self, other: &Self) -> bool {
        match (*self, *other) {
            (Self::Text(text), Self::Text(other)) => text == other,
            (Self::StrictText(a, b), Self::StrictText(x, y)) => (a, b) == (x, y),
            (Self::Picture(a, b, c), Self::Picture(x, y, z)) => {
                [a, b, c].map(f32::to_bits) == [x, y, z].map(f32::to_bits)
            }
            _ => false,
        }
    }
}

impl Code for Content {
    fn code(&self) -> String {
        match self {
            Self::Text(text) => format!("Content::Text({text:?})"),
            Self::StrictText(text, letter) => format!("Content::StrictText({text:?}, {letter:?})"),
            Self::Picture(width, height, baseline) => {
                format!(
                    "Content::Picture({}, {}, {})",
                    width.code(),
                    height.code(),
                    baseline.code()
                )
            }
        }
    }
}

/// Measures [`Content`] without allocating, and counts the questions.
#[derive(Debug, Default)]
pub struct Ruler {
    /// How often a size was asked for.
    pub sizes: usize,
    /// How often a baseline was asked for.
    pub baselines: usize,
    /// How many questions it answers before it panics, if it is to.
    pub patience: Option<usize>,
}

impl Ruler {
    fn panic_if_due(&self) {
        if self.patience.is_some_and(|patience| self.sizes + self.baselines > patience) {
            // Unlike `panic!` this skips the hook, in which a fuzzer would abort.
            std::panic::resume_unwind(Box::new(OutOfPatience));
        }
    }
}

/// What a [`Ruler`] panics with.
pub(crate) struct OutOfPatience;

impl Measurer<Content> for Ruler {
    fn measure(&mut self, _: NodeId, content: &mut Content, constraints: Constraints) -> Size {
        self.sizes += 1;
        self.panic_if_due();
        let size = match *content {
            Content::Text(text) => wrap(text, constraints.width.limit()),
            Content::StrictText(text, letter) => {
                wrap_strictly(text, letter, constraints.width.limit())
            }
            Content::Picture(width, height, _) => Size::new(width, height),
        };
        let unless_exact = |size, constraint| match constraint {
            Constraint::Exactly(exact) => exact,
            _ => size,
        };
        Size::new(
            unless_exact(size.width, constraints.width),
            unless_exact(size.height, constraints.height),
        )
    }

    /// Only for texts of an even length, so that a tree mixes both ways to measure.
    fn intrinsic_sizes(&mut self, _: NodeId, content: &mut Content) -> Option<IntrinsicSizes> {
        let text = match *content {
            Content::Text(text) if text.len() % 2 == 0 => text,
            _ => return None,
        };
        self.sizes += 1;
        self.panic_if_due();
        Some(IntrinsicSizes::new(wrap(text, 0.0).width, wrap(text, f32::INFINITY)))
    }

    fn baseline(
        &mut self,
        _: NodeId,
        content: &mut Content,
        size: Size,
        which: Baseline,
    ) -> Option<f32> {
        self.baselines += 1;
        self.panic_if_due();
        Some(match (*content, which) {
            (Content::Picture(.., baseline), _) => baseline,
            (Content::Text(_), Baseline::First) | (Content::StrictText(..), _) => ASCENT,
            (Content::Text(text), _) => wrap(text, size.width).height - LETTER + ASCENT,
        })
    }
}

/// The `fit-content` size of `text` under `limit`.
fn wrap(text: &str, limit: f32) -> Size {
    // Float error must not push a word that just fits onto the next line.
    const TOLERANCE: f32 = 0.003;
    let words = text.split(' ').map(|word| word.len() as f32 * LETTER);
    let width = words.clone().fold(limit, f32::max).min(text.len() as f32 * LETTER);
    let (mut height, mut used) = (LETTER, -LETTER);
    for word in words {
        used += LETTER + word;
        if used > width + TOLERANCE {
            (height, used) = (height + LETTER, word);
        }
    }
    Size::new(width, height)
}

/// The size of the lines of `text` under `limit`.
fn wrap_strictly(text: &str, letter: f32, limit: f32) -> Size {
    let (mut lines, mut longest, mut letters) = (0.0, 0, None);
    for word in text.split(' ').map(str::len) {
        let joined = letters.map(|it| it + 1 + word).filter(|&it| it as f32 * letter <= limit);
        lines += if joined.is_some() { 0.0 } else { 1.0 };
        longest = longest.max(*letters.insert(joined.unwrap_or(word)));
    }
    Size::new(longest as f32 * letter, lines * LETTER)
}
