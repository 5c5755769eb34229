// What Yoga's own tests leave out, or test through its private parts.

#include <gtest/gtest.h>

#include <cstdarg>
#include <thread>
#include <utility>

#include "random_tree.hpp"

class Ours : public testing::Test {
 protected:
  YGConfigRef config;
  std::vector<std::string> logged;

  void SetUp() override {
    library = &OURS;
    config = YG(ConfigNew)();
    YG(ConfigSetContext)(config, &logged);
    auto logger = [](YGConfigConstRef config, YGNodeConstRef, YGLogLevel level, const char* format,
                     va_list arguments) {
      char line[200];
      std::vsnprintf(line, sizeof line, format, arguments);
      EXPECT_EQ(level, YGLogLevelFatal);
      static_cast<std::vector<std::string>*>(YG(ConfigGetContext)(config))->push_back(line);
      return 0;
    };
    YG(ConfigSetLogger)(config, logger);
  }

  void TearDown() override {
    EXPECT_EQ(logged, std::vector<std::string>());
    YG(ConfigFree)(config);
  }

  YGNodeRef box(YGNodeRef parent, float width = YGUndefined, float height = YGUndefined) {
    YGNodeRef node = YG(NodeNewWithConfig)(config);
    YG(NodeStyleSetWidth)(node, width), YG(NodeStyleSetHeight)(node, height);
    if (parent) YG(NodeInsertChild)(parent, node, YG(NodeGetChildCount)(parent));
    return node;
  }

  void expect_refusal(const char* part) {
    ASSERT_EQ(logged.size(), 1u) << part;
    EXPECT_NE(logged[0].find(part), std::string::npos) << logged[0];
    logged.clear();
  }
};

static Numbers laid_out(YGNodeRef root, float width = 401) {
  YG(NodeCalculateLayout)(root, width, YGUndefined, YGDirectionLTR);
  Numbers results;
  read_results(root, results, true);
  return results;
}

static void list_subtree(YGNodeRef node, std::vector<YGNodeRef>& into) {
  into.push_back(node);
  for (size_t index = 0; index < YG(NodeGetChildCount)(node); index++)
    list_subtree(YG(NodeGetChild)(node, index), into);
}

static Numbers of_a_new_tree_like(YGNodeRef root, float width) {
  auto copy = [](auto& copy, YGNodeRef from) -> YGNodeRef {
    YGNodeRef node = YG(NodeNewWithConfig)(YG(NodeGetConfig)(from));
    YG(NodeCopyStyle)(node, from), YG(NodeSetContext)(node, YG(NodeGetContext)(from));
    YG(NodeSetIsReferenceBaseline)(node, YG(NodeIsReferenceBaseline)(from));
    if (YG(NodeHasMeasureFunc)(from)) YG(NodeSetMeasureFunc)(node, measure_text);
    for (size_t index = 0; index < YG(NodeGetChildCount)(from); index++) {
      YG(NodeInsertChild)(node, copy(copy, YG(NodeGetChild)(from, index)), index);
    }
    return node;
  };
  YGNodeRef fresh = copy(copy, root);
  Numbers results = laid_out(fresh, width);
  YG(NodeFreeRecursive)(fresh);
  return results;
}

static void edit(RandomTree& tree, YGConfigRef config, YGNodeRef root) {
  std::vector<YGNodeRef> nodes, below;
  list_subtree(root, nodes);
  YGNodeRef node = nodes[tree.below(nodes.size())], other = nodes[tree.below(nodes.size())];
  YGNodeRef owner = YG(NodeGetOwner)(node);
  list_subtree(node, below);
  bool may_adopt = !YG(NodeHasMeasureFunc)(other);
  switch (tree.below(10)) {
    case 0:
      if (owner) YG(NodeFreeRecursive)(node);
      break;
    case 1:
      if (owner && below.size() == 1) YG(NodeFree)(node);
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
      laid_out(node, 77);
      break;
    case 6:
      tree.below(2) ? YG(ConfigSetPointScaleFactor)(config, tree.below(4))
                    : YG(ConfigSetErrata)(config, YGErrata(tree.below(8)));
      break;
    case 7:
      YG(NodeSetIsReferenceBaseline)(node, tree.below(2));
      break;
    default:
      tree.style(node);
  }
}

