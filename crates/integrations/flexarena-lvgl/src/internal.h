// What the library's files share.
//
// An enabled container is a node of the engine's tree. Its children are in *tracks*, which are nodes too:
// LVGL aligns items within a track that is only as thick as they are, and then places the tracks, even if
// there is just one. A child is a leaf with the size that LVGL has given it, unless it is an enabled
// container itself. Then it is *joined* to its parent, and the outermost container is laid out for both.

#ifndef FLEXARENA_LVGL_INTERNAL_H
#define FLEXARENA_LVGL_INTERNAL_H

#include <flexarena_lvgl.h>
#include <lvgl_private.h>

typedef enum { X, Y } Axis;

typedef enum {
  KIND_NONE,
  KIND_FLEX,
  // With LVGL's descriptors. LVGL sizes it by where its children end and not by its tracks, so it is never
  // joined.
  KIND_GRID,
  KIND_CSS_GRID,
} Kind;

// A container, a leaf, or a track, which has no object.
typedef struct Box {
  FlexarenaNode node;
  // A leaf's may have been deleted, until its container is synchronised again.
  lv_obj_t *obj;
  // A container lists each track, and after that its items.
  struct Box *parent, *first, *next;
  // Hashes of all that its style as an item was made from, and of the same as a container.
  uint32_t item_hash, own_hash;
  // A leaf's size before flexing and stretching.
  int32_t natural[2];
  // Where it was last put, from the corner of its parent's scrolled content.
  int32_t place[2];
  // Its margins on the main axis, if it grows as in LVGL.
  int16_t grow_margins;
  // What the engine was told, if it `has_baseline`.
  int16_t baseline;
  // How often it has been given a new style in one update, and the low bits of that update's number.
  uint8_t restyles, update;

  uint8_t is_container : 1;
  // One bit for each axis on which the layout, and not its own style, gives its size.
  uint8_t flexible : 2;
  uint8_t grows : 1;
  uint8_t has_align_self : 1;
  uint8_t has_percentages : 1;
  uint8_t has_baseline : 1;
  // It is flexible where its content counts, so LVGL will not tell when that changes.
  uint8_t is_watched : 1;
  // A container whose children may have changed.
  uint8_t is_stale : 1;
  // A container with a child that may change without an event.
  uint8_t watches : 1;
  // A container whose tracks need new styles.
  uint8_t has_stale_tracks : 1;
  // A track whose items are spread out after layout: its LV_FLEX_ALIGN_SPACE_*, and its direction.
  uint8_t spread : 3, is_column : 1, is_from_right : 1;
  // Its object may not be where its node is; and the same for a descendant.
  uint8_t is_pending : 1, has_pending : 1;
} Box;

// What a container says about the layout of its children.
typedef struct {
  lv_obj_t *obj;
  Kind kind;
  Axis main;
  bool wraps, is_reversed, is_rtl;
  // On each axis, whether it takes the size of its content.
  bool fits[2];
  FlexarenaLvglAlign align_items;
} Container;

// Declarations for one node.
typedef struct {
  FlexarenaDeclaration list[24];
  size_t count;
} Style;

typedef struct {
  FlexarenaTree *tree;
  Box *boxes, *free_boxes;
  FlexarenaNode *changed;
  uint32_t capacity;
  // Counts the changes to the lists of boxes, which a user's event handler may cause at any time.
  uint32_t revision;
  // Counts the calls of lv_obj_update_layout.
  uint8_t update;
  lv_style_prop_t properties[FLEXARENA_LVGL_PROPERTY_COUNT];
  // LVGL's own layouts, by LV_LAYOUT_*.
  lv_layout_dsc_t stock[LV_LAYOUT_LAST];
} Library;

// Firmware links everything into one name space.
#define library flexarena_lvgl_library
extern Library library;

// boxes.c
Box *falv_new_box(lv_obj_t *obj);
void falv_free_box(Box *box);
void falv_unlist(Box *box);
void falv_drop_children(Box *container);
void falv_mark_stale(Box *container);
void falv_mark_pending(Box *box);
void falv_release_size(lv_obj_t *obj);

