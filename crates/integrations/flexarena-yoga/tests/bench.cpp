// Times both libraries through Yoga's API, on the real apps. They take turns, and each figure is a median.
// An argument names the one app to time.

#include <chrono>
#include <functional>
#include <utility>

#include "captures.hpp"

static void report(const char* app, const char* figure, const std::function<void(int)>& prepare,
                   const std::function<void()>& work, int rounds = 301) {
  std::vector<double> times[2];
  for (int round = 0; round < rounds; round++) {
    for (const Library* it : {&REAL, &OURS}) {
      library = it;
      prepare(round);
      auto start = std::chrono::steady_clock::now();
      work();
      times[it->index].push_back(
          std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start).count());
    }
  }
  for (auto& it : times) std::sort(it.begin(), it.end());
  double real = times[0][rounds / 2], ours = times[1][rounds / 2];
  std::printf("| %s | %s | %.1f µs | %.1f µs | %.1f× |\n", app, figure, real, ours, real / ours);
}

static YGSize line = {120, 12};

static YGNodeRef add(YGNodeRef parent, bool is_text) {
  YGNodeRef node = YG(NodeNew)();
  if (is_text) YG(NodeSetContext)(node, &line), YG(NodeSetMeasureFunc)(node, measure_text);
  if (parent) YG(NodeInsertChild)(parent, node, YG(NodeGetChildCount)(parent));
  return node;
}

static void time_many_small_trees() {
  std::vector<YGNodeRef> roots[2];
  auto free_all = [&](int) {
    for (YGNodeRef root : std::exchange(roots[library->index], {})) YG(NodeFreeRecursive)(root);
  };
  float width = 100;
  auto lay_out = [&](YGNodeRef root) { YG(NodeCalculateLayout)(root, width, YGUndefined, YGDirectionLTR); };
  auto build = [&] {
    for (int count = 0; count < 50000; count++) {
      YGNodeRef root = roots[library->index].emplace_back(add(nullptr, false));
      YG(NodeStyleSetHeight)(add(root, false), 10), add(root, true);
      lay_out(root);
    }
  };
  report("50,000 trees of 3 nodes", "build, lay out", free_all, build, 11);
  auto lay_out_all = [&] { std::ranges::for_each(roots[library->index], lay_out); };
  report(
      "50,000 trees of 3 nodes", "resize", [&](int round) { width = 101 + round; }, lay_out_all, 11);
  report(
      "50,000 trees of 3 nodes", "no change", [](int) {}, lay_out_all, 11);
}

static void time_a_subtree_and_its_root() {
  YGNodeRef roots[2], parts[2], texts[2];
  for (const Library* it : {&REAL, &OURS}) {
    library = it, roots[it->index] = add(nullptr, false);
    for (int part = 0; part < 2; part++) {
      parts[it->index] = add(roots[it->index], false);
      for (int count = 0; count < 200; count++) {
        YGNodeRef row = add(parts[it->index], false);
        YG(NodeStyleSetFlexDirection)(row, YGFlexDirectionRow);
        add(row, true), texts[it->index] = add(row, true);
      }
    }
  }
  for (auto [figure, edits, width] : {std::tuple{"in turns", false, 300},
                                      {"with an edit", true, 400},
                                      {"at another width too", true, 300}}) {
    report(
        "a subtree, then its root", figure, [](int) {},
        [&] {
          if (edits) YG(NodeMarkDirty)(texts[library->index]);
          YG(NodeCalculateLayout)(parts[library->index], width, YGUndefined, YGDirectionLTR);
          YG(NodeCalculateLayout)(roots[library->index], 400, YGUndefined, YGDirectionLTR);
        });
  }
}

int main(int count, char** arguments) {
  std::puts("| app | figure | Yoga | flexarena | speed-up |\n|---|---|---|---|---|");
  for (const char* app : APPS) {
    if (count > 1 && std::string(app) != arguments[1]) continue;
    Capture capture(app);
    YGConfigRef configs[2];
    std::vector<YGNodeRef> nodes[2];
    for (const Library* it : {&REAL, &OURS}) library = it, configs[it->index] = capture.new_config();

    auto free_the_last = [&](int round) {
      if (round > 0) YG(NodeFreeRecursive)(nodes[library->index][0]);
    };
    volatile float sum = 0;
    report(app, "build, lay out, read", free_the_last, [&] {
      auto& built = nodes[library->index];
      capture.build(configs[library->index], built);
      capture.lay_out(built[0]);
      for (YGNodeRef it : built) {
        sum = YG(NodeLayoutGetLeft)(it) + YG(NodeLayoutGetTop)(it) + YG(NodeLayoutGetWidth)(it) +
              YG(NodeLayoutGetHeight)(it);
      }
    });

    std::vector<size_t> texts;
    for (size_t index = 0; index < capture.nodes.size(); index++) {
      if (capture.nodes[index].text.width > 0) texts.push_back(index);
    }
    size_t index = 0;
    auto change_a_text = [&](int round) {
      index = texts[round % texts.size()];
      if (library == &REAL) capture.nodes[index].text.width += round / texts.size() % 2 ? -8 : 8;
    };
    report(app, "edit a text, lay out", change_a_text, [&] {
      YG(NodeMarkDirty)(nodes[library->index][index]);
      capture.lay_out(nodes[library->index][0]);
    });
  }
  if (count == 1) time_many_small_trees(), time_a_subtree_and_its_root();
}
