//! Quick comparisons of styles. The builders give equal values equal bits, so they compare words.

use super::Style;
use super::packed::Field;
use crate::geometry::Edges;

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
const FOR_MARGIN: u64 = Field::mask_of(&[Field::MARGIN_IN_RTL]);
const FOR_INSETS: u64 = Field::mask_of(&[Field::INSET_IN_RTL]);

/// What the difference between two styles can affect.
#[derive(Default)]
pub(crate) struct Difference {
    /// How a parent lays the box out, given the same answers about its content.
    pub(crate) as_item: bool,
    /// How the children are laid out in the same content box.
    pub(crate) as_container: bool,
    /// The border or the padding.
    pub(crate) in_frame: bool,
    pub(crate) in_margin: bool,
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
        self.packed == other.packed && !differ(self.words(), other.words())
    }

    /// A number that equal styles share, with its best bits at the top.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn digest(&self) -> u32 {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        // Styles that differ only in their borders or insets are rare enough to share one.
        let words = self.words();
        let pairs = [0, 2, 4, 6, 10, 12, 14, 17, 19]
            .map(|at| u64::from(words[at]) | u64::from(words[at + 1]) << 32);
        let mixed = pairs.into_iter().fold(self.packed.0, |sum, pair| sum.rotate_right(11) ^ pair);
        ((mixed ^ mixed >> 29).wrapping_mul(ODD) >> 32) as u32
    }

    /// The styles must differ.
    #[inline]
    pub(crate) fn difference(&self, other: &Self) -> Difference {
        let keywords = self.packed.0 ^ other.packed.0;
        // The shortcut for the usual edit, which is to a size.
        let past_sizing =
            |style: &Self| style.words().last_chunk::<24>().copied().unwrap_or_default();
        if cfg!(for_speed)
            && keywords == 0
            && self.flex_grow == other.flex_grow
            && !differ(past_sizing(self), past_sizing(other))
        {
            return Difference { as_item: true, ..Difference::default() };
        }
        let in_frame = (keywords & FOR_FRAME != 0)
            | differ(self.border.words(), other.border.words())
            | differ(self.padding.words(), other.padding.words());
        let in_margin =
            (keywords & FOR_MARGIN != 0) | differ(self.margin.words(), other.margin.words());
        Difference {
            as_item: in_frame
                || in_margin
                || keywords & !(FOR_CHILDREN | FOR_INSETS) != 0
                || differ(self.sizing_words(), other.sizing_words()),
            as_container: keywords & (FOR_CHILDREN | FOR_BOTH) != 0
                || self.gap != other.gap
                || (self.flex_grow != other.flex_grow && self.scrolling() != other.scrolling()),
            in_frame,
            in_margin,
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

    /// All but the keywords, in the order of the fields.
    #[cfg_attr(for_speed, inline(always))]
    fn words(&self) -> [u32; 32] {
        let Self { packed: _, margin, padding, border, gap, inset, .. } = self;
        let mut words = [0; 32];
        words[..10].copy_from_slice(&self.sizing_words());
        words[10..12].copy_from_slice(&[gap[0].bits(), gap[1].bits()]);
        for (index, sides) in [margin, padding, border, inset].into_iter().enumerate() {
            let at = 12 + 5 * index;
            let Edges { left, top, right, bottom } = sides.ltr;
            (words[at], words[at + 1], words[at + 2], words[at + 3]) =
                (left.bits(), top.bits(), right.bits(), bottom.bits());
            words[at + 4] = sides.words()[4];
        }
        words
    }
}
