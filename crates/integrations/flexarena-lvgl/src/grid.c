// Turning LVGL's grid descriptors and cells into CSS's.

#include "internal.h"

// There is text for so many tracks like "minmax(0,100fr) ".
enum { MOST_TRACKS = 32, TEXT_SIZE = MOST_TRACKS * 16 + 1 };

typedef struct {
  const int32_t *sizes;
  int32_t count;
} Tracks;

static const int32_t *descriptor(const lv_obj_t *obj, Axis axis) {
  return lv_obj_get_style_prop(obj, LV_PART_MAIN,
                               axis == X ? LV_STYLE_GRID_COLUMN_DSC_ARRAY : LV_STYLE_GRID_ROW_DSC_ARRAY)
      .ptr;
}

static int32_t first_track_of(const lv_obj_t *item, Axis axis) {
  return number_of(item, axis == X ? LV_STYLE_GRID_CELL_COLUMN_POS : LV_STYLE_GRID_CELL_ROW_POS);
}

static int32_t span_of(const lv_obj_t *item, Axis axis) {
  return LV_MAX(1, number_of(item, axis == X ? LV_STYLE_GRID_CELL_COLUMN_SPAN : LV_STYLE_GRID_CELL_ROW_SPAN));
}

static Tracks own_tracks(const lv_obj_t *grid, Axis axis) {
  Tracks tracks = {descriptor(grid, axis), 0};
  while (tracks.sizes && tracks.sizes[tracks.count] != LV_GRID_TEMPLATE_LAST) tracks.count++;
  return tracks;
}

// A grid without a descriptor takes the tracks of its cell in its parent.
static Tracks tracks_of(const lv_obj_t *grid, Axis axis) {
  Tracks tracks = own_tracks(grid, axis);
  if (tracks.sizes || !grid->parent) return tracks;
  tracks = own_tracks(grid->parent, axis);
  int32_t first = first_track_of(grid, axis), span = span_of(grid, axis);
  return first >= 0 && first + span <= tracks.count ? (Tracks){tracks.sizes + first, span}
                                                    : (Tracks){NULL, 0};
}

static bool is_fraction(int32_t size) { return size >= LV_GRID_FR(0); }

static const char *template_of(const lv_obj_t *grid, FlexarenaLvglProperty property) {
  return lv_obj_get_style_prop(grid, LV_PART_MAIN, library.properties[property]).ptr;
}

// Programs change descriptors in place.
uint32_t falv_grid_hash(const Container *grid) {
  uint32_t hash = 0;
  for (Axis axis = X; axis <= Y && grid->kind == KIND_GRID; axis++) {
    Tracks tracks = tracks_of(grid->obj, axis);
    for (int32_t index = 0; index < tracks.count; index++)
      hash = falv_mix(hash, (uint32_t)tracks.sizes[index]);
    hash = falv_mix(hash, 1);
  }
  return hash;
}

static FlexarenaKind distribution(int32_t align) {
  static const FlexarenaKind KINDS[] = {
      [LV_GRID_ALIGN_START] = Flexarena_Start,
      [LV_GRID_ALIGN_CENTER] = Flexarena_Center,
      [LV_GRID_ALIGN_END] = Flexarena_End,
      [LV_GRID_ALIGN_STRETCH] = Flexarena_Stretch,
      [LV_GRID_ALIGN_SPACE_EVENLY] = Flexarena_SpaceEvenly,
      [LV_GRID_ALIGN_SPACE_AROUND] = Flexarena_SpaceAround,
      [LV_GRID_ALIGN_SPACE_BETWEEN] = Flexarena_SpaceBetween,
  };
  return (uint32_t)align < sizeof KINDS / sizeof *KINDS ? KINDS[align] : Flexarena_Start;
}

// Writes the tracks as CSS, and returns whether they fit.
static bool write_tracks(Tracks tracks, char text[TEXT_SIZE], bool *has_fraction) {
  int length = 0;
  for (int32_t index = 0; index < tracks.count && length < TEXT_SIZE; index++) {
    int32_t size = tracks.sizes[index];
    *has_fraction |= is_fraction(size);
    const char *format = is_fraction(size)         ? "minmax(0,%dfr) "
                         : size == LV_GRID_CONTENT ? "max-content "
                                                   : "%dpx ";
    length += lv_snprintf(text + length, (size_t)(TEXT_SIZE - length), format,
                          (int)(is_fraction(size) ? size - LV_GRID_FR(0) : LV_MAX(size, 0)));
  }
  return length < TEXT_SIZE;
}

