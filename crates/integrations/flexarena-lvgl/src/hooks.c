// Where LVGL calls the library, and starting and stopping it.
//
// The library takes the place of the callbacks of LVGL's flex and grid layouts, and passes the containers
// that are not enabled on to those. So an enabled container keeps its layout style, lv_obj_set_flex_flow
// works as ever, and LVGL's own layout is there to fall back on.

#include "internal.h"

Library library;

// Whether the containers that watch a leaf have been made dirty for the next update.
static bool are_watchers_due;

static void on_event(lv_event_t *event);

Box *falv_container_of(lv_obj_t *obj) {
  if (!obj || !obj->spec_attr) return NULL;
  for (uint32_t index = lv_obj_get_event_count(obj); index-- > 0;) {
    lv_event_dsc_t *listener = lv_obj_get_event_dsc(obj, index);
    if (listener->cb == on_event && !(listener->filter & LV_EVENT_MARKED_DELETING))
      return listener->user_data;
  }
  return NULL;
}

// Gives the children their own sizes back, and frees their boxes.
static void release_children(Box *box) {
  falv_drop_children(box);
  for (uint32_t index = 0; index < lv_obj_get_child_count(box->obj); index++)
    falv_release_size(box->obj->spec_attr->children[index]);
}

static void on_event(lv_event_t *event) {
  Box *box = lv_event_get_user_data(event);
  lv_obj_t *obj = box->obj, *child = lv_event_get_param(event);
  if (lv_event_get_target(event) != obj) return;
  switch (lv_event_get_code(event)) {
    case LV_EVENT_DELETE:
      flexarena_lvgl_disable(obj);
      break;
    case LV_EVENT_CHILD_CHANGED:
      if (child && child->parent != obj) falv_release_size(child);
      if (!child || child->parent != obj) library.revision++;
      falv_mark_stale(box);
      break;
    case LV_EVENT_CHILD_DELETED:
      // LVGL does not lay out a container without children.
      if (!lv_obj_get_child_count(obj)) falv_drop_children(box);
      if (!lv_obj_get_child_count(obj) && box->parent) lv_obj_mark_layout_as_dirty(obj->parent);
      break;
    case LV_EVENT_STYLE_CHANGED:
      if (box->first && falv_kind_of(obj) == KIND_NONE) release_children(box);
      falv_mark_stale(box);
      break;
    default:
      break;
  }
}

// A label that has been stretched or shrunk tells nobody of a new text. So any update looks at them all.
static void on_display_event(lv_event_t *event) {
  bool is_request = lv_event_get_code(event) == LV_EVENT_REFR_REQUEST;
  for (uint32_t index = 0; is_request && !are_watchers_due && index < library.capacity; index++) {
    if (library.boxes[index].watches) library.boxes[index].obj->layout_inv = 1;
  }
  are_watchers_due = is_request;
  library.update += !is_request;
}

static void listen_to(lv_display_t *display) {
  for (uint32_t index = 0; index < lv_display_get_event_count(display); index++) {
    if (lv_display_get_event_dsc(display, index)->cb == on_display_event) return;
  }
  lv_display_add_event_cb(display, on_display_event, LV_EVENT_REFR_REQUEST, &library);
  lv_display_add_event_cb(display, on_display_event, LV_EVENT_UPDATE_LAYOUT_COMPLETED, &library);
}

// Takes a container that is no longer joined out of its parent's tree.
static Box *as_root(Box *box) {
  if (box->parent) {
    lv_obj_t *obj = box->obj;
    bool has_moved = obj->parent != box->parent->obj;
    falv_unlist(box);
    if (!has_moved) falv_release_size(obj);
  }
  return box;
}

static void update(lv_obj_t *obj, void *user_data) {
  const lv_layout_dsc_t *stock = user_data;
  Box *box = falv_container_of(obj);
  if (box) falv_mark_stale(box);
  if (box && falv_is_joined(obj)) {
    // LVGL goes through children first, so it comes to the parent in this same pass.
    obj->parent->layout_inv = 1;
  } else if (box && falv_solve(as_root(box))) {
    falv_apply(box);
    if (!box->is_container || box->obj != obj) return;
    if (styled_size(obj, X) == LV_SIZE_CONTENT || styled_size(obj, Y) == LV_SIZE_CONTENT)
      lv_obj_refr_size(obj);
  } else {
    stock->callbacks.layout_update_cb(obj, stock->user_data);
  }
}

static bool get_content_size(lv_obj_t *obj, int32_t *size, bool is_width, void *user_data) {
  const lv_layout_dsc_t *stock = user_data;
  Axis axis = is_width ? X : Y;
  Box *box = falv_container_of(obj);
  if (box && falv_is_joined(obj)) {
    *size = size_of(obj, axis);
    return true;
  }
  bool is_ours =
      box && lv_obj_get_child_count(obj) && falv_kind_of(obj) != KIND_GRID && !is_pinned(obj, axis);
  FlexarenaLayout layout;
  if (is_ours && falv_solve(as_root(box)) &&
      flexarena_get_layout(library.tree, box->node, &layout) == Flexarena_Ok) {
    *size = (int32_t)(is_width ? layout.rect.width : layout.rect.height);
    // This may not be a part of an update.
    if (box->has_pending) obj->layout_inv = 1;
    return true;
  }
  return stock->callbacks.get_min_size_cb &&
         stock->callbacks.get_min_size_cb(obj, size, is_width, stock->user_data);
}

