// Every function, given a null pointer, a stale id or a bad enum value, or called from a callback.

#include "check.h"

// Where the outputs go. A call that is refused must leave all of it alone.
static struct {
  FlexarenaNode node;
  size_t count;
  uint32_t word;
  float number;
  bool flag;
  void *context;
  FlexarenaValue value;
  FlexarenaPoint point;
  FlexarenaLayout layout;
  FlexarenaPaintBox box;
  FlexarenaScrollRange range;
  FlexarenaRoom room;
  FlexarenaGridArea area;
  FlexarenaRect rect;
  FlexarenaScrollbar scrollbar;
} results, untouched;

static const FlexarenaRect viewport = {0, 0, 100, 100};

static FlexarenaWalk keep_walking(void *user_data, const FlexarenaPaintBox *item) {
  (void)user_data, (void)item;
  return FlexarenaWalk_Continue;
}

static bool accept_any(void *user_data, FlexarenaNode node, void *context) {
  (void)user_data, (void)node, (void)context;
  return true;
}

static void draw_nothing(void *user_data, const FlexarenaItem *item) { (void)user_data, (void)item; }

static void tree_reads_give(FlexarenaStatus status, FlexarenaTree *tree, FlexarenaNode node) {
  GIVES(status, flexarena_get_capacity(tree, &results.count));
  GIVES(status, flexarena_get_node_count(tree, &results.count));
  GIVES(status, flexarena_get_rules(tree, &results.word));
  GIVES(status, flexarena_get_defaults(tree, &results.word));
  GIVES(status, flexarena_get_rounding(tree, &results.number));
  GIVES(status, flexarena_get_depth_limit(tree, &results.word));
  GIVES(status, flexarena_contains(tree, node, &results.flag));
  GIVES(status, flexarena_get_roots(tree, NULL, 0, &results.count));
  GIVES(status, flexarena_get_changed(tree, NULL, 0, &results.count));
  GIVES(status, flexarena_get_moved(tree, NULL, 0, &results.count));
  GIVES(status, flexarena_get_peak_room(tree, &results.room));
  GIVES(status, flexarena_get_definition_error(tree, NULL, 0, &results.count));
  GIVES(status, flexarena_get_frame_error(tree, NULL, 0, &results.count));
  GIVES(status, flexarena_draw_frame(tree, draw_nothing, NULL));
}

static void node_reads_give(FlexarenaStatus status, FlexarenaTree *tree, FlexarenaNode node) {
  GIVES(status, flexarena_get_parent(tree, node, &results.node));
  GIVES(status, flexarena_get_children(tree, node, NULL, 0, &results.count));
  GIVES(status, flexarena_get_child_count(tree, node, &results.count));
  GIVES(status == Flexarena_Ok ? Flexarena_IndexOutOfRange : status,
        flexarena_get_child_at(tree, node, 99, &results.node));
  GIVES(status, flexarena_get(tree, node, Flexarena_Width, &results.value));
  GIVES(status, flexarena_get_context(tree, node, &results.context));
  GIVES(status, flexarena_is_measured(tree, node, &results.flag));
  GIVES(status, flexarena_is_dirty(tree, node, &results.flag));
  GIVES(status, flexarena_is_exact(tree, node, &results.flag));
  GIVES(status, flexarena_get_layout(tree, node, &results.layout));
  GIVES(status, flexarena_get_unrounded_layout(tree, node, &results.layout));
  GIVES(status, flexarena_get_absolute_position(tree, node, &results.point));
  GIVES(status, flexarena_get_outline(tree, node, NULL, 0, &results.count));
  GIVES(status, flexarena_walk_paint_order(tree, node, keep_walking, NULL));
  GIVES(status, flexarena_walk_visible_boxes(tree, node, viewport, keep_walking, NULL));
  GIVES(status, flexarena_get_paint_box(tree, node, &results.box));
  GIVES(status, flexarena_hit_test(tree, node, 0, 0, &results.node));
  GIVES(status, flexarena_get_scroll_offset(tree, node, &results.point));
  GIVES(status, flexarena_get_scroll_range(tree, node, &results.range));
  GIVES(status, flexarena_get_next_sibling(tree, node, &results.node));
  GIVES(status, flexarena_get_previous_sibling(tree, node, &results.node));
  GIVES(status == Flexarena_Ok ? Flexarena_NoParent : status,
        flexarena_get_child_index(tree, node, &results.count));
  GIVES(status, flexarena_get_grid_columns(tree, node, NULL, 0, &results.count));
  GIVES(status, flexarena_get_grid_rows(tree, node, NULL, 0, &results.count));
  GIVES(status, flexarena_get_grid_area(tree, node, &results.area));
  GIVES(status, flexarena_get_grid_cell_at(tree, node, 0, 0, &results.area));
  GIVES(status, flexarena_get_untransformed_box(tree, node, &results.box));
  GIVES(status, flexarena_to_local(tree, node, 0, 0, &results.point));
  GIVES(status, flexarena_get_clips(tree, node, NULL, 0, &results.count));
  GIVES(status, flexarena_nearest_in_direction(tree, node, node, FlexarenaFocusDirection_Up, accept_any, NULL,
                                               &results.node));
  // `flexarena_peek_element` may find no node, and its answer can be passed straight on.
  GIVES(status == Flexarena_StaleNode ? Flexarena_Ok : status, flexarena_get_last_box(tree, node, &results.rect));
  GIVES(status, flexarena_get_scrollbar(tree, node, &results.scrollbar));
  CHECK(!flexarena_is_hovered(tree, node) && !flexarena_is_pressed(tree, node));
  CHECK(!flexarena_is_clicked(tree, node) && !flexarena_needs_another_frame(tree));
}

