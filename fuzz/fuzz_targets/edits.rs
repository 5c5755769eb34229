//! A tree that is edited, scrolled and laid out again. The first byte picks the kind of script, and the second
//! the check: one an input keeps each quick.

#![no_main]

use flexarena_properties::Numbers::{Tame, Wild};
use flexarena_properties::{Check, Script, Source, checks, frames, verify};

/// These hold whatever the numbers are. The commonest comes up more often.
const FOR_ANY_NUMBERS: &[Check] = &[
    checks::edits_equal_rebuild,
    checks::edits_equal_rebuild,
    checks::edits_equal_rebuild,
    checks::changed_list_is_exact,
    checks::walks_end_between_layouts,
    checks::any_tree_can_be_inspected,
    |script| {
        let bytes = |work: &mut dyn FnMut()| allocation_counter::measure(work).bytes_current;
        checks::memory_follows_the_largest_tree(script, bytes)
    },
    |script| {
        let count = |work: &mut dyn FnMut()| allocation_counter::measure(work).count_total;
        checks::only_growing_allocates(script, count)
    },
];

const FOR_TAME_NUMBERS: &[Check] = &[
    checks::searches_equal_a_full_walk,
    checks::what_moved_is_listed,
    checks::navigation_stays_in_bounds,
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [kind, check, bytes @ ..] = bytes else { return };
    let (kind, is_wild) = (kind % 16, kind / 16 % 4 == 3);
    let source = &mut Source::new(bytes, if is_wild { Wild } else { Tame });
    let (script, has_scroll_anchoring) = match kind {
        0..3 => (Script::screens(source), false),
        3 | 4 => (Script::anchored_list(source, 12), true),
        5 => (Script::anchored_list(source, 140), true),
        6 => (Script::sections(source, 140), false),
        7 => (Script::long_list(source), false),
        8 => (Script::growing_list(source, 200), false),
        9 => (Script::padded_texts(source), false),
        10 => (Script::passing_grids(source), false),
        11 => {
            let checks = [
                frames::a_growing_tree_equals_a_new_one,
                frames::a_fixed_tree_equals_a_new_one,
                frames::a_virtual_list_fills_its_view,
            ];
            return checks[usize::from(*check) % checks.len()](&mut Source::new(bytes, Tame));
        }
        _ => (Script::edits(source), false),
    };
    let mut all = FOR_ANY_NUMBERS.to_vec();
    if !has_scroll_anchoring {
        all.push(checks::screens_equal_rebuild);
    }
    if !is_wild {
        all.extend(FOR_TAME_NUMBERS);
    }
    verify(script, all[usize::from(*check) % all.len()]);
});
