// Makes the same random sequence of calls to both libraries, and compares the boxes after each layout. The
// leaves are texts and pictures, whose size depends on both axes. With an argument it prints each
// difference.

#include "random_edits.hpp"

struct Step {
  // The tree's boxes, and those of a new one like it.
  Numbers edited, fresh;
  long measure_calls;
};

// Yoga's `YGNodeFreeRecursive` would take the shared nodes from their owner.
static void finalize_owned(YGNodeRef node) {
  for (size_t index = 0; index < YG(NodeGetChildCount)(node); index++) {
    YGNodeRef child = YG(NodeGetChild)(node, index);
    if (YG(NodeGetOwner)(child) == node) finalize_owned(child);
  }
  YG(NodeFinalize)(node);
}

static std::vector<Step> play(const Library& which, unsigned seed) {
  library = &which;
  RandomTree tree(seed);
  tree.has_pictures = true;
  YGConfigRef config = YG(ConfigNew)();
  YGNodeRef root = tree.node(config, 0);
  std::vector<Step> steps;
  for (int step = 0; step < 12; step++) {
    float width = tree.below(4) ? 401 : 250;
    long calls_before = measure_calls;
    Numbers edited = laid_out(root, width, false);
    long calls = measure_calls - calls_before;
    steps.push_back({edited, of_a_new_tree_like(root, width, false), calls});
    if (tree.below(6) == 0) {
      // The clone shares the nodes that it leaves as they are.
      YGNodeRef clone = YG(NodeClone)(root);
      steps.push_back({laid_out(clone, 333, false), of_a_new_tree_like(clone, 333, false), 0});
      finalize_owned(clone);
    }
    for (int left = tree.below(3); left >= 0; left--) edit(tree, config, root);
  }
  YG(NodeFreeRecursive)(root), YG(ConfigFree)(config);
  return steps;
}

static bool are_equal(const Numbers& a, const Numbers& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), is_same);
}

int main(int count, char**) {
  int layouts = 0, new_trees_agree = 0, comparable = 0, stale = 0;
  long calls[2] = {};
  for (unsigned seed = 0; seed < 1000; seed++) {
    std::vector<Step> real = play(REAL, seed), ours = play(OURS, seed);
    for (size_t step = 0; step < real.size(); step++, layouts++) {
      calls[0] += real[step].measure_calls, calls[1] += ours[step].measure_calls;
      if (!are_equal(real[step].fresh, ours[step].fresh)) continue;
      new_trees_agree++;
      // Yoga reuses old flex bases and positions, and so often differs from a new tree of its own.
      if (!are_equal(real[step].edited, real[step].fresh)) continue;
      comparable++;
      if (are_equal(real[step].edited, ours[step].edited)) continue;
      stale++;
      if (count > 1) std::printf("seed %u differs at step %zu\n", seed, step);
    }
  }
  std::printf(
      "sequences: new trees agree in %d of %d layouts; of the %d where Yoga equals its own new tree, %d "
      "differ\n",
      new_trees_agree, layouts, comparable, stale);
  std::printf("sequences: %ld calls to measure a text, to Yoga's %ld\n", calls[1], calls[0]);
  return !(new_trees_agree >= 0.95 * layouts && comparable >= layouts / 2 && stale == 0 &&
           calls[1] <= calls[0]);
}
