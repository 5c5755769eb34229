// Seeded random screens. After each of many edits, a screen must have the boxes of a new one like it. Those
// that use nothing of ours are also compared with LVGL's own layout.
//
// usage: random SEEDS [any word, to print each screen that differs]

#include <lvgl_private.h>
#include <stdio.h>
#include <stdlib.h>

#include "harness.h"

enum { MOST_OBJECTS = 500, FRAMES = 25 };

static uint32_t state;
static bool uses_our_properties, prints;

static int32_t below(int32_t limit) {
  state = state * 1664525u + 1013904223u;
  return (int32_t)((state >> 8) % (uint32_t)limit);
}

#define ONE_OF(...) ((int32_t[]){__VA_ARGS__})[below(sizeof((int32_t[]){__VA_ARGS__}) / sizeof(int32_t))]

// The last two have no fractions.
static const int32_t DESCRIPTORS[][4] = {
    {LV_GRID_FR(1), LV_GRID_FR(2), LV_GRID_FR(1), LV_GRID_TEMPLATE_LAST},
    {LV_GRID_CONTENT, LV_GRID_FR(1), 40, LV_GRID_TEMPLATE_LAST},
    {LV_GRID_CONTENT, LV_GRID_CONTENT, LV_GRID_CONTENT, LV_GRID_TEMPLATE_LAST},
    {50, LV_GRID_CONTENT, 30, LV_GRID_TEMPLATE_LAST},
};

static void maybe(lv_obj_t *obj, int32_t odds, lv_style_prop_t property, int32_t value) {
  if (below(odds) == 0) lv_obj_set_local_style_prop(obj, property, (lv_style_value_t){.num = value}, 0);
}

static void maybe_flag(lv_obj_t *obj, int32_t odds, lv_obj_flag_t flag) {
  lv_obj_set_flag(obj, flag, below(odds) == 0);
}

static bool is_label(const lv_obj_t *obj) { return lv_obj_check_type(obj, &lv_label_class); }

static bool is_container(const lv_obj_t *obj) { return lv_obj_get_style_layout(obj, 0) != LV_LAYOUT_NONE; }

static void write_text(lv_obj_t *label) {
  static const char TEXT[] = "The pump in the north well ran dry at noon";
  lv_label_set_text(label, TEXT + ONE_OF(0, 16, 22, 35, 38));
}

static void style_as_container(lv_obj_t *obj) {
  if (below(4)) {
    lv_obj_set_flex_flow(obj, ONE_OF(LV_FLEX_FLOW_ROW, LV_FLEX_FLOW_COLUMN, LV_FLEX_FLOW_ROW,
                                     LV_FLEX_FLOW_COLUMN, LV_FLEX_FLOW_ROW_WRAP, LV_FLEX_FLOW_COLUMN_WRAP,
                                     LV_FLEX_FLOW_ROW_REVERSE, LV_FLEX_FLOW_COLUMN_REVERSE));
  } else {
    lv_obj_set_grid_dsc_array(obj, DESCRIPTORS[below(4)], DESCRIPTORS[below(4)]);
  }
  maybe(obj, 3, LV_STYLE_FLEX_MAIN_PLACE, below(6));
  maybe(obj, 3, LV_STYLE_FLEX_CROSS_PLACE, below(3));
  maybe(obj, 3, LV_STYLE_FLEX_TRACK_PLACE, below(6));
  maybe(obj, 6, LV_STYLE_GRID_COLUMN_ALIGN, below(7));
  // LVGL puts some columns outside their container from right to left.
  if (uses_our_properties) maybe(obj, 20, LV_STYLE_BASE_DIR, LV_BASE_DIR_RTL);
  maybe(obj, 3, LV_STYLE_BORDER_WIDTH, below(4));
  static const lv_style_prop_t SPACES[] = {LV_STYLE_PAD_LEFT,   LV_STYLE_PAD_TOP, LV_STYLE_PAD_RIGHT,
                                           LV_STYLE_PAD_BOTTOM, LV_STYLE_PAD_ROW, LV_STYLE_PAD_COLUMN};
  for (int index = 0; index < 6; index++) maybe(obj, 2, SPACES[index], below(10));
  if (!uses_our_properties) return;
  maybe(obj, 3, flexarena_lvgl_property(FLEXARENA_LVGL_ALIGN_ITEMS), below(6));
  if (below(8) == 0) flexarena_lvgl_set_grid(obj, "repeat(auto-fill, minmax(60px, 1fr))", NULL);
}

