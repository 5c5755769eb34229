// A scrolling chat log, each line a name and a wrapping message on one baseline. It lays the log
// out, scrolls to the end, paints what shows and finds what is under the pointer. Exits with 1 if
// a box is not where it should be.

#include <flexarena.h>

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using Style = std::initializer_list<FlexarenaDeclaration>;
using Tree = std::unique_ptr<FlexarenaTree, decltype(&flexarena_tree_free)>;

void require(FlexarenaStatus status) {
  if (status != Flexarena_Ok) throw std::runtime_error(flexarena_status_message(status));
}

void expect(bool holds, const char *what) {
  if (!holds) throw std::logic_error(std::string("wrong ") + what);
}

// Square letters that may wrap anywhere.
struct Text {
  std::string letters;
  float size;

  FlexarenaSize measure(float limit) const noexcept {
    const float count = static_cast<float>(letters.size());
    const float per_line = std::max(1.0f, std::min(std::floor(limit / size), count));
    return {per_line * size, std::ceil(count / per_line) * size};
  }

  float baseline(FlexarenaBaseline which, float height) const noexcept {
    return (which == FlexarenaBaseline_First ? size : height) - size / 5;
  }
};

struct Message {
  Text name, body;
};

const FlexarenaMeasurer text_measurer = {
    [](void *, const FlexarenaMeasureRequest *request) noexcept {
      return static_cast<const Text *>(request->context)->measure(request->width.limit);
    },
    [](void *, const FlexarenaBaselineRequest *request) noexcept {
      const auto *text = static_cast<const Text *>(request->context);
      return text->baseline(request->which, request->size.height);
    },
    nullptr,
};

class ChatLog {
 public:
  ChatLog() : tree_(nullptr, flexarena_tree_free) {
    FlexarenaTree *tree;
    require(flexarena_tree_new(64, &tree));
    tree_.reset(tree);
    root_ = box({{Flexarena_FlexDirection, flexarena_keyword(Flexarena_Column)},
                 {Flexarena_OverflowY, flexarena_keyword(Flexarena_Scroll)},
                 {Flexarena_RowGap, flexarena_px(6)}},
                {});
  }

  // The nodes point at the message, so it must stay where it is.
  void add(Message &message) {
    const FlexarenaNode name = text({{Flexarena_FlexShrink, flexarena_number(0)}}, message.name);
    const FlexarenaNode line = box({{Flexarena_AlignItems, flexarena_keyword(Flexarena_Baseline)},
                                    {Flexarena_FlexShrink, flexarena_number(0)},
                                    {Flexarena_ColumnGap, flexarena_px(10)}},
                                   {name, text({}, message.body)});
    require(flexarena_append(tree_.get(), root_, line));
  }

  void lay_out(float width, float height) {
    require(flexarena_compute(tree_.get(), root_, width, height, &text_measurer));
  }

  // Returns how far it went. Scrolling needs no new layout.
  float scroll_to_end() {
    FlexarenaPoint change;
    require(flexarena_scroll_by(tree_.get(), root_, 0, INFINITY, &change));
    return change.y;
  }

  // The texts that show, from back to front.
  std::vector<FlexarenaPaintBox> visible_texts() const {
    // Reserved first, because a callback must not throw.
    size_t nodes;
    require(flexarena_get_node_count(tree_.get(), &nodes));
    std::vector<FlexarenaPaintBox> texts;
    texts.reserve(nodes);

    const auto visit = [](void *list, const FlexarenaPaintBox *item) noexcept -> FlexarenaWalk {
      if (!item->is_visible) return FlexarenaWalk_SkipDescendants;
      if (item->context) static_cast<std::vector<FlexarenaPaintBox> *>(list)->push_back(*item);
      return FlexarenaWalk_Continue;
    };
    require(flexarena_walk_paint_order(tree_.get(), root_, visit, &texts));
    return texts;
  }

  const Text *text_at(float x, float y) const {
    FlexarenaNode hit;
    void *context = nullptr;
    require(flexarena_hit_test(tree_.get(), root_, x, y, &hit));
    if (hit != FLEXARENA_NO_NODE) require(flexarena_get_context(tree_.get(), hit, &context));
    return static_cast<const Text *>(context);
  }

 private:
  FlexarenaNode box(Style style, std::initializer_list<FlexarenaNode> children) {
    FlexarenaNode node;
    require(flexarena_insert_with_children(tree_.get(), style.begin(), style.size(),
                                           children.begin(), children.size(), &node));
    return node;
  }

  FlexarenaNode text(Style style, Text &content) {
    FlexarenaNode node;
    require(flexarena_insert_measured(tree_.get(), style.begin(), style.size(), &content, &node));
    return node;
  }

  Tree tree_;
  FlexarenaNode root_;
};

bool same(FlexarenaRect a, FlexarenaRect b) {
  return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

void run() {
  Message messages[] = {
      {{"Ada", 20}, {"Ready?", 10}},
      {{"Bo", 20}, {"The bridge is out, go round.", 10}},
      {{"Ada", 20}, {"On my way", 10}},
  };
  ChatLog log;
  for (Message &message : messages) log.add(message);
  log.lay_out(200, 50);

  // Lines of 20, 28 and 20 pixels, with two gaps of 6, are 30 more than fit.
  expect(log.scroll_to_end() == 30, "scroll range");
  const std::vector<FlexarenaPaintBox> texts = log.visible_texts();
  for (const FlexarenaPaintBox &item : texts) {
    std::cout << item.rect.x << ", " << item.rect.y << ": "
              << static_cast<const Text *>(item.context)->letters << '\n';
  }
  expect(texts.size() == 4, "number of visible texts");
  expect(same(texts[0].rect, {0, -4, 40, 20}), "name box");
  expect(same(texts[0].visible_rect, {0, 0, 40, 16}), "clip");
  expect(same(texts[1].rect, {50, 4, 150, 20}), "wrapped message box");
  expect(same(texts[3].rect, {70, 38, 90, 10}), "last message box");
  expect(log.text_at(75, 40) == &messages[2].body, "text under the pointer");
  expect(log.text_at(5, -2) == nullptr, "text outside the clip");
}

}  // namespace

int main() {
  try {
    run();
  } catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
