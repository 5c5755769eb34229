//! The monospace text of documents, and its measurer.

use std::iter::{once, repeat};
use std::num::NonZeroU32;
use std::ops::Range;

use flexarena::{Baseline, Constraint, Constraints, Measurer, NodeId, Size};

use crate::recorded::Recorded;

const ZERO_WIDTH_SPACE: char = '\u{200b}';
/// Float error must not push a word that just fits onto the next line.
const TOLERANCE: f32 = 0.003;

/// Names one text of a [`Document`](crate::Document): the context of a measured leaf.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TextId(NonZeroU32);

/// All the texts of a document, split into words once so that measuring is only arithmetic.
#[derive(Clone, Debug, Default)]
pub(crate) struct Texts {
    characters: String,
    words: Vec<Word>,
    entries: Vec<Entry>,
}

/// Where the lines of a text may end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Breaks {
    /// Whether they may at a space or at U+200B.
    pub(crate) at_spaces: bool,
    /// Whether they must at a line feed, which otherwise is a character like any other.
    pub(crate) at_line_feeds: bool,
}

/// Lengths are in characters.
#[derive(Clone, Copy, Debug)]
struct Word {
    length: u32,
    gap_before: u32,
}

/// The gap before a word that must start a line: wider than any line can be.
const FORCED_BREAK: u32 = 1 << 30;

#[derive(Clone, Debug)]
struct Entry {
    bytes: Range<u32>,
    words: Range<u32>,
    longest_word: u32,
    longest_line: u32,
    fewest_lines: u32,
    breaks: Breaks,
    recorded: Option<Box<Recorded>>,
}

pub(crate) fn indices(range: &Range<u32>) -> Range<usize> {
    range.start as usize..range.end as usize
}

/// Each word with the gap before it. A run of spaces counts as one, as in CSS.
fn words(text: &str, breaks: Breaks) -> impl Iterator<Item = (u32, &str)> {
    let lines = text.split_terminator(move |character| breaks.at_line_feeds && character == '\n');
    lines.enumerate().flat_map(move |(line_index, line)| {
        let first_gap = if line_index == 0 { 0 } else { FORCED_BREAK };
        let empty_line = (breaks.at_line_feeds && line.is_empty()).then_some("");
        let pieces = line.split(' ').filter(|piece| !piece.is_empty()).chain(empty_line);
        once(first_gap)
            .chain(repeat(1))
            .zip(pieces)
            .flat_map(|(gap, piece)| once(gap).chain(repeat(0)).zip(piece.split(ZERO_WIDTH_SPACE)))
    })
}

impl Texts {
    /// The limits on a document keep every count here within 32 bits.
    pub(crate) fn add(
        &mut self,
        text: &str,
        breaks: Breaks,
        recorded: Option<Box<Recorded>>,
    ) -> TextId {
        let (first_byte, first_word) = (self.characters.len() as u32, self.words.len() as u32);
        let (mut longest_word, mut longest_line, mut line, mut fewest_lines) = (0, 0, 0, 0);
        for (gap_before, word) in words(text, breaks) {
            let length = word.chars().count() as u32;
            self.words.push(Word { length, gap_before });
            let starts_line = fewest_lines == 0 || gap_before == FORCED_BREAK;
            line = if starts_line { length } else { line + gap_before + length };
            fewest_lines += u32::from(starts_line);
            longest_word = longest_word.max(length);
            longest_line = longest_line.max(line);
        }
        self.characters.push_str(text);
        let id = TextId(NonZeroU32::MIN.saturating_add(self.entries.len() as u32));
        self.entries.push(Entry {
            bytes: first_byte..self.characters.len() as u32,
            words: first_word..self.words.len() as u32,
            longest_word: if breaks.at_spaces { longest_word } else { longest_line },
            longest_line,
            fewest_lines,
            breaks,
            recorded,
        });
        id
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    #[inline]
    pub(crate) fn get(&self, id: TextId) -> Option<Text<'_>> {
        let entry = self.entries.get(id.0.get() as usize - 1)?;
        Some(Text { texts: self, entry, id })
    }
}

/// The text of a leaf. Each character is 10 by 10 pixels, and lines break greedily at spaces and
/// at U+200B, unless the document gives the leaf `sizes` of its own. Sizing it never allocates.
///
/// ```
/// use flexarena::{Constraint, Constraints, Size};
/// use flexarena_document::Document;
///
/// let document = Document::from_json(r#"{"root": {"text": "Open a file"}}"#)?;
/// let text = document.root().text().unwrap();
/// let narrow = Constraints::new(Constraint::AtMost(75.0), Constraint::MaxContent);
/// assert_eq!(text.size(narrow), Size::new(75.0, 20.0));
/// assert_eq!(text.lines(75.0), ["Open a", "file"]);
/// # Ok::<(), flexarena_document::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Text<'a> {
    texts: &'a Texts,
    entry: &'a Entry,
    id: TextId,
}

