//! The checks, on seeded random scripts.

use flexarena_properties::Numbers::{Tame, Wild};
use flexarena_properties::{Check, Script, checks, for_seeds, for_sources, frames, seeds, verify};

/// Whether the engine was built so that a list of a few rows already has an index.
const HAS_SHORT_RUNS: bool = option_env!("FLEXARENA_SHORT_RUNS").is_some();

#[test]
fn an_edited_tree_equals_a_new_one() {
    for_seeds(400, Tame, |source| verify(Script::edits(source), checks::edits_equal_rebuild));
}

#[test]
fn an_edited_tree_equals_a_new_one_whatever_the_numbers() {
    for_seeds(100, Wild, |source| verify(Script::edits(source), checks::edits_equal_rebuild));
}

#[test]
fn an_edited_long_list_equals_a_new_one() {
    for_seeds(20, Tame, |source| verify(Script::long_list(source), checks::edits_equal_rebuild));
}

#[test]
fn float_error_around_a_text_leaves_no_trace_under_yogas_rules() {
    for_seeds(300, Tame, |source| {
        verify(Script::padded_texts(source), checks::edits_equal_rebuild)
    });
}

fn verify_growing_lists(cases: u64, check: Check) {
    let (rows, cost) = if HAS_SHORT_RUNS { (18, 1) } else { (400, 10) };
    for_sources(seeds(cases, cost), Tame, |it| verify(Script::growing_list(it, rows), check));
}

#[test]
fn a_growing_list_equals_a_new_one() {
    verify_growing_lists(12, checks::edits_equal_rebuild);
    verify_growing_lists(4, checks::scroll_ranges_equal_rebuild);
}

#[test]
fn a_growing_list_is_searched_and_reported_rightly() {
    verify_growing_lists(3, checks::searches_equal_a_full_walk);
    verify_growing_lists(3, checks::changed_list_is_exact);
}

#[test]
fn a_growing_list_gets_the_boxes_of_the_classic_engine() {
    verify_growing_lists(3, checks::fast_equals_classic);
}

#[test]
fn an_edited_tree_scrolls_as_far_as_a_new_one() {
    let check = checks::scroll_ranges_equal_rebuild;
    for_seeds(100, Tame, |source| verify(Script::edits(source), check));
    for_seeds(10, Tame, |source| verify(Script::long_list(source), check));
}

#[test]
fn refused_calls_leave_no_trace_in_a_layout() {
    for_seeds(100, Tame, |source| verify(Script::any_calls(source), checks::edits_equal_rebuild));
}

#[test]
fn the_changed_list_holds_what_changed() {
    for_seeds(100, Tame, |source| verify(Script::edits(source), checks::changed_list_is_exact));
}

#[test]
fn unrounded_changes_are_listed_on_request() {
    for_seeds(100, Tame, |source| {
        verify(Script::edits(source), checks::unrounded_changes_are_listed)
    });
}

#[test]
fn the_changed_list_holds_what_changed_in_a_long_list() {
    for_seeds(10, Tame, |source| verify(Script::long_list(source), checks::changed_list_is_exact));
}

#[test]
fn searches_find_what_a_full_walk_does() {
    let check = checks::searches_equal_a_full_walk;
    for_seeds(50, Tame, |source| verify(Script::edits(source), check));
    for_seeds(10, Tame, |source| verify(Script::long_list(source), check));
}

#[test]
fn a_second_layout_does_nothing() {
    for_seeds(100, Tame, |source| verify(Script::edits(source), checks::second_layout_is_idle));
}

#[test]
fn boxes_that_touch_still_touch_when_rounded() {
    for_seeds(100, Tame, |source| {
        verify(Script::edits(source), checks::touching_boxes_still_touch)
    });
}

#[test]
fn any_numbers_give_finite_boxes() {
    for_seeds(100, Wild, |source| verify(Script::edits(source), checks::boxes_are_finite));
}

