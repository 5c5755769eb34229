// Runs LVGL's widgets demo with its own layout or with ours, and prints the edges of every object. It leaves
// a picture of each tab in the current folder.

#include <demos/lv_demos.h>
#include <stdlib.h>

#include "picture.h"

enum { MOST_OBJECTS = 1000, TABS = 3 };

static size_t play(int32_t width, int32_t height, bool is_ours, lv_area_t *areas) {
  static char buffer[100 * 1000];
  static lv_obj_t *objects[MOST_OBJECTS];
  start_lvgl(width, height, keep_pixels);
  if (is_ours && !flexarena_lvgl_init(buffer, sizeof buffer, 1000)) exit(1);
  lv_demo_widgets();
  lv_obj_t *screen = lv_screen_active();
  int enabled = is_ours ? enable_all(screen) : 0;
  lv_obj_update_layout(screen);

  size_t count = list_objects(screen, objects, 0);
  for (size_t index = 0; index < count; index++) {
    lv_obj_get_coords(objects[index], &areas[index]);
    enabled -= flexarena_lvgl_is_enabled(objects[index]);
  }
  if (enabled) puts("a container has gone back to LVGL"), exit(1);
  for (uint32_t tab = 0; tab < TABS; tab++) {
    char path[64];
    snprintf(path, sizeof path, "demo-%d-%u-%s.ppm", width, tab, is_ours ? "flexarena" : "lvgl");
    lv_tabview_set_active(lv_obj_get_child(screen, 0), tab, LV_ANIM_OFF);
    write_picture(path);
  }
  flexarena_lvgl_deinit();
  return count;
}

// The demo keeps its styles in static variables, so each run needs a process of its own.
int main(int count, char **arguments) {
  static lv_area_t areas[MOST_OBJECTS];
  if (count != 4) return puts("usage: demo WIDTH HEIGHT lvgl|flexarena"), 2;
  size_t objects = play(atoi(arguments[1]), atoi(arguments[2]), arguments[3][0] == 'f', areas);
  for (lv_area_t *it = areas; it < areas + objects; it++)
    printf("%d %d %d %d\n", it->x1, it->y1, it->x2, it->y2);
}
