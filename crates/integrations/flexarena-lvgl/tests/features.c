// What each of the library's properties does, and what happens when memory or objects go away.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define CHECK(condition) \
  ((condition) ? (void)0 : (printf("features.c:%d: %s\n", __LINE__, #condition), exit(1)))
#define CHECK_BOX(obj, ...) check_box(__LINE__, obj, (int32_t[]){__VA_ARGS__})

static char buffer[20 * 1000], logged[400];

static void keep_log(lv_log_level_t level, const char *message) {
  LV_UNUSED(level);
  snprintf(logged, sizeof logged, "%s", message);
}

static void check_box(int line, lv_obj_t *obj, const int32_t expected[4]) {
  lv_obj_update_layout(obj);
  int32_t found[] = {lv_obj_get_x(obj), lv_obj_get_y(obj), lv_obj_get_width(obj), lv_obj_get_height(obj)};
  if (memcmp(found, expected, sizeof found) == 0) return;
  printf("features.c:%d: the box is %d, %d, %d, %d\n", line, found[0], found[1], found[2], found[3]);
  exit(1);
}

static lv_obj_t *enabled_flex(lv_obj_t *parent, int32_t width, int32_t height, lv_flex_flow_t flow) {
  lv_obj_t *obj = plain_flex(parent, width, height, flow);
  CHECK(flexarena_lvgl_enable(obj));
  return obj;
}

static void items_shrink_from_their_basis(lv_obj_t *screen) {
  lv_obj_t *row = enabled_flex(screen, 200, 50, LV_FLEX_FLOW_ROW), *first = plain_box(row, 10, 10),
           *second = plain_box(row, 100, 10);
  flexarena_lvgl_set(first, FLEXARENA_LVGL_BASIS, lv_pct(75));
  CHECK_BOX(second, 150, 0, 100, 10);
  flexarena_lvgl_set(second, FLEXARENA_LVGL_SHRINK, 1);
  CHECK_BOX(second, 150, 0, 50, 10);
  flexarena_lvgl_set(second, FLEXARENA_LVGL_SHRINK, 0);
  CHECK_BOX(second, 150, 0, 100, 10);
}

static void a_label_wraps_at_the_width_that_it_gets(lv_obj_t *screen) {
  lv_obj_t *row = enabled_flex(screen, 100, LV_SIZE_CONTENT, LV_FLEX_FLOW_ROW),
           *label = add_label(row, "one two three four five"), *after = plain_box(row, 20, 5);
  flexarena_lvgl_set(label, FLEXARENA_LVGL_SHRINK, 1);
  CHECK_BOX(label, 0, 0, 80, 48);
  CHECK_BOX(row, 0, 0, 100, 48);
  lv_label_set_text(label, "one two three");
  CHECK_BOX(row, 0, 0, 100, 32);
  lv_label_set_text(label, "");
  CHECK_BOX(after, 0, 0, 20, 5);
}

static void items_stretch_and_keep_a_ratio(lv_obj_t *screen) {
  lv_obj_t *column = enabled_flex(screen, 160, 300, LV_FLEX_FLOW_COLUMN),
           *picture_box = plain_box(column, 10, LV_SIZE_CONTENT), *last = plain_box(column, 10, 10);
  flexarena_lvgl_set(column, FLEXARENA_LVGL_ALIGN_ITEMS, FLEXARENA_LVGL_ALIGN_STRETCH);
  flexarena_lvgl_set(picture_box, FLEXARENA_LVGL_ASPECT_RATIO, FLEXARENA_LVGL_RATIO(16, 9));
  flexarena_lvgl_set(last, FLEXARENA_LVGL_ALIGN_SELF, FLEXARENA_LVGL_ALIGN_END);
  flexarena_lvgl_set(last, FLEXARENA_LVGL_AUTO_MARGINS, LV_DIR_TOP);
  CHECK_BOX(picture_box, 0, 0, 160, 90);
  CHECK_BOX(last, 150, 290, 10, 10);
}

static void texts_share_a_baseline(lv_obj_t *screen) {
  lv_obj_t *row = enabled_flex(screen, 300, 100, LV_FLEX_FLOW_ROW), *large = add_label(row, ""),
           *holder = plain_box(row, 50, 50), *small = add_label(holder, "x");
  flexarena_lvgl_set(row, FLEXARENA_LVGL_ALIGN_ITEMS, FLEXARENA_LVGL_ALIGN_BASELINE);
  lv_obj_set_style_text_font(large, &lv_font_montserrat_24, 0);
  const lv_font_t *fonts[] = {&lv_font_montserrat_24, LV_FONT_DEFAULT};
  int32_t lower = fonts[0]->line_height - fonts[0]->base_line - fonts[1]->line_height + fonts[1]->base_line;
  CHECK_BOX(holder, 0, lower, 50, 50);
  lv_obj_set_y(small, 4);
  CHECK_BOX(holder, 0, lower - 4, 50, 50);
}

static void a_grid_fills_its_width_with_columns(lv_obj_t *screen) {
  lv_obj_t *grid = enabled_flex(screen, 330, LV_SIZE_CONTENT, LV_FLEX_FLOW_ROW), *last = NULL;
  flexarena_lvgl_set_grid(grid, "repeat(auto-fill, minmax(100px, 1fr))", NULL);
  for (int index = 0; index < 4; index++) last = plain_box(grid, 10, 20);
  CHECK_BOX(last, 0, 20, 110, 20);
  lv_obj_set_width(grid, 200);
  CHECK_BOX(last, 100, 20, 100, 20);
  flexarena_lvgl_set_grid(grid, "repeat(", NULL);
  lv_obj_update_layout(grid);
  CHECK(!flexarena_lvgl_is_enabled(grid));
}

static void scrolling_and_rtl_are_lvgls(lv_obj_t *screen) {
  lv_area_t areas[2];
  for (int is_ours = 0; is_ours < 2; is_ours++) {
    lv_obj_t *row = lv_obj_create(screen), *last = NULL;
    lv_obj_set_flex_flow(row, LV_FLEX_FLOW_ROW);
    lv_obj_set_style_base_dir(row, LV_BASE_DIR_RTL, 0);
    if (is_ours) CHECK(flexarena_lvgl_enable(row));
    for (int index = 0; index < 9; index++) last = plain_box(row, 50, 20);
    lv_obj_scroll_to_view(last, LV_ANIM_OFF);
    CHECK(lv_obj_get_scroll_x(row) != 0);
    lv_obj_set_width(lv_obj_get_child(row, 2), 75);
    lv_obj_update_layout(row);
    lv_obj_get_coords(last, &areas[is_ours]);
  }
  CHECK(memcmp(&areas[0], &areas[1], sizeof *areas) == 0);
}

static void a_container_without_room_goes_back_to_lvgl(lv_obj_t *screen) {
  lv_obj_t *outer = enabled_flex(screen, 300, 300, LV_FLEX_FLOW_ROW),
           *list = enabled_flex(outer, LV_SIZE_CONTENT, LV_SIZE_CONTENT, LV_FLEX_FLOW_COLUMN);
  lv_obj_t *after = plain_box(outer, 10, 10), *last = NULL;
  flexarena_lvgl_set(after, FLEXARENA_LVGL_AUTO_MARGINS, LV_DIR_LEFT);
  for (int count = 1; count <= 120; count++) {
    last = plain_box(list, 30, 2);
    CHECK_BOX(last, 0, 2 * count - 2, 30, 2);
  }
  CHECK(strstr(logged, "back to LVGL") && !flexarena_lvgl_is_enabled(list));
  CHECK_BOX(list, 0, 0, 30, 240);
  CHECK_BOX(after, 290, 0, 10, 10);
}

static void delete_the_user_data(lv_event_t *event) {
  lv_obj_t **victim = lv_event_get_user_data(event), *obj = *victim;
  *victim = NULL;
  if (obj) lv_obj_delete(obj);
}

static void a_handler_may_delete_a_sibling(lv_obj_t *screen) {
  static lv_obj_t *victim;
  lv_obj_t *row = enabled_flex(screen, 200, 50, LV_FLEX_FLOW_ROW), *first = plain_box(row, 10, 10);
  lv_obj_t *sibling = enabled_flex(row, 20, 20, LV_FLEX_FLOW_ROW), *last = plain_box(row, 30, 10);
  plain_box(sibling, 5, 5);
  CHECK_BOX(last, 30, 0, 30, 10);
  victim = sibling;
  lv_obj_add_event_cb(first, delete_the_user_data, LV_EVENT_SIZE_CHANGED, &victim);
  lv_obj_set_flex_grow(first, 1);
  CHECK_BOX(first, 0, 0, 170, 10);
  CHECK_BOX(last, 170, 0, 30, 10);
}

static void a_size_that_depends_on_itself_ends(lv_obj_t *screen) {
  lv_obj_t *row = enabled_flex(screen, LV_SIZE_CONTENT, 20, LV_FLEX_FLOW_ROW),
           *inner = enabled_flex(row, lv_pct(100), 20, LV_FLEX_FLOW_ROW);
  plain_box(inner, 5, 5), plain_box(row, 5, 5);
  lv_obj_update_layout(row);
  CHECK(strstr(logged, "depends on itself"));
}

static void disabling_gives_sizes_back(lv_obj_t *screen) {
  lv_obj_t *row = enabled_flex(screen, 200, 50, LV_FLEX_FLOW_ROW), *item = plain_box(row, 10, 10);
  flexarena_lvgl_set(row, FLEXARENA_LVGL_ALIGN_ITEMS, FLEXARENA_LVGL_ALIGN_STRETCH);
  CHECK_BOX(item, 0, 0, 10, 50);
  flexarena_lvgl_disable(row);
  CHECK_BOX(item, 0, 0, 10, 10);
  CHECK(flexarena_lvgl_enable(row));
  CHECK_BOX(item, 0, 0, 10, 50);
  lv_obj_set_parent(item, screen);
  CHECK_BOX(item, 0, 0, 10, 10);
}

static void fractions_may_have_many_digits(lv_obj_t *screen) {
  static const int32_t ROWS[] = {10, LV_GRID_TEMPLATE_LAST};
  static int32_t columns[33] = {LV_GRID_FR(1000), LV_GRID_FR(3000), LV_GRID_TEMPLATE_LAST};
  lv_obj_t *grid = enabled_flex(screen, 320, 10, LV_FLEX_FLOW_ROW), *item = plain_box(grid, 5, 5);
  lv_obj_set_grid_dsc_array(grid, columns, ROWS);
  lv_obj_set_grid_cell(item, LV_GRID_ALIGN_STRETCH, 1, 1, LV_GRID_ALIGN_START, 0, 1);
  CHECK_BOX(item, 80, 0, 240, 5);

  for (int index = 0; index < 32; index++) columns[index] = LV_GRID_FR(1000);
  columns[32] = LV_GRID_TEMPLATE_LAST;
  lv_obj_mark_layout_as_dirty(grid);
  CHECK_BOX(item, 10, 0, 10, 5);
  CHECK(!flexarena_lvgl_is_enabled(grid));
}

int main(void) {
  static void (*const TESTS[])(lv_obj_t *) = {
      items_shrink_from_their_basis,       a_label_wraps_at_the_width_that_it_gets,
      items_stretch_and_keep_a_ratio,      texts_share_a_baseline,
      a_grid_fills_its_width_with_columns, fractions_may_have_many_digits,
      scrolling_and_rtl_are_lvgls,         a_container_without_room_goes_back_to_lvgl,
      a_handler_may_delete_a_sibling,      a_size_that_depends_on_itself_ends,
      disabling_gives_sizes_back,
  };
  start_lvgl(480, 320, keep_pixels);
  lv_log_register_print_cb(keep_log);
  CHECK(!flexarena_lvgl_enable(lv_screen_active()) && strstr(logged, "comes first"));
  CHECK(!flexarena_lvgl_init(buffer, 100, 100) && strstr(logged, "too small"));
  for (size_t index = 0; index < sizeof TESTS / sizeof *TESTS; index++) {
    CHECK(flexarena_lvgl_init(buffer + index, sizeof buffer - index, 100));
    TESTS[index](lv_screen_active());
    if (index % 2) flexarena_lvgl_deinit();
    lv_obj_clean(lv_screen_active());
    flexarena_lvgl_deinit();
  }

  CHECK(flexarena_lvgl_init(buffer, sizeof buffer, 100));
  build_dashboard(lv_screen_active());
  show_minute(1);
  write_picture("dashboard.ppm");
  flexarena_lvgl_deinit();
  lv_deinit();
}