static void restyle(lv_obj_t *obj) {
  int32_t odds = is_label(obj) ? 8 : 2;
  maybe(obj, odds, LV_STYLE_WIDTH,
        ONE_OF(LV_SIZE_CONTENT, 30 + below(200), 30 + below(200), lv_pct(100), lv_pct(40)));
  maybe(obj, odds, LV_STYLE_HEIGHT, ONE_OF(LV_SIZE_CONTENT, 20 + below(120), 20 + below(120), lv_pct(50)));
  maybe(obj, 15, LV_STYLE_MIN_WIDTH, below(60));
  maybe(obj, 15, LV_STYLE_MAX_HEIGHT, 40 + below(100));
  maybe(obj, 5, LV_STYLE_FLEX_GROW, below(3));
  maybe(obj, 6,
        ONE_OF(LV_STYLE_MARGIN_LEFT, LV_STYLE_MARGIN_TOP, LV_STYLE_MARGIN_RIGHT, LV_STYLE_MARGIN_BOTTOM),
        below(10));
  maybe(obj, 30, LV_STYLE_TRANSLATE_X, below(10));
  int32_t column = below(3), row = below(3);
  lv_obj_set_grid_cell(obj, below(4), column, 1 + (column < 2 && !below(4)), below(4), row,
                       1 + (row < 2 && !below(4)));
  maybe_flag(obj, 25, LV_OBJ_FLAG_HIDDEN);
  maybe_flag(obj, 25, LV_OBJ_FLAG_FLOATING);
  maybe_flag(obj, 20, LV_OBJ_FLAG_FLEX_IN_NEW_TRACK);
  if (!uses_our_properties) return;
  maybe(obj, 3, flexarena_lvgl_property(FLEXARENA_LVGL_SHRINK), below(3));
  maybe(obj, 8, flexarena_lvgl_property(FLEXARENA_LVGL_BASIS), ONE_OF(0, 70, lv_pct(30), LV_SIZE_CONTENT));
  maybe(obj, 8, flexarena_lvgl_property(FLEXARENA_LVGL_ALIGN_SELF), below(6));
  maybe(obj, 20, flexarena_lvgl_property(FLEXARENA_LVGL_ASPECT_RATIO), FLEXARENA_LVGL_RATIO(below(3), 1));
  maybe(obj, 12, flexarena_lvgl_property(FLEXARENA_LVGL_AUTO_MARGINS), below(16));
}

static void add_child(lv_obj_t *parent, int depth) {
  int32_t kind = below(depth < 3 ? 4 : 2);
  lv_obj_t *obj = kind == 0   ? add_label(parent, "")
                  : kind == 1 ? plain_box(parent, 40, 25)
                              : plain_box(parent, LV_SIZE_CONTENT, LV_SIZE_CONTENT);
  if (kind == 0) write_text(obj);
  restyle(obj);
  if (kind < 2) return;
  style_as_container(obj);
  flexarena_lvgl_enable(obj);
  for (int32_t left = 1 + below(4); left > 0; left--) add_child(obj, depth + 1);
}

static int32_t number_of(lv_obj_t *obj, lv_style_prop_t property) {
  return lv_obj_get_style_prop(obj, 0, property).num;
}

