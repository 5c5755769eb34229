// The styles of a container's own node and of its tracks.
//
// The container's node has no padding, and its tracks have that as margins. LVGL lets a box be smaller than
// its padding, and shares free space out among whole boxes, where CSS would add the padding on top.

#include "internal.h"

Kind falv_kind_of(lv_obj_t *obj) {
  switch (lv_obj_get_style_layout(obj, LV_PART_MAIN)) {
    case LV_LAYOUT_FLEX:
      return KIND_FLEX;
#if FLEXARENA_LVGL_GRID
    case LV_LAYOUT_GRID:
      return lv_obj_get_style_prop(obj, LV_PART_MAIN, library.properties[FLEXARENA_LVGL_GRID_COLUMNS]).ptr
                 ? KIND_CSS_GRID
                 : KIND_GRID;
#endif
    default:
      return KIND_NONE;
  }
}

Container falv_read_container(const Box *box) {
  lv_obj_t *obj = box->obj;
  lv_flex_flow_t flow = lv_obj_get_style_flex_flow(obj, LV_PART_MAIN);
  Container it = {
      .obj = obj,
      .kind = falv_kind_of(obj),
      .is_rtl = lv_obj_get_style_base_dir(obj, LV_PART_MAIN) == LV_BASE_DIR_RTL,
      .align_items = own_number_of(obj, FLEXARENA_LVGL_ALIGN_ITEMS),
  };
  for (Axis axis = X; axis <= Y; axis++) {
    bool is_given = box->parent ? is_flexible(box, axis) : is_pinned(obj, axis);
    it.fits[axis] = !is_given && styled_size(obj, axis) == LV_SIZE_CONTENT;
  }
  if (it.kind == KIND_FLEX) {
    it.main = flow & LV_FLEX_COLUMN ? Y : X;
    it.is_reversed = flow & LV_FLEX_REVERSE;
    it.wraps = flow & LV_FLEX_WRAP && (!it.fits[it.main] || lv_obj_get_style_flex_grow(obj, LV_PART_MAIN));
  }
  return it;
}

static FlexarenaKind direction_along(const Container *container, Axis axis) {
  return axis == Y ? Flexarena_Column : container->is_rtl ? Flexarena_RowReverse : Flexarena_Row;
}

static FlexarenaKind distribution(int32_t place) {
  static const FlexarenaKind KINDS[] = {
      [LV_FLEX_ALIGN_START] = Flexarena_FlexStart,
      [LV_FLEX_ALIGN_END] = Flexarena_FlexEnd,
      [LV_FLEX_ALIGN_CENTER] = Flexarena_Center,
      [LV_FLEX_ALIGN_SPACE_EVENLY] = Flexarena_SpaceEvenly,
      [LV_FLEX_ALIGN_SPACE_AROUND] = Flexarena_SpaceAround,
      [LV_FLEX_ALIGN_SPACE_BETWEEN] = Flexarena_SpaceBetween,
  };
  return (uint32_t)place < sizeof KINDS / sizeof *KINDS ? KINDS[place] : Flexarena_FlexStart;
}

static FlexarenaKind track_distribution(const Container *container) {
  if (container->fits[other(container->main)]) return Flexarena_FlexStart;
  return distribution(number_of(container->obj, LV_STYLE_FLEX_TRACK_PLACE));
}

static int32_t gap_along(const lv_obj_t *obj, Axis axis) {
  return number_of(obj, axis == X ? LV_STYLE_PAD_COLUMN : LV_STYLE_PAD_ROW);
}

static bool starts_new_track(const Container *container) {
  for (uint32_t index = 1; index < lv_obj_get_child_count(container->obj); index++) {
    if (child_at(container, index)->flags & LV_OBJ_FLAG_FLEX_IN_NEW_TRACK) return true;
  }
  return false;
}

// What a container's node depends on that is in no style of its own.
uint32_t falv_surroundings_hash(lv_obj_t *obj) {
  Container forwards = {.obj = obj}, backwards = {.obj = obj, .is_reversed = true};
  return (uint32_t)(lv_obj_get_style_base_dir(obj, LV_PART_MAIN) << 2 | starts_new_track(&forwards) << 1 |
                    starts_new_track(&backwards));
}

