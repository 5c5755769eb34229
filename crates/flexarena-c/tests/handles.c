// Building and editing trees, and their settings.

#include "check.h"

static bool has_children(FlexarenaTree *tree, FlexarenaNode parent, const FlexarenaNode *expected,
                         size_t expected_count) {
  FlexarenaNode children[8];
  size_t count;
  OK(flexarena_get_children(tree, parent, children, 8, &count));
  return count == expected_count && memcmp(children, expected, count * sizeof *children) == 0;
}

static void nodes_move_and_go(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0), a = add(tree, root), b = add(tree, root);
  const FlexarenaNode c = add(tree, 0);
  FlexarenaNode parent;
  size_t count;
  bool contains;

  OK(flexarena_insert_child(tree, root, 1, c));
  CHECK(has_children(tree, root, (FlexarenaNode[]){a, c, b}, 3));
  OK(flexarena_set_children(tree, root, (FlexarenaNode[]){b, a}, 2));
  CHECK(has_children(tree, root, (FlexarenaNode[]){b, a}, 2));
  OK(flexarena_detach(tree, b));
  OK(flexarena_get_parent(tree, b, &parent));
  CHECK(parent == FLEXARENA_NO_NODE);
  OK(flexarena_get_parent(tree, a, &parent));
  CHECK(parent == root);
  OK(flexarena_get_roots(tree, NULL, 0, &count));
  CHECK(count == 3);

  OK(flexarena_remove(tree, root));
  OK(flexarena_contains(tree, a, &contains));
  CHECK(!contains);
  OK(flexarena_contains(tree, b, &contains));
  CHECK(contains);
  OK(flexarena_clear(tree));
  OK(flexarena_get_node_count(tree, &count));
  CHECK(count == 0);
}

static void children_are_found_by_index(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0);
  FlexarenaNode children[100], child;
  size_t count;
  for (size_t i = 0; i < FLEXARENA_COUNT(children); i++) children[i] = add(tree, root);
  OK(flexarena_get_child_count(tree, root, &count));
  CHECK(count == FLEXARENA_COUNT(children));
  for (size_t i = 0; i < count; i++) {
    OK(flexarena_get_child_at(tree, root, i, &child));
    CHECK(child == children[i]);
  }
  GIVES(Flexarena_IndexOutOfRange, flexarena_get_child_at(tree, root, count, &child));
  GIVES(Flexarena_IndexOutOfRange, flexarena_get_child_at(tree, root, SIZE_MAX, &child));
}

static void a_node_can_be_wrapped_in_place(FlexarenaTree *tree) {
  const FlexarenaNode inner = add(tree, 0);
  FlexarenaNode node = inner;
  OK(flexarena_insert_with_children(tree, NULL, 0, &node, 1, &node));
  CHECK(has_children(tree, node, &inner, 1));
}

static void bad_edits_change_nothing(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0), child = add(tree, root), other = add(tree, 0);
  const FlexarenaNode repeated[] = {other, other, other, other, other, other};
  GIVES(Flexarena_Cycle, flexarena_append(tree, child, root));
  GIVES(Flexarena_IndexOutOfRange, flexarena_insert_child(tree, root, 2, other));
  GIVES(Flexarena_DuplicateChild, flexarena_set_children(tree, root, repeated, 6));
  GIVES(Flexarena_NotARoot, flexarena_compute(tree, child, 10, 10, NULL));

  uint32_t levels;
  GIVES(Flexarena_TooDeep, flexarena_set_depth_limit(tree, 1));
  OK(flexarena_get_depth_limit(tree, &levels));
  CHECK(levels == 256);
  OK(flexarena_set_depth_limit(tree, 2));
  GIVES(Flexarena_TooDeep, flexarena_append(tree, child, other));
  CHECK(has_children(tree, root, &child, 1));
}

static void a_short_buffer_gets_the_start_and_the_count(FlexarenaTree *tree) {
  const FlexarenaNode root = add(tree, 0), first = add(tree, root);
  FlexarenaNode buffer[2] = {0, 0};
  size_t count;
  add(tree, root);
  GIVES(Flexarena_BufferTooSmall, flexarena_get_children(tree, root, buffer, 1, &count));
  CHECK(count == 2 && buffer[0] == first && buffer[1] == 0);
}

