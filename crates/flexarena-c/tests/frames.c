// Immediate mode, and the calls that find siblings and keep definitions.

#include "check.h"

typedef struct {
  FlexarenaItem items[16];
  size_t count;
} Drawn;

static int measure_calls;

static FlexarenaSize measure(void *user_data, const FlexarenaMeasureRequest *request) {
  const FlexarenaText *text = request->context;
  (void)user_data;
  measure_calls++;
  return (FlexarenaSize){(float)text->length * 10, 10 + (float)text->font};
}

static const FlexarenaCallbacks callbacks = {.measurer = {.measure = measure}};

static void keep(void *user_data, const FlexarenaItem *item) {
  Drawn *drawn = user_data;
  if (item->data || item->text.chars) drawn->items[drawn->count++] = *item;
}

static Drawn drawn(FlexarenaTree *tree) {
  Drawn all = {.count = 0};
  OK(flexarena_draw_frame(tree, keep, &all));
  return all;
}

static FlexarenaInput input_for(FlexarenaTree *tree, FlexarenaClass *list) {
  FlexarenaInput input = {.width = 200, .height = 100, .has_pointer = 1, .pointer = {5, 5}};
  const FlexarenaDeclaration style[] = {{Flexarena_FlexDirection, flexarena_keyword(Flexarena_Column)},
                                        {Flexarena_Overflow, flexarena_keyword(Flexarena_Scroll)},
                                        {Flexarena_FlexGrow, flexarena_number(1)}};
  OK(flexarena_define_class(tree, style, 1, &input.root_class));
  OK(flexarena_define_class(tree, style, 3, list));
  return input;
}

static void a_button_is_measured_once_and_can_be_clicked(FlexarenaTree *tree) {
  FlexarenaClass list;
  FlexarenaInput input = input_for(tree, &list);
  for (uint32_t frame = 0; frame < 3; frame++) {
    measure_calls = 0;
    input.is_down = frame == 1;
    OK(flexarena_begin_frame(tree, &input));
    CHECK(flexarena_is_hovered(tree, flexarena_peek_element(tree, "ok", 3)) == (frame > 0));
    FLEXARENA_BOX(tree, .key = "ok", .index = 3, .data = &input, FLEXARENA_STYLE({Flexarena_Padding, flexarena_px(4)})) {
      FlexarenaRect box;
      OK(flexarena_get_last_box(tree, flexarena_current_element(tree), &box));
      CHECK(box.height == (frame ? 20 : 0));
      CHECK(flexarena_is_pressed(tree, flexarena_current_element(tree)) == (frame == 1));
      CHECK(flexarena_is_clicked(tree, flexarena_current_element(tree)) == (frame == 2));
      FLEXARENA_LEAF(tree, .text = "Okay", .text_length = 2, .font = 2);
    }
    OK(flexarena_end_frame(tree, &callbacks));
    CHECK((measure_calls > 0) == (frame == 0));
  }
  const Drawn all = drawn(tree);
  CHECK(all.count == 2 && all.items[0].data == &input && all.items[0].is_hovered);
  CHECK(is_rect(all.items[0].clip, 0, 0, 200, 100) && is_rect(all.items[1].rect, 4, 4, 20, 12));
  CHECK(all.items[1].text.length == 2 && memcmp(all.items[1].text.chars, "Ok", 2) == 0);
}

static void a_virtual_list_follows_the_wheel_and_its_scrollbar(FlexarenaTree *tree) {
  FlexarenaClass list;
  FlexarenaInput input = input_for(tree, &list);
  FlexarenaNode node = FLEXARENA_NO_NODE;
  const size_t firsts[] = {0, 1, 777, 999996};
  for (size_t frame = 0; frame < 4; frame++) {
    input.wheel.y = frame == 1 ? 30 : 0;
    if (frame == 2) OK(flexarena_scroll_to_row(tree, node, 777));
    if (frame == 3) OK(flexarena_set_scrollbar(tree, node, 1));
    size_t first = SIZE_MAX;
    OK(flexarena_begin_frame(tree, &input));
    FLEXARENA_BOX(tree, .style_class = list, .row_count = 1000000, .least_row_height = 25) {
      node = flexarena_current_element(tree);
      FLEXARENA_ROWS(tree, row) {
        if (row < first) first = row;
        FLEXARENA_LEAF(tree, .text = "row", .font = 15);
      }
    }
    OK(flexarena_end_frame(tree, &callbacks));
    CHECK(first == firsts[frame] && !flexarena_needs_another_frame(tree));
  }
  FlexarenaScrollbar bar;
  OK(flexarena_get_scrollbar(tree, node, &bar));
  CHECK(bar.position == 1 && bar.size < 0.001f);
}

static void effects_are_declared_with_their_element(FlexarenaTree *tree) {
  FlexarenaClass list;
  FlexarenaInput input = input_for(tree, &list);
  const FlexarenaTransformStep shift = {FlexarenaStep_Translate, {7, 0}};
  input.seconds = 0.5f;
  for (uint32_t font = 0; font <= 8; font += 8) {
    OK(flexarena_begin_frame(tree, &input));
    FLEXARENA_LEAF(tree, .text = "", .font = font);
    const FlexarenaAnchor below = {.row = FlexarenaAreaRow_Bottom,
                                   .node = FLEXARENA_LEAF(tree, .text = "a", .glide = 1, .transform = &shift, .transform_count = 1)};
    FLEXARENA_LEAF(tree, .text = "bb", .anchor = &below, FLEXARENA_STYLE({Flexarena_Position, flexarena_keyword(Flexarena_Fixed)}));
    OK(flexarena_end_frame(tree, &callbacks));
  }
  const Drawn all = drawn(tree);
  CHECK(is_rect(all.items[1].rect, 7, 17, 200, 10) && is_rect(all.items[2].rect, 97, 27, 20, 10));
  CHECK(flexarena_needs_another_frame(tree));
}

