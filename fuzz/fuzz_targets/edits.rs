//! An edited tree against a newly built one, its changed list against what changed, and its heap
//! against its size.

#![no_main]

use flexarena_properties::{Numbers, Script, Source, checks, verify};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [mode, bytes @ ..] = bytes else { return };
    let numbers = if mode % 4 == 3 { Numbers::Wild } else { Numbers::Tame };
    // One check an input keeps the common one quick.
    let check = match mode / 4 % 8 {
        3 => checks::screens_equal_rebuild,
        4 => checks::walks_end_between_layouts,
        5 | 6 => checks::changed_list_is_exact,
        7 => |script: &Script| {
            let bytes = |work: &mut dyn FnMut()| allocation_counter::measure(work).bytes_current;
            checks::memory_follows_the_largest_tree(script, bytes)
        },
        _ => checks::edits_equal_rebuild,
    };
    let source = &mut Source::new(bytes, numbers);
    let script = match mode / 32 {
        4 => Script::screens(source),
        5 => Script::padded_texts(source),
        6 => Script::growing_list(source, 200),
        7 => Script::passing_grids(source),
        _ => Script::edits(source),
    };
    verify(script, check);
});
