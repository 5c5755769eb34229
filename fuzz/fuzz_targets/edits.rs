//! An edited tree against a newly built one, and its changed list against what changed.

#![no_main]

use flexarena_properties::{Numbers, Script, Source, checks, verify};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [mode, bytes @ ..] = bytes else { return };
    let numbers = if mode % 4 == 3 { Numbers::Wild } else { Numbers::Tame };
    // One check an input keeps the common one quick.
    let check = match mode / 4 % 4 {
        3 => checks::changed_list_is_exact,
        _ => checks::edits_equal_rebuild,
    };
    verify(Script::edits(&mut Source::new(bytes, numbers)), check);
});