static void tree_edits_give(FlexarenaStatus status, FlexarenaTree *tree) {
  GIVES(status, flexarena_clear(tree));
  GIVES(status, flexarena_reserve(tree, 1000));
  GIVES(status, flexarena_shrink_to_fit(tree));
  GIVES(status, flexarena_set_rules(tree, FlexarenaRules_Yoga));
  GIVES(status, flexarena_set_defaults(tree, FlexarenaDefaults_Yoga));
  GIVES(status, flexarena_set_rounding(tree, 2));
  GIVES(status, flexarena_set_depth_limit(tree, 9));
  GIVES(status, flexarena_insert(tree, NULL, 0, &results.node));
  GIVES(status, flexarena_insert_measured(tree, NULL, 0, NULL, &results.node));
  GIVES(status, flexarena_clear_moved(tree));
  GIVES(status, flexarena_define_length(tree, "1px", &results.value));
  GIVES(status, flexarena_define_grid_line(tree, "main", &results.value));
  GIVES(status, flexarena_define_grid_template(tree, &(FlexarenaGridTemplate){.rows = "1fr"}, &results.value));
  GIVES(status, flexarena_retain(tree, flexarena_px(1)));
  GIVES(status, flexarena_release(tree, flexarena_px(1)));
}

static void frame_edits_give(FlexarenaStatus status, FlexarenaTree *tree) {
  GIVES(status, flexarena_reserve_frames(tree, &(FlexarenaFrameRoom){.elements = 1}));
  GIVES(status, flexarena_define_class(tree, NULL, 0, &results.word));
  GIVES(status, flexarena_begin_frame(tree, &(FlexarenaInput){.width = 1}));
  CHECK(flexarena_open_element(tree, &(FlexarenaElement){.key = "a"}) == FLEXARENA_NO_NODE);
  CHECK(flexarena_peek_element(tree, "a", 0) == FLEXARENA_NO_NODE);
  CHECK(flexarena_current_element(tree) == FLEXARENA_NO_NODE && !flexarena_open_row(tree, &results.count));
  GIVES(status, flexarena_close_element(tree));
  GIVES(status, flexarena_end_frame(tree, NULL));
}

static void node_edits_give(FlexarenaStatus status, FlexarenaTree *tree, FlexarenaNode node,
                            FlexarenaNode live) {
  GIVES(status, flexarena_insert_with_children(tree, NULL, 0, &node, 1, &results.node));
  GIVES(status, flexarena_append(tree, node, live));
  GIVES(status, flexarena_append(tree, live, node));
  GIVES(status, flexarena_insert_child(tree, node, 0, live));
  GIVES(status, flexarena_insert_child(tree, live, 0, node));
  GIVES(status, flexarena_set_children(tree, node, NULL, 0));
  GIVES(status, flexarena_set_children(tree, live, &node, 1));
  GIVES(status, flexarena_detach(tree, node));
  GIVES(status, flexarena_remove(tree, node));
  GIVES(status, flexarena_set(tree, node, Flexarena_Width, flexarena_px(1)));
  GIVES(status, flexarena_update_style(tree, node, NULL, 0));
  GIVES(status, flexarena_set_style(tree, node, NULL, 0));
  GIVES(status, flexarena_set_context(tree, node, NULL));
  GIVES(status, flexarena_set_measured(tree, node, true));
  GIVES(status, flexarena_mark_dirty(tree, node));
  GIVES(status, flexarena_compute(tree, node, 1, 1, NULL));
  GIVES(status,
        flexarena_compute_baseline(tree, node, FlexarenaBaseline_First, NULL, &results.number));
  GIVES(status, flexarena_set_scroll_offset(tree, node, 1, 1));
  GIVES(status, flexarena_scroll_by(tree, node, 1, 1, &results.point));
  GIVES(status, flexarena_insert_before(tree, node, live));
  GIVES(status, flexarena_reserve_children(tree, node, 1));
  GIVES(status, flexarena_compute_with_callbacks(tree, node, 1, 1, &(FlexarenaCallbacks){.intrinsic_sizes = NULL}));
  GIVES(status, flexarena_set_scroll_anchoring(tree, node, true));
  GIVES(status, flexarena_set_transform(tree, node, NULL, 0));
  GIVES(status, flexarena_set_anchor(tree, node, NULL));
  GIVES(status, flexarena_set_anchor(tree, live, &(FlexarenaAnchor){.node = node}));
  GIVES(status, flexarena_scroll_into_view(tree, node, FlexarenaScrollAlign_End, FlexarenaScrollAlign_End, NULL));
  GIVES(status, flexarena_set_scrollbar(tree, node, 1));
  GIVES(status == Flexarena_StaleNode ? Flexarena_NotAList : status, flexarena_scroll_to_row(tree, node, 1));
  GIVES(status, flexarena_inspect(tree, node, 1, 1, NULL, NULL, "no-such-folder/page.html"));
}