impl<'a> Text<'a> {
    /// The width and the height of a character, in pixels.
    pub const CHARACTER_SIZE: f32 = 10.0;
    /// The distance from the top of a line down to its baseline, in pixels.
    pub const ASCENT: f32 = 8.0;

    /// The handle by which a tree and a [`Monospace`] know this text.
    pub fn id(self) -> TextId {
        self.id
    }

    /// The text as the document has it.
    pub fn as_str(self) -> &'a str {
        &self.texts.characters[indices(&self.entry.bytes)]
    }

    /// The size of the text. Under a limit its width is CSS's `fit-content`, so never less than
    /// its longest word. A limit on the height does not cut it.
    #[inline]
    pub fn size(self, constraints: Constraints) -> Size {
        let limit = constraints.width.limit();
        let own = match &self.entry.recorded {
            Some(recorded) => recorded.size(constraints.width),
            None => Size::new(
                limit.max(pixels(self.entry.longest_word)).min(pixels(self.entry.longest_line)),
                pixels(self.line_count(limit)),
            ),
        };
        let or_exactly = |size, constraint| match constraint {
            Constraint::Exactly(exact) => exact,
            _ => size,
        };
        Size::new(
            or_exactly(own.width, constraints.width),
            or_exactly(own.height, constraints.height),
        )
    }

    /// The distance from the top down to a baseline, when wrapped at `width`. Blank text has none.
    #[inline]
    pub fn baseline(self, width: f32, which: Baseline) -> Option<f32> {
        if let Some(recorded) = &self.entry.recorded {
            return recorded.baseline(width, which);
        }
        if self.entry.words.is_empty() {
            return None;
        }
        let lines_above = if which == Baseline::Last { self.line_count(width) - 1 } else { 0 };
        Some(pixels(lines_above) + Self::ASCENT)
    }

    /// The lines when wrapped at `width`, for drawing. There are none if the leaf has `sizes` of its own.
    pub fn lines(self, width: f32) -> Vec<String> {
        let mut lines = Vec::<String>::new();
        if self.entry.recorded.is_some() {
            return lines;
        }
        let starts = self.line_starts(self.columns(width));
        for ((gap, word), starts_line) in words(self.as_str(), self.entry.breaks).zip(starts) {
            match lines.last_mut() {
                Some(line) if !starts_line => line.extend([&" "[..gap as usize], word]),
                _ => lines.push(word.to_owned()),
            }
        }
        lines
    }

    #[inline]
    fn line_count(self, width: f32) -> u32 {
        let columns = self.columns(width);
        if columns == self.entry.longest_line {
            return self.entry.fewest_lines;
        }
        1 + self.line_starts(columns).map(u32::from).sum::<u32>()
    }

    #[inline]
    fn columns(self, width: f32) -> u32 {
        let fitting = ((width + TOLERANCE) / Self::CHARACTER_SIZE) as u32;
        fitting.max(self.entry.longest_word).min(self.entry.longest_line)
    }

    /// For each word, whether a line breaks before it.
    #[inline]
    fn line_starts(self, columns: u32) -> impl Iterator<Item = bool> {
        let mut used = 0;
        self.texts.words[indices(&self.entry.words)].iter().map(move |word| {
            let joined = used + word.gap_before + word.length;
            let breaks = joined > columns;
            used = if breaks { word.length } else { joined };
            breaks
        })
    }
}

impl std::fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.as_str().fmt(f)
    }
}

#[inline]
fn pixels(characters: u32) -> f32 {
    characters as f32 * Text::CHARACTER_SIZE
}

/// The [`Measurer`] of a document's texts. It borrows them, and never allocates.
///
/// ```
/// use flexarena_document::Document;
///
/// let document = Document::from_json(r#"{"root": {"text": "Save"}}"#)?;
/// let mut built = document.build()?;
/// built.tree.compute_with(built.root, document.space(), &mut document.measurer())?;
/// assert_eq!(built.tree.layout(built.root)?.width(), 40.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Monospace<'a>(pub(crate) &'a Texts);

impl<'a> Monospace<'a> {
    /// The text that `id` names. An id from another document gives some other text, or none.
    #[inline]
    pub fn text(self, id: TextId) -> Option<Text<'a>> {
        self.0.get(id)
    }
}

impl Measurer<TextId> for Monospace<'_> {
    #[inline]
    fn measure(&mut self, _: NodeId, id: &mut TextId, constraints: Constraints) -> Size {
        self.text(*id).map_or(Size::ZERO, |text| text.size(constraints))
    }

    #[inline]
    fn baseline(&mut self, _: NodeId, id: &mut TextId, size: Size, which: Baseline) -> Option<f32> {
        self.text(*id)?.baseline(size.width, which)
    }
}
