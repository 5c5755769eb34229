// Counts the instructions of lv_obj_update_layout on the Cortex-M4, with LVGL's layout and with ours. QEMU
// must run with `-icount shift=0`, so that its clock goes by instructions.

#include <demos/lv_demos.h>

#include "board.h"
#include "harness.h"

enum { BOXES = 1010, LABELS = 1000, LEVELS = 10 };
static lv_obj_t *edited;

// The board's first timer, which ticks once in 40 ns.
static uint32_t instructions(void) {
  volatile uint32_t *const timer = (uint32_t *)0x40000000;
  if (!timer[0]) timer[2] = timer[1] = UINT32_MAX, timer[0] = 1;
  return (UINT32_MAX - timer[1]) * 40;
}

static void build_demo(lv_obj_t *screen) {
  lv_demo_widgets();
  edited = screen;
}

static void resize(void) { lv_display_set_resolution(NULL, 470, 272); }

static void build_nested(lv_obj_t *parent) {
  for (int level = 0; level < LEVELS; level++) {
    parent = plain_flex(parent, LV_SIZE_CONTENT, LV_SIZE_CONTENT,
                        level % 2 ? LV_FLEX_FLOW_COLUMN : LV_FLEX_FLOW_ROW);
    lv_obj_set_style_pad_all(parent, 2, 0);
    lv_obj_set_style_flex_cross_place(parent, LV_FLEX_ALIGN_CENTER, 0);
    edited = add_label(parent, "Pump");
  }
}

static void build_labels(lv_obj_t *screen) {
  lv_obj_t *list = plain_flex(screen, 400, 250, LV_FLEX_FLOW_COLUMN);
  for (int index = 0; index < LABELS; index++) {
    add_label(list, "Pump");
    // Until the next update, each new label slows all of the display's events down.
    if (index % 50 == 0 || index == LABELS - 1)
      lv_display_send_event(lv_display_get_default(), LV_EVENT_UPDATE_LAYOUT_COMPLETED, NULL);
  }
  edited = lv_obj_get_child(list, 10);
}

static void widen(void) { lv_label_set_text(edited, "Pump station"); }
static void add_a_line(void) { lv_label_set_text(edited, "Pump\nstation"); }

static const struct {
  const char *name, *edit_names[2];
  void (*build)(lv_obj_t *), (*edits[2])(void);
} SCENES[] = {
    {"ten nested containers", {"a wider label", "a higher label"}, build_nested, {widen, add_a_line}},
    {"1,000 labels", {"a wider label", "a higher label"}, build_labels, {widen, add_a_line}},
    {"the widgets demo", {"a resize"}, build_demo, {resize}},
};

static void count_update(uint32_t *count) {
  uint32_t start = instructions();
  lv_obj_update_layout(lv_screen_active());
  *count = instructions() - start;
}

int main(void) {
  static char buffer[FLEXARENA_LVGL_BYTES(BOXES) + FLEXARENA_LVGL_GRID_BYTES(20, 10, 10)];
  for (size_t scene = 0; scene < sizeof SCENES / sizeof *SCENES; scene++) {
    uint32_t counts[3][2] = {{0}};
    for (int is_ours = 0; is_ours < 2; is_ours++) {
      start_lvgl(480, 272, NULL);
      CHECK(!is_ours || flexarena_lvgl_init(buffer, sizeof buffer, BOXES));
      SCENES[scene].build(lv_screen_active());
      int enabled = is_ours ? enable_all(lv_screen_active()) : 0;
      count_update(&counts[0][is_ours]);
      for (int edit = 0; edit < 2 && SCENES[scene].edits[edit]; edit++)
        SCENES[scene].edits[edit](), count_update(&counts[1 + edit][is_ours]);

      static lv_obj_t *objects[BOXES];
      for (size_t index = list_objects(lv_screen_active(), objects, 0); index-- > 0;)
        enabled -= flexarena_lvgl_is_enabled(objects[index]);
      CHECK(enabled == 0);
      flexarena_lvgl_deinit();
      lv_deinit();
    }
    for (int row = 0; row < 3 && counts[row][0]; row++) {
      say(SCENES[scene].name), say(", "), say(row ? SCENES[scene].edit_names[row - 1] : "first layout"),
          say(": ");
      say_number(counts[row][0]), say_number(counts[row][1]), say("\n");
    }
  }
  return 0;
}
