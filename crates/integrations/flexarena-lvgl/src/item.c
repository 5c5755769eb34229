// The style of a child as an item of its container.

#include "internal.h"

typedef enum { SIZE, MINIMUM, MAXIMUM } Measure;

static const lv_style_prop_t LV_PROPERTIES[3][2] = {{LV_STYLE_WIDTH, LV_STYLE_HEIGHT},
                                                    {LV_STYLE_MIN_WIDTH, LV_STYLE_MIN_HEIGHT},
                                                    {LV_STYLE_MAX_WIDTH, LV_STYLE_MAX_HEIGHT}};
static const FlexarenaProperty PROPERTIES[3][2] = {{Flexarena_Width, Flexarena_Height},
                                                   {Flexarena_MinWidth, Flexarena_MinHeight},
                                                   {Flexarena_MaxWidth, Flexarena_MaxHeight}};

// Where an item's size on one axis comes from.
typedef enum {
  FROM_STYLE,
  // It starts from nothing, as an item with LVGL's flex_grow does.
  FROM_FREE_SPACE,
  // It starts from its style, and may grow or shrink.
  FROM_FLEXING,
  FROM_STRETCHING,
  // As LVGL's grid stretches: past the item's limits.
  FROM_CELL,
  FROM_RATIO,
} Source;

typedef struct {
  Box *box;
  const Container *parent;
  Style *style;
  Source sources[2];
  // On each axis, whether it counts towards the size of the container or of a grid's track.
  bool counts[2];
  int32_t margins[2][2];
} Item;

FlexarenaKind falv_align(FlexarenaLvglAlign align) {
  static const FlexarenaKind KINDS[] = {Flexarena_Auto, Flexarena_Start,   Flexarena_Center,
                                        Flexarena_End,  Flexarena_Stretch, Flexarena_Baseline};
  return (uint32_t)align < sizeof KINDS / sizeof *KINDS ? KINDS[align] : Flexarena_Start;
}

// The width of a label's text on one line. LVGL's own figure is that of the lines at the width that it has.
static int32_t unwrapped_width(lv_obj_t *obj) {
  const lv_label_t *label = (const lv_label_t *)obj;
  if (!label->text) return 0;
  // Dots have replaced the end of the text.
  if (label->dot_begin != UINT32_MAX) return size_of(obj, X);
  lv_point_t size;
  lv_text_get_size(&size, label->text, lv_obj_get_style_text_font(obj, LV_PART_MAIN),
                   number_of(obj, LV_STYLE_TEXT_LETTER_SPACE), 0, LV_COORD_MAX,
                   label->recolor ? LV_TEXT_FLAG_RECOLOR : LV_TEXT_FLAG_NONE);
  return size.x + size_of(obj, X) - content_size_of(obj, X);
}

// A size or a limit as LVGL works it out. A percentage is of the parent's size so far, and LVGL comes back
// when that changes.
static int32_t resolve(Item *item, Axis axis, Measure measure, int32_t value) {
  lv_obj_t *obj = item->box->obj;
  if (!LV_COORD_IS_SPEC(value)) return value;
  item->box->has_percentages |= LV_COORD_IS_PCT(value);
  if (value == LV_SIZE_CONTENT && axis == X && lv_obj_check_type(obj, &lv_label_class))
    return unwrapped_width(obj);
  lv_style_prop_t property = LV_PROPERTIES[measure][axis];
  return axis == X ? lv_obj_calc_dynamic_width(obj, property) : lv_obj_calc_dynamic_height(obj, property);
}

// It returns the pixels, or zero for the content of a container, which the engine finds.
static int32_t put_length(Item *item, Axis axis, Measure measure) {
  int32_t value = number_of(item->box->obj, LV_PROPERTIES[measure][axis]);
  if (value == LV_SIZE_CONTENT && item->box->is_container) {
    put_keyword(item->style, PROPERTIES[measure][axis],
                axis == Y && measure == SIZE ? Flexarena_Auto : Flexarena_MaxContent);
    return 0;
  }
  value = resolve(item, axis, measure, value);
  if (measure != MAXIMUM || value != LV_COORD_MAX) put_px(item->style, PROPERTIES[measure][axis], value);
  return value;
}

