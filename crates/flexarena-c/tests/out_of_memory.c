// Making and growing a tree on a heap of every size, from empty to enough.
//
// The linker's --wrap sends the static library's allocations here.

#include <errno.h>

#include "check.h"

void *__real_malloc(size_t size);
int __real_posix_memalign(void **block, size_t alignment, size_t size);
void __real_free(void *block);

static struct {
  void *start;
  size_t size;
} blocks[32];
static size_t bytes_left;

static size_t index_of(const void *start) {
  size_t i = 0;
  while (blocks[i].start != start) CHECK(++i < FLEXARENA_COUNT(blocks));
  return i;
}

static void *counted(void *start, size_t size) {
  const size_t i = index_of(NULL);
  blocks[i].start = start;
  blocks[i].size = size;
  bytes_left -= size;
  return start;
}

void *__wrap_malloc(size_t size) {
  return size > bytes_left ? NULL : counted(__real_malloc(size), size);
}

void *__wrap_calloc(size_t count, size_t size) {
  void *start = __wrap_malloc(count * size);
  return start ? memset(start, 0, count * size) : NULL;
}

int __wrap_posix_memalign(void **start, size_t alignment, size_t size) {
  if (size > bytes_left || __real_posix_memalign(start, alignment, size) != 0) return ENOMEM;
  counted(*start, size);
  return 0;
}

void __wrap_free(void *start) {
  if (!start) return;
  const size_t i = index_of(start);
  bytes_left += blocks[i].size;
  blocks[i].start = NULL;
  __real_free(start);
}

void *__wrap_realloc(void *old, size_t size) {
  void *start = __wrap_malloc(size);
  if (start && old) {
    const size_t old_size = blocks[index_of(old)].size;
    memcpy(start, old, old_size < size ? old_size : size);
    __wrap_free(old);
  }
  return start;
}

enum { STYLES = 2 };

static FlexarenaStatus new_with_limit(size_t capacity, FlexarenaTree **tree) {
  return flexarena_tree_new_with_style_limit(capacity, STYLES, tree);
}

static FlexarenaStatus new_fixed_with_limit(size_t capacity, FlexarenaTree **tree) {
  return flexarena_tree_new_fixed_with_style_limit(capacity, STYLES, tree);
}

static void a_tree_is_made_whole_or_not_at_all(FlexarenaStatus (*make)(size_t, FlexarenaTree **),
                                               size_t capacity, size_t enough) {
  for (size_t bytes = 0; bytes <= enough; bytes++) {
    FlexarenaTree *tree = NULL;
    bytes_left = bytes;
    const FlexarenaStatus status = make(capacity, &tree);
    if (status == Flexarena_Ok) {
      for (size_t i = 0; i < capacity; i++) add(tree, 0);
      OK(flexarena_tree_free(tree));
      CHECK(bytes > 0);
    } else {
      CHECK(status == Flexarena_OutOfMemory && tree == NULL && bytes < enough);
    }
    CHECK(bytes_left == bytes);
  }
}

static void a_tree_that_cannot_grow_stays_usable(size_t bytes) {
  FlexarenaNode nodes[64];
  FlexarenaStatus status;
  size_t count = 1;
  bytes_left = SIZE_MAX / 2;
  FlexarenaTree *tree = new_tree();
  nodes[0] = add(tree, 0);

  bytes_left = bytes;
  while ((status = flexarena_insert(tree, NULL, 0, &nodes[count])) == Flexarena_Ok) {
    CHECK(++count < FLEXARENA_COUNT(nodes));
  }
  CHECK(status == Flexarena_OutOfMemory);
  bytes_left = 0;
  OK(flexarena_set_children(tree, nodes[0], nodes + 1, count - 1));
  OK(flexarena_compute(tree, nodes[0], 30, 20, NULL));
  CHECK(box_of(tree, nodes[count - 1]).height == 20);
  OK(flexarena_tree_free(tree));
}

int main(void) {
  const size_t capacities[] = {0, 1, 9};
  for (size_t i = 0; i < FLEXARENA_COUNT(capacities); i++) {
    const size_t nodes = capacities[i], enough = flexarena_bytes_for(nodes);
    const size_t enough_with_limit = flexarena_bytes_for_with_style_limit(nodes, STYLES);
    a_tree_is_made_whole_or_not_at_all(flexarena_tree_new, nodes, enough);
    a_tree_is_made_whole_or_not_at_all(flexarena_tree_new_fixed, nodes, enough);
    a_tree_is_made_whole_or_not_at_all(new_with_limit, nodes, enough_with_limit);
    a_tree_is_made_whole_or_not_at_all(new_fixed_with_limit, nodes, enough_with_limit);
  }
  for (size_t bytes = 0; bytes < 10000; bytes += 8) a_tree_that_cannot_grow_stays_usable(bytes);
  return 0;
}