static void all_calls_give(FlexarenaStatus status, FlexarenaTree *tree, FlexarenaNode node) {
  untouched = results;
  tree_reads_give(status, tree, node);
  node_reads_give(status, tree, node);
  tree_edits_give(status, tree);
  frame_edits_give(status, tree);
  node_edits_give(status, tree, node, node);
  CHECK(memcmp(&results, &untouched, sizeof results) == 0);
}

static void a_null_tree(FlexarenaTree *tree) {
  all_calls_give(Flexarena_NullPointer, NULL, add(tree, 0));
  OK(flexarena_tree_free(NULL));
}

static void other_null_pointers(FlexarenaTree *tree) {
  const FlexarenaNode node = add(tree, 0);
  const FlexarenaStatus null = Flexarena_NullPointer;
  GIVES(null, flexarena_tree_new(1, NULL));
  GIVES(null, flexarena_tree_new_fixed(1, NULL));
  GIVES(null, flexarena_tree_new_with_style_limit(1, 1, NULL));
  GIVES(null, flexarena_tree_new_fixed_with_style_limit(1, 1, NULL));
  GIVES(null, flexarena_get_child_count(tree, node, NULL));
  GIVES(null, flexarena_get_child_at(tree, node, 0, NULL));
  GIVES(null, flexarena_is_exact(tree, node, NULL));
  GIVES(null, flexarena_walk_visible_boxes(tree, node, viewport, NULL, NULL));
  GIVES(null, flexarena_insert(tree, NULL, 0, NULL));
  GIVES(null, flexarena_insert(tree, NULL, 1, &results.node));
  GIVES(null, flexarena_insert_measured(tree, NULL, 0, NULL, NULL));
  GIVES(null, flexarena_insert_with_children(tree, NULL, 0, &node, 1, NULL));
  GIVES(null, flexarena_set_children(tree, node, NULL, 1));
  GIVES(null, flexarena_get(tree, node, Flexarena_Width, NULL));
  GIVES(null, flexarena_get_layout(tree, node, NULL));
  GIVES(null, flexarena_get_roots(tree, NULL, 1, &results.count));
  GIVES(null, flexarena_get_roots(tree, &results.node, 1, NULL));
  GIVES(null, flexarena_compute_baseline(tree, node, FlexarenaBaseline_Last, NULL, NULL));
  GIVES(null, flexarena_walk_paint_order(tree, node, NULL, NULL));
  GIVES(null, flexarena_set_transform(tree, node, NULL, 1));
  GIVES(null, flexarena_nearest_in_direction(tree, node, node, FlexarenaFocusDirection_Up, NULL, NULL, &results.node));
  GIVES(null, flexarena_reserve_frames(tree, NULL));
  GIVES(null, flexarena_define_class(tree, NULL, 0, NULL));
  GIVES(null, flexarena_begin_frame(tree, NULL));
  GIVES(null, flexarena_draw_frame(tree, NULL, NULL));
  OK(flexarena_get_node_count(tree, &results.count));
  CHECK(results.count == 1);
}

static void stale_ids(FlexarenaTree *tree) {
  const FlexarenaNode live = add(tree, 0), removed = add(tree, 0);
  OK(flexarena_remove(tree, removed));
  add(tree, 0);  // It takes the place of the removed one.
  const FlexarenaNode ids[] = {removed, FLEXARENA_NO_NODE, UINT64_MAX, (uint32_t)live};
  for (size_t i = 0; i < FLEXARENA_COUNT(ids); i++) {
    node_reads_give(Flexarena_StaleNode, tree, ids[i]);
    node_edits_give(Flexarena_StaleNode, tree, ids[i], live);
  }
}

