// Random calls to a tree that has been laid out, and what a new tree like it comes to.
#pragma once

#include "random_tree.hpp"

inline Numbers laid_out(YGNodeRef root, float width = 401, bool is_everything = true) {
  YG(NodeCalculateLayout)(root, width, YGUndefined, YGDirectionLTR);
  Numbers results;
  read_results(root, results, is_everything);
  return results;
}

inline void list_subtree(YGNodeRef node, std::vector<YGNodeRef>& into) {
  into.push_back(node);
  for (size_t index = 0; index < YG(NodeGetChildCount)(node); index++)
    list_subtree(YG(NodeGetChild)(node, index), into);
}

inline YGNodeRef new_tree_like(YGNodeRef from) {
  YGNodeRef node = YG(NodeNewWithConfig)(YG(NodeGetConfig)(from));
  YG(NodeCopyStyle)(node, from), YG(NodeSetContext)(node, YG(NodeGetContext)(from));
  YG(NodeSetIsReferenceBaseline)(node, YG(NodeIsReferenceBaseline)(from));
  if (YG(NodeHasMeasureFunc)(from)) YG(NodeSetMeasureFunc)(node, measure_content);
  for (size_t index = 0; index < YG(NodeGetChildCount)(from); index++)
    YG(NodeInsertChild)(node, new_tree_like(YG(NodeGetChild)(from, index)), index);
  return node;
}

inline Numbers of_a_new_tree_like(YGNodeRef root, float width, bool is_everything = true) {
  YGNodeRef fresh = new_tree_like(root);
  Numbers results = laid_out(fresh, width, is_everything);
  YG(NodeFreeRecursive)(fresh);
  return results;
}

// Makes a node dirty, and leaves its style as it was.
inline void touch(YGNodeRef node) {
  YG(NodeStyleSetMinWidth)(node, 1), YG(NodeStyleSetMinWidth)(node, YGUndefined);
}

// Changes a leaf's content without a word, and then does something that has Yoga measure it again.
inline void change_content_silently(RandomTree& tree, YGConfigRef config, YGNodeRef root, YGNodeRef leaf) {
  YGNodeRef owner = YG(NodeGetOwner)(leaf);
  static_cast<YGSize*>(YG(NodeGetContext)(leaf))->width += 11;
  switch (tree.below(5)) {
    case 0:
      YG(NodeRemoveChild)(owner, leaf), YG(NodeInsertChild)(owner, leaf, 0);
      break;
    case 1:
      YG(ConfigSetPointScaleFactor)(config, YG(ConfigGetPointScaleFactor)(config) == 2 ? 1 : 2);
      break;
    case 2:
      touch(leaf);
      break;
    case 3:
      YG(NodeCalculateLayout)(root, 401, YGUndefined, YGDirectionRTL);
      break;
    default:
      YGDisplay display = YG(NodeStyleGetDisplay)(owner);
      YG(NodeStyleSetDisplay)(owner == root ? leaf : owner, YGDisplayNone), laid_out(root);
      YG(NodeStyleSetDisplay)(owner == root ? leaf : owner, owner == root ? YGDisplayFlex : display);
  }
}

inline void edit(RandomTree& tree, YGConfigRef config, YGNodeRef root) {
  std::vector<YGNodeRef> nodes, below;
  list_subtree(root, nodes);
  YGNodeRef node = nodes[tree.below(nodes.size())], other = nodes[tree.below(nodes.size())];
  YGNodeRef owner = YG(NodeGetOwner)(node);
  list_subtree(node, below);
  bool may_adopt = !YG(NodeHasMeasureFunc)(other);
  switch (tree.below(12)) {
    case 0:
      if (owner) YG(NodeFreeRecursive)(node);
      break;
    case 1:
      if (owner && below.size() == 1) YG(NodeFree)(node), touch(owner);
      break;
    case 2:
      tree.count = 9;
      if (may_adopt) YG(NodeInsertChild)(other, tree.node(config, 1), 0);
      break;
    case 3:
      if (!may_adopt || std::count(below.begin(), below.end(), other)) break;
      YG(NodeRemoveChild)(owner, node), YG(NodeInsertChild)(other, node, 0);
      break;
    case 4:
      if (!YG(NodeHasMeasureFunc)(node)) break;
      static_cast<YGSize*>(YG(NodeGetContext)(node))->width += 7;
      YG(NodeMarkDirty)(node);
      break;
    case 5:
      laid_out(node, 77), touch(owner ? owner : node);
      break;
    case 6:
      tree.below(2) ? YG(ConfigSetPointScaleFactor)(config, tree.below(4))
                    : YG(ConfigSetErrata)(config, YGErrata(tree.below(8)));
      break;
    case 7:
      YG(NodeSetIsReferenceBaseline)(node, tree.below(2));
      break;
    case 8:
    case 9:
      if (YG(NodeHasMeasureFunc)(node)) laid_out(root), change_content_silently(tree, config, root, node);
      break;
    default:
      tree.style(node);
  }
}
