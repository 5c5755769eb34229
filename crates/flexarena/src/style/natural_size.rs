//! The natural dimensions of a replaced element.
//!
//! <https://www.w3.org/TR/css-images-3/#natural-dimensions>

use core::fmt;

use super::accessors::as_ratio;
use super::non_negative;
use crate::geometry::Size;

/// The natural size and aspect ratio of an image, for [`Style::natural_size`].
///
/// A box with one is what CSS calls a replaced element. An `auto` width or height follows the
/// ratio or else takes the natural size, and limits keep the ratio wherever they can.
/// [`Style::aspect_ratio`] overrides the natural ratio. A block does not stretch an image.
///
/// ```
/// use flexarena::{Align, NaturalSize, Size, Style, Tree, px};
///
/// let mut tree = Tree::new();
/// let root = tree.insert(Style::row().align_items(Align::Start))?;
/// let photo = tree.insert_under(root, Style::new().max_width(px(120.0)).max_height(px(120.0)))?;
/// // When the asset has loaded:
/// tree.update_style(photo, |style| style.natural_size(NaturalSize::new(480.0, 240.0)))?;
/// tree.compute(root, (800.0, 600.0))?;
/// assert_eq!(tree.layout(photo)?.size(), Size::new(120.0, 60.0));
/// # Ok::<(), flexarena::Error>(())
/// ```
///
/// [`Style::natural_size`]: crate::Style::natural_size
/// [`Style::aspect_ratio`]: crate::Style::aspect_ratio
// The bits of a width and a height. The first's sign says that they are a size, and the second's
// that they are a ratio.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct NaturalSize([u32; 2]);

const SIGN: u32 = 1 << 31;

impl NaturalSize {
    /// Not an image.
    pub const NONE: Self = Self([0; 2]);

    /// A size with its ratio, as a bitmap has. If a side is zero, there is no ratio.
    #[inline]
    pub const fn new(width: f32, height: f32) -> Self {
        let Self([x, y]) = Self::without_ratio(width, height);
        Self([x, if width > 0.0 && height > 0.0 { y | SIGN } else { y }])
    }

    /// A size without a ratio, as an embedded view has.
    #[inline]
    pub const fn without_ratio(width: f32, height: f32) -> Self {
        Self([non_negative(width).to_bits() | SIGN, non_negative(height).to_bits() & !SIGN])
    }

    /// Only a ratio of width over height, as a vector drawing has. With `auto` sizes it fills the
    /// available width. Anything that is not positive and finite gives a size of zero instead.
    #[inline]
    pub const fn from_ratio(ratio: f32) -> Self {
        match as_ratio(ratio) {
            0.0 => Self::new(0.0, 0.0),
            ratio => Self([ratio.to_bits(), 1f32.to_bits() | SIGN]),
        }
    }

    /// The size, if there is one.
    #[inline]
    pub const fn size(self) -> Option<Size> {
        if self.0[0] & SIGN == 0 { None } else { Some(self.dimensions()) }
    }

    /// The width over the height, if there is a ratio.
    #[inline]
    pub const fn ratio(self) -> Option<f32> {
        let Size { width, height } = self.dimensions();
        if self.0[1] & SIGN == 0 {
            return None;
        }
        Some(as_ratio((width / height).clamp(f32::MIN_POSITIVE, f32::MAX)))
    }

    #[inline]
    const fn dimensions(self) -> Size {
        Size::new(f32::from_bits(self.0[0] & !SIGN), f32::from_bits(self.0[1] & !SIGN))
    }

    pub(super) fn bits(self) -> u64 {
        u64::from(self.0[0]) << 32 | u64::from(self.0[1])
    }
}

/// Writes the call that makes it.
impl fmt::Debug for NaturalSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Size { width, height } = self.dimensions();
        match (self.size(), self.ratio()) {
            (Some(_), Some(_)) => write!(f, "NaturalSize::new({width:?}, {height:?})"),
            (Some(_), None) => write!(f, "NaturalSize::without_ratio({width:?}, {height:?})"),
            (None, Some(ratio)) => write!(f, "NaturalSize::from_ratio({ratio:?})"),
            (None, None) => f.write_str("NaturalSize::NONE"),
        }
    }
}
