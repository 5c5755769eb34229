//! Regular scenes. Each leans on a different part of layout.

use fastrand::Rng;

use super::json::{column, leaf, node, text};

/// A device's screen of readings: a small tree, where fixed costs show.
pub(super) fn panel(rng: &mut Rng, scale: usize) -> String {
    let reading = |_| {
        let level = leaf(&format!("width: {}%", rng.u8(5..100)));
        let bar = node("flex: 1; height: 8px; border-width: 1px", [level]);
        let parts = [text("width: 90px", rng, 1), bar, text("", rng, 1)];
        node("flex: 1; align-items: center; gap: 6px", parts)
    };
    column("width: 480px; height: 272px; padding: 8px; gap: 2px", (0..10 * scale).map(reading))
}

/// Two scrolling lists of messages, whose text wraps anew at every width.
pub(super) fn mail(rng: &mut Rng, scale: usize) -> String {
    let mut message = |_| {
        let header = node("justify-content: space-between", [text("", rng, 2), text("", rng, 1)]);
        let preview_words = rng.u8(4..30).into();
        let body = column("flex: 1; gap: 2px", [header, text("", rng, preview_words)]);
        let avatar = leaf("flex: none; width: 32px; height: 32px");
        node("flex: none; gap: 8px; padding: 8px", [avatar, body])
    };
    let lists = [1, 2].map(|share| {
        column(&format!("flex: {share}; overflow: scroll"), (0..100 * scale).map(&mut message))
    });
    node("gap: 1px", lists)
}

/// Wrapping thumbnails with percentages, aspect ratios and absolute badges.
pub(super) fn gallery(rng: &mut Rng, scale: usize) -> String {
    let thumbnail = |_| {
        let badge = leaf("position: absolute; right: 4px; bottom: 4px; width: 12px; height: 12px");
        let picture = node("aspect-ratio: 1.5", [badge]);
        column("width: 10%; padding: 5px; gap: 3px", [picture, text("", rng, 3)])
    };
    node("flex-wrap: wrap; align-content: flex-start", (0..600 * scale).map(thumbnail))
}

/// A table whose cells align on their baselines.
pub(super) fn ledger(rng: &mut Rng, scale: usize) -> String {
    let row = |_| {
        let cells = (1..=6).map(|place| {
            let style = format!("flex: {place} 1 0px; padding: {}px 4px", rng.u8(0..6));
            node(&style, [text("", rng, place)])
        });
        node("flex: none; align-items: baseline; border-bottom-width: 1px", cells)
    };
    column("overflow: scroll", (0..200 * scale).map(row))
}

/// Panes split again and again, all sized by their parents.
pub(super) fn panes(_: &mut Rng, scale: usize) -> String {
    fn pane(splits: u32) -> String {
        let parts = (0..if splits == 0 { 0 } else { 5 }).map(|_| pane(splits - 1));
        let style = "flex: 1 1 0px; overflow: hidden; gap: 1px";
        if splits.is_multiple_of(2) { node(style, parts) } else { column(style, parts) }
    }
    node("", (0..2 * scale).map(|_| pane(5)))
}

/// One container with thousands of children on hundreds of lines.
pub(super) fn tags(rng: &mut Rng, scale: usize) -> String {
    let tag = |_| leaf(&format!("flex: 1 0 {}px; height: 18px; margin: 2px", rng.u8(24..160)));
    node("flex-wrap: wrap", (0..8000 * scale).map(tag))
}

/// Long lines of items that freeze at their limits over several rounds.
pub(super) fn timeline(rng: &mut Rng, scale: usize) -> String {
    let mut clip = |_| {
        let (share, least, most) = (rng.u8(1..20), rng.u8(1..6), rng.u8(6..16));
        leaf(&format!("flex: {share} 1 0px; min-width: {least}px; max-width: {most}px"))
    };
    let track = |_| node("flex: none; height: 40px", (0..200).map(&mut clip));
    column("gap: 2px", (0..6 * scale).map(track))
}

/// A tree diagram, where every size comes from the content.
pub(super) fn outline(rng: &mut Rng, scale: usize) -> String {
    fn topic(rng: &mut Rng, levels: u32) -> String {
        let label = text("padding: 2px", rng, 1);
        if levels == 0 {
            return label;
        }
        let subtopics = column("gap: 2px", (0..3).map(|_| topic(rng, levels - 1)));
        node("align-items: center; gap: 12px", [label, subtopics])
    }
    column("align-items: flex-start", (0..2 * scale).map(|_| topic(rng, 6)))
}

/// Threads of replies to replies, 80 levels deep.
pub(super) fn replies(rng: &mut Rng, scale: usize) -> String {
    let thread = |_| {
        (0..40).fold(leaf("height: 10px"), |answer, _| {
            let body = column("flex-grow: 1; gap: 4px", [text("", rng, 12), answer]);
            node("gap: 4px", [leaf("flex: none; width: 2px"), body])
        })
    };
    column("overflow: scroll", (0..2 * scale).map(thread))
}
