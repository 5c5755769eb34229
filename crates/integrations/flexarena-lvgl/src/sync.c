// Bringing the engine's tree up to date with LVGL's objects, and laying it out.

#include <math.h>

#include "internal.h"

// Whether an enabled container is laid out as a part of its parent's tree.
bool falv_is_joined(lv_obj_t *obj) {
  if (!is_in_flow(obj) || !lv_obj_get_child_count(obj) || !falv_container_of(obj->parent)) return false;
  Kind kind = falv_kind_of(obj);
  return (kind == KIND_FLEX || kind == KIND_CSS_GRID) && falv_kind_of(obj->parent) != KIND_NONE;
}

// Makes a container's list follow its children. It goes through both at once, and keeps what matches.
typedef struct {
  Box *container;
  // The link to the next box that has not been matched.
  Box **link;
  Box *track;
  // Until a box is out of place, the engine's tree needs no edit.
  bool has_diverged;
} Cursor;

// Finds the box for an object, or a track if that is NULL, among those still to match, and moves it to the
// cursor.
static Box *take_or_make(Cursor *cursor, lv_obj_t *obj, Box *joined) {
  Box **link = cursor->link;
  while (*link && ((*link)->obj != obj || (*link)->is_container != (joined != NULL))) link = &(*link)->next;
  Box *box = *link;
  if (box && link == cursor->link) return box;
  if (box) {
    *link = box->next;
  } else if (joined) {
    falv_unlist(box = joined);
    box->item_hash = 0;
  } else if (!(box = falv_new_box(obj))) {
    return NULL;
  }
  box->parent = cursor->container;
  box->next = *cursor->link;
  *cursor->link = box;
  cursor->has_diverged = true;
  cursor->container->has_stale_tracks = true;
  library.revision++;
  return box;
}

static FlexarenaStatus advance(Cursor *cursor, lv_obj_t *obj, Box *joined, Box **found) {
  Box *box = *found = take_or_make(cursor, obj, joined);
  if (!box) return Flexarena_Full;
  cursor->link = &box->next;
  Box *parent = obj ? cursor->track : cursor->container;
  if (!obj) cursor->track = box;
  return cursor->has_diverged ? flexarena_append(library.tree, parent->node, box->node) : Flexarena_Ok;
}

// Frees the boxes that no child has matched.
static void drop_the_rest(Cursor *cursor) {
  Box rest = {.first = *cursor->link};
  if (!rest.first) return;
  *cursor->link = NULL;
  for (Box *box = rest.first; box; box = box->next) box->parent = &rest;
  falv_drop_children(&rest);
  cursor->container->has_stale_tracks = true;
}

static FlexarenaStatus sync_container(Box *box, Box **failed);

enum { NO_BASELINE = INT16_MIN };

// That of the first label in a leaf.
static int16_t baseline_of(const lv_obj_t *leaf) {
  const lv_obj_t *obj = leaf;
  while (obj && !lv_obj_check_type(obj, &lv_label_class)) obj = lv_obj_get_child(obj, 0);
  if (!obj) return NO_BASELINE;
  const lv_font_t *font = lv_obj_get_style_text_font(obj, LV_PART_MAIN);
  int32_t top = obj->coords.y1 - leaf->coords.y1 + lv_obj_get_style_space_top(obj, LV_PART_MAIN);
  return (int16_t)(top + font->line_height - font->base_line);
}

// LVGL repeats its passes until nothing changes. A size that depends on itself may change for ever, so each
// item gets only so many turns. A nested percentage or LVGL grid needs one or two for each level.
static bool is_going_in_circles(Box *box) {
  enum { MOST_RESTYLES = 100 };
  if (box->update != library.update) box->restyles = 0;
  box->update = library.update;
  if (box->restyles == MOST_RESTYLES)
    LV_LOG_WARN("the size of object %p depends on itself", (void *)box->obj);
  if (box->restyles > MOST_RESTYLES) return true;
  box->restyles++;
  return false;
}

static FlexarenaStatus sync_item(Box *box, const Container *parent, uint32_t size_hash, Box **failed) {
  lv_obj_t *obj = box->obj;
  bool has_our_properties = false;
  uint32_t hash = falv_mix(falv_style_hash(obj, &has_our_properties), box->parent->own_hash);
  for (Axis axis = X; axis <= Y && !box->is_container; axis++)
    hash = falv_mix(hash, is_pinned(obj, axis) ? UINT32_MAX : (uint32_t)size_of(obj, axis));
  if (box->is_container) hash = falv_mix(hash, falv_surroundings_hash(obj));

  FlexarenaStatus status = Flexarena_Ok;
  bool has_changed =
      box->item_hash != (box->has_percentages ? falv_mix(hash, size_hash) : hash) || box->is_watched;
  if (has_changed && !is_going_in_circles(box)) {
    Box old = *box;
    Style style = {.count = 0};
    falv_describe_item(box, parent, has_our_properties, &style);
    if (box->is_container) {
      Container container = falv_read_container(box);
      falv_describe_container(&container, &style);
      box->is_stale = true;
    } else if (box->natural[X] != old.natural[X] || box->natural[Y] != old.natural[Y] ||
               box->flexible != old.flexible || !old.item_hash) {
      flexarena_set_measured(library.tree, box->node, box->flexible != 0);
      flexarena_mark_dirty(library.tree, box->node);
    }
    status = flexarena_set_style(library.tree, box->node, style.list, style.count);
    box->item_hash = box->has_percentages ? falv_mix(hash, size_hash) : hash;
    box->parent->has_stale_tracks |= box->grows != old.grows || box->grow_margins != old.grow_margins ||
                                     box->has_align_self != old.has_align_self;
    falv_mark_pending(box);
  }
  if (box->has_baseline && box->baseline != baseline_of(obj) && !is_going_in_circles(box)) {
    box->has_baseline = false;
    flexarena_mark_dirty(library.tree, box->node);
  }
  // A label can move inside a leaf without an event.
  box->parent->watches |= box->is_watched || (box->has_baseline && lv_obj_get_child_count(obj));
  return status == Flexarena_Ok && box->is_container && box->is_stale ? sync_container(box, failed) : status;
}

