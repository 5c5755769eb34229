// What the tests and the firmware share: a display without a screen, and walks over objects.
#ifndef HARNESS_H
#define HARNESS_H

#include <flexarena_lvgl.h>

// Gets each band of pixels that is drawn.
typedef void (*Flush)(const lv_area_t *area, const uint8_t *pixels);

// Starts LVGL with one display. `flush` may be NULL.
void start_lvgl(int32_t width, int32_t height, Flush flush);

// Enables each flex and grid container in a subtree, and counts them.
int enable_all(lv_obj_t *obj);

// Lists a subtree, parents first, and returns the new count.
size_t list_objects(lv_obj_t *obj, lv_obj_t **objects, size_t count);

// An object without a style.
lv_obj_t *plain_box(lv_obj_t *parent, int32_t width, int32_t height);

// One that lays its children out.
lv_obj_t *plain_flex(lv_obj_t *parent, int32_t width, int32_t height, lv_flex_flow_t flow);

lv_obj_t *add_label(lv_obj_t *parent, const char *text);

// dashboard.c: a screen that uses every property of the library.
void build_dashboard(lv_obj_t *screen);
void show_minute(int32_t minute);

#endif