TEST_F(Ours, an_edited_tree_equals_a_new_one) {
  const char* seeds = std::getenv("FLEXARENA_SEEDS");
  for (int seed = 0; seed < (seeds ? std::atoi(seeds) : 60); seed++) {
    RandomTree tree(seed);
    YGNodeRef root = tree.node(config, 0);
    for (int step = 0; step < 20; step++) {
      float width = tree.below(4) ? 401 : 250.5;
      Numbers edited = laid_out(root, width), fresh = of_a_new_tree_like(root, width);
      for (size_t at = 0; at < fresh.size(); at++) {
        ASSERT_NEAR(edited[at], fresh[at], 0.002)
            << "seed " << seed << ", step " << step << ", number " << at % 20 << " of node " << at / 20;
      }
      for (int left = tree.below(3); left >= 0; left--) edit(tree, config, root);
    }
    YG(NodeFreeRecursive)(root);
  }
}

TEST_F(Ours, a_clone_leaves_the_original_as_it_was) {
  for (int seed = 0; seed < 100; seed++) {
    RandomTree tree(seed);
    YGNodeRef root = tree.node(config, 0);
    Numbers before = laid_out(root), after;
    YGNodeRef clone = YG(NodeClone)(root);
    tree.style(clone);
    for (float width : {401, 300})
      EXPECT_EQ(laid_out(clone, width), of_a_new_tree_like(clone, width)) << seed;
    read_results(root, after, true);
    EXPECT_EQ(before, after) << seed;
    YG(NodeFreeRecursive)(clone), YG(NodeFreeRecursive)(root);
  }
}

TEST_F(Ours, only_shared_nodes_that_change_are_cloned) {
  static int clones;
  auto count = [](YGNodeConstRef old, YGNodeConstRef, size_t) { return clones++, YG(NodeClone)(old); };
  YG(ConfigSetCloneNodeFunc)(config, count);
  YGNodeRef root = box(nullptr, 100, 100), fixed = box(box(root, 50, 50), 9, 9), stretched = box(box(root));
  laid_out(root);
  YGNodeRef clone = YG(NodeClone)(root);
  YG(NodeStyleSetWidth)(clone, 200);
  laid_out(clone);
  EXPECT_EQ(clones, 3);
  EXPECT_EQ(YG(NodeGetChild)(YG(NodeGetChild)(clone, 0), 0), fixed);
  EXPECT_EQ(YG(NodeLayoutGetWidth)(YG(NodeGetChild)(YG(NodeGetChild)(clone, 1), 0)), 200);
  EXPECT_EQ(YG(NodeLayoutGetWidth)(stretched), 100);
  YG(NodeFreeRecursive)(clone), YG(NodeFreeRecursive)(root);
}

TEST_F(Ours, each_position_is_rounded_in_its_parent) {
  YGNodeRef root = box(nullptr, 7), middle = box(root, 4), inner = box(middle, 1);
  YG(NodeStyleSetAlignItems)(root, YGAlignCenter), YG(NodeStyleSetAlignItems)(middle, YGAlignCenter);
  laid_out(root);
  EXPECT_EQ(std::pair(YG(NodeLayoutGetLeft)(middle), YG(NodeLayoutGetLeft)(inner)), std::pair(2.0f, 2.0f));
  YG(NodeFreeRecursive)(root);
}

TEST_F(Ours, a_node_is_dirtied_once_until_its_next_layout) {
  static int calls;
  YGNodeRef root = box(nullptr), child = box(root);
  YG(NodeSetDirtiedFunc)(root, [](YGNodeConstRef node) { calls += YG(NodeIsDirty)(node); });
  for (int round = 1; round <= 2; round++) {
    laid_out(root);
    YG(NodeStyleSetWidth)(child, round), YG(NodeStyleSetHeight)(child, round);
    EXPECT_EQ(calls, round);
  }
  YG(NodeFreeRecursive)(root);
}

TEST_F(Ours, a_measure_function_may_read_nodes_lay_out_another_tree_and_throw) {
  static bool throws = true;
  YGNodeRef root = box(nullptr, 30), leaf = box(root), other = box(nullptr);
  YG(NodeStyleSetAspectRatio)(box(other), 2);
  YG(NodeSetContext)(leaf, other);
  auto measure = [](YGNodeConstRef node, float, YGMeasureMode, float, YGMeasureMode) {
    if (std::exchange(throws, false)) throw std::runtime_error("no font");
    YGNodeRef other = static_cast<YGNodeRef>(YG(NodeGetContext)(node));
    laid_out(other, YG(NodeStyleGetWidth)(YG(NodeGetParent)(const_cast<YGNodeRef>(node))).value);
    return YGSize{0, YG(NodeLayoutGetHeight)(other)};
  };
  YG(NodeSetMeasureFunc)(leaf, measure);
  EXPECT_THROW(laid_out(root), std::runtime_error);
  laid_out(root);
  EXPECT_EQ(YG(NodeLayoutGetHeight)(root), 15);
  YG(NodeFreeRecursive)(root), YG(NodeFreeRecursive)(other);
}

