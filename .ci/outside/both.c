// Two Rust libraries in one program.

#include <flexarena.h>
#include <yoga/Yoga.h>

int main(void) {
  FlexarenaTree *tree;
  FlexarenaNode root;
  FlexarenaLayout layout;
  flexarena_tree_new(1, &tree);
  flexarena_insert(tree, NULL, 0, &root);
  flexarena_compute(tree, root, 30, 20, NULL);
  flexarena_get_layout(tree, root, &layout);

  YGNodeRef node = YGNodeNew();
  YGNodeCalculateLayout(node, 30, 20, YGDirectionLTR);
  return !(layout.rect.width == 30 && YGNodeLayoutGetWidth(node) == 30);
}
