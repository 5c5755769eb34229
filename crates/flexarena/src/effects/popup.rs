//! What is kept for a box that is anchored to another.

use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::{Acquire, Release};

use super::anchor::Anchor;
use crate::atomic::SharedF64;
use crate::geometry::Size;

#[derive(Clone)]
pub(crate) struct Popup {
    pub(crate) anchor: Anchor,
    /// What `anchor-size()` stood for in its last layout.
    pub(crate) anchor_size: Option<Size>,
    /// Where it was when the host last took note.
    pub(crate) last_place: PopupPlace,
    place: LazyPlace,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct PopupPlace {
    /// From where layout put it, in device pixels.
    pub(crate) offset: [f64; 2],
    pub(crate) is_hidden: bool,
    /// The length of the longest chain of popups that it depends on, with itself.
    pub(crate) chain: u8,
}

impl PopupPlace {
    /// Finding a place recurses once for each popup of a chain. A cycle is an endless one.
    pub(crate) const MAX_CHAIN: u8 = 8;
    pub(crate) const UNANCHORED: Self = Self { offset: [0.0; 2], is_hidden: true, chain: u8::MAX };

    pub(crate) fn is_anchored(&self) -> bool {
        self.chain <= Self::MAX_CHAIN
    }
}

/// A place that the first to ask in an epoch works out. Two who do so at once write the same bits.
#[derive(Default)]
struct LazyPlace {
    epoch: AtomicU32,
    /// Zero until it is known.
    state: AtomicU32,
    offset: [SharedF64; 2],
}

/// A clone works it out again.
impl Clone for LazyPlace {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Popup {
    pub(crate) fn new(anchor: Anchor, anchor_size: Option<Size>) -> Self {
        let (last_place, place) = (PopupPlace::UNANCHORED, LazyPlace::default());
        Self { anchor, anchor_size, last_place, place }
    }

    pub(crate) fn place_in(&self, epoch: u32) -> Option<PopupPlace> {
        let place = Some(&self.place).filter(|it| it.epoch.load(Acquire) == epoch)?;
        let [chain, is_hidden, ..] = place.state.load(Acquire).to_le_bytes();
        let offset = place.offset.each_ref().map(SharedF64::get);
        (chain > 0).then_some(PopupPlace { offset, is_hidden: is_hidden != 0, chain })
    }

    pub(crate) fn keep_place(
        &self,
        epoch: u32,
        PopupPlace { offset, is_hidden, chain }: PopupPlace,
    ) {
        self.place.offset.iter().zip(offset).for_each(|(kept, offset)| kept.set(offset));
        self.place.state.store(u32::from_le_bytes([chain, is_hidden.into(), 0, 0]), Release);
        self.place.epoch.store(epoch, Release);
    }
}
