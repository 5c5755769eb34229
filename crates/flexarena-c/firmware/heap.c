// Tests what only bare metal has: that the announced heap is enough, and that a smaller one is no fault.

#include "board.h"

static char heap[900000];

// Gives the library so many bytes at an odd address, and makes a tree in them.
static FlexarenaStatus make(size_t bytes, const FlexarenaRoom *room, FlexarenaTree **tree) {
  CHECK(bytes < sizeof heap);
  OK(flexarena_set_heap(heap + 1, bytes));
  return flexarena_tree_new_with_room(room, tree);
}

static void announced_heap_is_enough(FlexarenaRoom room) {
  size_t bytes = flexarena_heap_bytes(&room), styles = room.style_limit ? room.style_limit : room.nodes;
  size_t for_grids = room.grids ? FLEXARENA_GRID_HEAP_BYTES(room.grids, room.grid_items, room.grid_tracks) : 0;
  size_t effects = room.layers + room.transforms + room.popups + room.scroll_anchors;
  size_t for_effects = effects ? FLEXARENA_EFFECTS_HEAP_BYTES(room.nodes, effects) : 0;
  CHECK(bytes <= FLEXARENA_HEAP_BYTES(room.nodes, styles, room.definitions) + for_grids + for_effects);

  FlexarenaTree *tree;
  FlexarenaNode node;
  OK(make(bytes, &room, &tree));
  for (size_t count = 0; count < room.nodes; count++) OK(flexarena_insert(tree, NULL, 0, &node));
  GIVES(Flexarena_Full, flexarena_insert(tree, NULL, 0, &node));
#ifdef HAS_GRID
  const FlexarenaGridTemplate tracks = {.columns = "200px repeat(3, minmax(80px, 1fr))", .auto_rows = "1fr"};
  FlexarenaValue value;
  if (room.grids && room.definitions) OK(flexarena_define_grid_template(tree, &tracks, &value));
#endif
  GIVES(Flexarena_Busy, flexarena_set_heap(heap, sizeof heap));
  OK(flexarena_tree_free(tree));
}

// A tree that grows, in each heap from none to one that is enough.
static void a_full_heap_is_a_status(void) {
  const FlexarenaRoom room = {.nodes = 2};
  FlexarenaStatus status = Flexarena_OutOfMemory;
  for (size_t bytes = 0; status != Flexarena_Ok; bytes += 12) {
    FlexarenaTree *tree = NULL;
    FlexarenaNode node;
    status = make(bytes, &room, &tree);
#ifdef HAS_GRID
    const FlexarenaGridTemplate tracks = {.columns = "[a b c d e f g h i] 0 0 0 0 0 0 0 0 0 repeat(2, 0) [j] 0",
                                          .areas = "'k l m n o p q r s' 't u v w x y z . .'",
                                          .auto_rows = "0 0 0 0 0"};
    FlexarenaValue value;
    if (!status) status = flexarena_define_grid_template(tree, &tracks, &value);
#endif
    for (int count = 0; count < 40 && !status; count++) status = flexarena_insert(tree, NULL, 0, &node);
    CHECK(status == Flexarena_Ok || status == Flexarena_OutOfMemory);
    OK(flexarena_tree_free(tree));
  }
}

static void a_part_that_is_left_out_is_refused(void) {
#ifndef HAS_GRID
  const FlexarenaRoom room = {.nodes = 1};
  FlexarenaTree *tree;
  FlexarenaNode node;
  OK(make(4000, &room, &tree));
  OK(flexarena_insert(tree, NULL, 0, &node));
  GIVES(Flexarena_Unsupported, flexarena_set(tree, node, Flexarena_Display, flexarena_keyword(Flexarena_Grid)));
  GIVES(Flexarena_Unsupported, flexarena_set(tree, node, Flexarena_GridRowStart, flexarena_number(1)));
  GIVES(Flexarena_Unsupported, flexarena_set(tree, node, Flexarena_Border, flexarena_percent(1)));
  GIVES(Flexarena_Unsupported, flexarena_set_rules(tree, FlexarenaRules_Yoga));
  OK(flexarena_tree_free(tree));
#endif
}

int main(void) {
  for (size_t nodes = 0; nodes < 1200; nodes += 1 + nodes / 20) {
    for (size_t kind = 0; kind < 24; kind++) {
      announced_heap_is_enough((FlexarenaRoom){.nodes = nodes,
                                               .style_limit = kind % 2 * (1 + nodes / 9),
                                               .definitions = kind % 3 * 7,
                                               .grids = kind / 6,
                                               .grid_items = nodes % 100,
                                               .grid_tracks = kind % 5 * 9,
                                               .is_fixed = 1,
                                               .layers = kind % 4 == 3,
                                               .transforms = kind % 4 == 3,
                                               .popups = kind % 4 / 2 * nodes,
                                               .scroll_anchors = kind % 4 == 3});
    }
  }
  a_full_heap_is_a_status();
  a_part_that_is_left_out_is_refused();
  return 0;
}
