// The dashboard as firmware. It prints a checksum of its boxes for each frame, which must equal the host's.

#include "board.h"
#include "harness.h"

enum { BOXES = 40, FRAMES = 20 };

int main(void) {
  static char buffer[FLEXARENA_LVGL_BYTES(BOXES) + FLEXARENA_LVGL_GRID_BYTES(1, 4, 1)];
  static lv_obj_t *objects[BOXES];
  start_lvgl(480, 320, NULL);
  CHECK(!flexarena_lvgl_init(buffer, 1000, BOXES));
  CHECK(flexarena_lvgl_init(buffer, sizeof buffer, BOXES));
  lv_obj_t *screen = lv_screen_active();
  build_dashboard(screen);

  for (int32_t frame = 0; frame < FRAMES; frame++) {
    lv_display_set_resolution(NULL, frame % 5 ? 480 : 240 + 7 * frame, 320);
    show_minute(frame);
    lv_refr_now(NULL);
    uint32_t sum = 0;
    for (size_t index = list_objects(screen, objects, 0); index-- > 0;) {
      lv_obj_t *obj = objects[index];
      CHECK(!lv_obj_get_style_layout(obj, LV_PART_MAIN) || flexarena_lvgl_is_enabled(obj));
      sum = 31 * sum + (uint32_t)(lv_obj_get_x(obj) + 7 * lv_obj_get_y(obj) + 61 * lv_obj_get_width(obj) +
                                  509 * lv_obj_get_height(obj));
    }
    say_number(sum), say("\n");
  }
  say("# buffer "), say_number(sizeof buffer), say("\n");
  return 0;
}
