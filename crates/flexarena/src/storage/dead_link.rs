//! The one panic that every look-up in a table shares, so that none carries its own.

#[cold]
#[inline(never)]
pub(crate) fn dead_link() -> ! {
    unreachable!("a link names something that is gone")
}
