//! Quick comparisons of styles. The builders give equal values equal bits, so they compare words.

use super::Style;
use super::packed::Field;

const WORDS: usize = size_of::<Style>() / 4;

/// The keywords that say how a box lays its children out, and nothing about the box itself.
const FOR_CHILDREN: u64 = Field::mask_of(&[
    Field::JUSTIFY_CONTENT,
    Field::JUSTIFY_CONTENT_SAFETY,
    Field::ALIGN_CONTENT,
    Field::ALIGN_CONTENT_SAFETY,
    Field::ALIGN_ITEMS,
    Field::ALIGN_ITEMS_SAFETY,
]);
/// Those that matter both to the children and to the parent.
const FOR_BOTH: u64 = Field::mask_of(&[
    Field::FLEX_DIRECTION,
    Field::FLEX_WRAP,
    Field::OVERFLOW_X,
    Field::OVERFLOW_Y,
]);
const FOR_FRAME: u64 = Field::mask_of(&[Field::BORDER_IN_RTL, Field::PADDING_IN_RTL]);
const FOR_ROLE: u64 =
    Field::mask_of(&[Field::DISPLAY, Field::POSITION, Field::ALWAYS_CONTAINING_BLOCK]);
const FOR_INSETS: u64 = Field::mask_of(&[Field::INSET_IN_RTL]);

/// What the difference between two styles can affect.
pub(crate) struct Difference {
    /// How a parent lays the box out, given the same answers about its content.
    pub(crate) as_item: bool,
    /// How the children are laid out in the same content box.
    pub(crate) as_container: bool,
    /// The border or the padding.
    pub(crate) in_frame: bool,
    /// Whether there is a box, whether it is in the flow, and whether it holds absolute boxes.
    pub(crate) in_role: bool,
}

/// Without a branch, so that it is a few vector instructions.
#[inline]
fn differ<const N: usize>(a: [u32; N], b: [u32; N]) -> bool {
    a.into_iter().zip(b).fold(0, |bits, (a, b)| bits | (a ^ b)) != 0
}

impl Style {
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn same_as(&self, other: &Self) -> bool {
        !differ(self.words(), other.words())
    }

    /// A number that equal styles share, with its best bits at the top.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn digest(&self) -> u32 {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let words = self.words();
        let pairs = words.chunks_exact(2).map(|pair| u64::from(pair[0]) | u64::from(pair[1]) << 32);
        let sum = pairs.fold(0, |sum: u64, pair| sum.rotate_left(7).wrapping_add(pair));
        ((sum ^ sum >> 29).wrapping_mul(ODD) >> 32) as u32
    }

    pub(crate) fn difference(&self, other: &Self) -> Difference {
        let keywords = self.packed.0 ^ other.packed.0;
        let in_frame = (keywords & FOR_FRAME != 0)
            | differ(self.border.words(), other.border.words())
            | differ(self.padding.words(), other.padding.words());
        Difference {
            as_item: in_frame
                || keywords & !(FOR_CHILDREN | FOR_INSETS) != 0
                || differ(self.sizing_words(), other.sizing_words())
                || differ(self.margin.words(), other.margin.words()),
            as_container: keywords & (FOR_CHILDREN | FOR_BOTH) != 0
                || self.gap != other.gap
                || (self.flex_grow != other.flex_grow && self.scrolling() != other.scrolling()),
            in_frame,
            in_role: keywords & FOR_ROLE != 0,
        }
    }

    #[inline]
    fn sizing_words(&self) -> [u32; 10] {
        let Self { size, min_size, max_size, .. } = self;
        [
            size[0].bits(),
            size[1].bits(),
            min_size[0].bits(),
            min_size[1].bits(),
            max_size[0].bits(),
            max_size[1].bits(),
            self.flex_basis.bits(),
            self.flex_grow.to_bits(),
            self.flex_shrink.to_bits(),
            self.aspect_ratio.to_bits(),
        ]
    }

    /// In the order of the fields.
    #[cfg_attr(for_speed, inline(always))]
    fn words(&self) -> [u32; WORDS] {
        let mut words = [0; WORDS];
        words[..2].copy_from_slice(&[self.packed.0 as u32, (self.packed.0 >> 32) as u32]);
        words[2..12].copy_from_slice(&self.sizing_words());
        words[12..17].copy_from_slice(&self.margin.words());
        words[17..22].copy_from_slice(&self.padding.words());
        words[22..27].copy_from_slice(&self.border.words());
        words[27..29].copy_from_slice(&[self.gap[0].bits(), self.gap[1].bits()]);
        words[29..].copy_from_slice(&self.inset.words());
        words
    }
}
