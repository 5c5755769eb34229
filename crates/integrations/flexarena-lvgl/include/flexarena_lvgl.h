// Lays LVGL 9.5's flex and grid containers out with flexarena. docs/lvgl.md is the guide.
//
// Like LVGL itself, it must be called by one task at a time.

#ifndef FLEXARENA_LVGL_H
#define FLEXARENA_LVGL_H

#include <flexarena.h>
#include <lvgl.h>

#ifdef __cplusplus
extern "C" {
#endif

// The buffer for so many boxes on a 32-bit target. Each child of an enabled container is a box. The
// container itself is two more, and one for each LV_OBJ_FLAG_FLEX_IN_NEW_TRACK in it.
#define FLEXARENA_LVGL_BYTES(boxes) (FLEXARENA_HEAP_BYTES(boxes, boxes, 0) + 72 * (boxes))

// What to add to that for so many grids, with so many children and tracks in each.
#define FLEXARENA_LVGL_GRID_BYTES(grids, children, tracks) \
  (FLEXARENA_GRID_HEAP_BYTES(grids, children, tracks) + 2000 * (grids))

// Starts the library, after lv_init. On bare metal all its memory is in the buffer. With an operating system
// the buffer needs only 96 bytes a box, and the engine takes the rest from malloc.
//
// It logs the cause and returns false if the buffer is too small, or if the library is running.
bool flexarena_lvgl_init(void *buffer, size_t size, uint32_t boxes);

// Gives every container back to LVGL, and the buffer back to the caller. Call it before lv_deinit.
void flexarena_lvgl_deinit(void);

// Has flexarena lay out the children of a container, whenever its layout is flex or grid. It logs the cause
// and returns false if there is no room. A container that runs out of room later goes back to LVGL.
bool flexarena_lvgl_enable(lv_obj_t *container);

// Gives a container back to LVGL's own layout. Deleting a container needs no such call.
void flexarena_lvgl_disable(lv_obj_t *container);

// Whether a container is enabled, and has not run out of room.
bool flexarena_lvgl_is_enabled(lv_obj_t *container);

// Style properties for what LVGL lacks. Zero or NULL, the default, leaves the layout as LVGL has it.
typedef enum {
  // On a flex item: its flex-shrink, a whole number.
  FLEXARENA_LVGL_SHRINK,
  // On a flex item: its flex-basis, as pixels, lv_pct() or LV_SIZE_CONTENT.
  FLEXARENA_LVGL_BASIS,
  // On a container: a FlexarenaLvglAlign for all its children. It takes the place of LVGL's cross and
  // track placement.
  FLEXARENA_LVGL_ALIGN_ITEMS,
  // On an item: a FlexarenaLvglAlign for it alone.
  FLEXARENA_LVGL_ALIGN_SELF,
  // On an item: FLEXARENA_LVGL_RATIO(width, height). It gives the height, or the width if only that is
  // LV_SIZE_CONTENT.
  FLEXARENA_LVGL_ASPECT_RATIO,
  // On an item: the sides whose margin is auto, as LV_DIR_LEFT | LV_DIR_TOP and so on.
  FLEXARENA_LVGL_AUTO_MARGINS,
  // On a container with LV_LAYOUT_GRID: grid-template-columns as CSS, such as
  // "repeat(auto-fill, minmax(120px, 1fr))". The text must last. The children then fill the cells in order,
  // and of their cell properties only the spans count.
  FLEXARENA_LVGL_GRID_COLUMNS,
  // With that: grid-template-rows as CSS. Any further rows fit their content.
  FLEXARENA_LVGL_GRID_ROWS,
  FLEXARENA_LVGL_PROPERTY_COUNT,
} FlexarenaLvglProperty;

typedef enum {
  FLEXARENA_LVGL_ALIGN_DEFAULT,
  FLEXARENA_LVGL_ALIGN_START,
  FLEXARENA_LVGL_ALIGN_CENTER,
  FLEXARENA_LVGL_ALIGN_END,
  // As in LVGL's grid, it overrides the item's own size.
  FLEXARENA_LVGL_ALIGN_STRETCH,
  // The baseline of a label, or of the first label inside an item.
  FLEXARENA_LVGL_ALIGN_BASELINE,
} FlexarenaLvglAlign;

#define FLEXARENA_LVGL_RATIO(width, height) ((int32_t)(65536LL * (width) / (height)))

// LVGL's id for one of these, to use with lv_style_set_prop or in a transition. It is LV_STYLE_PROP_INV
// before flexarena_lvgl_init.
lv_style_prop_t flexarena_lvgl_property(FlexarenaLvglProperty property);

// Sets a property that takes a number, in an object's local style.
void flexarena_lvgl_set(lv_obj_t *obj, FlexarenaLvglProperty property, int32_t value);

// Makes a container a grid with these two templates, of which `rows` may be NULL.
void flexarena_lvgl_set_grid(lv_obj_t *container, const char *columns, const char *rows);

#ifdef __cplusplus
}
#endif

#endif
