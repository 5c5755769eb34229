// Moving and resizing LVGL's objects to where the engine has put their nodes.
//
// LVGL's events go to the user's handlers, which may delete any object. Then this stops, and LVGL comes back.

#include "internal.h"

static FlexarenaRect rect_of(const Box *box) {
  FlexarenaLayout layout = {0};
  flexarena_get_layout_sized(library.tree, box->node, &layout, sizeof layout.rect);
  return layout.rect;
}

static int32_t translation(const lv_obj_t *obj, Axis axis) {
  int32_t value = number_of(obj, axis == X ? LV_STYLE_TRANSLATE_X : LV_STYLE_TRANSLATE_Y);
  return LV_COORD_IS_PCT(value) ? size_of(obj, axis) * LV_COORD_GET_PCT(value) / 100 : value;
}

static void move_to(lv_obj_t *obj, int32_t x, int32_t y) {
  int32_t across = x - obj->coords.x1, down = y - obj->coords.y1;
  if (!across && !down) return;
  lv_obj_invalidate(obj);
  lv_area_move(&obj->coords, across, down);
  lv_obj_move_children_by(obj, across, down, false);
  lv_obj_invalidate(obj);
}

// Returns false if a handler has changed the lists.
static bool resize(const Box *box, FlexarenaRect rect) {
  lv_obj_t *obj = box->obj;
  // LVGL would size a joined container by where its children are, one level in each pass.
  obj->w_layout = box->is_container || is_flexible(box, X);
  obj->h_layout = box->is_container || is_flexible(box, Y);
  int32_t width = obj->w_layout ? (int32_t)rect.width : size_of(obj, X);
  int32_t height = obj->h_layout ? (int32_t)rect.height : size_of(obj, Y);
  if (width == size_of(obj, X) && height == size_of(obj, Y)) return true;

  uint32_t revision = library.revision;
  lv_area_t old = obj->coords;
  lv_obj_invalidate(obj);
  lv_area_set_width(&obj->coords, width);
  lv_area_set_height(&obj->coords, height);
  lv_obj_invalidate(obj);
  obj->readjust_scroll_after_layout = 1;
  lv_obj_mark_layout_as_dirty(obj);
  if (lv_obj_send_event(obj, LV_EVENT_SIZE_CHANGED, &old) != LV_RESULT_OK) return false;
  lv_obj_refresh_ext_draw_size(obj);
  return lv_obj_send_event(obj->parent, LV_EVENT_CHILD_CHANGED, obj) == LV_RESULT_OK &&
         revision == library.revision;
}

// How far an item is from where the engine has put it, and how much further the next one is.
typedef struct {
  int32_t shift[2], step[2];
} Spread;

// LVGL spreads items out by a whole number of pixels each, and lets them overlap if they overflow. CSS does
// neither.
static Spread spread_of(const Box *track, FlexarenaRect rect) {
  Spread spread = {{0, 0}, {0, 0}};
  const Box *last = track;
  int32_t count = 0;
  for (; track->spread && last->next && last->next->obj; last = last->next) count++;
  FlexarenaLayout end;
  if (!count || flexarena_get_layout(library.tree, last->node, &end) != Flexarena_Ok) return spread;

  int32_t free_space =
      (int32_t)(track->is_column       ? rect.height - end.rect.y - end.rect.height - end.margin.bottom
                : track->is_from_right ? end.rect.x - end.margin.left
                                       : rect.width - end.rect.x - end.rect.width - end.margin.right);
  int32_t gaps = track->spread == LV_FLEX_ALIGN_SPACE_EVENLY   ? count + 1
                 : track->spread == LV_FLEX_ALIGN_SPACE_AROUND ? count
                                                               : count - 1;
  int32_t step = gaps ? free_space / gaps * (track->is_from_right ? -1 : 1) : 0;
  spread.step[track->is_column] = step;
  spread.shift[track->is_column] = gaps > count ? step : gaps == count ? step / 2 : 0;
  return spread;
}

static bool apply_children(Box *container) {
  lv_obj_t *parent = container->obj;
  int32_t left = parent->coords.x1 - lv_obj_get_scroll_x(parent),
          top = parent->coords.y1 - lv_obj_get_scroll_y(parent);
  Spread spread = {{0, 0}, {0, 0}};
  bool moves_all = false;

  for (Box *box = container->first; box; box = box->next) {
    lv_obj_t *obj = box->obj;
    if (!obj) {
      FlexarenaRect rect = rect_of(box);
      moves_all = box->spread || box->place[X] != (int32_t)rect.x || box->place[Y] != (int32_t)rect.y;
      box->place[X] = (int32_t)rect.x, box->place[Y] = (int32_t)rect.y;
      spread = spread_of(box, rect);
      spread.shift[X] += (int32_t)rect.x, spread.shift[Y] += (int32_t)rect.y;
    } else if (box->is_pending || moves_all || obj->coords.x1 != left + box->place[X] ||
               obj->coords.y1 != top + box->place[Y]) {
      FlexarenaRect rect = rect_of(box);
      if (!resize(box, rect)) return false;
      box->place[X] = spread.shift[X] + (int32_t)rect.x + translation(obj, X);
      box->place[Y] = spread.shift[Y] + (int32_t)rect.y + translation(obj, Y);
      move_to(obj, left + box->place[X], top + box->place[Y]);
      spread.shift[X] += spread.step[X], spread.shift[Y] += spread.step[Y];
    }
    box->is_pending = false;
    if (box->has_pending && !apply_children(box)) return false;
  }
  container->has_pending = false;
  uint32_t revision = library.revision;
  return lv_obj_send_event(parent, LV_EVENT_LAYOUT_CHANGED, NULL) == LV_RESULT_OK &&
         revision == library.revision;
}

void falv_apply(Box *root) {
  if (!root->has_pending || apply_children(root)) return;
  // The root itself may be gone.
  for (uint32_t index = 0; index < library.capacity; index++) {
    Box *box = &library.boxes[index];
    if (!box->is_container || !box->has_pending) continue;
    for (Box *child = box->first; child; child = child->next) child->is_pending = true;
    lv_obj_mark_layout_as_dirty(box->obj);
  }
}