static uint32_t container_hash(const Container *container) {
  bool has_our_properties = false;
  uint32_t hash = falv_style_hash(container->obj, &has_our_properties);
  hash = falv_mix(hash, (uint32_t)(container->is_rtl | container->fits[X] << 1 | container->fits[Y] << 2));
#if FLEXARENA_LVGL_GRID
  hash = falv_mix(hash, falv_grid_hash(container));
#endif
  return hash;
}

// It sets `failed` to the container that a fault was in.
static FlexarenaStatus sync_container(Box *box, Box **failed) {
  lv_obj_t *obj = box->obj;
  Container container = falv_read_container(box);
  uint32_t hash = container_hash(&container), count = lv_obj_get_child_count(obj);
  uint32_t size_hash = falv_mix((uint32_t)size_of(obj, X), (uint32_t)size_of(obj, Y));
  box->has_stale_tracks |= box->own_hash != hash;
  box->own_hash = hash;
  box->watches = false;

  Cursor cursor = {.container = box, .link = &box->first};
  Box *found;
  FlexarenaStatus status = advance(&cursor, NULL, NULL, &found);
  for (uint32_t index = 0; index < count && status == Flexarena_Ok; index++) {
    lv_obj_t *child = child_at(&container, index);
    if (index > 0 && child->flags & LV_OBJ_FLAG_FLEX_IN_NEW_TRACK && container.kind == KIND_FLEX)
      status = advance(&cursor, NULL, NULL, &found);
    if (!is_in_flow(child)) {
      falv_release_size(child);
      continue;
    }
    Box *joined = falv_container_of(child);
    if (joined && !falv_is_joined(child)) joined = NULL;
    if (status == Flexarena_Ok) status = advance(&cursor, child, joined, &found);
    if (status == Flexarena_Ok) status = sync_item(found, &container, size_hash, failed);
  }
  if (status == Flexarena_Ok) drop_the_rest(&cursor);
  if (status == Flexarena_Ok && box->has_stale_tracks) status = falv_style_tracks(box, &container);
  if (status != Flexarena_Ok) {
    if (!*failed) *failed = box;
    return status;
  }
  box->is_stale = box->has_stale_tracks = false;
  box->has_pending = true;
  return Flexarena_Ok;
}

static FlexarenaSize measure(void *user_data, const FlexarenaMeasureRequest *request) {
  LV_UNUSED(user_data);
  const Box *box = request->context;
  return (FlexarenaSize){(float)box->natural[X], (float)box->natural[Y]};
}

static float baseline(void *user_data, const FlexarenaBaselineRequest *request) {
  LV_UNUSED(user_data);
  Box *box = request->context;
  if (!box->obj || box->is_container) return NAN;
  box->has_baseline = true;
  box->baseline = baseline_of(box->obj);
  box->parent->watches |= lv_obj_get_child_count(box->obj) > 0;
  return box->baseline == NO_BASELINE ? NAN : box->baseline;
}

static FlexarenaStatus compute(Box *root) {
  static const FlexarenaMeasurer MEASURER = {.measure = measure, .baseline = baseline};
  size_t count = 0;
  FlexarenaStatus status = flexarena_compute(library.tree, root->node, INFINITY, INFINITY, &MEASURER);
  if (status == Flexarena_Ok)
    status = flexarena_get_changed(library.tree, library.changed, library.capacity, &count);
  for (size_t index = 0; index < count && status == Flexarena_Ok; index++) {
    void *box;
    status = flexarena_get_context(library.tree, library.changed[index], &box);
    if (status == Flexarena_Ok) falv_mark_pending(box);
  }
  return status;
}

// Lays out the tree of an outermost container. It returns false if that container has gone back to LVGL.
bool falv_solve(Box *root) {
  for (;;) {
    Box *failed = NULL;
    Style style = {.count = 0};
    falv_describe_root(root, &style);
    FlexarenaStatus status = flexarena_set_style(library.tree, root->node, style.list, style.count);
    if (status == Flexarena_Ok && root->is_stale) status = sync_container(root, &failed);
    if (status == Flexarena_Ok) status = compute(root);
    if (status == Flexarena_Ok) return true;
    bool is_root = !failed || failed == root;
    falv_give_up(is_root ? root : failed, flexarena_status_message(status));
    if (is_root) return false;
  }
}
