// The inspector's page and document.

#include "check.h"

// The static and the shared build run side by side, so each has files named after its program.
static char page[4096], document[4096];

// Whether a file has a text.
static bool has(const char *path, const char *text) {
  static char contents[1 << 17];
  FILE *file = fopen(path, "rb");
  CHECK(file != NULL);
  contents[fread(contents, 1, sizeof contents - 1, file)] = 0;
  fclose(file);
  return strstr(contents, text) != NULL;
}

static FlexarenaSize measure_string(void *user_data, const FlexarenaMeasureRequest *request) {
  (void)user_data;
  return (FlexarenaSize){(float)strlen(request->context) * 10, 10};
}

static FlexarenaSize measure_text(void *user_data, const FlexarenaMeasureRequest *request) {
  const FlexarenaText *text = request->context;
  (void)user_data;
  return (FlexarenaSize){(float)text->length * 7, 12};
}

static void label(void *user_data, FlexarenaNode node, void *context, FlexarenaLabel *out_label) {
  size_t count;
  GIVES(Flexarena_Busy, flexarena_get_children(user_data, node, NULL, 0, &count));
  out_label->id = context ? "title" : "not UTF-8: \xff";
  out_label->text = context;
}

static void a_tree_is_saved_with_its_labels_and_sizes(FlexarenaTree *tree) {
  const FlexarenaMeasurer measurer = {.measure = measure_string, .user_data = tree};
  FlexarenaNode root = add(tree, FLEXARENA_NO_NODE), leaf = add(tree, root);
  char text[] = "Quarterly";
  OK(flexarena_set_context(tree, leaf, text));
  OK(flexarena_set_measured(tree, leaf, true));
  OK(flexarena_compute(tree, root, 50, 20, &measurer));

  OK(flexarena_inspect(tree, root, 50, 20, &measurer, label, page));
  CHECK(has(page, "<!doctype html>") && has(page, "@1 sticks out by 40 at the right"));
  OK(flexarena_inspect(tree, root, 50, 20, &measurer, label, document));
  CHECK(has(document, "{\"id\":\"title\",\"text\":\"Quarterly\",\"sizes\":[[0,90,10]]}"));
  OK(flexarena_inspect(tree, root, 50, 20, NULL, NULL, page));
  CHECK(has(page, "no measurer was given"));

  GIVES(Flexarena_NotARoot, flexarena_inspect(tree, leaf, 50, 20, NULL, NULL, page));
  GIVES(Flexarena_NullPointer, flexarena_inspect(tree, root, 50, 20, NULL, NULL, NULL));
  GIVES(Flexarena_WriteFailed, flexarena_inspect(tree, root, 50, 20, NULL, NULL, "no-such-folder/page.html"));
}

static void a_frame_brings_its_own_texts(FlexarenaTree *tree) {
  const FlexarenaCallbacks callbacks = {.measurer = {.measure = measure_text}};
  const FlexarenaInput input = {.width = 200, .height = 100};
  OK(flexarena_begin_frame(tree, &input));
  FlexarenaNode root = flexarena_current_element(tree);
  FLEXARENA_LEAF(tree, .text = "Hello");
  OK(flexarena_end_frame(tree, &callbacks));
  OK(flexarena_inspect(tree, root, 200, 100, &callbacks.measurer, NULL, document));
  CHECK(has(document, "\"text\":\"Hello\",\"sizes\":[[0,35,12]]"));
}

int main(int count, char **arguments) {
  CHECK(count == 1);
  snprintf(page, sizeof page, "%s.html", arguments[0]);
  snprintf(document, sizeof document, "%s.json", arguments[0]);
  void (*const tests[])(FlexarenaTree *) = {a_tree_is_saved_with_its_labels_and_sizes, a_frame_brings_its_own_texts};
  return run_each(tests, FLEXARENA_COUNT(tests));
}
