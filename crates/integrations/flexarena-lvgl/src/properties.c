// Setting the library's style properties.

#include "internal.h"

lv_style_prop_t flexarena_lvgl_property(FlexarenaLvglProperty property) {
  bool exists = library.tree && (uint32_t)property < FLEXARENA_LVGL_PROPERTY_COUNT;
  return exists ? library.properties[property] : LV_STYLE_PROP_INV;
}

static void set(lv_obj_t *obj, FlexarenaLvglProperty property, lv_style_value_t value) {
  lv_style_prop_t id = flexarena_lvgl_property(property);
  if (obj && id != LV_STYLE_PROP_INV)
    lv_obj_set_local_style_prop(obj, id, value, LV_PART_MAIN);
  else
    LV_LOG_WARN("flexarena cannot set a property: %s", !obj           ? "the object is NULL"
                                                       : library.tree ? "there is no such one"
                                                                      : "flexarena_lvgl_init comes first");
}

void flexarena_lvgl_set(lv_obj_t *obj, FlexarenaLvglProperty property, int32_t value) {
  if (property == FLEXARENA_LVGL_GRID_COLUMNS || property == FLEXARENA_LVGL_GRID_ROWS) {
    LV_LOG_WARN("a grid's template is a text, which flexarena_lvgl_set_grid takes");
  } else {
    set(obj, property, (lv_style_value_t){.num = value});
  }
}

void flexarena_lvgl_set_grid(lv_obj_t *container, const char *columns, const char *rows) {
#if FLEXARENA_LVGL_GRID
  set(container, FLEXARENA_LVGL_GRID_COLUMNS, (lv_style_value_t){.ptr = columns});
  set(container, FLEXARENA_LVGL_GRID_ROWS, (lv_style_value_t){.ptr = rows});
  if (container) lv_obj_set_layout(container, LV_LAYOUT_GRID);
#else
  LV_UNUSED(container), LV_UNUSED(columns), LV_UNUSED(rows);
  LV_LOG_WARN("flexarena was built with FLEXARENA_LVGL_GRID off");
#endif
}
