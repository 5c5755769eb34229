// LVGL's settings for the tests and the firmware.

#ifndef LV_CONF_H
#define LV_CONF_H

#define LV_USE_LOG 1
#define LV_LOG_LEVEL LV_LOG_LEVEL_WARN
#define LV_FONT_MONTSERRAT_24 1

#ifdef __arm__
#define LV_COLOR_DEPTH 16
#define LV_MEM_SIZE (400 * 1024)
#else
#define LV_COLOR_DEPTH 32
// So that valgrind sees each object.
#define LV_USE_STDLIB_MALLOC LV_STDLIB_CLIB
#define LV_ASSERT_HANDLER __builtin_trap();
#endif

#define LV_USE_DEMO_WIDGETS 1
#define LV_FONT_MONTSERRAT_12 1
#define LV_FONT_MONTSERRAT_16 1
#define LV_FONT_MONTSERRAT_18 1
#define LV_FONT_MONTSERRAT_20 1

#endif