// Puts the size and the limits on one axis, and returns the size if that is known.
static int32_t put_sizes(Item *item, Axis axis) {
  Box *box = item->box;
  Source source = item->sources[axis];
  if (source == FROM_STYLE && !box->is_container) {
    put_px(item->style, PROPERTIES[SIZE][axis], size_of(box->obj, axis));
    put_px(item->style, PROPERTIES[MINIMUM][axis], 0);
    return size_of(box->obj, axis);
  }
  if (source == FROM_CELL) {
    put_px(item->style, PROPERTIES[MINIMUM][axis], 0);
  } else {
    put_length(item, axis, MINIMUM);
    put_length(item, axis, MAXIMUM);
  }
  int32_t styled = styled_size(box->obj, axis);
  box->natural[axis] = 0;
  bool is_counted =
      source == FROM_FLEXING || ((source == FROM_STRETCHING || source == FROM_CELL) && item->counts[axis]);
  box->is_watched |= !box->is_container && styled == LV_SIZE_CONTENT && is_counted;
  switch (source) {
    case FROM_STYLE:
    case FROM_FLEXING:
      return put_length(item, axis, SIZE);
    case FROM_FREE_SPACE:
      put_px(item->style, PROPERTIES[SIZE][axis], 0);
      break;
    case FROM_STRETCHING:
    case FROM_CELL:
      if (!box->is_container && item->counts[axis]) box->natural[axis] = resolve(item, axis, SIZE, styled);
      break;
    case FROM_RATIO:
      break;
  }
  return 0;
}

// Cancels an item's size with negative margins, in a way that leaves it where its alignment puts it.
static void leave_out_of_content(int32_t margins[2], int32_t size, FlexarenaKind side) {
  int32_t outer = margins[0] + size + margins[1];
  int32_t near = side == Flexarena_End ? outer : side == Flexarena_Center ? outer / 2 : 0;
  margins[0] -= near;
  margins[1] -= outer - near;
}

static void describe_flexing(Item *item, bool has_our_properties) {
  lv_obj_t *obj = item->box->obj;
  Axis main = item->parent->main;
  int32_t grow = lv_obj_get_style_flex_grow(obj, LV_PART_MAIN);
  int32_t shrink = has_our_properties ? own_number_of(obj, FLEXARENA_LVGL_SHRINK) : 0;
  int32_t basis = has_our_properties ? own_number_of(obj, FLEXARENA_LVGL_BASIS) : 0;
  put(item->style, Flexarena_FlexGrow, flexarena_number((float)grow));
  put(item->style, Flexarena_FlexShrink, flexarena_number((float)shrink));
  if (grow && !basis) {
    item->sources[main] = FROM_FREE_SPACE;
    item->box->grows = true;
    item->box->grow_margins = (int16_t)(item->margins[main][0] + item->margins[main][1]);
  } else if (grow || shrink || basis) {
    item->sources[main] = FROM_FLEXING;
  }
  if (LV_COORD_IS_PCT(basis))
    put(item->style, Flexarena_FlexBasis, flexarena_percent((float)LV_COORD_GET_PCT(basis)));
  else if (basis && basis != LV_SIZE_CONTENT)
    put_px(item->style, Flexarena_FlexBasis, basis);
}

// It sets the `sides` that the item is aligned to.
static void describe_alignment(Item *item, bool has_our_properties, FlexarenaKind sides[2]) {
  lv_obj_t *obj = item->box->obj;
  const Container *parent = item->parent;
  Axis cross = other(parent->main);
  FlexarenaLvglAlign own = has_our_properties ? own_number_of(obj, FLEXARENA_LVGL_ALIGN_SELF) : 0;
  FlexarenaLvglAlign align = own ? own : parent->align_items;
  if (own) put_keyword(item->style, Flexarena_AlignSelf, falv_align(own));
  item->box->has_align_self = own != 0;

  if (parent->kind == KIND_FLEX) {
    if (align == FLEXARENA_LVGL_ALIGN_STRETCH) item->sources[cross] = FROM_STRETCHING;
    // LVGL leaves a percentage out of the size of a parent that fits its content.
    item->counts[cross] = !(parent->fits[cross] && LV_COORD_IS_PCT(styled_size(obj, cross)));
    int32_t place = item->counts[cross] ? 0 : number_of(parent->obj, LV_STYLE_FLEX_CROSS_PLACE);
    sides[cross] = align                           ? falv_align(align)
                   : place == LV_FLEX_ALIGN_END    ? Flexarena_End
                   : place == LV_FLEX_ALIGN_CENTER ? Flexarena_Center
                                                   : Flexarena_Start;
    return;
  }
#if FLEXARENA_LVGL_GRID
  for (Axis axis = X; axis <= Y; axis++) {
    sides[axis] = falv_describe_cell(obj, parent, axis, item->style, &item->counts[axis]);
    if (parent->kind == KIND_CSS_GRID && (axis == X || !align || align == FLEXARENA_LVGL_ALIGN_STRETCH))
      item->sources[axis] = FROM_STRETCHING;
    else if (sides[axis] == Flexarena_Stretch)
      item->sources[axis] = FROM_CELL;
  }
#endif
}

