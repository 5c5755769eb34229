// What the C tests share. A check that fails says where, and exits.

#ifndef CHECK_H
#define CHECK_H

#include <flexarena.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) check(condition, #condition, __FILE__, __LINE__)
#define GIVES(status, call) check_status(status, call, #call, __FILE__, __LINE__)
#define OK(call) check_status(Flexarena_Ok, call, #call, __FILE__, __LINE__)

static inline void check(bool holds, const char *text, const char *file, int line) {
  if (holds) return;
  fprintf(stderr, "%s:%d: failed: %s\n", file, line, text);
  exit(1);
}

static inline void check_status(FlexarenaStatus expected, FlexarenaStatus status, const char *text,
                                const char *file, int line) {
  if (status != expected) fprintf(stderr, "got: %s\n", flexarena_status_message(status));
  check(status == expected, text, file, line);
}

static inline FlexarenaTree *new_tree(void) {
  FlexarenaTree *tree;
  OK(flexarena_tree_new(0, &tree));
  return tree;
}

// A node with the default style, as the last child of `parent` if there is one.
static inline FlexarenaNode add(FlexarenaTree *tree, FlexarenaNode parent) {
  FlexarenaNode node;
  OK(flexarena_insert(tree, NULL, 0, &node));
  if (parent != FLEXARENA_NO_NODE) OK(flexarena_append(tree, parent, node));
  return node;
}

static inline FlexarenaRect box_of(FlexarenaTree *tree, FlexarenaNode node) {
  FlexarenaLayout layout;
  OK(flexarena_get_layout(tree, node, &layout));
  return layout.rect;
}

static inline bool is_rect(FlexarenaRect rect, float x, float y, float width, float height) {
  return rect.x == x && rect.y == y && rect.width == width && rect.height == height;
}

// Gives each test a new tree.
static inline int run_each(void (*const *tests)(FlexarenaTree *), size_t count) {
  for (size_t i = 0; i < count; i++) {
    FlexarenaTree *tree = new_tree();
    tests[i](tree);
    OK(flexarena_tree_free(tree));
  }
  return 0;
}

#endif
