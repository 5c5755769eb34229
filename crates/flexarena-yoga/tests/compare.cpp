// Makes the same calls to both libraries, and compares what they answer. With an argument it also prints
// each random tree that differs.

#include <cstring>
#include <functional>
#include <random>
#include <sstream>

#include "captures.hpp"

using Numbers = std::vector<float>;

static void read_results(YGNodeRef node, Numbers& into, bool is_everything) {
  into.insert(into.end(), {YG(NodeLayoutGetLeft)(node), YG(NodeLayoutGetTop)(node), YG(NodeLayoutGetWidth)(node), YG(NodeLayoutGetHeight)(node)});
  if (is_everything) {
    into.insert(into.end(), {YG(NodeLayoutGetRight)(node), YG(NodeLayoutGetBottom)(node), float(YG(NodeLayoutGetDirection)(node)), float(YG(NodeLayoutGetHadOverflow)(node))});
    for (YGEdge edge : {YGEdgeTop, YGEdgeStart, YGEdgeRight, YGEdgeBottom}) {
      into.insert(into.end(), {YG(NodeLayoutGetMargin)(node, edge), YG(NodeLayoutGetBorder)(node, edge), YG(NodeLayoutGetPadding)(node, edge)});
    }
  }
  for (size_t index = 0; index < YG(NodeGetChildCount)(node); index++) read_results(YG(NodeGetChild)(node, index), into, is_everything);
}

// The index of the first number that the libraries disagree on, or -1.
static long difference(const std::function<Numbers()>& ask, Numbers* answers = nullptr) {
  Numbers both[2];
  for (const Library* it : {&REAL, &OURS}) library = it, both[it->index] = ask();
  if (answers) answers[0] = both[0], answers[1] = both[1];
  auto is_same = [](float a, float b) { return std::abs(a - b) < 0.002f || (std::isnan(a) && std::isnan(b)); };
  auto [real, ours] = std::mismatch(both[0].begin(), both[0].end(), both[1].begin(), both[1].end(), is_same);
  return real == both[0].end() && ours == both[1].end() ? -1 : real - both[0].begin();
}

// A tree like an app's, with a log of its calls.
struct RandomTree {
  std::mt19937 random;
  std::ostringstream log;
  std::vector<YGSize> texts = std::vector<YGSize>(64);
  size_t count = 0;