void falv_describe_container(const Container *container, Style *style) {
  Axis cross = other(container->main);
  put_keyword(style, Flexarena_Direction, Flexarena_Ltr);
  put_keyword(style, Flexarena_FlexDirection, direction_along(container, cross));
  if (container->kind != KIND_FLEX) return;
  FlexarenaKind place = track_distribution(container);
  // LVGL centres a lone track even if it overflows, where CSS would not.
  bool is_centred =
      (place == Flexarena_SpaceAround || place == Flexarena_SpaceEvenly) && !starts_new_track(container);
  put_keyword(style, Flexarena_JustifyContent, is_centred ? Flexarena_Center : place);
  put_px(style, Flexarena_Gap, gap_along(container->obj, cross));
}

// A size or a limit of a root. LVGL works out all but that of its content.
static FlexarenaValue root_length(lv_obj_t *obj, Axis axis, lv_style_prop_t property) {
  if (number_of(obj, property) == LV_SIZE_CONTENT) return flexarena_keyword(Flexarena_MaxContent);
  int32_t pixels =
      axis == X ? lv_obj_calc_dynamic_width(obj, property) : lv_obj_calc_dynamic_height(obj, property);
  return flexarena_px((float)pixels);
}

void falv_describe_root(const Box *box, Style *style) {
  lv_obj_t *obj = box->obj;
  Container container = falv_read_container(box);
  for (Axis axis = X; axis <= Y; axis++) {
    bool is_x = axis == X;
    if (container.kind == KIND_GRID || is_pinned(obj, axis) || !obj->parent) {
      put_px(style, is_x ? Flexarena_Width : Flexarena_Height, size_of(obj, axis));
      continue;
    }
    put(style, is_x ? Flexarena_Width : Flexarena_Height,
        root_length(obj, axis, is_x ? LV_STYLE_WIDTH : LV_STYLE_HEIGHT));
    put(style, is_x ? Flexarena_MinWidth : Flexarena_MinHeight,
        root_length(obj, axis, is_x ? LV_STYLE_MIN_WIDTH : LV_STYLE_MIN_HEIGHT));
    put(style, is_x ? Flexarena_MaxWidth : Flexarena_MaxHeight,
        root_length(obj, axis, is_x ? LV_STYLE_MAX_WIDTH : LV_STYLE_MAX_HEIGHT));
  }
  falv_describe_container(&container, style);
}

// What the items of a track ask of it.
typedef struct {
  int32_t grow_margins;
  bool grows, has_align_self;
  Box *next_track;
} Items;

static Items items_of(const Box *track) {
  Items items = {0};
  Box *box = track->next;
  for (; box && box->obj; box = box->next) {
    items.grow_margins += box->grow_margins;
    items.grows |= box->grows;
    items.has_align_self |= box->has_align_self;
  }
  items.next_track = box;
  return items;
}

static void describe_flex_track(Box *track, const Container *container, const Items *items, Style *style) {
  lv_obj_t *obj = container->obj;
  put_keyword(style, Flexarena_FlexDirection, direction_along(container, container->main));
  put_px(style, Flexarena_ColumnGap, gap_along(obj, X));
  put_px(style, Flexarena_RowGap, gap_along(obj, Y));
  // A growing item takes all the free space from the others, even if its maximum leaves some.
  int32_t main_place =
      items->grows && !container->wraps ? LV_FLEX_ALIGN_START : number_of(obj, LV_STYLE_FLEX_MAIN_PLACE);
  bool is_spread = main_place >= LV_FLEX_ALIGN_SPACE_EVENLY && main_place <= LV_FLEX_ALIGN_SPACE_BETWEEN &&
                   !container->wraps;
  put_keyword(style, Flexarena_JustifyContent, distribution(is_spread ? LV_FLEX_ALIGN_START : main_place));
  track->spread = is_spread ? (uint8_t)main_place & 7 : 0;
  track->is_column = container->main == Y;
  track->is_from_right = container->main == X && container->is_rtl;

  int32_t place = number_of(obj, LV_STYLE_FLEX_CROSS_PLACE);
  FlexarenaKind align = place == LV_FLEX_ALIGN_CENTER ? Flexarena_Center
                        : place == LV_FLEX_ALIGN_END  ? Flexarena_End
                                                      : Flexarena_Start;
  put_keyword(style, Flexarena_AlignItems,
              container->align_items ? falv_align(container->align_items) : align);
  if (container->wraps) {
    put_keyword(style, Flexarena_FlexWrap,
                container->main == Y && container->is_rtl ? Flexarena_WrapReverse : Flexarena_Wrap);
    put_keyword(style, Flexarena_AlignContent, track_distribution(container));
  }
}

