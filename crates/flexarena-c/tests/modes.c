// Blocks, images, calculations, fixed boxes, scrollbars, order and grids.

#include "check.h"

static void set_keyword(FlexarenaTree *tree, FlexarenaNode node, FlexarenaProperty property,
                        FlexarenaKind keyword) {
  OK(flexarena_set(tree, node, property, flexarena_keyword(keyword)));
}

static bool is_refused_for(FlexarenaTree *tree, const char *cause) {
  char text[200];
  size_t count;
  OK(flexarena_get_definition_error(tree, text, sizeof text, &count));
  return strstr(text, cause) != NULL;
}

static void an_image_in_a_block_keeps_its_ratio(FlexarenaTree *tree) {
  const FlexarenaDeclaration picture[] = {{Flexarena_NaturalWidth, flexarena_px(480)},
                                          {Flexarena_NaturalHeight, flexarena_px(240)},
                                          {Flexarena_MaxWidth, flexarena_px(120)},
                                          {Flexarena_MarginVertical, flexarena_px(10)}};
  const FlexarenaNode root = add(tree, 0), first = add(tree, root), second = add(tree, root);
  set_keyword(tree, root, Flexarena_Display, Flexarena_Block);
  OK(flexarena_set_style(tree, first, picture, FLEXARENA_COUNT(picture)));
  OK(flexarena_set_style(tree, second, picture, FLEXARENA_COUNT(picture)));
  set_keyword(tree, second, Flexarena_NaturalRatio, Flexarena_None);
  OK(flexarena_compute(tree, root, 300, 400, NULL));
  CHECK(is_rect(box_of(tree, first), 0, 10, 120, 60));
  CHECK(is_rect(box_of(tree, second), 0, 80, 120, 240));
}

static void a_calculation_lasts_while_a_node_uses_it(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0);
  FlexarenaValue width, read;
  OK(flexarena_define_length(tree, "calc(50% - 12px)", &width));
  OK(flexarena_set(tree, root, Flexarena_Width, width));
  OK(flexarena_compute(tree, root, 200, 50, NULL));
  OK(flexarena_get(tree, root, Flexarena_Width, &read));
  CHECK(box_of(tree, root).width == 88 && memcmp(&read, &width, sizeof read) == 0);
  GIVES(Flexarena_InvalidValue, flexarena_set(tree, root, Flexarena_FlexGrow, width));

  FlexarenaLayout layout;
  OK(flexarena_set(tree, root, Flexarena_BorderTop, flexarena_percent(2)));
  OK(flexarena_compute(tree, root, 200, 50, NULL));
  OK(flexarena_get_layout(tree, root, &layout));
  CHECK(layout.border.top == 4);

  OK(flexarena_set_style(tree, root, NULL, 0));
  OK(flexarena_compute(tree, root, 200, 50, NULL));
  GIVES(Flexarena_StaleDefinition, flexarena_set(tree, root, Flexarena_Width, width));
}

static void a_bad_text_is_refused_with_its_cause(FlexarenaTree *tree) {
  const FlexarenaGridTemplate ragged = {.areas = "\"a b\" \"a\""};
  const FlexarenaGridTemplate repeating = {.auto_rows = "repeat(2, 1fr)"};
  FlexarenaValue value = flexarena_px(1);
  GIVES(Flexarena_InvalidDefinition, flexarena_define_length(tree, "calc(50% - 1em)", &value));
  CHECK(is_refused_for(tree, "length: ") && value.kind == Flexarena_Px);
  GIVES(Flexarena_InvalidDefinition, flexarena_define_grid_template(tree, &ragged, &value));
  CHECK(is_refused_for(tree, "as many cells"));
  GIVES(Flexarena_InvalidDefinition, flexarena_define_grid_template(tree, &repeating, &value));
  CHECK(is_refused_for(tree, "auto_rows: "));
  GIVES(Flexarena_InvalidDefinition, flexarena_define_grid_line(tree, "span 0", &value));
  GIVES(Flexarena_InvalidValue, flexarena_define_length(tree, "\xff", &value));
  GIVES(Flexarena_NullPointer, flexarena_define_length(tree, NULL, &value));
  GIVES(Flexarena_NullPointer, flexarena_define_grid_template(tree, NULL, &value));
}

static void a_scrollbar_takes_space_and_a_fixed_box_leaves_it(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0), pane = add(tree, root), toast = add(tree, pane);
  FlexarenaLayout layout;
  OK(flexarena_set(tree, pane, Flexarena_Width, flexarena_px(100)));
  OK(flexarena_set(tree, pane, Flexarena_ScrollbarWidth, flexarena_px(12)));
  set_keyword(tree, pane, Flexarena_OverflowY, Flexarena_Scroll);
  set_keyword(tree, toast, Flexarena_Position, Flexarena_Fixed);
  OK(flexarena_set(tree, toast, Flexarena_Inset, flexarena_px(5)));
  OK(flexarena_compute(tree, root, 300, 50, NULL));
  OK(flexarena_get_layout(tree, pane, &layout));
  CHECK(layout.scrollbars.width == 12 && layout.scrollbars.height == 0);
  CHECK(layout.content_box.width == 88 && is_rect(box_of(tree, toast), 5, 5, 290, 40));
}

