// A host in C, which declares a script of calls. benches/immediate builds it with the static library.

#include <flexarena.h>
#include <stdlib.h>

// The same as in script.rs and from_c.rs.
enum { OPEN, CLOSE, LEAF, TEXT };

typedef struct {
  uint32_t kind, style, text, key;
} Call;

typedef struct {
  const char *chars;
  size_t length;
} String;

typedef struct {
  const Call *calls;
  size_t call_count;
  const String *texts;
  uint64_t generation;
  float width, height;
  FlexarenaSize (*measure)(const void *script, uint32_t font, float limit);
  const void *script;
} Script;

static void require(FlexarenaStatus status) {
  if (status != Flexarena_Ok) abort();
}

FlexarenaTree *host_new(size_t nodes, uint16_t depth_limit) {
  FlexarenaTree *tree;
  require(flexarena_tree_new(nodes, &tree));
  require(flexarena_set_depth_limit(tree, depth_limit));
  return tree;
}

// The classes count from one, in the order of the script's styles.
void host_add_style(FlexarenaTree *tree, const FlexarenaDeclaration *style, size_t count) {
  FlexarenaClass style_class;
  require(flexarena_define_class(tree, style, count, &style_class));
}

void host_free(FlexarenaTree *tree) { require(flexarena_tree_free(tree)); }

static FlexarenaSize measure(void *user_data, const FlexarenaMeasureRequest *request) {
  const Script *script = user_data;
  const FlexarenaText *text = request->context;
  return script->measure(script->script, text->font, request->width.limit);
}

static void draw(void *user_data, const FlexarenaItem *item) {
  FlexarenaRect **next = user_data;
  *(*next)++ = item->rect;
  *(*next)++ = item->clip;
}

// Writes the box and the clip of each visible element, and returns how many of those there are.
size_t host_frame(FlexarenaTree *tree, Script *script, FlexarenaRect *boxes) {
  require(flexarena_begin_frame(tree, &(FlexarenaInput){.width = script->width, .height = script->height, .root_class = 1}));
  for (const Call *call = script->calls; call < script->calls + script->call_count; call++) {
    if (call->kind == CLOSE) {
      flexarena_close_element(tree);
      continue;
    }
    FlexarenaElement element = {.style_class = call->style + 1, .data = call};
    if (call->key) element.key = "", element.index = script->generation + call->key;
    if (call->kind == TEXT) {
      element.text = script->texts[call->text].chars;
      element.text_length = script->texts[call->text].length;
      element.font = call->text;
    }
    (call->kind == OPEN ? flexarena_open_element : flexarena_declare_leaf)(tree, &element);
  }
  require(flexarena_end_frame(tree, &(FlexarenaCallbacks){.measurer = {.measure = measure, .user_data = script}}));
  FlexarenaRect *next = boxes;
  require(flexarena_draw_frame(tree, draw, &next));
  return (size_t)(next - boxes) / 2;
}
