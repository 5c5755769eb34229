// What a layout gives.

#include "check.h"

static bool are_edges(FlexarenaEdges edges, float left, float top, float right, float bottom) {
  return edges.left == left && edges.top == top && edges.right == right && edges.bottom == bottom;
}

static void every_field_of_a_layout(FlexarenaTree *tree) {
  const FlexarenaDeclaration style[] = {
      {Flexarena_Width, flexarena_px(50)},      {Flexarena_MarginStart, flexarena_px(10)},
      {Flexarena_MarginTop, flexarena_px(5)},   {Flexarena_Border, flexarena_px(1)},
      {Flexarena_PaddingEnd, flexarena_px(3)},  {Flexarena_PaddingBottom, flexarena_px(4)},
  };
  const FlexarenaNode root = add(tree, 0), node = add(tree, root), inner = add(tree, node);
  FlexarenaLayout layout;
  FlexarenaPoint corner;
  OK(flexarena_set(tree, root, Flexarena_Direction, flexarena_keyword(Flexarena_Rtl)));
  OK(flexarena_set_style(tree, node, style, FLEXARENA_COUNT(style)));
  OK(flexarena_compute(tree, root, 100, 40, NULL));

  OK(flexarena_get_layout(tree, node, &layout));
  CHECK(is_rect(layout.rect, 40, 5, 50, 35));
  CHECK(is_rect(layout.padding_box, 41, 6, 48, 33));
  CHECK(is_rect(layout.content_box, 44, 6, 45, 29));
  CHECK(are_edges(layout.margin, 0, 5, 10, 0));
  CHECK(are_edges(layout.border, 1, 1, 1, 1));
  CHECK(are_edges(layout.padding, 3, 0, 0, 4));
  CHECK(layout.direction == Flexarena_Rtl);
  OK(flexarena_get_absolute_position(tree, inner, &corner));
  CHECK(corner.x == 89 && corner.y == 6);
}

static void rounded_and_unrounded(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0);
  const float scales[] = {1, 2, 0}, widths[] = {10, 10.5f, 10.375f};
  for (size_t i = 0; i < FLEXARENA_COUNT(scales); i++) {
    FlexarenaLayout exact;
    FlexarenaPaintBox box;
    float scale;
    OK(flexarena_set_rounding(tree, scales[i]));
    OK(flexarena_get_rounding(tree, &scale));
    OK(flexarena_compute(tree, root, 10.375f, 1, NULL));
    OK(flexarena_get_unrounded_layout(tree, root, &exact));
    CHECK(scale == scales[i] && box_of(tree, root).width == widths[i]);
    OK(flexarena_get_paint_box(tree, root, &box));
    CHECK(exact.rect.width == 10.375f && box.unrounded_content_box.width == 10.375f);
  }
}

static void older_and_newer_headers_get_what_they_know(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0);
  struct {
    FlexarenaLayout layout;
    float later_field;
  } newer = {.later_field = 1};
  // On the heap, where valgrind sees a write past the end.
  FlexarenaRect *older = malloc(sizeof *older);
  OK(flexarena_compute(tree, root, 30, 20, NULL));
  OK(flexarena_get_layout_sized(tree, root, (FlexarenaLayout *)older, sizeof *older));
  OK(flexarena_get_layout_sized(tree, root, (FlexarenaLayout *)&newer, sizeof newer));
  CHECK(is_rect(*older, 0, 0, 30, 20));
  CHECK(newer.layout.direction == Flexarena_Ltr && newer.later_field == 0);
  free(older);
}

static FlexarenaWalk count_one_and_stop(void *count, const FlexarenaPaintBox *item) {
  (void)item;
  ++*(int *)count;
  return FlexarenaWalk_Stop;
}

