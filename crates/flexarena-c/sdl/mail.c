// A mail client with a million messages. Scroll them, pick one, or click a folder to bring it to the top.
// It prints each message that is opened.

#include <stdio.h>

#include "window.h"

#define PX(property, number) {Flexarena_##property, flexarena_px(number)}
#define NUMBER(property, number) {Flexarena_##property, flexarena_number(number)}
#define IS(property, keyword) {Flexarena_##property, flexarena_keyword(Flexarena_##keyword)}
#define CLASS(name, ...) flexarena_define_class(tree, FLEXARENA_DECLARATIONS(__VA_ARGS__), &name)

enum { MESSAGES = 1000000 };

static const Look PANEL = {.fill = {34, 38, 50, 255}}, FAINT = {.ink = {150, 160, 180, 255}};
static const Look BUTTON = {.fill = {44, 50, 66, 255}, .hovered_fill = {60, 68, 90, 255}};
static const Look CHOSEN = {.fill = {52, 96, 176, 255}}, TIP = {.fill = {240, 214, 130, 255}, .ink = {0, 0, 0, 255}};

static const char *const SENDERS[] = {"Harbour office", "Library", "Night shift", "Orchard", "Workshop"};
static const char *const BODIES[] = {
    "The ferry is late again.",
    "Three of your books are due on Friday, and one of them has been asked for by another reader.",
    "Lunch?",
    "We have moved the ladders to the north shed. Please bring the key back when you are done, as it is the only one.",
};

static FlexarenaTree *tree;
static FlexarenaClass page, sidebar, card, list, reader, tip;
static const char *folders[] = {"Inbox", "Starred", "Sent", "Archive"};
static size_t opened;

static void define_classes(void) {
  CLASS(page, PX(Gap, 10), PX(Padding, 10));
  CLASS(sidebar, IS(FlexDirection, Column), PX(Width, 130), NUMBER(FlexShrink, 0), PX(Gap, 6), PX(Padding, 8));
  CLASS(card, IS(FlexDirection, Column), PX(Gap, 2), PX(Padding, 8));
  CLASS(list, IS(FlexDirection, Column), IS(Overflow, Scroll), PX(FlexBasis, 0), NUMBER(FlexGrow, 1), PX(Gap, 4), PX(PaddingRight, 12));
  CLASS(reader, IS(FlexDirection, Column), PX(FlexBasis, 0), NUMBER(FlexGrow, 1), PX(Gap, 10), PX(Padding, 16));
  CLASS(tip, IS(Position, Fixed), NUMBER(ZIndex, 1), IS(PointerEvents, None), PX(Margin, 6), PX(Padding, 6));
}

static void declare_folders(void) {
  size_t clicked = 0;
  FlexarenaAnchor beside = {.row = FlexarenaAreaRow_Center, .column = FlexarenaAreaColumn_Right};
  FLEXARENA_BOX(tree, .style_class = sidebar, .data = &PANEL) {
    for (size_t i = 0; i < FLEXARENA_COUNT(folders); i++) {
      const FlexarenaNode folder = FLEXARENA_LEAF(tree, .key = folders[i], .style_class = card, .text = folders[i],
                                                  .data = i == 0 ? &CHOSEN : &BUTTON, .glide = 0.3f);
      if (flexarena_is_clicked(tree, folder)) clicked = i;
      if (flexarena_is_hovered(tree, folder) && i > 0) beside.node = folder;
    }
    if (beside.node) FLEXARENA_LEAF(tree, .style_class = tip, .anchor = &beside, .text = "Bring to the top", .data = &TIP);
  }
  const char *top = folders[clicked];
  folders[clicked] = folders[0], folders[0] = top;
}

static void declare_messages(void) {
  FLEXARENA_BOX(tree, .style_class = list, .row_count = MESSAGES, .least_row_height = 50) {
    FLEXARENA_ROWS(tree, row) {
      FLEXARENA_BOX(tree, .style_class = card, .data = row == opened ? &CHOSEN : &BUTTON) {
        if (flexarena_is_clicked(tree, flexarena_current_element(tree))) printf("%s: %zu\n", folders[0], opened = row);
        FLEXARENA_LEAF(tree, .text = SENDERS[row % FLEXARENA_COUNT(SENDERS)], .font = STRONG);
        FLEXARENA_LEAF(tree, .text = BODIES[row % FLEXARENA_COUNT(BODIES)]);
      }
    }
  }
}

static void declare_reader(void) {
  char place[64];
  snprintf(place, sizeof place, "%s, message %zu of %d", folders[0], opened + 1, MESSAGES);
  FLEXARENA_BOX(tree, .style_class = reader, .data = &PANEL) {
    FLEXARENA_LEAF(tree, .text = SENDERS[opened % FLEXARENA_COUNT(SENDERS)], .font = TITLE);
    FLEXARENA_LEAF(tree, .text = place, .data = &FAINT);
    FLEXARENA_LEAF(tree, .text = BODIES[opened % FLEXARENA_COUNT(BODIES)]);
  }
}

int main(int argc, char *argv[]) {
  (void)argc, (void)argv;
  setvbuf(stdout, NULL, _IONBF, 0);
  FlexarenaStatus status = flexarena_tree_new(128, &tree);
  define_classes();
  window_open("flexarena mail", 760, 440);

  // A click changes what has been declared already, so the frame after it must not wait.
  bool is_moving = true, was_down = false;
  for (FlexarenaInput input = {.root_class = page}; status == Flexarena_Ok && window_next_input(&input, is_moving);) {
    flexarena_begin_frame(tree, &input);
    declare_folders();
    declare_messages();
    declare_reader();
    status = flexarena_end_frame(tree, &(FlexarenaCallbacks){.measurer.measure = window_measure});
    window_draw(tree);
    is_moving = flexarena_needs_another_frame(tree) || (was_down && !input.is_down);
    was_down = input.is_down;
  }

  if (status != Flexarena_Ok) fprintf(stderr, "flexarena: %s\n", flexarena_status_message(status));
  window_close();
  flexarena_tree_free(tree);
  return status != Flexarena_Ok;
}
