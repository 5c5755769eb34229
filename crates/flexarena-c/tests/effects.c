// Layers, sticky boxes, transforms, popups and navigation.

#include "check.h"

static FlexarenaNode add_sized(FlexarenaTree *tree, FlexarenaNode parent, float width, float height) {
  const FlexarenaDeclaration style[] = {{Flexarena_Width, flexarena_px(width)},
                                        {Flexarena_Height, flexarena_px(height)},
                                        {Flexarena_FlexDirection, flexarena_keyword(Flexarena_Column)},
                                        {Flexarena_FlexShrink, flexarena_number(0)}};
  FlexarenaNode node = add(tree, parent);
  OK(flexarena_set_style(tree, node, style, FLEXARENA_COUNT(style)));
  return node;
}

// A scroller of 100 by 100 with rows that are 20 high.
static FlexarenaNode add_list(FlexarenaTree *tree, FlexarenaNode rows[20]) {
  FlexarenaNode list = add_sized(tree, FLEXARENA_NO_NODE, 100, 100);
  OK(flexarena_set(tree, list, Flexarena_Overflow, flexarena_keyword(Flexarena_Scroll)));
  for (int i = 0; i < 20; i++) rows[i] = add_sized(tree, list, 80, 20);
  OK(flexarena_compute(tree, list, 100, 100, NULL));
  return list;
}

static FlexarenaPaintBox shown(FlexarenaTree *tree, FlexarenaNode node) {
  FlexarenaPaintBox item;
  OK(flexarena_get_paint_box(tree, node, &item));
  return item;
}

static FlexarenaNode hit(FlexarenaTree *tree, FlexarenaNode root, float x, float y) {
  FlexarenaNode node;
  OK(flexarena_hit_test(tree, root, x, y, &node));
  return node;
}

static void a_sticky_layer_lies_over_its_rows(FlexarenaTree *tree) {
  FlexarenaNode rows[20], list = add_list(tree, rows);
  const FlexarenaDeclaration header[] = {{Flexarena_Position, flexarena_keyword(Flexarena_Sticky)},
                                         {Flexarena_InsetTop, flexarena_px(0)},
                                         {Flexarena_ZIndex, flexarena_number(1)}};
  OK(flexarena_update_style(tree, rows[0], header, FLEXARENA_COUNT(header)));
  OK(flexarena_compute(tree, list, 100, 100, NULL));
  OK(flexarena_set_scroll_offset(tree, list, 0, 60));
  CHECK(hit(tree, list, 5, 5) == rows[0]);
  OK(flexarena_set(tree, rows[0], Flexarena_PointerEvents, flexarena_keyword(Flexarena_None)));
  CHECK(hit(tree, list, 5, 5) == rows[3] && shown(tree, rows[0]).ignores_pointer);
  OK(flexarena_set(tree, rows[3], Flexarena_Visibility, flexarena_keyword(Flexarena_Hidden)));
  CHECK(hit(tree, list, 5, 5) == list && !shown(tree, rows[3]).is_visible);
}

static void a_turned_box_has_a_matrix_and_slanted_clips(FlexarenaTree *tree) {
  FlexarenaNode rows[20], list = add_list(tree, rows);
  const FlexarenaTransformStep quarter[] = {{FlexarenaStep_TranslatePercent, {100, 0}},
                                            {FlexarenaStep_Rotate, {90}},
                                            {FlexarenaStep_Origin, {0, 0}}};
  OK(flexarena_set_transform(tree, list, quarter, FLEXARENA_COUNT(quarter)));
  FlexarenaPaintBox item = shown(tree, rows[1]);
  CHECK(is_rect(item.rect, 60, 0, 20, 80) && item.matrix.b == 1 && item.matrix.e == 80);
  OK(flexarena_get_untransformed_box(tree, rows[1], &item));
  CHECK(is_rect(item.rect, 0, 0, 80, 20) && is_rect(item.clip, 0, -20, 100, 100));
  FlexarenaPoint local;
  OK(flexarena_to_local(tree, rows[1], 75, 10, &local));
  CHECK(local.x == 10 && local.y == 5);

  const FlexarenaTransformStep eighth = {FlexarenaStep_Rotate, {45}}, unknown = {99, {0}};
  OK(flexarena_set_transform(tree, list, &eighth, 1));
  GIVES(Flexarena_InvalidValue, flexarena_set_transform(tree, list, &unknown, 1));
  FlexarenaBoxClip clip;
  size_t count;
  OK(flexarena_get_clips(tree, rows[1], &clip, 1, &count));
  CHECK(shown(tree, rows[1]).has_slanted_clip && count == 1 && clip.node == list);
  OK(flexarena_set_transform(tree, list, NULL, 0));
  CHECK(is_rect(shown(tree, rows[1]).rect, 0, 20, 80, 20));
}

static void a_popup_flips_and_is_listed_as_moved(FlexarenaTree *tree) {
  FlexarenaNode rows[20], list = add_list(tree, rows), menu = add_sized(tree, rows[4], 30, 30);
  FlexarenaAnchor anchor = {.node = rows[4],
                            .row = FlexarenaAreaRow_Bottom,
                            .fallbacks = {FlexarenaFlip_Block},
                            .min_width = FlexarenaAnchorSize_Width};
  OK(flexarena_set(tree, menu, Flexarena_Position, flexarena_keyword(Flexarena_Fixed)));
  OK(flexarena_set_anchor(tree, menu, &anchor));
  OK(flexarena_compute(tree, list, 100, 100, NULL));
  CHECK(is_rect(shown(tree, menu).rect, 0, 50, 80, 30));

  FlexarenaNode moved[2];
  size_t count;
  OK(flexarena_clear_moved(tree));
  OK(flexarena_scroll_into_view(tree, rows[4], FlexarenaScrollAlign_Start, FlexarenaScrollAlign_Nearest, NULL));
  OK(flexarena_get_moved(tree, moved, 2, &count));
  CHECK(is_rect(shown(tree, menu).rect, 0, 20, 80, 30) && moved[0] == list && moved[1] == menu);
  anchor.column = 99;
  GIVES(Flexarena_InvalidValue, flexarena_set_anchor(tree, menu, &anchor));
  OK(flexarena_set_anchor(tree, menu, NULL));
}

static bool is_not(void *refused, FlexarenaNode node, void *context) {
  return node != *(FlexarenaNode *)refused && !context;
}

static void the_focus_moves_and_the_view_stays(FlexarenaTree *tree) {
  FlexarenaNode rows[20], list = add_list(tree, rows), next;
  OK(flexarena_nearest_in_direction(tree, list, rows[4], FlexarenaFocusDirection_Down, is_not, &rows[5], &next));
  CHECK(next == rows[6]);
  OK(flexarena_set_scroll_anchoring(tree, list, true));
  OK(flexarena_set_scroll_offset(tree, list, 0, 100));
  OK(flexarena_remove(tree, rows[0]));
  OK(flexarena_compute(tree, list, 100, 100, NULL));
  CHECK(shown(tree, rows[5]).rect.y == 0);
}

int main(void) {
  void (*const tests[])(FlexarenaTree *) = {
      a_sticky_layer_lies_over_its_rows, a_turned_box_has_a_matrix_and_slanted_clips,
      a_popup_flips_and_is_listed_as_moved, the_focus_moves_and_the_view_stays};
  return run_each(tests, FLEXARENA_COUNT(tests));
}