static void scrolling_moves_and_clips(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0), page = add(tree, root), hidden = add(tree, root);
  FlexarenaScrollRange range;
  FlexarenaPoint offset;
  FlexarenaPaintBox box;
  int visits = 0;
  OK(flexarena_set(tree, root, Flexarena_Overflow, flexarena_keyword(Flexarena_Scroll)));
  OK(flexarena_set(tree, page, Flexarena_Height, flexarena_px(500)));
  OK(flexarena_set(tree, page, Flexarena_FlexGrow, flexarena_number(1)));
  OK(flexarena_set(tree, hidden, Flexarena_Display, flexarena_keyword(Flexarena_None)));
  OK(flexarena_compute(tree, root, 80, 100, NULL));

  OK(flexarena_get_scroll_range(tree, root, &range));
  CHECK(range.content_size.width == 80 && range.content_size.height == 500);
  CHECK(range.min_offset.y == 0 && range.max_offset.y == 400);
  OK(flexarena_set_scroll_offset(tree, root, 0, 30));
  OK(flexarena_scroll_by(tree, root, 0, 20, NULL));
  OK(flexarena_get_scroll_offset(tree, root, &offset));
  CHECK(offset.x == 0 && offset.y == 50);

  OK(flexarena_get_paint_box(tree, page, &box));
  CHECK(box.node == page && box.depth == 1 && is_rect(box.rect, 0, -50, 80, 500));
  CHECK(box.has_clip && is_rect(box.clip, 0, 0, 80, 100));
  OK(flexarena_get_paint_box(tree, root, &box));
  CHECK(!box.has_clip && box.has_content_clip && is_rect(box.content_clip, 0, 0, 80, 100));
  CHECK(is_rect(box.padding_box, 0, 0, 80, 100) && is_rect(box.content_box, 0, -50, 80, 100));
  OK(flexarena_get_paint_box(tree, hidden, &box));
  CHECK(box.node == FLEXARENA_NO_NODE && !box.is_visible);
  OK(flexarena_walk_paint_order(tree, root, count_one_and_stop, &visits));
  CHECK(visits == 1);
}

// The boxes that a walk has met, and what to answer at one of them.
typedef struct {
  FlexarenaNode special;
  FlexarenaWalk answer;
  FlexarenaNode met[8];
  size_t count;
} Visits;

static FlexarenaWalk note_visit(void *user_data, const FlexarenaPaintBox *item) {
  Visits *visits = user_data;
  CHECK(visits->count < FLEXARENA_COUNT(visits->met));
  visits->met[visits->count++] = item->node;
  return item->node == visits->special ? visits->answer : FlexarenaWalk_Continue;
}

static void only_the_rows_in_view_are_walked(FlexarenaTree *tree) {
  const FlexarenaDeclaration row[] = {{Flexarena_Height, flexarena_px(20)},
                                      {Flexarena_FlexShrink, flexarena_number(0)}};
  const FlexarenaRect viewport = {0, 20, 80, 30};
  const FlexarenaNode list = add(tree, 0);
  FlexarenaNode rows[1000];
  Visits all = {0}, stopped = {list, FlexarenaWalk_Stop, {0}, 0}, bad = {list, 99, {0}, 0};
  OK(flexarena_set(tree, list, Flexarena_FlexDirection, flexarena_keyword(Flexarena_Column)));
  OK(flexarena_set(tree, list, Flexarena_Overflow, flexarena_keyword(Flexarena_Scroll)));
  for (size_t i = 0; i < FLEXARENA_COUNT(rows); i++) {
    OK(flexarena_set_style(tree, rows[i] = add(tree, list), row, FLEXARENA_COUNT(row)));
  }
  OK(flexarena_compute(tree, list, 80, 100, NULL));
  OK(flexarena_scroll_by(tree, list, 0, 9000, NULL));

  OK(flexarena_walk_visible_boxes(tree, list, viewport, note_visit, &all));
  CHECK(all.count == 3 && all.met[0] == list && all.met[1] == rows[451] && all.met[2] == rows[452]);
  OK(flexarena_walk_visible_boxes(tree, list, viewport, note_visit, &stopped));
  CHECK(stopped.count == 1);
  GIVES(Flexarena_InvalidValue,
        flexarena_walk_visible_boxes(tree, list, viewport, note_visit, &bad));
}

