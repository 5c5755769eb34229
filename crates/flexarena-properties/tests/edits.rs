//! Random edits, against a newly built tree.

use flexarena_properties::{ALL_RULES, Failure, Numbers, Script, checks, for_seeds, verify};

fn for_edits(cases: u64, numbers: Numbers, check: fn(&Script) -> Result<(), Failure>) {
    for_seeds(cases, numbers, |source| {
        // The browser's rules get half the cases.
        let rules = source.pick(&[ALL_RULES[0], ALL_RULES[0], ALL_RULES[1], ALL_RULES[2]]);
        verify(Script::edits(source, rules), check);
    });
}

#[test]
fn an_edited_tree_equals_a_new_one() {
    for_edits(1000, Numbers::Tame, checks::edits_equal_rebuild);
}

#[test]
fn an_edited_tree_equals_a_new_one_whatever_the_numbers() {
    for_edits(300, Numbers::Wild, checks::edits_equal_rebuild);
}

#[test]
fn the_changed_list_holds_what_changed() {
    for_edits(300, Numbers::Tame, checks::changed_list_is_exact);
}

#[test]
fn a_second_layout_does_nothing() {
    for_edits(300, Numbers::Tame, checks::second_layout_is_idle);
}
