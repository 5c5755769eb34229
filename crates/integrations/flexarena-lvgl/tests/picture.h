// Keeps what a display draws, and writes it as a PPM file.
#ifndef PICTURE_H
#define PICTURE_H

#include <stdio.h>

#include "harness.h"

static uint8_t picture[1024][1024][3];

static void keep_pixels(const lv_area_t *area, const uint8_t *pixels) {
  for (int32_t y = area->y1; y <= area->y2; y++) {
    for (int32_t x = area->x1; x <= area->x2; x++, pixels += 4) {
      for (int channel = 0; channel < 3; channel++) picture[y][x][channel] = pixels[2 - channel];
    }
  }
}

static void write_picture(const char *path) {
  int32_t width = lv_display_get_horizontal_resolution(NULL),
          height = lv_display_get_vertical_resolution(NULL);
  lv_obj_invalidate(lv_screen_active());
  lv_refr_now(NULL);
  FILE *file = fopen(path, "wb");
  LV_ASSERT_NULL(file);
  fprintf(file, "P6 %d %d 255\n", width, height);
  for (int32_t y = 0; y < height; y++) fwrite(picture[y], 3, (size_t)width, file);
  fclose(file);
}

#endif