// In LVGL a size that depends on itself depends on what it was before, or grows for ever. So there is no
// right answer for a percentage of a size that is not `known` beforehand, or for a grid that fits what it
// stretches.
static void break_cycles(lv_obj_t *obj, int axis, bool is_known) {
  lv_style_prop_t size = axis ? LV_STYLE_HEIGHT : LV_STYLE_WIDTH,
                  descriptor = axis ? LV_STYLE_GRID_ROW_DSC_ARRAY : LV_STYLE_GRID_COLUMN_DSC_ARRAY;
  lv_style_prop_t alignment = axis ? LV_STYLE_GRID_CELL_Y_ALIGN : LV_STYLE_GRID_CELL_X_ALIGN;
  bool is_grid = number_of(obj, LV_STYLE_LAYOUT) == LV_LAYOUT_GRID,
       fits = number_of(obj, size) == LV_SIZE_CONTENT;
  if (is_grid && fits)
    lv_obj_set_local_style_prop(obj, descriptor, (lv_style_value_t){.ptr = DESCRIPTORS[3]}, 0);

  for (int32_t index = 0; index < (int32_t)lv_obj_get_child_count(obj); index++) {
    lv_obj_t *child = lv_obj_get_child(obj, index);
    if (is_grid && fits && number_of(child, alignment) == LV_GRID_ALIGN_STRETCH)
      maybe(child, 1, alignment, LV_GRID_ALIGN_END);
    bool may_stretch =
        uses_our_properties || (is_grid && number_of(child, alignment) == LV_GRID_ALIGN_STRETCH);
    bool is_across = !is_grid && !is_container(child) &&
                     axis != (number_of(obj, LV_STYLE_FLEX_FLOW) & LV_FLEX_COLUMN) && !uses_our_properties;
    bool is_cyclic =
        LV_COORD_IS_PCT(number_of(child, size)) && (!is_known || fits) &&
        !(is_across && fits && !is_label(child) && !(number_of(obj, LV_STYLE_FLEX_FLOW) & LV_FLEX_WRAP));
    bool is_stretched_grid = number_of(child, LV_STYLE_LAYOUT) == LV_LAYOUT_GRID &&
                             number_of(child, size) == LV_SIZE_CONTENT && may_stretch;
    if (is_cyclic || is_stretched_grid) maybe(child, 1, size, 90);
    break_cycles(child, axis, is_known && !fits && !may_stretch);
  }
}

static void edit(lv_obj_t *root) {
  static lv_obj_t *objects[MOST_OBJECTS];
  int32_t count = (int32_t)list_objects(root, objects, 0);
  lv_obj_t *obj = objects[below(count)], *other = objects[below(count)];
  lv_obj_t *ancestor = other;
  while (ancestor && ancestor != obj) ancestor = lv_obj_get_parent(ancestor);
  switch (below(9)) {
    case 0:
      if (obj != root) lv_obj_delete(obj);
      break;
    case 1:
      if (is_container(obj) && count < 80) add_child(obj, 2);
      break;
    case 2:
      if (!ancestor && is_container(other)) lv_obj_set_parent(obj, other);
      break;
    case 3:
      lv_obj_move_to_index(obj, 0);
      break;
    case 4:
      if (is_container(obj)) style_as_container(obj);
      break;
    case 5:
      lv_obj_set_width(root, 200 + below(300));
      break;
    case 6:
      if (obj != root) restyle(obj);
      break;
    default:
      if (is_label(obj)) write_text(obj);
  }
}

static lv_obj_t *copy_of(lv_obj_t *from, lv_obj_t *parent) {
  lv_obj_t *obj = is_label(from) ? add_label(parent, lv_label_get_text(from)) : plain_box(parent, 0, 0);
  for (int property = 1; property <= flexarena_lvgl_property(FLEXARENA_LVGL_GRID_ROWS); property++) {
    lv_style_value_t value;
    if (lv_obj_get_local_style_prop(from, (lv_style_prop_t)property, &value, 0) == LV_STYLE_RES_FOUND)
      lv_obj_set_local_style_prop(obj, (lv_style_prop_t)property, value, 0);
  }
  lv_obj_add_flag(obj, from->flags);
  for (uint32_t index = 0; index < lv_obj_get_child_count(from); index++)
    copy_of(lv_obj_get_child(from, (int32_t)index), obj);
  return obj;
}

