// Boxes that differ between the rules, and what the callbacks are asked under each.

#include "check.h"

static void choose_rules(FlexarenaTree *tree, FlexarenaRules rules) {
  FlexarenaRules chosen;
  OK(flexarena_set_rules(tree, rules));
  OK(flexarena_get_rules(tree, &chosen));
  CHECK(chosen == rules);
}

// Thirty letters of 10 by 10 that wrap anywhere. It notes each width mode as a bit in `modes`.
static FlexarenaSize measure_letters(void *modes, const FlexarenaMeasureRequest *request) {
  *(unsigned *)modes |= 1u << request->width.mode;
  const int per_line = request->width.limit < 300 ? (int)request->width.limit / 10 : 30;
  if (per_line == 0) return (FlexarenaSize){10, 300};
  return (FlexarenaSize){(float)(per_line * 10), (float)((29 / per_line + 1) * 10)};
}

static void only_yoga_wraps_text_that_may_not_shrink(FlexarenaTree *tree) {
  unsigned modes = 0;
  const FlexarenaMeasurer measurer = {.measure = measure_letters, .user_data = &modes};
  OK(flexarena_set_defaults(tree, FlexarenaDefaults_Yoga));
  const FlexarenaNode root = add(tree, 0), text = add(tree, root);
  OK(flexarena_set(tree, root, Flexarena_FlexDirection, flexarena_keyword(Flexarena_Row)));
  OK(flexarena_set_measured(tree, text, true));

  OK(flexarena_compute(tree, root, 100, INFINITY, &measurer));
  CHECK(is_rect(box_of(tree, text), 0, 0, 300, 10));
  CHECK(modes == 1u << FlexarenaConstraintMode_MaxContent);

  choose_rules(tree, FlexarenaRules_Yoga);
  OK(flexarena_compute(tree, root, 100, INFINITY, &measurer));
  CHECK(is_rect(box_of(tree, text), 0, 0, 100, 30));
  CHECK(modes & 1u << FlexarenaConstraintMode_AtMost);

  OK(flexarena_set(tree, text, Flexarena_Width, flexarena_px(50)));
  OK(flexarena_compute(tree, root, 100, INFINITY, &measurer));
  CHECK(is_rect(box_of(tree, text), 0, 0, 50, 60));
  CHECK(modes & 1u << FlexarenaConstraintMode_Exactly);
}

static void only_two_pass_yoga_leaves_space_over(FlexarenaTree *tree) {
  const FlexarenaRules rules[] = {FlexarenaRules_Css, FlexarenaRules_Yoga,
                                  FlexarenaRules_YogaIterative};
  const float limits[] = {110, 50, 300}, last_widths[] = {140, 125, 140};
  const FlexarenaNode root = add(tree, 0);
  FlexarenaNode last = FLEXARENA_NO_NODE;
  for (size_t i = 0; i < FLEXARENA_COUNT(limits); i++) {
    last = add(tree, root);
    OK(flexarena_set(tree, last, Flexarena_FlexGrow, flexarena_number(1)));
    OK(flexarena_set(tree, last, Flexarena_MaxWidth, flexarena_px(limits[i])));
  }
  for (size_t i = 0; i < FLEXARENA_COUNT(rules); i++) {
    choose_rules(tree, rules[i]);
    OK(flexarena_compute(tree, root, 300, 10, NULL));
    CHECK(box_of(tree, last).width == last_widths[i]);
  }
}

static float find_baseline(void *user_data, const FlexarenaBaselineRequest *request) {
  (void)user_data;
  return request->which == FlexarenaBaseline_First ? 8 : request->size.height - 2;
}

static void the_browser_asks_for_min_content_and_both_baselines(FlexarenaTree *tree) {
  unsigned modes = 0;
  const FlexarenaMeasurer measurer = {measure_letters, find_baseline, &modes};
  const FlexarenaNode text = add(tree, 0);
  float first, last;
  OK(flexarena_set_measured(tree, text, true));
  OK(flexarena_set(tree, text, Flexarena_Width, flexarena_keyword(Flexarena_MinContent)));
  OK(flexarena_compute(tree, text, INFINITY, INFINITY, &measurer));
  CHECK(modes & 1u << FlexarenaConstraintMode_MinContent);
  OK(flexarena_compute_baseline(tree, text, FlexarenaBaseline_First, &measurer, &first));
  OK(flexarena_compute_baseline(tree, text, FlexarenaBaseline_Last, &measurer, &last));
  CHECK(first == 8 && last == 298);
}

// The intrinsic sizes of the same letters, for a node that has a context. It counts its answers there.
static bool shape_letters(void *modes, const FlexarenaIntrinsicSizesRequest *request,
                          FlexarenaIntrinsicSizes *out_sizes) {
  CHECK(modes && request->node != FLEXARENA_NO_NODE);
  if (!request->context) return false;
  ++*(int *)request->context;
  out_sizes->min_content_width = 10;
  out_sizes->max_content = (FlexarenaSize){300, 10};
  return true;
}

static void intrinsic_sizes_leave_only_wrapping_to_measure(FlexarenaTree *tree) {
  unsigned modes = 0;
  int answers = 0;
  const FlexarenaCallbacks callbacks = {.measurer = {.measure = measure_letters, .user_data = &modes},
                                        .intrinsic_sizes = shape_letters};
  const FlexarenaNode root = add(tree, 0), text = add(tree, root);
  OK(flexarena_set_measured(tree, text, true));
  OK(flexarena_set_context(tree, text, &answers));
  OK(flexarena_compute_with_callbacks(tree, root, 400, INFINITY, &callbacks));
  CHECK(answers == 1 && modes == 0 && is_rect(box_of(tree, text), 0, 0, 300, 10));
  OK(flexarena_compute_with_callbacks(tree, root, 5, INFINITY, &callbacks));
  CHECK(answers == 1 && modes == 1u << FlexarenaConstraintMode_AtMost);
  CHECK(is_rect(box_of(tree, text), 0, 0, 10, 300));

  // A struct that ends before the callback has none.
  OK(flexarena_mark_dirty(tree, text));
  OK(flexarena_compute_with_callbacks_sized(tree, root, 400, INFINITY, &callbacks,
                                            sizeof callbacks.measurer));
  CHECK(answers == 1 && modes & 1u << FlexarenaConstraintMode_MaxContent);

  // Without a context the callback declines.
  modes = 0;
  OK(flexarena_set_context(tree, text, NULL));
  OK(flexarena_mark_dirty(tree, text));
  OK(flexarena_compute_with_callbacks(tree, root, 400, INFINITY, &callbacks));
  CHECK(modes & 1u << FlexarenaConstraintMode_MaxContent);
  CHECK(is_rect(box_of(tree, text), 0, 0, 300, 10));
  GIVES(Flexarena_NullPointer, flexarena_compute_with_callbacks(tree, root, 400, INFINITY, NULL));
}

int main(void) {
  void (*const tests[])(FlexarenaTree *) = {
      the_browser_asks_for_min_content_and_both_baselines,
      intrinsic_sizes_leave_only_wrapping_to_measure,
      only_yoga_wraps_text_that_may_not_shrink,
      only_two_pass_yoga_leaves_space_over,
  };
  return run_each(tests, FLEXARENA_COUNT(tests));
}