static void fails(FlexarenaTree *tree, const FlexarenaInput *input, FlexarenaStatus status, const char *message) {
  char text[100];
  size_t count;
  GIVES(status, flexarena_end_frame(tree, &callbacks));
  OK(flexarena_get_frame_error(tree, text, sizeof text, &count));
  CHECK(strstr(text, message));
  OK(flexarena_begin_frame(tree, input));
  FLEXARENA_LEAF(tree, .text = "ok");
  OK(flexarena_end_frame(tree, &callbacks));
  CHECK(drawn(tree).count == 1);
  OK(flexarena_begin_frame(tree, input));
}

static void a_bad_frame_says_why_and_the_next_is_right(FlexarenaTree *tree) {
  const FlexarenaFrameRoom room = {.elements = 4, .text_bytes = 4, .classes = 2, .is_fixed = 1};
  OK(flexarena_reserve_frames(tree, &room));
  CHECK(flexarena_frame_heap_bytes(&room) > 4 * 100);
  FlexarenaClass list;
  const FlexarenaInput input = input_for(tree, &list);
  GIVES(Flexarena_FrameTooLarge, flexarena_define_class(tree, NULL, 0, &list));
  GIVES(Flexarena_Busy, flexarena_reserve_frames(tree, &room));
  GIVES(Flexarena_NoFrame, flexarena_end_frame(tree, NULL));
  CHECK(FLEXARENA_LEAF(tree, .text = "a") == FLEXARENA_NO_NODE);
  CHECK(flexarena_declare_leaf(NULL, NULL) == FLEXARENA_NO_NODE);

  OK(flexarena_begin_frame(tree, &input));
  FLEXARENA_LEAF(tree, .key = "row", .index = 2);
  CHECK(FLEXARENA_LEAF(tree, .key = "row", .index = 2) == FLEXARENA_NO_NODE);
  fails(tree, &input, Flexarena_DuplicateKey, "(\"row\", 2)");
  FLEXARENA_BOX(tree, .style_class = list) break;
  fails(tree, &input, Flexarena_Unbalanced, "1 of its elements still open");
  FLEXARENA_LEAF(tree, .text = "too long");
  fails(tree, &input, Flexarena_FrameTooLarge, "text_bytes");
  FLEXARENA_LEAF(tree, .text = "\xff");
  fails(tree, &input, Flexarena_InvalidValue, "`text`");
  FLEXARENA_LEAF(tree, .style_class = 9);
  fails(tree, &input, Flexarena_InvalidValue, "`style_class`");
  FLEXARENA_LEAF(tree, FLEXARENA_STYLE({Flexarena_Gap, flexarena_keyword(Flexarena_Auto)}));
  fails(tree, &input, Flexarena_InvalidValue, "`style`");
  FLEXARENA_LEAF(tree, .least_row_height = 1);
  fails(tree, &input, Flexarena_NotAList, "flex column");
  flexarena_declare_leaf(tree, NULL);
  fails(tree, &input, Flexarena_NullPointer, "null");
}

static void siblings_are_found_and_the_peak_is_kept(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, FLEXARENA_NO_NODE), last = add(tree, root), first = add(tree, root);
  FlexarenaNode next, previous;
  size_t index;
  OK(flexarena_insert_before(tree, last, first));
  OK(flexarena_get_next_sibling(tree, first, &next));
  OK(flexarena_get_previous_sibling(tree, first, &previous));
  OK(flexarena_get_child_index(tree, last, &index));
  CHECK(next == last && previous == FLEXARENA_NO_NODE && index == 1);
  GIVES(Flexarena_NoParent, flexarena_insert_before(tree, root, first));
  GIVES(Flexarena_NoParent, flexarena_get_child_index(tree, root, &index));

  FlexarenaRoom peak;
  OK(flexarena_clear(tree));
  OK(flexarena_get_peak_room(tree, &peak));
  CHECK(peak.nodes == 3 && peak.style_limit >= 1 && peak.grids == 0);
}

static void a_retained_value_outlasts_layouts(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, FLEXARENA_NO_NODE);
  FlexarenaValue width;
  OK(flexarena_define_length(tree, "calc(50% + 1px)", &width));
  OK(flexarena_retain(tree, width));
  OK(flexarena_compute(tree, root, 100, 100, NULL));
  OK(flexarena_set(tree, root, Flexarena_Width, width));
  OK(flexarena_release(tree, width));
  GIVES(Flexarena_StaleDefinition, flexarena_release(tree, width));
  OK(flexarena_compute(tree, root, 100, 100, NULL));
  CHECK(box_of(tree, root).width == 51);
}

int main(void) {
  void (*const tests[])(FlexarenaTree *) = {
      a_button_is_measured_once_and_can_be_clicked, a_virtual_list_follows_the_wheel_and_its_scrollbar,
      effects_are_declared_with_their_element,      a_bad_frame_says_why_and_the_next_is_right,
      siblings_are_found_and_the_peak_is_kept,      a_retained_value_outlasts_layouts};
  return run_each(tests, FLEXARENA_COUNT(tests));
}