FlexarenaStatus falv_describe_grid(const Container *grid, Style *style) {
  char texts[2][TEXT_SIZE] = {"none", "none"};
  FlexarenaGridTemplate css = {.columns = texts[X], .rows = texts[Y]};
  if (grid->kind == KIND_CSS_GRID) {
    css.columns = template_of(grid->obj, FLEXARENA_LVGL_GRID_COLUMNS);
    css.rows = template_of(grid->obj, FLEXARENA_LVGL_GRID_ROWS);
  }
  for (Axis axis = X; axis <= Y; axis++) {
    int32_t gap = number_of(grid->obj, axis == X ? LV_STYLE_PAD_COLUMN : LV_STYLE_PAD_ROW);
    int32_t align = number_of(grid->obj, axis == X ? LV_STYLE_GRID_COLUMN_ALIGN : LV_STYLE_GRID_ROW_ALIGN);
    if (grid->kind == KIND_GRID) {
      Tracks tracks = tracks_of(grid->obj, axis);
      bool has_fraction = false;
      if (tracks.count > MOST_TRACKS || !write_tracks(tracks, texts[axis], &has_fraction))
        return Flexarena_GridTooLarge;
      if (grid->fits[axis] || align == LV_GRID_ALIGN_STRETCH) align = LV_GRID_ALIGN_START;
      // Spreading the tracks takes the place of the gap.
      if (align >= LV_GRID_ALIGN_SPACE_EVENLY && !has_fraction) gap = 0;
      if (align >= LV_GRID_ALIGN_SPACE_EVENLY && tracks.count == 1) align = LV_GRID_ALIGN_CENTER;
    }
    put_px(style, axis == X ? Flexarena_ColumnGap : Flexarena_RowGap, gap);
    put_keyword(style, axis == X ? Flexarena_JustifyContent : Flexarena_AlignContent, distribution(align));
  }
  put_keyword(style, Flexarena_Display, Flexarena_Grid);
  put_keyword(style, Flexarena_Direction, grid->is_rtl ? Flexarena_Rtl : Flexarena_Ltr);
  if (grid->align_items) put_keyword(style, Flexarena_AlignItems, falv_align(grid->align_items));

  FlexarenaValue value;
  FlexarenaStatus status = flexarena_define_grid_template(library.tree, &css, &value);
  if (status == Flexarena_Ok) put(style, Flexarena_GridTemplate, value);
  return status;
}

// Puts an item's cell on one axis, and returns its alignment there: to the left or top, and so on.
FlexarenaKind falv_describe_cell(lv_obj_t *item, const Container *grid, Axis axis, Style *style,
                                 bool *counts) {
  int32_t span = span_of(item, axis);
  put(style, axis == X ? Flexarena_GridColumnEnd : Flexarena_GridRowEnd, flexarena_span((float)span));
  if (grid->kind == KIND_CSS_GRID) return Flexarena_Start;

  Tracks tracks = tracks_of(grid->obj, axis);
  int32_t first = LV_CLAMP(0, first_track_of(item, axis), MOST_TRACKS);
  put(style, axis == X ? Flexarena_GridColumnStart : Flexarena_GridRowStart,
      flexarena_number((float)first + 1));
  // Only an item that lies in one track alone gives that its size.
  *counts = span == 1 && first < tracks.count && tracks.sizes[first] == LV_GRID_CONTENT;

  int32_t align = number_of(item, axis == X ? LV_STYLE_GRID_CELL_X_ALIGN : LV_STYLE_GRID_CELL_Y_ALIGN);
  FlexarenaKind side = align <= LV_GRID_ALIGN_STRETCH ? distribution(align) : Flexarena_Start;
  if (axis == Y) {
    if (grid->align_items || own_number_of(item, FLEXARENA_LVGL_ALIGN_SELF)) return Flexarena_Start;
    put_keyword(style, Flexarena_AlignSelf, side);
    return side;
  }
  bool is_mirrored = lv_obj_get_style_base_dir(item, LV_PART_MAIN) == LV_BASE_DIR_RTL;
  if (is_mirrored && align == LV_GRID_ALIGN_START) side = Flexarena_End;
  if (is_mirrored && align == LV_GRID_ALIGN_END) side = Flexarena_Start;
  put_keyword(style, Flexarena_JustifySelf,
              side == Flexarena_Start ? Flexarena_Left
              : side == Flexarena_End ? Flexarena_Right
                                      : side);
  return side;
}

// LVGL lets a track have a negative size, to draw its neighbours together. In CSS it is zero, so margins move
// the item.
void falv_allow_for_negative_tracks(lv_obj_t *item, const Container *grid, Axis axis, int32_t margins[2]) {
  Tracks tracks = tracks_of(grid->obj, axis);
  int32_t first = first_track_of(item, axis), end = LV_MIN(first + span_of(item, axis), tracks.count);
  int start = axis == X && grid->is_rtl;
  for (int32_t index = 0; index < end; index++) {
    int32_t overlap = LV_MAX(0, -tracks.sizes[index]);
    if (index < first) margins[start] -= overlap;
    margins[!start] += overlap;
  }
}
