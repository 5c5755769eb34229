//! The one panic that every look-up in a table shares, so that none carries its own.

#[cold]
#[cfg_attr(for_speed, inline(never))]
pub(crate) fn dead_link() -> ! {
    panic!("a link names something that is gone")
}
