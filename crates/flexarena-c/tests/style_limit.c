// A tree that is told how many distinct styles it needs.

#include "check.h"

static const FlexarenaDeclaration narrow[] = {{Flexarena_Width, {Flexarena_Px, 10}}};
static const FlexarenaDeclaration wide[] = {{Flexarena_Width, {Flexarena_Px, 30}}};

// `tree` has room for two styles.
static void a_third_style_is_refused_and_changes_nothing(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0), first = add(tree, root), second = add(tree, root);
  FlexarenaNode added = FLEXARENA_NO_NODE, parent;
  FlexarenaValue width;
  size_t count;
  bool is_dirty;
  OK(flexarena_set_style(tree, first, narrow, 1));
  OK(flexarena_set_style(tree, second, narrow, 1));
  OK(flexarena_compute(tree, root, 100, 20, NULL));

  GIVES(Flexarena_TooManyStyles, flexarena_set(tree, first, Flexarena_Width, flexarena_px(30)));
  GIVES(Flexarena_TooManyStyles, flexarena_update_style(tree, first, wide, 1));
  GIVES(Flexarena_TooManyStyles, flexarena_set_style(tree, first, wide, 1));
  GIVES(Flexarena_TooManyStyles, flexarena_insert(tree, wide, 1, &added));
  GIVES(Flexarena_TooManyStyles, flexarena_insert_measured(tree, wide, 1, NULL, &added));
  GIVES(Flexarena_TooManyStyles, flexarena_insert_with_children(tree, wide, 1, &first, 1, &added));

  OK(flexarena_get(tree, first, Flexarena_Width, &width));
  OK(flexarena_get_parent(tree, first, &parent));
  OK(flexarena_get_node_count(tree, &count));
  OK(flexarena_is_dirty(tree, root, &is_dirty));
  CHECK(width.number == 10 && parent == root && count == 3 && !is_dirty);
  CHECK(added == FLEXARENA_NO_NODE);

  // The only node with a style gives up its room.
  OK(flexarena_set_style(tree, second, NULL, 0));
  OK(flexarena_set_style(tree, first, wide, 1));
  OK(flexarena_compute(tree, root, 100, 20, NULL));
  CHECK(is_rect(box_of(tree, first), 0, 0, 30, 20));
}

int main(void) {
  FlexarenaTree *growing, *fixed;
  FlexarenaNode node;
  OK(flexarena_tree_new_with_style_limit(0, 2, &growing));
  OK(flexarena_tree_new_fixed_with_style_limit(4, 2, &fixed));
  a_third_style_is_refused_and_changes_nothing(growing);
  a_third_style_is_refused_and_changes_nothing(fixed);

  for (int i = 0; i < 100; i++) add(growing, 0);
  GIVES(Flexarena_TooManyStyles, flexarena_insert(growing, narrow, 1, &node));
  add(fixed, 0);
  GIVES(Flexarena_Full, flexarena_insert(fixed, NULL, 0, &node));
  OK(flexarena_tree_free(growing));
  OK(flexarena_tree_free(fixed));

  CHECK(flexarena_bytes_for_with_style_limit(1000, 20) < flexarena_bytes_for(1000) * 3 / 4);
  CHECK(flexarena_bytes_for_with_style_limit(SIZE_MAX, SIZE_MAX) == SIZE_MAX);
  GIVES(Flexarena_OutOfMemory, flexarena_tree_new_with_style_limit(SIZE_MAX, 2, &growing));
  return 0;
}
