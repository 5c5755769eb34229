//! Any sequence of calls, with any numbers, against a plain model of the tree.

#![no_main]

use flexarena_properties::{Numbers, Script, Source, checks, verify};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    verify(Script::any_calls(&mut Source::new(bytes, Numbers::Wild)), |script| {
        checks::tree_follows_model(script)?;
        checks::boxes_are_finite(script)
    });
});
