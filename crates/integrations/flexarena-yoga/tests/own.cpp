// What Yoga's own tests leave out, or test through its private parts.

#include <gtest/gtest.h>

#include <cstdarg>
#include <cstring>
#include <thread>
#include <utility>

#include "random_edits.hpp"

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
      if (level == YGLogLevelWarn)
        std::strcpy(line, "a warning");
      else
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

  YGNodeRef leaf(YGNodeRef parent, YGSize* content) {
    YGNodeRef node = box(parent);
    YG(NodeSetContext)(node, content), YG(NodeSetMeasureFunc)(node, measure_content);
    return node;
  }

  void expect_logged(const char* part) {
    ASSERT_EQ(logged.size(), 1u) << part;
    EXPECT_NE(logged[0].find(part), std::string::npos) << logged[0];
    logged.clear();
  }
};

TEST_F(Ours, an_edited_tree_equals_a_new_one) {
  const char* seeds = std::getenv("FLEXARENA_SEEDS");
  for (int seed = 0; seed < (seeds ? std::atoi(seeds) : 60); seed++) {
    RandomTree tree(seed);
    YGNodeRef root = tree.node(config, 0);
    if (seed % 2) tree.count = 0, YG(NodeInsertChild)(root, tree.node(config, 0), 0);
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

TEST_F(Ours, threads_lay_out_clones_of_one_tree) {
  YGSize size = {90, LINE_HEIGHT};
  YGNodeRef root = box(nullptr);
  for (int index = 0; index < 50; index++) leaf(box(box(root, index % 2 ? 70 : YGUndefined)), &size);
  laid_out(root);
  std::vector<std::thread> threads;
  for (float width : {30, 45}) {
    threads.emplace_back([=] {
      for (int round = 0; round < 30; round++) {
        YGNodeRef clone = YG(NodeClone)(root);
        laid_out(clone, width);
        EXPECT_EQ(YG(NodeLayoutGetHeight)(clone), 25 * LINE_HEIGHT * (2 + 90 / width));
        YG(NodeFreeRecursive)(clone);
      }
    });
  }
  for (std::thread& it : threads) it.join();
  YG(NodeFreeRecursive)(root);
}

TEST_F(Ours, a_clone_outlives_a_leaf_of_the_original) {
  // Each gives the clone's first layout other nodes to clone.
  for (float width : {401, 300}) {
    for (float own_width : {YGUndefined, 50.0f}) {
      YGSize size = {20, LINE_HEIGHT};
      YGNodeRef root = box(nullptr), outer = box(root, own_width), inner = box(box(outer)),
                text = leaf(inner, &size);
      for (int index = 0; index < 9; index++) box(root);
      YG(NodeStyleSetAlignItems)(outer, YGAlignFlexStart);
      laid_out(root);
      YGNodeRef clone = YG(NodeClone)(root);
      touch(clone), laid_out(clone, width);
      bool is_cloned = width != 401 && std::isnan(own_width);
      YG(NodeFree)(text);
      EXPECT_EQ(laid_out(clone, 500), of_a_new_tree_like(clone, 500));
      EXPECT_EQ(YG(NodeLayoutGetHeight)(clone), is_cloned ? LINE_HEIGHT : 0);
      YG(NodeFreeRecursive)(clone), YG(NodeFreeRecursive)(root);
    }
  }
}

TEST_F(Ours, a_measure_function_reads_its_new_direction_and_edges) {
  YGNodeRef root = box(nullptr), text = box(root);
  YG(NodeSetMeasureFunc)
  (text, [](YGNodeConstRef node, float, YGMeasureMode, float, YGMeasureMode) {
    float edges = YG(NodeLayoutGetPadding)(node, YGEdgeRight) + YG(NodeLayoutGetMargin)(node, YGEdgeLeft);
    return YGSize{0, edges + 100 * YG(NodeLayoutGetDirection)(node)};
  });
  YG(NodeStyleSetPadding)(text, YGEdgeStart, 7), YG(NodeStyleSetMarginPercent)(text, YGEdgeEnd, 10);
  for (float width : {200, 300}) {
    YG(NodeCalculateLayout)(root, width, YGUndefined, YGDirectionRTL);
    EXPECT_EQ(YG(NodeLayoutGetHeight)(text), 207 + width / 10);
  }
  laid_out(root);
  EXPECT_EQ(YG(NodeLayoutGetHeight)(text), 100);
  YG(NodeFreeRecursive)(root);
}

TEST_F(Ours, a_measured_nan_is_zero_and_a_warning) {
  YGSize size = {5, NAN};
  YGNodeRef root = box(nullptr), text = leaf(root, &size);
  laid_out(root), expect_logged("a warning");
  EXPECT_EQ(YG(NodeLayoutGetHeight)(text), 0);
  YG(NodeFreeRecursive)(root);
}

TEST_F(Ours, a_subtree_keeps_its_own_layout_until_its_root_has_one) {
  YGNodeRef root = box(nullptr), part = box(root), inner = box(part);
  for (int index = 0; index < 9; index++) box(part);
  for (int turn = 0; turn < 3; turn++) {
    touch(root), laid_out(root, 200);
    EXPECT_EQ(YG(NodeLayoutGetWidth)(inner), 200);
    laid_out(part, 50), laid_out(root, 200);
    EXPECT_EQ(YG(NodeLayoutGetWidth)(inner), 50);
  }
  YG(NodeFreeRecursive)(root);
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
  YG(NodeInsertChild)(text, loose, 0), expect_logged("measure function");
  YG(NodeInsertChild)(child, text, 0), expect_logged("has an owner");
  YG(NodeInsertChild)(child, root, 0), expect_logged("its own ancestor");
  YG(NodeInsertChild)(root, loose, 3), expect_logged("past the end");
  YG(NodeSwapChild)(root, loose, 2), expect_logged("past the end");
  YG(NodeInsertChild)(root, nullptr, 0), expect_logged("NULL");
  YG(NodeSetMeasureFunc)(root, measure_text), expect_logged("has children");
  YG(NodeMarkDirty)(child), expect_logged("measure function");
  YG(NodeReset)(root), expect_logged("has children");
  YG(NodeReset)(child), expect_logged("has an owner");
  YG(NodeStyleSetDisplay)(child, YGDisplay(3)), expect_logged("no such value");
  YG(NodeStyleSetMargin)(child, YGEdge(9), 1), expect_logged("no such edge");
  YG(NodeLayoutGetMargin)(child, YGEdgeAll), expect_logged("more than one edge");
  YG(ConfigSetPointScaleFactor)(config, -1), expect_logged("scale factor");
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
  YG(NodeCalculateLayout)(root, 5, 5, YGDirectionLTR), expect_logged("1000 levels");
  YG(NodeFreeRecursive)(YG(NodeGetChild)(deepest, 0));
  YG(NodeCalculateLayout)(root, 5, 5, YGDirectionLTR);
  EXPECT_EQ(YG(NodeLayoutGetWidth)(deepest), 5);
  YG(NodeFreeRecursive)(root);
}