TEST_F(Ours, trees_are_laid_out_on_threads_that_did_not_build_them) {
  YGNodeRef roots[4];
  std::vector<std::thread> threads;
  for (YGNodeRef& root : roots) {
    root = box(nullptr);
    for (int index = 0; index < 50; index++) box(root, YGUndefined, 2);
    threads.emplace_back([root] {
      for (int width = 1; width <= 50; width++) {
        laid_out(root, width);
        EXPECT_EQ(YG(NodeLayoutGetWidth)(YG(NodeGetChild)(root, 49)), width);
      }
    });
  }
  for (std::thread& it : threads) it.join();
  for (YGNodeRef root : roots) YG(NodeFreeRecursive)(root);
}

TEST_F(Ours, float_error_in_a_new_padding_does_not_wrap_a_text) {
  YGNodeRef root = box(nullptr, 400, 300), button = box(root), text = box(button);
  YG(NodeStyleSetFlexDirection)(root, YGFlexDirectionRow), YG(NodeStyleSetAlignItems)(root, YGAlignBaseline);
  YG(NodeSetMeasureFunc)
  (text, [](YGNodeConstRef, float width, YGMeasureMode, float, YGMeasureMode) {
    return width < 120 ? YGSize{60, 20} : YGSize{120, 10};
  });
  laid_out(root);
  YG(NodeStyleSetPadding)(button, YGEdgeAll, 12.7f);
  laid_out(root);
  EXPECT_LT(YG(NodeLayoutGetHeight)(text), 20);
  YG(NodeFreeRecursive)(root);
}

TEST_F(Ours, a_bad_call_is_logged_and_changes_nothing) {
  YGNodeRef root = box(nullptr, 10, 10), child = box(root), text = box(root), loose = box(nullptr);
  YGSize size = {5, 5};
  YG(NodeSetContext)(text, &size), YG(NodeSetMeasureFunc)(text, measure_text);
  Numbers before = laid_out(root);
  YG(NodeInsertChild)(text, loose, 0), expect_refusal("measure function");
  YG(NodeInsertChild)(child, text, 0), expect_refusal("has an owner");
  YG(NodeInsertChild)(child, root, 0), expect_refusal("its own ancestor");
  YG(NodeInsertChild)(root, loose, 3), expect_refusal("past the end");
  YG(NodeSwapChild)(root, loose, 2), expect_refusal("past the end");
  YG(NodeInsertChild)(root, nullptr, 0), expect_refusal("NULL");
  YG(NodeSetMeasureFunc)(root, measure_text), expect_refusal("has children");
  YG(NodeMarkDirty)(child), expect_refusal("measure function");
  YG(NodeReset)(root), expect_refusal("has children");
  YG(NodeReset)(child), expect_refusal("has an owner");
  YG(NodeStyleSetDisplay)(child, YGDisplay(3)), expect_refusal("no such value");
  YG(NodeStyleSetMargin)(child, YGEdge(9), 1), expect_refusal("no such edge");
  YG(NodeLayoutGetMargin)(child, YGEdgeAll), expect_refusal("more than one edge");
  YG(ConfigSetPointScaleFactor)(config, -1), expect_refusal("scale factor");
  EXPECT_FALSE(YG(NodeIsDirty)(root));
  EXPECT_EQ(laid_out(root), before);
  YG(NodeFreeRecursive)(root), YG(NodeFree)(loose);
}

TEST_F(Ours, a_tree_that_is_too_deep_is_refused_and_can_be_mended) {
  YGNodeRef root = box(nullptr), last = root, deepest = nullptr;
  for (int level = 2; level <= 20000; level++) {
    last = box(last);
    if (level == 1000) deepest = last;
  }
  YG(NodeCalculateLayout)(root, 5, 5, YGDirectionLTR), expect_refusal("1000 levels");
  YG(NodeFreeRecursive)(YG(NodeGetChild)(deepest, 0));
  YG(NodeCalculateLayout)(root, 5, 5, YGDirectionLTR);
  EXPECT_EQ(YG(NodeLayoutGetWidth)(deepest), 5);
  YG(NodeFreeRecursive)(root);
}