static void the_visible_walk_skips_only_descendants(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0), skipped = add(tree, root), inner = add(tree, skipped);
  // It has no width, so only its child is in view.
  const FlexarenaNode empty = add(tree, root), spilled = add(tree, empty);
  const FlexarenaRect viewport = {0, 0, 100, 100};
  Visits visits = {skipped, FlexarenaWalk_SkipDescendants, {0}, 0};
  OK(flexarena_set(tree, inner, Flexarena_Width, flexarena_px(10)));
  OK(flexarena_set(tree, empty, Flexarena_Width, flexarena_px(0)));
  OK(flexarena_set(tree, spilled, Flexarena_MinWidth, flexarena_px(10)));
  OK(flexarena_compute(tree, root, 100, 100, NULL));
  OK(flexarena_walk_visible_boxes(tree, root, viewport, note_visit, &visits));
  CHECK(visits.count == 3 && visits.met[1] == skipped && visits.met[2] == spilled);
}

static FlexarenaSize measure_words(void *user_data, const FlexarenaMeasureRequest *request) {
  const float limit = request->width.limit, width = limit < 40 ? 40 : limit < 130 ? limit : 130;
  const FlexarenaSize size = {width, width < 70 ? 30.0f : width < 130 ? 20.0f : 10.0f};
  (void)user_data;
  return size;
}

static void a_layout_that_is_cut_short_says_so(FlexarenaTree *tree) {
  const FlexarenaValue column = flexarena_keyword(Flexarena_Column);
  const FlexarenaDeclaration baselines = {Flexarena_AlignItems, {Flexarena_Baseline, 0}};
  // CSS asks for a chain of these at exponentially many sizes.
  const FlexarenaDeclaration pattern[3][3] = {
      {baselines, baselines, baselines},
      {{Flexarena_FlexDirection, column},
       baselines,
       {Flexarena_AspectRatio, {Flexarena_Number, 1.5f}}},
      {{Flexarena_FlexDirection, column},
       {Flexarena_FlexWrap, {Flexarena_Wrap, 0}},
       {Flexarena_Padding, {Flexarena_Percent, 0.5f}}},
  };
  const FlexarenaMeasurer measurer = {measure_words, NULL, NULL};
  FlexarenaNode levels[90], text;
  bool is_exact;
  for (size_t i = 0; i < FLEXARENA_COUNT(levels); i++) {
    levels[i] = add(tree, i > 0 ? levels[i - 1] : FLEXARENA_NO_NODE);
    OK(flexarena_set_style(tree, levels[i], pattern[i % 3], 3));
    OK(flexarena_insert_measured(tree, NULL, 0, NULL, &text));
    OK(flexarena_append(tree, levels[i], text));
  }
  OK(flexarena_compute(tree, levels[0], 800, 600, &measurer));
  OK(flexarena_is_exact(tree, levels[0], &is_exact));
  CHECK(!is_exact);

  OK(flexarena_remove(tree, levels[4]));
  OK(flexarena_compute(tree, levels[0], 800, 600, &measurer));
  OK(flexarena_is_exact(tree, levels[0], &is_exact));
  CHECK(is_exact);
}

static void an_outline_is_always_a_string(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0);
  char whole[100], start[4];
  size_t count;
  OK(flexarena_compute(tree, root, 30, 20, NULL));
  OK(flexarena_get_outline(tree, root, whole, sizeof whole, &count));
  CHECK(count == strlen(whole) + 1 && strstr(whole, "30 x 20"));
  GIVES(Flexarena_BufferTooSmall, flexarena_get_outline(tree, root, start, sizeof start, &count));
  CHECK(count == strlen(whole) + 1 && strlen(start) == 3 && strncmp(start, whole, 3) == 0);
}

static void a_node_without_content_has_no_baseline(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0);
  float baseline;
  OK(flexarena_compute(tree, root, 30, 20, NULL));
  OK(flexarena_compute_baseline(tree, root, FlexarenaBaseline_First, NULL, &baseline));
  CHECK(isnan(baseline));
}

int main(void) {
  void (*const tests[])(FlexarenaTree *) = {
      every_field_of_a_layout,
      rounded_and_unrounded,
      older_and_newer_headers_get_what_they_know,
      scrolling_moves_and_clips,
      only_the_rows_in_view_are_walked,
      the_visible_walk_skips_only_descendants,
      a_layout_that_is_cut_short_says_so,
      an_outline_is_always_a_string,
      a_node_without_content_has_no_baseline,
  };
  return run_each(tests, FLEXARENA_COUNT(tests));
}
