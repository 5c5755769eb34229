// Random trees, and reading all that layout says of one.
#pragma once

#include <deque>
#include <random>
#include <sstream>

#include "captures.hpp"

using Numbers = std::vector<float>;

inline bool is_same(float a, float b) { return std::abs(a - b) < 0.002f || (std::isnan(a) && std::isnan(b)); }

inline void read_results(YGNodeRef node, Numbers& into, bool is_everything) {
  into.insert(into.end(), {YG(NodeLayoutGetLeft)(node), YG(NodeLayoutGetTop)(node),
                           YG(NodeLayoutGetWidth)(node), YG(NodeLayoutGetHeight)(node)});
  if (is_everything) {
    into.insert(into.end(),
                {YG(NodeLayoutGetRight)(node), YG(NodeLayoutGetBottom)(node),
                 float(YG(NodeLayoutGetDirection)(node)), float(YG(NodeLayoutGetHadOverflow)(node))});
    for (YGEdge edge : {YGEdgeTop, YGEdgeStart, YGEdgeRight, YGEdgeBottom}) {
      into.insert(into.end(), {YG(NodeLayoutGetMargin)(node, edge), YG(NodeLayoutGetBorder)(node, edge),
                               YG(NodeLayoutGetPadding)(node, edge)});
    }
  }
  for (size_t index = 0; index < YG(NodeGetChildCount)(node); index++)
    read_results(YG(NodeGetChild)(node, index), into, is_everything);
}

// Scales a picture to the size that it is given on either axis, or else down until it fits both.
inline YGSize measure_picture(YGSize natural, float width, YGMeasureMode width_mode, float height,
                              YGMeasureMode height_mode) {
  float across = width / natural.width, down = height / natural.height;
  float scale = width_mode == YGMeasureModeExactly ? across : height_mode == YGMeasureModeExactly ? down : 1;
  if (width_mode == YGMeasureModeAtMost && height_mode != YGMeasureModeExactly)
    scale = std::min(scale, across);
  if (height_mode == YGMeasureModeAtMost && width_mode != YGMeasureModeExactly) scale = std::min(scale, down);
  return {natural.width * scale, natural.height * scale};
}

inline const float LINE_HEIGHT = 12;

// A leaf whose context is one line high is a text, and any other a picture.
inline YGSize measure_content(YGNodeConstRef node, float width, YGMeasureMode width_mode, float height,
                              YGMeasureMode height_mode) {
  YGSize natural = *static_cast<YGSize*>(YG(NodeGetContext)(node));
  return natural.height == LINE_HEIGHT ? measure_text(node, width, width_mode, height, height_mode)
                                       : measure_picture(natural, width, width_mode, height, height_mode);
}

// A tree like an app's, with a log of its calls.
struct RandomTree {
  std::mt19937 random;
  std::ostringstream log;
  std::deque<YGSize> texts;
  size_t count = 0;
  bool has_pictures = false;

  explicit RandomTree(unsigned seed) : random(seed) {}

  int below(int limit) { return random() % limit; }

#define SET(odds, Name, ...)                                          \
  if (below(odds) == 0) {                                             \
    auto set = [&](auto... it) {                                      \
      ((log << " " #Name) << ... << (":" + std::to_string(int(it)))); \
      YG(NodeStyleSet##Name)(node, it...);                            \
    };                                                                \
    set(__VA_ARGS__);                                                 \
  }

  void style(YGNodeRef node) {
    SET(2, FlexDirection, YGFlexDirection(below(6) ? 2 : below(4)));
    SET(4, JustifyContent, YGJustify(below(6)));
    SET(4, AlignItems, YGAlign(1 + below(5)));
    SET(8, AlignSelf, YGAlign(1 + below(4)));
    SET(12, FlexWrap, YGWrapWrap);
    SET(12, Overflow, YGOverflow(below(3)));
    SET(12, PositionType, YGPositionType(below(3)));
    SET(40, Display, YGDisplay(below(3)));
    SET(4, Width, float(below(200)));
    SET(4, Height, float(below(100)));
    SET(16, WidthPercent, float(below(100)));
    SET(16, MinHeight, float(below(40)));
    SET(16, MaxWidth, float(100 + below(200)));
    SET(10, Flex, float(below(4) - 1));
    SET(8, FlexGrow, 1.0f);
    SET(6, FlexShrink, 1.0f);
    SET(3, Margin, YGEdge(below(9)), float(below(12)));
    SET(6, Margin, YGEdge(below(9)), float(below(12)));
    SET(24, MarginAuto, YGEdge(below(9)));
    SET(3, Padding, YGEdge(below(9)), float(below(12)));
    SET(6, Border, YGEdge(below(9)), float(below(3)));
    SET(10, Position, YGEdge(below(6)), float(below(20)));
    SET(6, Gap, YGGutter(below(3)), float(below(10)));
  }

  YGNodeRef node(YGConfigRef config, int depth) {
    YGNodeRef made = YG(NodeNewWithConfig)(config);
    YGSize& text = texts.emplace_back();
    log << "\n" << std::string(2 * depth, ' ') << count++;
    style(made);
    for (int left = depth == 0 ? 1 + below(3) : depth < 3 ? below(4) : 0; left > 0 && count < 12; left--) {
      YG(NodeInsertChild)(made, node(config, depth + 1), YG(NodeGetChildCount)(made));
    }
    if (YG(NodeGetChildCount)(made) == 0 && below(2)) {
      text = {float(5 + below(150)), has_pictures && below(2) ? 32 : LINE_HEIGHT};
      log << " content:" << text.width << "x" << text.height;
      YG(NodeSetContext)(made, &text), YG(NodeSetMeasureFunc)(made, measure_content);
    }
    return made;
  }
};
