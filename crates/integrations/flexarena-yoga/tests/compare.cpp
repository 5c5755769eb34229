// Makes the same calls to both libraries, and compares what they answer. With an argument it also prints
// each random tree that differs.

#include <cstring>
#include <functional>

#include "random_tree.hpp"

// The index of the first number that the libraries disagree on, or -1.
static long difference(const std::function<Numbers()>& ask, Numbers* answers = nullptr) {
  Numbers both[2];
  for (const Library* it : {&REAL, &OURS}) library = it, both[it->index] = ask();
  if (answers) answers[0] = both[0], answers[1] = both[1];
  auto [real, ours] = std::mismatch(both[0].begin(), both[0].end(), both[1].begin(), both[1].end(), is_same);
  return real == both[0].end() && ours == both[1].end() ? -1 : real - both[0].begin();
}

static int agreeing_trees(YGErrata errata, bool is_everything, bool explains) {
  int agreeing = 0;
  for (unsigned seed = 0; seed < 2000; seed++) {
    std::string log;
    Numbers answers[2];
    long index = difference(
        [&] {
          RandomTree tree(seed);
          tree.has_pictures = seed % 4 == 3;
          YGConfigRef config = YG(ConfigNew)();
          YG(ConfigSetErrata)(config, errata);
          YG(ConfigSetPointScaleFactor)(config, 1 + seed % 3);
          YG(ConfigSetUseWebDefaults)(config, seed % 5 == 0);
          YGNodeRef root = tree.node(config, 0);
          YGDirection direction = seed % 7 ? YGDirectionLTR : YGDirectionRTL;
          YG(NodeCalculateLayout)(root, 401, seed % 2 ? 703 : YGUndefined, direction);
          Numbers results;
          read_results(root, results, is_everything);
          YG(NodeFreeRecursive)(root), YG(ConfigFree)(config);
          log = tree.log.str();
          return results;
        },
        answers);
    agreeing += index < 0;
    if (index >= 0 && explains) {
      int each = is_everything ? 20 : 4;
      std::printf("seed %u errata %d: number %ld of node %ld is %g, not %g%s\n", seed, errata, index % each,
                  index / each, answers[1][index], answers[0][index], log.c_str());
    }
  }
  return agreeing;
}

static Numbers names_and_defaults() {
  Numbers found;
  auto add = [&](const char* name) { found.insert(found.end(), name, name + std::strlen(name) + 1); };
  auto add_all = [&]<class Enum>(const char* (*name_of)(Enum)) {
    for (int value = 0; value < 10; value++) add(name_of(Enum(value)));
  };
  [&](auto... functions) { (add_all(functions), ...); }(
      YG(AlignToString), YG(BoxSizingToString), YG(DimensionToString), YG(DirectionToString),
      YG(DisplayToString), YG(EdgeToString), YG(ErrataToString), YG(ExperimentalFeatureToString),
      YG(FlexDirectionToString), YG(GutterToString), YG(JustifyToString), YG(LogLevelToString),
      YG(MeasureModeToString), YG(NodeTypeToString), YG(OverflowToString), YG(PositionTypeToString),
      YG(UnitToString), YG(WrapToString));
  add(YG(ErrataToString)(YGErrataAll));
  add(YG(ErrataToString)(YGErrataClassic));

  YGNodeRef node = YG(NodeNew)();
  read_results(node, found, true);
  for (float number : {YGUndefined, 3.5f, -2.0f, 0.0f, INFINITY}) {
    found.insert(found.end(), {float(YG(NodeIsDirty)(node)), float(YG(NodeGetHasNewLayout)(node)),
                               YG(NodeStyleGetAspectRatio)(node), YG(NodeStyleGetGap)(node, YGGutterRow),
                               YG(NodeStyleGetBorder)(node, YGEdgeAll)});
    for (YGValue it : {YG(NodeStyleGetWidth)(node), YG(NodeStyleGetFlexBasis)(node),
                       YG(NodeStyleGetMargin)(node, YGEdgeTop)}) {
      found.insert(found.end(), {it.value, float(it.unit)});
    }
    YG(NodeStyleSetWidthPercent)(node, number);
    YG(NodeStyleSetFlexBasis)(node, number);
    YG(NodeStyleSetAspectRatio)(node, number);
    YG(NodeStyleSetGapPercent)(node, YGGutterRow, number);
    YG(NodeStyleSetBorder)(node, YGEdgeAll, number);
    YG(NodeStyleSetMargin)(node, YGEdgeTop, number);
  }
  YG(NodeFree)(node);
  return found;
}

static Numbers arithmetic() {
  Numbers found;
  std::mt19937 random(1);
  auto size = [&] { return random() % 8 ? float(random() % 12) / 4 : YGUndefined; };
  auto mode = [&] { return YGMeasureMode(random() % 3); };
  YGConfigRef config = YG(ConfigNew)();
  for (int round = 0; round < 20000; round++) {
    YGMeasureMode modes[] = {mode(), mode()};
    float sizes[] = {size(), size(), size(), float(random() % 2), size()};
    found.push_back(YG(NodeCanUseCachedMeasurement)(modes[0], sizes[0], YGMeasureModeExactly, 1, modes[1],
                                                    sizes[1], YGMeasureModeExactly, 1, sizes[2], 1, sizes[3],
                                                    0, config));
    found.push_back(YG(RoundValueToPixelGrid)(sizes[4] - 1.5, 1 + round % 3, round % 5 == 0, round % 7 == 0));
  }
  YG(ConfigFree)(config);
  return found;
}

static Numbers real_app(const char* app) {
  Capture capture(app);
  YGConfigRef config = capture.new_config();
  std::vector<YGNodeRef> nodes;
  capture.build(config, nodes);
  capture.lay_out(nodes[0]);
  Numbers results;
  read_results(nodes[0], results, false);
  YG(NodeFreeRecursive)(nodes[0]), YG(ConfigFree)(config);
  return results;
}

int main(int count, char**) {
  bool is_fine = true;
  auto expect_equal = [&](const char* what, const std::function<Numbers()>& ask) {
    Numbers answers[2];
    long index = difference(ask, answers);
    if (index >= 0)
      std::printf("%s: number %ld is %g, not %g\n", what, index, answers[1].at(index), answers[0].at(index));
    is_fine &= index < 0;
  };
  expect_equal("names and defaults", names_and_defaults);
  expect_equal("arithmetic", arithmetic);
  for (const char* app : APPS) expect_equal(app, [=] { return real_app(app); });

  struct {
    YGErrata errata;
    bool is_everything;
    int least;
  } kinds[] = {{YGErrataNone, false, 1971},
               {YGErrataNone, true, 1678},
               {YGErrataClassic, false, 1969},
               {YGErrataAll, false, 1949}};
  for (auto [errata, is_everything, least] : kinds) {
    int agreeing = agreeing_trees(errata, is_everything, count > 1);
    std::printf("errata %s, %s: %d of 2000 random trees agree\n", YG(ErrataToString)(errata),
                is_everything ? "every getter" : "boxes", agreeing);
    is_fine &= agreeing >= least;
  }
  return !is_fine;
}