static const lv_layout_t LAYOUTS[] = {
    LV_LAYOUT_FLEX,
#if FLEXARENA_LVGL_GRID
    LV_LAYOUT_GRID,
#endif
};

// The header's figures allow for this much.
typedef char BoxFits[sizeof(Box) + sizeof(FlexarenaNode) <= (sizeof(void *) == 4 ? 72 : 96) ? 1 : -1];

// Splits the buffer into the boxes, the list of changed nodes and the engine's heap.
static const char *take_memory(void *buffer, size_t size, uint32_t boxes) {
  size_t padding = -(uintptr_t)buffer % sizeof(FlexarenaNode), each = sizeof(Box) + sizeof(FlexarenaNode);
  if (!buffer || size < padding || (size - padding) / each < boxes)
    return "the buffer is too small for so many boxes";
  library.boxes = (Box *)(void *)((char *)buffer + padding);
  library.changed = (FlexarenaNode *)(library.boxes + boxes);
  library.capacity = boxes;

  FlexarenaStatus status = flexarena_set_heap(library.changed + boxes, size - padding - each * boxes);
  const FlexarenaRoom room = {.nodes = boxes};
  // With an operating system, the engine has no heap of its own.
  if (status == Flexarena_Ok || status == Flexarena_Unsupported)
    status = flexarena_tree_new_with_room(&room, &library.tree);
  if (status != Flexarena_Ok) return flexarena_status_message(status);
  library.free_boxes = NULL;
  for (uint32_t index = boxes; index-- > 0;) {
    library.boxes[index] = (Box){.next = library.free_boxes};
    library.free_boxes = &library.boxes[index];
  }
  return NULL;
}

bool flexarena_lvgl_init(void *buffer, size_t size, uint32_t boxes) {
  const char *fault = !lv_is_initialized() ? "lv_init comes first"
                      : library.tree       ? "it is running"
                                           : take_memory(buffer, size, boxes);
  if (fault) {
    LV_LOG_ERROR("flexarena cannot start: %s", fault);
    return false;
  }
  // LVGL cannot take properties back, so it may still have them from the last start.
  lv_style_prop_t last = library.properties[FLEXARENA_LVGL_PROPERTY_COUNT - 1];
  bool has_properties = last && last <= LV_GLOBAL_DEFAULT()->style_last_custom_prop_id;
  for (int index = 0; index < FLEXARENA_LVGL_PROPERTY_COUNT && !has_properties; index++)
    library.properties[index] = lv_style_register_prop(LV_STYLE_PROP_FLAG_LAYOUT_UPDATE);
  for (size_t index = 0; index < sizeof LAYOUTS / sizeof *LAYOUTS; index++) {
    lv_layout_dsc_t *layout = &LV_GLOBAL_DEFAULT()->layout_list[LAYOUTS[index]];
    library.stock[LAYOUTS[index]] = *layout;
    *layout = (lv_layout_dsc_t){{update, get_content_size}, &library.stock[LAYOUTS[index]]};
  }
  return true;
}

void flexarena_lvgl_deinit(void) {
  if (!library.tree) return;
  for (uint32_t index = 0; index < library.capacity; index++) {
    if (library.boxes[index].is_container) flexarena_lvgl_disable(library.boxes[index].obj);
  }
  for (size_t index = 0; index < sizeof LAYOUTS / sizeof *LAYOUTS; index++)
    LV_GLOBAL_DEFAULT()->layout_list[LAYOUTS[index]] = library.stock[LAYOUTS[index]];
  for (lv_display_t *display = lv_display_get_next(NULL); display; display = lv_display_get_next(display))
    lv_display_remove_event_cb_with_user_data(display, on_display_event, &library);
  flexarena_tree_free(library.tree);
  library.tree = NULL;
  library.capacity = 0;
}

static void mark_dirty_with_parent(lv_obj_t *obj) {
  lv_obj_mark_layout_as_dirty(obj);
  if (obj->parent) lv_obj_mark_layout_as_dirty(obj->parent);
}

bool flexarena_lvgl_enable(lv_obj_t *container) {
  if (falv_container_of(container)) return true;
  Box *box = container && library.tree ? falv_new_box(container) : NULL;
  if (box && !lv_obj_add_event_cb(container, on_event, LV_EVENT_ALL, box)) falv_free_box(box), box = NULL;
  if (!box) {
    LV_LOG_WARN("flexarena cannot take a container: %s", !container     ? "it is NULL"
                                                         : library.tree ? "there is no room for more boxes"
                                                                        : "flexarena_lvgl_init comes first");
    return false;
  }
  box->is_container = true;
  box->is_stale = true;
  listen_to(lv_obj_get_display(container));
  mark_dirty_with_parent(container);
  return true;
}

void flexarena_lvgl_disable(lv_obj_t *container) {
  Box *box = falv_container_of(container);
  if (!box) return;
  lv_obj_remove_event_cb_with_user_data(container, on_event, box);
  if (container->is_deleting) {
    falv_unlist(box);
    falv_drop_children(box);
  } else {
    release_children(as_root(box));
    mark_dirty_with_parent(container);
  }
  falv_free_box(box);
}

void falv_give_up(Box *container, const char *cause) {
  LV_UNUSED(cause);
  LV_LOG_WARN("flexarena gives container %p back to LVGL's layout: %s", (void *)container->obj, cause);
  flexarena_lvgl_disable(container->obj);
}

bool flexarena_lvgl_is_enabled(lv_obj_t *container) { return falv_container_of(container) != NULL; }
