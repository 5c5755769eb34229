// A window of SDL2's that gives frames their input, measures their texts and draws them.

#ifndef WINDOW_H
#define WINDOW_H

#include <SDL.h>
#include <flexarena.h>

// The numbers that an element's `font` may have.
enum { BODY, STRONG, TITLE, FONT_COUNT };

// What an element's `data` points to. A colour that is left out draws nothing.
typedef struct {
  SDL_Color fill, hovered_fill, ink;
} Look;

// Exits if there can be no window.
void window_open(const char *title, int width, int height);
void window_close(void);

// Sleeps until something happens, unless the screen `is_moving`. Returns false when the user quits.
bool window_next_input(FlexarenaInput *input, bool is_moving);

FlexarenaSize window_measure(void *user_data, const FlexarenaMeasureRequest *request);
void window_draw(FlexarenaTree *tree);

#endif