static void put_margins(Item *item, int32_t auto_sides) {
  static const lv_dir_t SIDES[2][2] = {{LV_DIR_LEFT, LV_DIR_RIGHT}, {LV_DIR_TOP, LV_DIR_BOTTOM}};
  for (Axis axis = X; axis <= Y; axis++) {
    for (int side = 0; side < 2; side++) {
      FlexarenaProperty property = side ? far_margin(axis) : near_margin(axis);
      if (auto_sides & SIDES[axis][side])
        put_keyword(item->style, property, Flexarena_Auto);
      else if (item->margins[axis][side])
        put_px(item->style, property, item->margins[axis][side]);
    }
  }
}

void falv_describe_item(Box *box, const Container *parent, bool has_our_properties, Style *style) {
  lv_obj_t *obj = box->obj;
  Item item = {
      .box = box,
      .parent = parent,
      .style = style,
      .counts = {true, true},
      .margins = {{number_of(obj, LV_STYLE_MARGIN_LEFT), number_of(obj, LV_STYLE_MARGIN_RIGHT)},
                  {number_of(obj, LV_STYLE_MARGIN_TOP), number_of(obj, LV_STYLE_MARGIN_BOTTOM)}},
  };
  box->grows = box->has_percentages = box->is_watched = false;
  box->grow_margins = 0;

  FlexarenaKind sides[2] = {Flexarena_Start, Flexarena_Start};
  if (parent->kind == KIND_FLEX) describe_flexing(&item, has_our_properties);
  describe_alignment(&item, has_our_properties, sides);
  int32_t auto_sides = has_our_properties ? own_number_of(obj, FLEXARENA_LVGL_AUTO_MARGINS) : 0;
  int32_t ratio = has_our_properties ? own_number_of(obj, FLEXARENA_LVGL_ASPECT_RATIO) : 0;
  if (ratio > 0) {
    bool gives_width = styled_size(obj, X) == LV_SIZE_CONTENT && styled_size(obj, Y) != LV_SIZE_CONTENT;
    item.sources[gives_width ? X : Y] = FROM_RATIO;
    put(style, Flexarena_AspectRatio, flexarena_number((float)ratio / 65536));
  }
  // An auto margin across the line needs a track that fills the container.
  box->has_align_self |= (auto_sides & (parent->main == X ? LV_DIR_VER : LV_DIR_HOR)) != 0;

  box->flexible = (item.sources[X] != FROM_STYLE) | (item.sources[Y] != FROM_STYLE) << 1;
  bool is_released = (obj->w_layout && !is_flexible(box, X)) || (obj->h_layout && !is_flexible(box, Y));
  if (is_released && !box->is_container) falv_release_size(obj);

  for (Axis axis = X; axis <= Y; axis++) {
    int32_t size = put_sizes(&item, axis);
    // The tracks of LVGL's grid leave margins out.
    if (item.sources[axis] == FROM_STYLE && (!item.counts[axis] || parent->kind == KIND_GRID))
      leave_out_of_content(item.margins[axis], item.counts[axis] ? 0 : size, sides[axis]);
#if FLEXARENA_LVGL_GRID
    if (parent->kind == KIND_GRID) falv_allow_for_negative_tracks(obj, parent, axis, item.margins[axis]);
#endif
  }
  put_margins(&item, auto_sides);
}
