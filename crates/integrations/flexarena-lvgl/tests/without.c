// Stand-ins for the library, so that the firmware links without it and its size can be taken.

#include <flexarena_lvgl.h>

bool flexarena_lvgl_init(void *buffer, size_t size, uint32_t boxes) { return buffer && size && boxes; }
bool flexarena_lvgl_enable(lv_obj_t *container) { return container; }
bool flexarena_lvgl_is_enabled(lv_obj_t *container) { return container; }

void flexarena_lvgl_set(lv_obj_t *obj, FlexarenaLvglProperty property, int32_t value) {
  LV_UNUSED(obj), LV_UNUSED(property), LV_UNUSED(value);
}

void flexarena_lvgl_set_grid(lv_obj_t *container, const char *columns, const char *rows) {
  LV_UNUSED(container), LV_UNUSED(columns), LV_UNUSED(rows);
}
