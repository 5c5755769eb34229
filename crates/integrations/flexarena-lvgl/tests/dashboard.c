// A small dashboard that uses what LVGL's own layout lacks.

#include "harness.h"

enum { CARDS = 4 };
static lv_obj_t *notice, *values[CARDS];

static void add_header(lv_obj_t *screen) {
  lv_obj_t *header = plain_flex(screen, LV_SIZE_CONTENT, LV_SIZE_CONTENT, LV_FLEX_FLOW_ROW);
  flexarena_lvgl_set(header, FLEXARENA_LVGL_ALIGN_ITEMS, FLEXARENA_LVGL_ALIGN_BASELINE);
  lv_obj_set_style_pad_column(header, 10, 0);
  lv_obj_set_style_text_font(add_label(header, "Greenhouse"), &lv_font_montserrat_24, 0);
  notice = add_label(header, "");
  flexarena_lvgl_set(notice, FLEXARENA_LVGL_SHRINK, 1);
  flexarena_lvgl_set(add_label(header, "12:30"), FLEXARENA_LVGL_AUTO_MARGINS, LV_DIR_LEFT);
}

static lv_obj_t *add_card(lv_obj_t *cards, const char *title) {
  lv_obj_t *card = lv_obj_create(cards);
  lv_obj_set_size(card, LV_SIZE_CONTENT, LV_SIZE_CONTENT);
  lv_obj_set_flex_flow(card, LV_FLEX_FLOW_COLUMN);
  flexarena_lvgl_set(card, FLEXARENA_LVGL_ALIGN_ITEMS, FLEXARENA_LVGL_ALIGN_STRETCH);
  add_label(card, title);

  lv_obj_t *picture = plain_box(card, 0, LV_SIZE_CONTENT);
  flexarena_lvgl_set(picture, FLEXARENA_LVGL_ASPECT_RATIO, FLEXARENA_LVGL_RATIO(16, 9));
  lv_obj_set_style_bg_color(picture, lv_palette_main(LV_PALETTE_GREEN), 0);
  lv_obj_set_style_bg_opa(picture, LV_OPA_COVER, 0);

  lv_obj_t *value = add_label(card, "");
  flexarena_lvgl_set(value, FLEXARENA_LVGL_AUTO_MARGINS, LV_DIR_TOP);
  return value;
}

void build_dashboard(lv_obj_t *screen) {
  static const char *const TITLES[CARDS] = {"Air", "Soil in the seedling beds", "Light", "Water"};
  lv_obj_set_flex_flow(screen, LV_FLEX_FLOW_COLUMN);
  lv_obj_set_style_pad_all(screen, 10, 0);
  flexarena_lvgl_set(screen, FLEXARENA_LVGL_ALIGN_ITEMS, FLEXARENA_LVGL_ALIGN_STRETCH);
  add_header(screen);

  lv_obj_t *cards = plain_flex(screen, LV_SIZE_CONTENT, LV_SIZE_CONTENT, LV_FLEX_FLOW_ROW_WRAP);
  flexarena_lvgl_set_grid(cards, "repeat(auto-fill, minmax(100px, 1fr))", NULL);
  lv_obj_set_style_pad_gap(cards, 8, 0);
  for (int index = 0; index < CARDS; index++) values[index] = add_card(cards, TITLES[index]);

  lv_obj_t *buttons = plain_flex(screen, LV_SIZE_CONTENT, LV_SIZE_CONTENT, LV_FLEX_FLOW_ROW);
  flexarena_lvgl_set(buttons, FLEXARENA_LVGL_AUTO_MARGINS, LV_DIR_TOP);
  lv_obj_set_style_pad_column(buttons, 8, 0);
  for (int index = 0; index < 2; index++) {
    lv_obj_t *button = lv_button_create(buttons);
    lv_obj_center(add_label(button, index ? "Water now" : "Vent"));
    flexarena_lvgl_set(button, FLEXARENA_LVGL_BASIS, lv_pct(index ? 70 : 30));
    flexarena_lvgl_set(button, FLEXARENA_LVGL_SHRINK, 1);
  }
  enable_all(screen);
}

void show_minute(int32_t minute) {
  lv_label_set_text(notice, minute % 2 ? "The east vent has been open since sunrise" : "All is well");
  for (int index = 0; index < CARDS; index++)
    lv_label_set_text_fmt(values[index], "%d%%", (int)(minute * 37 + index * 11) % 101);
}
