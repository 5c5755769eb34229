//! Quick comparisons of styles. The builders give equal values equal bits, so they compare words.

use core::ops::Range;

#[cfg(feature = "calc")]
use super::Length;
use super::packed::Field;
use super::{LayoutMode, Style};

/// The keywords that say how a box lays its children out, and nothing about the box itself.
const FOR_CHILDREN: u64 = Field::mask_of(&[
    Field::JUSTIFY_CONTENT,
    Field::JUSTIFY_CONTENT_SAFETY,
    Field::ALIGN_CONTENT,
    Field::ALIGN_CONTENT_SAFETY,
    Field::ALIGN_ITEMS,
    Field::ALIGN_ITEMS_SAFETY,
]);
/// The keywords that matter both to the children and to the parent.
const FOR_BOTH: u64 = Field::mask_of(&[
    Field::FLEX_DIRECTION,
    Field::FLEX_WRAP,
    Field::OVERFLOW_X,
    Field::OVERFLOW_Y,
]);
const ALIGN_CONTENT: u64 = Field::mask_of(&[Field::ALIGN_CONTENT]);
const MAY_HAVE_RARE: u64 = Field::mask_of(&[Field::MAY_HAVE_RARE]);
const FOR_PADDING_BORDER: u64 = Field::mask_of(&[Field::BORDER_IN_RTL, Field::PADDING_IN_RTL]);
const FOR_ROLE: u64 =
    Field::mask_of(&[Field::DISPLAY, Field::POSITION, Field::ALWAYS_CONTAINING_BLOCK]);
const FOR_DIRECTION: u64 = Field::mask_of(&[Field::DIRECTION]);
const FOR_MARGIN: u64 = Field::mask_of(&[Field::MARGIN_IN_RTL]);
const FOR_INSETS: u64 = Field::mask_of(&[Field::INSET_IN_RTL]);

// Where the properties are among a style's words.
const SIZING: Range<usize> = 0..10;
const GAPS: Range<usize> = 10..12;
const MARGIN: Range<usize> = 12..17;
const PADDING_BORDER: Range<usize> = 17..27;
const WORDS: usize = 32;

/// What the difference between two styles can affect.
#[derive(Default)]
pub(crate) struct Difference {
    /// How a parent lays the box out, given the same answers about its content.
    pub(crate) as_item: bool,
    /// How the children are laid out in the same content box.
    pub(crate) as_container: bool,
    /// The border, the scrollbars or the padding.
    pub(crate) in_frame: bool,
    pub(crate) in_margin: bool,
    /// Whether there is a box, whether it is in the flow, and whether it is a containing block.
    pub(crate) in_role: bool,
    pub(crate) in_direction: bool,
    pub(crate) in_mode: bool,
    /// The box's place among the items of a flex or grid container.
    pub(crate) in_order: bool,
}

/// Whether any two words differ. It has no branch, so that it is a few vector instructions.
#[cfg_attr(for_size, inline(never))]
#[cfg_attr(for_speed, inline(always))]
fn differ(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).fold(0, |bits, (a, b)| bits | (a ^ b)) != 0
}

impl PartialEq for Style {
    #[cfg_attr(for_speed, inline(always))]
    fn eq(&self, other: &Self) -> bool {
        self.keywords() == other.keywords()
            && !differ(&self.words(), &other.words())
            && ((self.packed.0 | other.packed.0) & MAY_HAVE_RARE == 0 || self.rare == other.rare)
    }
}

impl Style {
    #[cfg_attr(for_speed, inline(always))]
    fn keywords(&self) -> u64 {
        if cfg!(has_rare_properties) { self.packed.0 & !MAY_HAVE_RARE } else { self.packed.0 }
    }