  int below(int limit) { return random() % limit; }

#define SET(odds, Name, ...)                                       \
  if (below(odds) == 0) {                                          \
    auto set = [&](auto... it) {                                   \
      ((log << " " #Name) << ... << (":" + std::to_string(int(it)))); \
      YG(NodeStyleSet##Name)(node, it...);                         \
    };                                                             \
    set(__VA_ARGS__);                                              \
  }

  void style(YGNodeRef node) {
    SET(2, FlexDirection, YGFlexDirection(below(6) ? 2 : below(4)))
    SET(4, JustifyContent, YGJustify(below(6)))
    SET(4, AlignItems, YGAlign(1 + below(5)))
    SET(8, AlignSelf, YGAlign(1 + below(4)))
    SET(12, FlexWrap, YGWrapWrap)
    SET(12, Overflow, YGOverflow(below(3)))
    SET(12, PositionType, YGPositionType(below(3)))
    SET(40, Display, YGDisplay(below(3)))
    SET(4, Width, float(below(200)))
    SET(4, Height, float(below(100)))
    SET(16, WidthPercent, float(below(100)))
    SET(16, MinHeight, float(below(40)))
    SET(16, MaxWidth, float(100 + below(200)))
    SET(10, Flex, float(below(4) - 1))
    SET(8, FlexGrow, 1.0f)
    SET(6, FlexShrink, 1.0f)
    SET(3, Margin, YGEdge(below(9)), float(below(12)))
    SET(6, Margin, YGEdge(below(9)), float(below(12)))
    SET(24, MarginAuto, YGEdge(below(9)))
    SET(3, Padding, YGEdge(below(9)), float(below(12)))
    SET(6, Border, YGEdge(below(9)), float(below(3)))
    SET(10, Position, YGEdge(below(6)), float(below(20)))
    SET(6, Gap, YGGutter(below(3)), float(below(10)))
  }

  YGNodeRef node(YGConfigRef config, int depth) {
    YGNodeRef made = YG(NodeNewWithConfig)(config);
    YGSize& text = texts[count];
    log << "\n" << std::string(2 * depth, ' ') << count++;
    style(made);
    for (int left = depth == 0 ? 1 + below(3) : depth < 3 ? below(4) : 0; left > 0 && count < 12; left--) {
      YG(NodeInsertChild)(made, node(config, depth + 1), YG(NodeGetChildCount)(made));
    }
    if (YG(NodeGetChildCount)(made) == 0 && below(2)) {
      text = {float(5 + below(150)), 12.0f};
      log << " text:" << text.width;
      YG(NodeSetContext)(made, &text), YG(NodeSetMeasureFunc)(made, measure_text);
    }
    return made;
  }
};

static int agreeing_trees(YGErrata errata, bool is_everything, bool explains) {
  int agreeing = 0;
  for (unsigned seed = 0; seed < 2000; seed++) {
    std::string log;
    Numbers answers[2];
    long index = difference([&] {
      RandomTree tree{std::mt19937(seed), {}};
      YGConfigRef config = YG(ConfigNew)();
      YG(ConfigSetErrata)(config, errata);
      YG(ConfigSetPointScaleFactor)(config, 1 + seed % 3);
      YG(ConfigSetUseWebDefaults)(config, seed % 5 == 0);
      YGNodeRef root = tree.node(config, 0);
      YG(NodeCalculateLayout)(root, 401, seed % 2 ? 703 : YGUndefined, seed % 7 ? YGDirectionLTR : YGDirectionRTL);
      Numbers results;
      read_results(root, results, is_everything);
      YG(NodeFreeRecursive)(root), YG(ConfigFree)(config);
      log = tree.log.str();
      return results;
    }, answers);
    agreeing += index < 0;
    if (index >= 0 && explains) {
      int each = is_everything ? 20 : 4;
      std::printf("seed %u errata %d: number %ld of node %ld is %g, not %g%s\n", seed, errata, index % each, index / each, answers[1][index], answers[0][index], log.c_str());
    }
  }
  return agreeing;
}

static Numbers names_and_defaults() {
  Numbers found;
  auto add = [&](const char* name) { found.insert(found.end(), name, name + std::strlen(name) + 1); };
#define NAMES(Enum) for (int value = 0; value < 10; value++) add(YG(Enum##ToString)(YG##Enum(value)));
  NAMES(Align) NAMES(BoxSizing) NAMES(Dimension) NAMES(Direction) NAMES(Display) NAMES(Edge) NAMES(Errata)
  NAMES(ExperimentalFeature) NAMES(FlexDirection) NAMES(Gutter) NAMES(Justify) NAMES(LogLevel)
  NAMES(MeasureMode) NAMES(NodeType) NAMES(Overflow) NAMES(PositionType) NAMES(Unit) NAMES(Wrap)
  add(YG(ErrataToString)(YGErrataAll)), add(YG(ErrataToString)(YGErrataClassic));

  YGNodeRef node = YG(NodeNew)();
  read_results(node, found, true);
  for (float number : {YGUndefined, 3.5f, -2.0f, 0.0f, INFINITY}) {
    found.insert(found.end(), {float(YG(NodeIsDirty)(node)), float(YG(NodeGetHasNewLayout)(node)), YG(NodeStyleGetAspectRatio)(node), YG(NodeStyleGetGap)(node, YGGutterRow), YG(NodeStyleGetBorder)(node, YGEdgeAll)});
    for (YGValue it : {YG(NodeStyleGetWidth)(node), YG(NodeStyleGetFlexBasis)(node), YG(NodeStyleGetMargin)(node, YGEdgeTop)}) {
      found.insert(found.end(), {it.value, float(it.unit)});
    }
    YG(NodeStyleSetWidthPercent)(node, number), YG(NodeStyleSetFlexBasis)(node, number), YG(NodeStyleSetAspectRatio)(node, number);
    YG(NodeStyleSetGapPercent)(node, YGGutterRow, number), YG(NodeStyleSetBorder)(node, YGEdgeAll, number), YG(NodeStyleSetMargin)(node, YGEdgeTop, number);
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
    found.push_back(YG(NodeCanUseCachedMeasurement)(modes[0], sizes[0], YGMeasureModeExactly, 1, modes[1], sizes[1], YGMeasureModeExactly, 1, sizes[2], 1, sizes[3], 0, config));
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
    if (index >= 0) std::printf("%s: number %ld is %g, not %g\n", what, index, answers[1].at(index), answers[0].at(index));
    is_fine &= index < 0;
  };
  expect_equal("names and defaults", names_and_defaults);
  expect_equal("arithmetic", arithmetic);
  for (const char* app : APPS) expect_equal(app, [=] { return real_app(app); });

  struct { YGErrata errata; bool is_everything; int least; } kinds[] = {{YGErrataNone, false, 0}, {YGErrataNone, true, 0}, {YGErrataClassic, false, 0}, {YGErrataAll, false, 0}};
  for (auto [errata, is_everything, least] : kinds) {
    int agreeing = agreeing_trees(errata, is_everything, count > 1);
    std::printf("errata %s, %s: %d of 2000 random trees agree\n", YG(ErrataToString)(errata), is_everything ? "every getter" : "boxes", agreeing);
    is_fine &= agreeing >= least;
  }
  return !is_fine;
}
