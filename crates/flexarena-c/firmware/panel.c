// A panel of readings, in a static buffer. It prints the bits of each box for a hundred frames.

#include "board.h"

enum { TILES = 6, NODES = 3 + 3 * TILES, STYLES = 6, FRAMES = 100 };

#ifdef HAS_GRID
static const FlexarenaRoom room = {
    .nodes = NODES, .style_limit = STYLES, .definitions = 1, .grids = 1, .grid_items = TILES, .grid_tracks = 1, .is_fixed = 1};
static char heap[FLEXARENA_HEAP_BYTES(NODES, STYLES, 1) + FLEXARENA_GRID_HEAP_BYTES(1, TILES, 1)];
#else
static const FlexarenaRoom room = {.nodes = NODES, .style_limit = STYLES, .is_fixed = 1};
static char heap[FLEXARENA_HEAP_BYTES(NODES, STYLES, 0)];
#endif

static const FlexarenaDeclaration screen[] = {{Flexarena_FlexDirection, {Flexarena_Column, 0}},
                                              {Flexarena_Padding, {Flexarena_Percent, 2}},
                                              {Flexarena_Gap, {Flexarena_Px, 6}}};
static const FlexarenaDeclaration tile[] = {{Flexarena_FlexDirection, {Flexarena_Column, 0}},
                                            {Flexarena_JustifyContent, {Flexarena_SpaceAround, 0}},
                                            {Flexarena_FlexBasis, {Flexarena_Px, 90}},
                                            {Flexarena_FlexGrow, {Flexarena_Number, 1}},
                                            {Flexarena_Border, {Flexarena_Px, 1}}};
static const FlexarenaDeclaration text[] = {{Flexarena_AlignSelf, {Flexarena_Center, 0}}};

static FlexarenaTree *tree;
static FlexarenaNode nodes[NODES];
// The context of a text is its number of letters.
static unsigned letters[NODES];

static FlexarenaSize measure(void *unused, const FlexarenaMeasureRequest *request) {
  unsigned count = *(const unsigned *)request->context, in_line = count;
  (void)unused;
  while (in_line > 1 && (float)in_line * 7 > request->width.limit) in_line--;
  return (FlexarenaSize){(float)in_line * 7, (float)((count + in_line - 1) / in_line) * 13};
}

static FlexarenaNode add(FlexarenaNode parent, const FlexarenaDeclaration *style, size_t count, unsigned length) {
  static unsigned added;
  FlexarenaNode *node = &nodes[added];
  letters[added] = length;
  if (length) {
    OK(flexarena_insert_measured(tree, style, count, &letters[added], node));
  } else {
    OK(flexarena_insert(tree, style, count, node));
  }
  if (added++) OK(flexarena_append(tree, parent, *node));
  return *node;
}

static void build(void) {
  FlexarenaDeclaration tiles[] = {{Flexarena_FlexGrow, {Flexarena_Number, 1}},
                                  {Flexarena_Gap, {Flexarena_Px, 5}},
                                  {Flexarena_Display, {Flexarena_Flex, 0}},
                                  {Flexarena_FlexWrap, {Flexarena_Wrap, 0}}};
#ifdef HAS_GRID
  const FlexarenaGridTemplate tracks = {.columns = "repeat(auto-fill, minmax(90px, 1fr))"};
  tiles[2].value = flexarena_keyword(Flexarena_Grid);
  tiles[3].property = Flexarena_GridTemplate;
  OK(flexarena_define_grid_template(tree, &tracks, &tiles[3].value));
#endif
  FlexarenaNode root = add(FLEXARENA_NO_NODE, screen, FLEXARENA_COUNT(screen), 0);
  add(root, text, FLEXARENA_COUNT(text), 40);
  FlexarenaNode list = add(root, tiles, FLEXARENA_COUNT(tiles), 0);
  for (unsigned index = 0; index < TILES; index++) {
    FlexarenaNode box = add(list, tile, FLEXARENA_COUNT(tile), 0);
    add(box, text, FLEXARENA_COUNT(text), 5 + 3 * index);
    add(box, text, FLEXARENA_COUNT(text), 4);
  }
}

static void say_rect(FlexarenaRect rect) {
  union {
    FlexarenaRect rect;
    uint32_t bits[4];
  } both = {rect};
  for (unsigned index = 0; index < 4; index++) say_number(both.bits[index]);
}

int main(void) {
  // The host has `malloc`, and refuses the buffer.
  if (flexarena_set_heap(heap, sizeof heap) == Flexarena_Ok) {
    say("# heap "), say_number((uint32_t)flexarena_heap_bytes(&room)), say("\n");
  }
  OK(flexarena_tree_new_with_room(&room, &tree));
  build();

  const FlexarenaMeasurer measurer = {.measure = measure};
  for (unsigned frame = 0; frame < FRAMES; frame++) {
    unsigned reading = 5 + 3 * (frame % TILES);
    letters[reading] = 1 + frame % 17;
    OK(flexarena_mark_dirty(tree, nodes[reading]));
    OK(flexarena_compute(tree, nodes[0], (float)(480 - frame / 4 * 11), 320, &measurer));
    for (unsigned index = 0; index < NODES; index++) {
      FlexarenaLayout rounded, unrounded;
      OK(flexarena_get_layout(tree, nodes[index], &rounded));
      OK(flexarena_get_unrounded_layout(tree, nodes[index], &unrounded));
      say_rect(rounded.rect), say_rect(unrounded.rect), say("\n");
    }
  }
  OK(flexarena_tree_free(tree));
  return 0;
}
