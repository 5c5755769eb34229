#include "harness.h"

static Flush on_flush;

static void flush_band(lv_display_t *display, const lv_area_t *area, uint8_t *pixels) {
  if (on_flush) on_flush(area, pixels);
  lv_display_flush_ready(display);
}

void start_lvgl(int32_t width, int32_t height, Flush flush) {
  static uint32_t band[1024 * 8];
  lv_init();
  lv_display_t *display = lv_display_create(width, height);
  lv_display_set_buffers(display, band, NULL, sizeof band, LV_DISPLAY_RENDER_MODE_PARTIAL);
  lv_display_set_flush_cb(display, flush_band);
  on_flush = flush;
}

int enable_all(lv_obj_t *obj) {
  int count = lv_obj_get_style_layout(obj, LV_PART_MAIN) != LV_LAYOUT_NONE && flexarena_lvgl_enable(obj);
  for (uint32_t index = 0; index < lv_obj_get_child_count(obj); index++)
    count += enable_all(lv_obj_get_child(obj, (int32_t)index));
  return count;
}

size_t list_objects(lv_obj_t *obj, lv_obj_t **objects, size_t count) {
  objects[count++] = obj;
  for (uint32_t index = 0; index < lv_obj_get_child_count(obj); index++)
    count = list_objects(lv_obj_get_child(obj, (int32_t)index), objects, count);
  return count;
}

lv_obj_t *plain_box(lv_obj_t *parent, int32_t width, int32_t height) {
  lv_obj_t *obj = lv_obj_create(parent);
  lv_obj_remove_style_all(obj);
  lv_obj_set_size(obj, width, height);
  return obj;
}

lv_obj_t *plain_flex(lv_obj_t *parent, int32_t width, int32_t height, lv_flex_flow_t flow) {
  lv_obj_t *obj = plain_box(parent, width, height);
  lv_obj_set_flex_flow(obj, flow);
  return obj;
}

lv_obj_t *add_label(lv_obj_t *parent, const char *text) {
  lv_obj_t *label = lv_label_create(parent);
  lv_label_set_text(label, text);
  return label;
}