#[test]
fn the_tree_follows_its_model() {
    for_seeds(100, Wild, |source| verify(Script::any_calls(source), checks::tree_follows_model));
}

#[test]
fn the_fast_engine_equals_the_classic_one() {
    for_seeds(1000, Tame, |source| verify(Script::one_layout(source), checks::fast_equals_classic));
}

#[test]
fn repeated_leaves_get_the_boxes_of_the_classic_engine() {
    let check = checks::fast_equals_classic;
    for_seeds(500, Tame, |source| verify(Script::repeated_leaves(source), check));
}

#[test]
fn any_tree_can_be_inspected() {
    let check = checks::any_tree_can_be_inspected;
    for_seeds(30, Wild, |source| verify(Script::one_layout(source), check));
    for_seeds(5, Wild, |source| verify(Script::screens(source), check));
}

#[test]
fn a_saved_tree_gets_the_same_boxes() {
    let check = checks::a_saved_tree_gets_the_same_boxes;
    for_seeds(200, Tame, |source| verify(Script::one_layout(source), check));
}

#[test]
fn the_offsets_in_an_explanation_sum_to_the_position() {
    let check = checks::offsets_sum_to_the_position;
    for_seeds(300, Tame, |source| verify(Script::one_layout(source), check));
}

fn verify_screens(cases: u64, check: Check) {
    for_seeds(cases, Tame, |source| verify(Script::screens(source), check));
    let (rows, cost) = if HAS_SHORT_RUNS { (24, 1) } else { (280, 100) };
    for_sources(seeds(cases / 50, cost), Tame, |it| verify(Script::sections(it, rows), check));
}

#[test]
fn an_edited_screen_equals_a_new_one() {
    verify_screens(100, checks::edits_equal_rebuild);
    verify_screens(100, checks::screens_equal_rebuild);
    verify_screens(50, checks::scroll_ranges_equal_rebuild);
}

#[test]
fn a_screen_is_searched_rightly() {
    verify_screens(100, checks::searches_equal_a_full_walk);
}

#[test]
fn a_screen_equals_a_plain_reference() {
    verify_screens(100, checks::screens_equal_a_plain_reference);
}

#[test]
fn what_changes_on_a_screen_is_listed() {
    verify_screens(100, checks::what_moved_is_listed);
}

#[test]
fn a_screen_gets_the_boxes_of_the_classic_engine() {
    verify_screens(50, checks::fast_equals_classic);
}

#[test]
fn a_screen_can_be_walked_at_any_time() {
    let check = checks::walks_end_between_layouts;
    verify_screens(50, check);
    for_seeds(50, Wild, |source| verify(Script::screens(source), check));
    for_seeds(50, Wild, |source| verify(Script::any_calls(source), check));
}

#[test]
fn the_focus_and_scrolling_into_view_stay_in_bounds() {
    let check = checks::navigation_stays_in_bounds;
    for_seeds(20, Tame, |source| verify(Script::screens(source), check));
    for_seeds(10, Tame, |source| verify(Script::anchored_list(source, 12), check));
}

#[test]
fn a_list_with_scroll_anchoring_is_laid_out_searched_and_reported_rightly() {
    for check in [
        checks::edits_equal_rebuild,
        checks::searches_equal_a_full_walk,
        checks::what_moved_is_listed,
        checks::changed_list_is_exact,
    ] {
        for_seeds(10, Tame, |source| verify(Script::anchored_list(source, 12), check));
    }
    let check = checks::walks_end_between_layouts;
    for_seeds(10, Wild, |source| verify(Script::anchored_list(source, 12), check));
}

#[test]
fn immediate_frames_equal_a_new_tree() {
    for_seeds(60, Tame, frames::a_growing_tree_equals_a_new_one);
    for_seeds(60, Tame, frames::a_fixed_tree_equals_a_new_one);
}

#[test]
fn a_virtual_list_fills_its_view() {
    for_seeds(60, Tame, frames::a_virtual_list_fills_its_view);
}
