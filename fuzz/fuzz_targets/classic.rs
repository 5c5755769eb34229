//! The fast engine against the classic one.

#![no_main]

use flexarena_properties::{Numbers, Script, Source, checks, verify};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    verify(Script::one_layout(&mut Source::new(bytes, Numbers::Tame)), |script| {
        checks::fast_equals_classic(script)?;
        checks::offsets_sum_to_the_position(script)
    });
});