static void contexts_and_dirt(FlexarenaTree *tree) {
  const FlexarenaNode node = add(tree, 0);
  void *context;
  bool answer;
  OK(flexarena_get_context(tree, node, &context));
  CHECK(context == NULL);
  OK(flexarena_set_measured(tree, node, 2));
  OK(flexarena_is_measured(tree, node, &answer));
  CHECK(answer);
  OK(flexarena_compute(tree, node, 10, 10, NULL));
  OK(flexarena_set_style(tree, node, NULL, 0));
  OK(flexarena_is_dirty(tree, node, &answer));
  CHECK(!answer);

  OK(flexarena_set_context(tree, node, &answer));
  OK(flexarena_is_dirty(tree, node, &answer));
  CHECK(answer);
  OK(flexarena_set_measured(tree, node, false));
  OK(flexarena_is_measured(tree, node, &answer));
  OK(flexarena_get_context(tree, node, &context));
  CHECK(!answer && context == &answer);
}

static float number_of(FlexarenaTree *tree, FlexarenaNode node, FlexarenaProperty property) {
  FlexarenaValue value;
  OK(flexarena_get(tree, node, property, &value));
  return value.number;
}

static void styles_start_from_the_defaults(FlexarenaTree *tree) {
  static const FlexarenaDeclaration half_bad[] = {{Flexarena_Height, {Flexarena_Px, 5}},
                                                  {Flexarena_Width, {Flexarena_Center, 0}}};
  const FlexarenaNode css = add(tree, 0);
  FlexarenaDefaults defaults;
  OK(flexarena_set_defaults(tree, FlexarenaDefaults_Yoga));
  OK(flexarena_get_defaults(tree, &defaults));
  CHECK(defaults == FlexarenaDefaults_Yoga);
  CHECK(number_of(tree, add(tree, 0), Flexarena_FlexShrink) == 0);

  GIVES(Flexarena_InvalidValue, flexarena_update_style(tree, css, half_bad, 2));
  CHECK(number_of(tree, css, Flexarena_Height) == 0);
  OK(flexarena_update_style(tree, css, half_bad, 1));
  CHECK(number_of(tree, css, Flexarena_Height) == 5);
  CHECK(number_of(tree, css, Flexarena_FlexShrink) == 1);
  OK(flexarena_set_style(tree, css, NULL, 0));
  CHECK(number_of(tree, css, Flexarena_Height) == 0);
  CHECK(number_of(tree, css, Flexarena_FlexShrink) == 0);
}

static void only_a_fixed_tree_is_ever_full(FlexarenaTree *growing) {
  FlexarenaTree *fixed = NULL;
  FlexarenaNode node;
  size_t capacity;
  GIVES(Flexarena_OutOfMemory, flexarena_tree_new_fixed(SIZE_MAX, &fixed));
  GIVES(Flexarena_OutOfMemory, flexarena_tree_new(SIZE_MAX, &fixed));
  CHECK(fixed == NULL);
  OK(flexarena_tree_new_fixed(1, &fixed));
  add(fixed, 0);
  GIVES(Flexarena_Full, flexarena_insert(fixed, NULL, 0, &node));
  GIVES(Flexarena_Full, flexarena_reserve(fixed, 1));
  OK(flexarena_tree_free(fixed));

  OK(flexarena_reserve(growing, 100));
  OK(flexarena_get_capacity(growing, &capacity));
  CHECK(capacity >= 100);

  OK(flexarena_clear(growing));
  node = add(growing, 0);
  OK(flexarena_reserve_children(growing, node, 500));
  OK(flexarena_get_capacity(growing, &capacity));
  CHECK(capacity > 500);
  OK(flexarena_shrink_to_fit(growing));
  OK(flexarena_get_capacity(growing, &capacity));
  CHECK(capacity == 1);
  OK(flexarena_remove(growing, node));
  GIVES(Flexarena_StaleNode, flexarena_reserve_children(growing, node, 1));
}

int main(void) {
  void (*const tests[])(FlexarenaTree *) = {
      nodes_move_and_go,
      children_are_found_by_index,
      a_node_can_be_wrapped_in_place,
      bad_edits_change_nothing,
      a_short_buffer_gets_the_start_and_the_count,
      contexts_and_dirt,
      styles_start_from_the_defaults,
      only_a_fixed_tree_is_ever_full,
  };
  return run_each(tests, FLEXARENA_COUNT(tests));
}