    /// A hash of the style, whose high bits are the best mixed.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn digest(&self) -> u32 {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        // Styles that differ only in their borders or insets are rare enough to share a hash.
        let words = self.words();
        let pair = |at: usize| u64::from(words[at]) | u64::from(words[at + 1]) << 32;
        let starts = [0, 2, 4, 6, 10, 12, 14, 17, 19];
        let turned =
            starts.into_iter().zip(1..).map(|(at, turns)| pair(at).rotate_right(11 * turns));
        let mixed = turned.fold(self.keywords(), |sum, pair| sum ^ pair);
        let mixed =
            if self.packed.0 & MAY_HAVE_RARE == 0 { mixed } else { mixed ^ self.rare.digest() };
        ((mixed ^ mixed >> 29).wrapping_mul(ODD) >> 32) as u32
    }

    #[cfg(has_definitions)]
    #[inline]
    pub(crate) fn has_handles(&self) -> bool {
        let mut has_any = false;
        #[cfg(feature = "calc")]
        {
            // No other number in a style is large enough to be mistaken for a handle.
            has_any |=
                self.words().into_iter().fold(false, |any, word| any | Length::is_handle(word));
        }
        #[cfg(feature = "grid")]
        if self.packed.0 & MAY_HAVE_RARE != 0 {
            has_any |= self.get_grid_template().handle().is_some()
                || self.grid_lines().as_flattened().iter().any(|line| line.handle().is_some());
        }
        has_any
    }

    /// What a change from this style to `other` can affect. The two must differ.
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn difference(&self, other: &Self) -> Difference {
        // The shortcut for the usual edit, which is to a size.
        let Self { size, min_size, max_size, .. } = *other;
        let limits_affect_tracks = self.has_auto_repeat()[0];
        if crate::shortcuts::SIZE_EDITS
            && !limits_affect_tracks
            && (Self { size, min_size, max_size, ..*self }) == *other
        {
            return Difference { as_item: true, ..Difference::default() };
        }
        self.any_difference(other)
    }

    #[cfg_attr(for_speed, inline(never))]
    fn any_difference(&self, other: &Self) -> Difference {
        let keywords = self.keywords() ^ other.keywords();
        let (own, others) = (self.words(), other.words());
        let differ_in = |words: Range<usize>| differ(&own[words.clone()], &others[words]);
        let in_frame = keywords & FOR_PADDING_BORDER != 0
            || differ_in(PADDING_BORDER)
            || (cfg!(feature = "scrollbar") && self.scrollbars() != other.scrollbars());
        let in_margin = keywords & FOR_MARGIN != 0 || differ_in(MARGIN);
        Difference {
            as_item: in_frame
                || in_margin
                || keywords & !(FOR_CHILDREN | FOR_INSETS) != 0
                || differ_in(SIZING)
                || self.rare != other.rare
                // In a block, `align-content` stops the children's margins from collapsing with its
                // own.
                || (keywords & ALIGN_CONTENT != 0 && self.mode() != LayoutMode::Flex),
            as_container: keywords & (FOR_CHILDREN | FOR_BOTH) != 0
                || differ_in(GAPS)
                || (cfg!(has_rare_properties) && self.differs_for_children(other))
                // Under Yoga's rules, whether a box grows changes how its content is sized.
                || (cfg!(feature = "yoga") && (self.flex_grow > 0.0) != (other.flex_grow > 0.0)),
            in_frame,
            in_margin,
            in_role: keywords & FOR_ROLE != 0,
            in_direction: keywords & FOR_DIRECTION != 0,
            in_mode: self.mode() != other.mode(),
            in_order: self.order_or_zero() != other.order_or_zero(),
        }
    }

    /// All but the keywords, in the order of the fields.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    fn words(&self) -> [u32; WORDS] {
        let Self { size, min_size, max_size, gap, margin, padding, border, inset, .. } = self;
        let (m, p, b, i) = (margin.lengths(), padding.lengths(), border.lengths(), inset.lengths());
        // One literal, because filling an array by parts calls `memcpy` in a build for size.
        #[rustfmt::skip]
        let words = [
            size[0].bits(), size[1].bits(),
            min_size[0].bits(), min_size[1].bits(),
            max_size[0].bits(), max_size[1].bits(),
            self.flex_basis.bits(), self.flex_grow.to_bits(), self.flex_shrink.to_bits(),
            self.aspect_ratio.to_bits(),
            gap[0].bits(), gap[1].bits(),
            m[0].bits(), m[1].bits(), m[2].bits(), m[3].bits(), m[4].bits(),
            p[0].bits(), p[1].bits(), p[2].bits(), p[3].bits(), p[4].bits(),
            b[0].bits(), b[1].bits(), b[2].bits(), b[3].bits(), b[4].bits(),
            i[0].bits(), i[1].bits(), i[2].bits(), i[3].bits(), i[4].bits(),
        ];
        words
    }
}

#[cfg(all(test, feature = "full"))]
mod tests {
    use crate::{Align, Safety, Style, px};

    #[test]
    fn a_rare_property_that_is_set_back_leaves_no_trace() {
        let plain = Style::new();
        for (set, reset) in [
            (plain.order(-3), (|it| it.order(0)) as fn(Style) -> Style),
            (plain.justify_self(Align::End), |it| it.justify_self(Align::Auto)),
            (plain.justify_self_safety(Safety::Safe), |it| it.justify_self_safety(Safety::Normal)),
            (plain.yoga_stretch_flex_basis(true), |it| it.yoga_stretch_flex_basis(false)),
        ] {
            assert_ne!(set, plain);
            assert!(set.difference(&plain).as_item, "{set:?}");
            assert_eq!((reset(set), reset(set).digest()), (plain, plain.digest()));
        }
    }

    #[test]
    fn only_another_order_is_a_difference_in_order() {
        let first = Style::new().order(-1);
        assert!(first.difference(&first.order(1).width(px(5.0))).in_order);
        assert!(!first.difference(&first.justify_self(Align::End)).in_order);
        assert_ne!(first.digest(), first.order(1).digest());
    }

    #[test]
    fn a_style_keeps_its_size() {
        assert_eq!(size_of::<Style>(), 180);
    }
}