static void print_screen(lv_obj_t *obj, lv_obj_t *copy, int depth) {
  printf("%*s%s %d,%d %dx%d | %d,%d %dx%d | flags %x |", 2 * depth, "", is_label(obj) ? "label" : "box",
         lv_obj_get_x(obj), lv_obj_get_y(obj), lv_obj_get_width(obj), lv_obj_get_height(obj),
         lv_obj_get_x(copy), lv_obj_get_y(copy), lv_obj_get_width(copy), lv_obj_get_height(copy), obj->flags);
  for (int property = 1; property <= flexarena_lvgl_property(FLEXARENA_LVGL_GRID_ROWS); property++) {
    lv_style_value_t value;
    if (lv_obj_get_local_style_prop(obj, (lv_style_prop_t)property, &value, 0) == LV_STYLE_RES_FOUND)
      printf(" %d=%d", property, value.num);
  }
  puts("");
  for (int32_t index = 0; index < (int32_t)lv_obj_get_child_count(obj); index++)
    print_screen(lv_obj_get_child(obj, index), lv_obj_get_child(copy, index), depth + 1);
}

// Compares sizes, and positions in the parent. LVGL does not place a floating object anew.
static bool are_alike(lv_obj_t *obj, lv_obj_t *copy, int32_t tolerance) {
  if (lv_obj_has_flag(obj, LV_OBJ_FLAG_HIDDEN)) return true;
  int32_t differences[] = {lv_obj_get_width(obj) - lv_obj_get_width(copy),
                           lv_obj_get_height(obj) - lv_obj_get_height(copy),
                           lv_obj_get_x(obj) - lv_obj_get_x(copy), lv_obj_get_y(obj) - lv_obj_get_y(copy)};
  for (int index = 0; index < (lv_obj_has_flag(obj, LV_OBJ_FLAG_FLOATING) ? 2 : 4); index++) {
    if (LV_ABS(differences[index]) > tolerance) return false;
  }
  for (int32_t index = 0; index < (int32_t)lv_obj_get_child_count(obj); index++) {
    if (!are_alike(lv_obj_get_child(obj, index), lv_obj_get_child(copy, index), tolerance)) return false;
  }
  return true;
}

static bool equals_a_new_one(lv_obj_t *root, bool is_ours, int seed, int frame) {
  lv_obj_t *screen = lv_obj_create(NULL), *copy = copy_of(root, screen);
  if (is_ours) enable_all(copy);
  lv_obj_update_layout(screen);
  bool is_equal = are_alike(root, copy, is_ours ? 0 : 1);
  if (!is_equal && prints) {
    printf("seed %d, frame %d, beside %s\n", seed, frame, is_ours ? "a new screen" : "LVGL");
    print_screen(root, copy, 0);
  }
  lv_obj_delete(screen);
  return is_equal;
}

int main(int count, char **arguments) {
  static char buffer[100 * 1000];
  int seeds = count > 1 ? atoi(arguments[1]) : 100, like_lvgl = 0, stale = 0;
  prints = count > 2;
  start_lvgl(800, 480, NULL);
  if (!flexarena_lvgl_init(buffer, sizeof buffer, 1000)) return 1;

  for (int seed = 0; seed < seeds; seed++) {
    state = (uint32_t)seed * 2654435761u;
    uses_our_properties = seed % 2;
    lv_obj_t *root = plain_box(lv_screen_active(), 400, 300);
    style_as_container(root);
    flexarena_lvgl_enable(root);
    for (int32_t left = 1 + below(3); left > 0; left--) add_child(root, 1);

    for (int frame = 0; frame < FRAMES; frame++) {
      for (int axis = 0; axis < 2; axis++) break_cycles(root, axis, true);
      lv_obj_update_layout(root);
      if (frame == 0 && !uses_our_properties) like_lvgl += equals_a_new_one(root, false, seed, frame);
      if (!equals_a_new_one(root, true, seed, frame)) {
        stale++;
        break;
      }
      for (int32_t left = 1 + below(3); left > 0; left--) edit(root);
    }
    lv_obj_delete(root);
  }
  flexarena_lvgl_deinit();
  lv_deinit();
  printf("%d of %d screens are within 1 px of LVGL's layout; %d of %d differ from a new one after edits\n",
         like_lvgl, (seeds + 1) / 2, stale, seeds);
  return stale > 0 || like_lvgl < seeds * 2 / 5;
}
