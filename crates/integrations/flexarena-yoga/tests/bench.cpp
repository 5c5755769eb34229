// Times both libraries through Yoga's API, on the real apps. They take turns, and each figure is a median.
// An argument names the one app to time.

#include <chrono>
#include <functional>

#include "captures.hpp"

static void report(const char* app, const char* figure, const std::function<void(int)>& prepare,
                   const std::function<void()>& work) {
  const int ROUNDS = 301;
  std::vector<double> times[2];
  for (int round = 0; round < ROUNDS; round++) {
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
  double real = times[0][ROUNDS / 2], ours = times[1][ROUNDS / 2];
  std::printf("| %s | %s | %.1f µs | %.1f µs | %.1f× |\n", app, figure, real, ours, real / ours);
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
}