static void order_moves_an_item_but_not_its_node(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0), first = add(tree, root), second = add(tree, root);
  FlexarenaNode child;
  OK(flexarena_set(tree, first, Flexarena_Width, flexarena_px(10)));
  OK(flexarena_set(tree, second, Flexarena_Width, flexarena_px(20)));
  OK(flexarena_set(tree, second, Flexarena_Order, flexarena_number(-1)));
  GIVES(Flexarena_InvalidValue,
        flexarena_set(tree, first, Flexarena_Order, flexarena_number(0.5f)));
  OK(flexarena_compute(tree, root, 100, 50, NULL));
  CHECK(is_rect(box_of(tree, second), 0, 0, 20, 50) && is_rect(box_of(tree, first), 20, 0, 10, 50));
  OK(flexarena_get_child_at(tree, root, 0, &child));
  CHECK(child == first);
}

static void a_grid_tells_its_tracks_and_areas(FlexarenaTree *tree) {
  const FlexarenaGridTemplate page = {
      .columns = "50px 1fr", .rows = "20px 1fr", .areas = "\"head head\" \". main\""};
  const FlexarenaNode root = add(tree, 0), head = add(tree, root), body = add(tree, root);
  FlexarenaValue layout, area_name;
  FlexarenaTrack tracks[2];
  FlexarenaGridArea area;
  size_t count;
  OK(flexarena_define_grid_template(tree, &page, &layout));
  OK(flexarena_define_grid_line(tree, "main", &area_name));
  set_keyword(tree, root, Flexarena_Display, Flexarena_Grid);
  OK(flexarena_set(tree, root, Flexarena_GridTemplate, layout));
  OK(flexarena_set(tree, head, Flexarena_GridColumnEnd, flexarena_span(2)));
  OK(flexarena_set(tree, body, Flexarena_GridColumnStart, area_name));
  GIVES(Flexarena_InvalidValue,
        flexarena_set(tree, body, Flexarena_GridRowEnd, flexarena_number(1.5f)));
  OK(flexarena_compute(tree, root, 200, 100, NULL));
  CHECK(is_rect(box_of(tree, head), 0, 0, 200, 20) && is_rect(box_of(tree, body), 50, 20, 150, 80));

  OK(flexarena_get_grid_columns(tree, root, tracks, 2, &count));
  CHECK(count == 2 && tracks[1].start == 50 && tracks[1].end == 200);
  GIVES(Flexarena_BufferTooSmall, flexarena_get_grid_rows(tree, root, tracks, 1, &count));
  CHECK(count == 2 && tracks[0].end == 20);
  OK(flexarena_get_grid_area(tree, head, &area));
  CHECK(area.column == 0 && area.column_count == 2 && area.row_count == 1);
  OK(flexarena_get_grid_cell_at(tree, root, 10, 50, &area));
  CHECK(area.column == 0 && area.row == 1 && area.column_count == 1);
  OK(flexarena_get_grid_area(tree, root, &area));
  CHECK(area.column_count == 0);
}

static void a_fixed_tree_keeps_to_its_room(void) {
  const FlexarenaRoom room = {
      .nodes = 8, .definitions = 1, .grids = 1, .grid_items = 3, .grid_tracks = 2, .is_fixed = 1};
  const FlexarenaDeclaration grid[] = {{Flexarena_Display, flexarena_keyword(Flexarena_Grid)}};
  FlexarenaTree *tree;
  FlexarenaNode other;
  CHECK(flexarena_bytes_for_room(&room) > flexarena_bytes_for(8));
  GIVES(Flexarena_Unsupported, flexarena_set_heap(NULL, 0));
  OK(flexarena_tree_new_with_room(&room, &tree));
  OK(flexarena_insert(tree, grid, 1, &other));
  for (int i = 0; i < 3; i++) add(tree, other);
  GIVES(Flexarena_GridTooLarge, flexarena_append(tree, other, add(tree, 0)));
  GIVES(Flexarena_TooManyGrids, flexarena_insert(tree, grid, 1, &other));
  OK(flexarena_tree_free(tree));
  GIVES(Flexarena_NullPointer, flexarena_tree_new_with_room(NULL, &tree));
}

int main(void) {
  void (*const tests[])(FlexarenaTree *) = {
      an_image_in_a_block_keeps_its_ratio,
      a_calculation_lasts_while_a_node_uses_it,
      a_bad_text_is_refused_with_its_cause,
      a_scrollbar_takes_space_and_a_fixed_box_leaves_it,
      order_moves_an_item_but_not_its_node,
      a_grid_tells_its_tracks_and_areas,
  };
  a_fixed_tree_keeps_to_its_room();
  return run_each(tests, FLEXARENA_COUNT(tests));
}