// The border and the padding, on the left or top and on the right or bottom.
static void read_frame(const lv_obj_t *obj, int32_t frame[2][2]) {
  int32_t border = number_of(obj, LV_STYLE_BORDER_WIDTH),
          sides = border ? number_of(obj, LV_STYLE_BORDER_SIDE) : 0;
  frame[X][0] = number_of(obj, LV_STYLE_PAD_LEFT) + (sides & LV_BORDER_SIDE_LEFT ? border : 0);
  frame[X][1] = number_of(obj, LV_STYLE_PAD_RIGHT) + (sides & LV_BORDER_SIDE_RIGHT ? border : 0);
  frame[Y][0] = number_of(obj, LV_STYLE_PAD_TOP) + (sides & LV_BORDER_SIDE_TOP ? border : 0);
  frame[Y][1] = number_of(obj, LV_STYLE_PAD_BOTTOM) + (sides & LV_BORDER_SIDE_BOTTOM ? border : 0);
}

static bool is_aligned_to_start(const Container *container) {
  return !container->is_rtl && number_of(container->obj, LV_STYLE_FLEX_CROSS_PLACE) == LV_FLEX_ALIGN_START &&
         track_distribution(container) == Flexarena_FlexStart;
}

FlexarenaStatus falv_style_tracks(const Box *box, const Container *container) {
  Axis main = container->main, cross = other(main);
  // Which side of an axis the tracks, or the items, start from.
  int start[2] = {container->is_rtl, 0};
  int32_t frame[2][2];
  read_frame(container->obj, frame);

  FlexarenaStatus status = Flexarena_Ok;
  for (Box *track = box->first; track && status == Flexarena_Ok;) {
    Items items = items_of(track);
    bool is_first = track == box->first, is_last = !items.next_track;
    int32_t margins[2][2] = {{frame[X][0], frame[X][1]}, {frame[Y][0], frame[Y][1]}};
    if (!is_first) margins[cross][start[cross]] = 0;
    if (!is_last) margins[cross][!start[cross]] = 0;
    // LVGL shares the free space out as if growing items had no margins.
    if (!container->wraps) margins[main][!start[main]] -= items.grow_margins;

    track->place[X] = INT32_MIN;  // so that all its items are moved
    track->spread = 0;
    Style style = {.count = 0};
    for (Axis axis = X; axis <= Y; axis++) {
      put_px(&style, near_margin(axis), margins[axis][0]);
      put_px(&style, far_margin(axis), margins[axis][1]);
    }
    bool has_own_alignment =
        container->kind != KIND_FLEX || container->wraps || container->align_items || items.has_align_self;
    // Where it makes no difference it fills too, so that one item's growth does not resize it.
    float fills = is_first && is_last && (has_own_alignment || is_aligned_to_start(container));
    put(&style, Flexarena_FlexGrow, flexarena_number(fills));
    put(&style, Flexarena_FlexShrink, flexarena_number(fills));
    put_px(&style, Flexarena_MinWidth, 0);
    put_px(&style, Flexarena_MinHeight, 0);
#if FLEXARENA_LVGL_GRID
    if (container->kind != KIND_FLEX) status = falv_describe_grid(container, &style);
#endif
    if (container->kind == KIND_FLEX) describe_flex_track(track, container, &items, &style);
    if (status == Flexarena_Ok)
      status = flexarena_set_style(library.tree, track->node, style.list, style.count);
    track = items.next_track;
  }
  return status;
}
