// A toolbar with an icon, a title and a button, in a tree of fixed size. It lays the bar out,
// changes the title, and finds what to redraw. Exits with 1 if a box is not where it should be.

#include <flexarena.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NODES = 4 };

typedef struct {
  float letter_width, line_height;
} Font;

static void require(FlexarenaStatus status) {
  if (status != Flexarena_Ok) {
    fprintf(stderr, "flexarena: %s\n", flexarena_status_message(status));
    exit(1);
  }
}

// One line of text that never wraps. The font is the user data, and the text the node's context.
static FlexarenaSize measure_text(void *user_data, const FlexarenaMeasureRequest *request) {
  const Font *font = user_data;
  return (FlexarenaSize){(float)strlen(request->context) * font->letter_width, font->line_height};
}

static void expect_box(FlexarenaTree *tree, FlexarenaNode node, const char *name,
                       FlexarenaRect expected) {
  FlexarenaLayout layout;
  require(flexarena_get_layout(tree, node, &layout));
  const FlexarenaRect box = layout.rect;
  printf("%-6s %g x %g at %g, %g\n", name, box.width, box.height, box.x, box.y);
  if (box.x != expected.x || box.y != expected.y || box.width != expected.width ||
      box.height != expected.height) {
    fprintf(stderr, "%s is misplaced\n", name);
    exit(1);
  }
}

int main(void) {
  const FlexarenaDeclaration bar_style[] = {
      {Flexarena_AlignItems, flexarena_keyword(Flexarena_Center)},
      {Flexarena_Gap, flexarena_px(8)},
      {Flexarena_PaddingHorizontal, flexarena_px(12)},
      {Flexarena_PaddingVertical, flexarena_px(4)},
  };
  const FlexarenaDeclaration icon_style[] = {
      {Flexarena_Width, flexarena_px(32)},
      {Flexarena_AspectRatio, flexarena_number(1)},
  };
  const FlexarenaDeclaration button_style[] = {
      {Flexarena_Width, flexarena_percent(25)},
      {Flexarena_AlignSelf, flexarena_keyword(Flexarena_Stretch)},
      {Flexarena_MarginStart, flexarena_keyword(Flexarena_Auto)},
  };
  char text[32] = "Untitled";
  Font font = {.letter_width = 9, .line_height = 16};
  const FlexarenaMeasurer measurer = {.measure = measure_text, .user_data = &font};

  FlexarenaTree *tree;
  FlexarenaNode icon, title, button, bar;
  require(flexarena_tree_new_fixed(NODES, &tree));
  require(flexarena_insert(tree, icon_style, FLEXARENA_COUNT(icon_style), &icon));
  require(flexarena_insert_measured(tree, NULL, 0, text, &title));
  require(flexarena_insert(tree, button_style, FLEXARENA_COUNT(button_style), &button));
  const FlexarenaNode items[] = {icon, title, button};
  require(flexarena_insert_with_children(tree, bar_style, FLEXARENA_COUNT(bar_style), items,
                                         FLEXARENA_COUNT(items), &bar));

  // 424 pixels wide, and as tall as it needs to be.
  require(flexarena_compute(tree, bar, 424, INFINITY, &measurer));
  expect_box(tree, bar, "bar", (FlexarenaRect){0, 0, 424, 40});
  expect_box(tree, icon, "icon", (FlexarenaRect){12, 4, 32, 32});
  expect_box(tree, title, "title", (FlexarenaRect){52, 12, 72, 16});
  expect_box(tree, button, "button", (FlexarenaRect){312, 4, 100, 32});

  // The tree cannot see that the text has changed, so tell it.
  strcpy(text, "Quarterly report");
  require(flexarena_mark_dirty(tree, title));
  require(flexarena_compute(tree, bar, 424, INFINITY, &measurer));
  expect_box(tree, title, "title", (FlexarenaRect){52, 12, 144, 16});

  FlexarenaNode changed[NODES];
  size_t count;
  require(flexarena_get_changed(tree, changed, NODES, &count));
  printf("%zu of %d boxes to redraw\n", count, NODES);

  require(flexarena_tree_free(tree));
  return count == 1 && changed[0] == title ? 0 : 1;
}
