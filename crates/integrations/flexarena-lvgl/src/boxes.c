// The pool of boxes, their lists, and the flags that say what is left to do.

#include "internal.h"

Box *falv_new_box(lv_obj_t *obj) {
  Box *box = library.free_boxes;
  FlexarenaNode node;
  if (!box || flexarena_insert(library.tree, NULL, 0, &node) != Flexarena_Ok) return NULL;
  library.free_boxes = box->next;
  *box = (Box){.node = node, .obj = obj};
  flexarena_set_context(library.tree, node, box);
  return box;
}

// It must be in no list, and its node must have no children.
void falv_free_box(Box *box) {
  flexarena_remove(library.tree, box->node);
  *box = (Box){.next = library.free_boxes};
  library.free_boxes = box;
  library.revision++;
}

// Takes a box from its parent.
void falv_unlist(Box *box) {
  if (!box->parent) return;
  Box **link = &box->parent->first;
  while (*link != box) link = &(*link)->next;
  *link = box->next;
  box->parent->has_stale_tracks = true;
  falv_mark_stale(box->parent);
  flexarena_detach(library.tree, box->node);
  box->parent = box->next = NULL;
  box->flexible = 0;
  box->item_hash = 0;
  library.revision++;
}

// Frees a container's tracks and leaves. Joined containers become roots.
void falv_drop_children(Box *container) {
  Box *track = NULL;
  while (container->first) {
    Box *box = container->first;
    falv_unlist(box);
    if (box->obj) {
      if (!box->is_container) falv_free_box(box);
      continue;
    }
    // Freeing a track would take its items along.
    if (track) falv_free_box(track);
    track = box;
  }
  if (track) falv_free_box(track);
}

void falv_mark_stale(Box *container) {
  for (Box *box = container; box; box = box->parent) box->is_stale = true;
}

void falv_mark_pending(Box *box) {
  box->is_pending = true;
  for (box = box->parent; box; box = box->parent) box->has_pending = true;
}

// Lets LVGL size an object by its style again.
void falv_release_size(lv_obj_t *obj) {
  if (!obj->w_layout && !obj->h_layout) return;
  obj->w_layout = obj->h_layout = 0;
  // A label keeps the size of its text at the last width, until it hears of a change.
  if (lv_obj_check_type(obj, &lv_label_class)) ((lv_label_t *)obj)->invalid_size_cache = true;
  lv_obj_mark_layout_as_dirty(obj);
}