static FlexarenaWalk answer_nonsense(void *user_data, const FlexarenaPaintBox *item) {
  (void)user_data, (void)item;
  return 3;
}

static void values_out_of_range(FlexarenaTree *tree) {
  const FlexarenaNode node = add(tree, 0);
  const FlexarenaStatus invalid = Flexarena_InvalidValue;
  OK(flexarena_compute(tree, node, 1, 1, NULL));
  GIVES(invalid, flexarena_set_rules(tree, 3));
  GIVES(invalid, flexarena_set_defaults(tree, UINT32_MAX));
  GIVES(invalid, flexarena_set_depth_limit(tree, 0));
  GIVES(invalid, flexarena_set_depth_limit(tree, 65536));
  GIVES(invalid, flexarena_compute_baseline(tree, node, 2, NULL, &results.number));
  GIVES(invalid, flexarena_walk_paint_order(tree, node, answer_nonsense, NULL));
  GIVES(invalid, flexarena_scroll_into_view(tree, node, 4, FlexarenaScrollAlign_End, NULL));
  GIVES(invalid, flexarena_nearest_in_direction(tree, node, node, 4, accept_any, NULL, &results.node));
  GIVES(invalid, flexarena_set(tree, node, Flexarena_Width, flexarena_keyword(0)));
  GIVES(invalid, flexarena_set(tree, node, Flexarena_Width, flexarena_number(1)));
  GIVES(invalid, flexarena_set_children(tree, node, &node, (size_t)-1));
  GIVES(invalid, flexarena_get_layout_sized(tree, node, &results.layout, (size_t)-1));
  GIVES(Flexarena_UnknownProperty, flexarena_set(tree, node, Flexarena_Px, flexarena_px(1)));
  GIVES(Flexarena_UnknownProperty, flexarena_get(tree, node, 0, &results.value));
  GIVES(Flexarena_Shorthand, flexarena_get(tree, node, Flexarena_Margin, &results.value));
  CHECK(strcmp(flexarena_status_message(999), "unknown status") == 0);
}

static int callbacks_run;

static void call_back_during_layout(FlexarenaTree *tree, FlexarenaNode node) {
  all_calls_give(Flexarena_Busy, tree, node);
  GIVES(Flexarena_Busy, flexarena_tree_free(tree));
  callbacks_run++;
}

static FlexarenaSize measure_by_another_tree(void *tree, const FlexarenaMeasureRequest *request) {
  call_back_during_layout(tree, request->node);
  FlexarenaTree *other = new_tree();
  const FlexarenaNode root = add(other, 0);
  OK(flexarena_compute(other, root, 30, 20, NULL));
  const FlexarenaRect box = box_of(other, root);
  OK(flexarena_tree_free(other));
  return (FlexarenaSize){box.width, box.height};
}

static float find_baseline(void *tree, const FlexarenaBaselineRequest *request) {
  call_back_during_layout(tree, request->node);
  return 7;
}

static FlexarenaWalk paint(void *tree, const FlexarenaPaintBox *item) {
  tree_reads_give(Flexarena_Ok, tree, item->node);
  node_reads_give(Flexarena_Ok, tree, item->node);
  tree_edits_give(Flexarena_Busy, tree);
  frame_edits_give(Flexarena_Busy, tree);
  node_edits_give(Flexarena_Busy, tree, item->node, item->node);
  GIVES(Flexarena_Busy, flexarena_tree_free(tree));
  callbacks_run++;
  return FlexarenaWalk_Continue;
}

static void calls_from_callbacks(FlexarenaTree *tree) {
  const FlexarenaMeasurer measurer = {measure_by_another_tree, find_baseline, tree};
  FlexarenaNode leaf;
  float baseline;
  OK(flexarena_insert_measured(tree, NULL, 0, NULL, &leaf));
  OK(flexarena_compute(tree, leaf, INFINITY, INFINITY, &measurer));
  CHECK(is_rect(box_of(tree, leaf), 0, 0, 30, 20));
  OK(flexarena_compute_baseline(tree, leaf, FlexarenaBaseline_First, &measurer, &baseline));
  CHECK(baseline == 7);
  callbacks_run = 0;
  OK(flexarena_walk_paint_order(tree, leaf, paint, tree));
  CHECK(callbacks_run == 1);
}

int main(void) {
  void (*const tests[])(FlexarenaTree *) = {
      a_null_tree, other_null_pointers, stale_ids, values_out_of_range, calls_from_callbacks,
  };
  return run_each(tests, FLEXARENA_COUNT(tests));
}