// hooks.c
Box *falv_container_of(lv_obj_t *obj);
void falv_give_up(Box *container, const char *cause);

// style_hash.c
uint32_t falv_mix(uint32_t hash, uint32_t value);
uint32_t falv_style_hash(const lv_obj_t *obj, bool *has_our_properties);

// container.c
Kind falv_kind_of(lv_obj_t *obj);
Container falv_read_container(const Box *box);
uint32_t falv_surroundings_hash(lv_obj_t *container);
void falv_describe_container(const Container *container, Style *style);
void falv_describe_root(const Box *box, Style *style);
FlexarenaStatus falv_style_tracks(const Box *box, const Container *container);

// item.c
void falv_describe_item(Box *box, const Container *parent, bool has_our_properties, Style *style);
FlexarenaKind falv_align(FlexarenaLvglAlign align);

// grid.c
uint32_t falv_grid_hash(const Container *grid);
FlexarenaStatus falv_describe_grid(const Container *grid, Style *style);
FlexarenaKind falv_describe_cell(lv_obj_t *item, const Container *grid, Axis axis, Style *style,
                                 bool *counts);
void falv_allow_for_negative_tracks(lv_obj_t *item, const Container *grid, Axis axis, int32_t margins[2]);

// sync.c
bool falv_is_joined(lv_obj_t *obj);
bool falv_solve(Box *root);

// apply.c
void falv_apply(Box *root);

static inline Axis other(Axis axis) { return axis == X ? Y : X; }

static inline int32_t number_of(const lv_obj_t *obj, lv_style_prop_t property) {
  return lv_obj_get_style_prop(obj, LV_PART_MAIN, property).num;
}

static inline int32_t own_number_of(const lv_obj_t *obj, FlexarenaLvglProperty property) {
  return number_of(obj, library.properties[property]);
}

static inline int32_t styled_size(const lv_obj_t *obj, Axis axis) {
  return number_of(obj, axis == X ? LV_STYLE_WIDTH : LV_STYLE_HEIGHT);
}

static inline int32_t size_of(const lv_obj_t *obj, Axis axis) {
  return 1 + (axis == X ? obj->coords.x2 - obj->coords.x1 : obj->coords.y2 - obj->coords.y1);
}

static inline int32_t content_size_of(const lv_obj_t *obj, Axis axis) {
  return axis == X ? lv_obj_get_content_width(obj) : lv_obj_get_content_height(obj);
}

// Whether a layout has set its size, which LVGL then leaves alone.
static inline bool is_pinned(const lv_obj_t *obj, Axis axis) {
  return axis == X ? obj->w_layout : obj->h_layout;
}

static inline bool is_in_flow(const lv_obj_t *obj) {
  return !(obj->flags & (LV_OBJ_FLAG_HIDDEN | LV_OBJ_FLAG_FLOATING | LV_OBJ_FLAG_IGNORE_LAYOUT));
}

// In the order that they are laid out in.
static inline lv_obj_t *child_at(const Container *container, uint32_t index) {
  const lv_obj_spec_attr_t *family = container->obj->spec_attr;
  return family->children[container->is_reversed ? family->child_cnt - 1u - index : index];
}

static inline bool is_flexible(const Box *box, Axis axis) { return box->flexible >> axis & 1; }

static inline void put(Style *style, FlexarenaProperty property, FlexarenaValue value) {
  LV_ASSERT(style->count < sizeof style->list / sizeof *style->list);
  style->list[style->count++] = (FlexarenaDeclaration){property, value};
}

static inline void put_px(Style *style, FlexarenaProperty property, int32_t pixels) {
  put(style, property, flexarena_px((float)pixels));
}

static inline void put_keyword(Style *style, FlexarenaProperty property, FlexarenaKind keyword) {
  put(style, property, flexarena_keyword(keyword));
}

// The property for the left or top, and for the right or bottom, among those for one kind of edge.
static inline FlexarenaProperty near_margin(Axis axis) {
  return axis == X ? Flexarena_MarginLeft : Flexarena_MarginTop;
}
static inline FlexarenaProperty far_margin(Axis axis) {
  return axis == X ? Flexarena_MarginRight : Flexarena_MarginBottom;
}

#endif
