// The four real apps among Yoga's benchmarks, as lists of calls. A text wraps at the area that it had.
#pragma once

#include <algorithm>
#include <cmath>
#include <fstream>
#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "library.hpp"

inline const char* const APPS[] = {"chat-mac", "feed-android", "profile-ios", "rendering-sample-mac"};
inline long measure_calls = 0;

inline YGSize measure_text(YGNodeConstRef node, float width, YGMeasureMode mode, float, YGMeasureMode) {
  measure_calls++;
  YGSize line = *static_cast<YGSize*>(YG(NodeGetContext)(node));
  if (mode == YGMeasureModeUndefined || width + 0.01f >= line.width || width < 1) return line;
  return {width, line.height * std::ceil(line.width / width)};
}

class Capture {
 public:
  explicit Capture(const std::string& app) {
    auto capture = nlohmann::json::parse(std::ifstream(CAPTURES + app + ".json"));
    auto& inputs = capture["layout-inputs"];
    auto number = [](auto& it) { return it.is_null() ? YGUndefined : float(it); };
    width = number(inputs["available-width"]), height = number(inputs["available-height"]);
    scale = capture["tree"]["config"].value("point-scale-factor", 1.0f);
    read(capture["tree"], 0);
  }

  YGConfigRef new_config() const {
    YGConfigRef config = YG(ConfigNew)();
    YG(ConfigSetErrata)(config, YGErrataAll);
    YG(ConfigSetPointScaleFactor)(config, scale);
    return config;
  }

  // Parents come first.
  void build(YGConfigRef config, std::vector<YGNodeRef>& built) {
    built.clear();
    for (Node& it : nodes) {
      YGNodeRef node = YG(NodeNewWithConfig)(config);
      for (const Call& call : it.calls) call.make(node, call.which, call.number);
      if (it.text.width > 0) YG(NodeSetContext)(node, &it.text), YG(NodeSetMeasureFunc)(node, measure_text);
      if (!built.empty())
        YG(NodeInsertChild)(built[it.parent], node, YG(NodeGetChildCount)(built[it.parent]));
      built.push_back(node);
    }
  }

  void lay_out(YGNodeRef root) const { YG(NodeCalculateLayout)(root, width, height, YGDirectionLTR); }

  using Setter = void (*)(YGNodeRef, int, float);
  struct Call {
    Setter make;
    int which;
    float number;
  };
  struct Node {
    size_t parent;
    std::vector<Call> calls;
    YGSize text;
  };
  std::vector<Node> nodes;

 private:
  float width, height, scale;

  void read(nlohmann::json& from, size_t parent) {
    Node node{parent, {}, {0, 0}};
    for (auto& [name, value] : from["style"].items()) node.calls.push_back(call(name, value));
    for (auto& measured : from["node"]["measure-funcs"]) {
      if (measured["output-width"] > node.text.width)
        node.text = {measured["output-width"], measured["output-height"]};
    }
    size_t index = nodes.size();
    nodes.push_back(node);
    for (auto& child : from["children"]) read(child, index);
  }

  template <class Enum>
  static int named(const char* (*name_of)(Enum), const std::string& name) {
    int value = 0;
    while (name != name_of(Enum(value)) && value < 9) value++;
    return value;
  }

  static Call call(std::string name, nlohmann::json& value) {
#define KEYWORD(css, Name, Enum)                \
  if (name == css)                              \
    return {[](YGNodeRef node, int it, float) { \
              YG(NodeStyleSet##Name)            \
              (node, YG##Enum(it));             \
            },                                  \
            named(YG(Enum##ToString), value), 0};
#define NUMBER(css, Name)                                                        \
  {                                                                              \
    css, [](YGNodeRef node, int, float it) { YG(NodeStyleSet##Name)(node, it); } \
  }
#define EDGE(css, Name)                                                                             \
  {                                                                                                 \
    css, [](YGNodeRef node, int edge, float it) { YG(NodeStyleSet##Name)(node, YGEdge(edge), it); } \
  }
#define LENGTH(KIND, css, Name) KIND(css, Name), KIND(css "%", Name##Percent)
    KEYWORD("position-type", PositionType, PositionType)
    KEYWORD("flex-direction", FlexDirection, FlexDirection)
    KEYWORD("overflow", Overflow, Overflow)
    KEYWORD("align-content", AlignContent, Align)
    KEYWORD("align-items", AlignItems, Align)
    KEYWORD("align-self", AlignSelf, Align)
    KEYWORD("justify-content", JustifyContent, Justify)
    KEYWORD("display", Display, Display)
    KEYWORD("flex-wrap", FlexWrap, Wrap)
    static const std::map<std::string, Setter> SETTERS = {NUMBER("flex", Flex),
                                                          NUMBER("flex-grow", FlexGrow),
                                                          NUMBER("flex-shrink", FlexShrink),
                                                          LENGTH(NUMBER, "width", Width),
                                                          LENGTH(NUMBER, "height", Height),
                                                          LENGTH(NUMBER, "min-width", MinWidth),
                                                          LENGTH(NUMBER, "min-height", MinHeight),
                                                          LENGTH(NUMBER, "max-width", MaxWidth),
                                                          LENGTH(NUMBER, "max-height", MaxHeight),
                                                          LENGTH(EDGE, "margin", Margin),
                                                          LENGTH(EDGE, "padding", Padding),
                                                          LENGTH(EDGE, "position", Position),
                                                          EDGE("border", Border)};
    int edge = 0;
    if (!SETTERS.count(name)) {
      edge = named(YG(EdgeToString), name.substr(name.find('-') + 1));
      name.erase(name.find('-'));
    }
    if (value.is_number()) return {SETTERS.at(name), edge, value};
    if (value.is_string()) return {SETTERS.at(name), edge, YGUndefined};
    return {SETTERS.at(value["unit"] == "pct" ? name + "%" : name), edge, value["value"]};
  }
};
