#include "window.h"

#include <SDL_ttf.h>
#include <stdlib.h>
#include <string.h>

enum { PIXELS_A_NOTCH = 40, LONGEST_LINE = 512 };

static SDL_Window *window;
static SDL_Renderer *renderer;
static TTF_Font *fonts[FONT_COUNT];

static void require(bool holds) {
  if (holds) return;
  SDL_Log("%s", SDL_GetError());
  exit(1);
}

void window_open(const char *title, int width, int height) {
  require(SDL_Init(SDL_INIT_VIDEO) == 0 && TTF_Init() == 0);
  require((window = SDL_CreateWindow(title, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, width, height, SDL_WINDOW_RESIZABLE)));
  require((renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_PRESENTVSYNC)));
  for (int font = 0; font < FONT_COUNT; font++) {
    require((fonts[font] = TTF_OpenFont(FONT, font == TITLE ? 20 : 14)));
  }
  TTF_SetFontStyle(fonts[STRONG], TTF_STYLE_BOLD);
}

void window_close(void) {
  for (int font = 0; font < FONT_COUNT; font++) TTF_CloseFont(fonts[font]);
  SDL_DestroyRenderer(renderer);
  SDL_DestroyWindow(window);
  TTF_Quit();
  SDL_Quit();
}

bool window_next_input(FlexarenaInput *input, bool is_moving) {
  static Uint32 last_ticks;
  if (!is_moving) SDL_WaitEvent(NULL);
  input->seconds = is_moving ? (float)(SDL_GetTicks() - last_ticks) / 1000 : 0;
  last_ticks = SDL_GetTicks();

  // A press and its release each get a frame, however close they are.
  const uint32_t was_down = input->is_down;
  input->wheel.y = 0;
  for (SDL_Event event; input->is_down == was_down && SDL_PollEvent(&event);) {
    if (event.type == SDL_QUIT) {
      return false;
    } else if (event.type == SDL_MOUSEMOTION) {
      input->has_pointer = true;
      input->pointer = (FlexarenaPoint){(float)event.motion.x, (float)event.motion.y};
    } else if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) {
      input->is_down = event.type == SDL_MOUSEBUTTONDOWN;
    } else if (event.type == SDL_MOUSEWHEEL) {
      input->wheel.y -= (float)(event.wheel.y * PIXELS_A_NOTCH);
    }
  }
  int width, height;
  SDL_GetWindowSize(window, &width, &height);
  input->width = (float)width, input->height = (float)height;
  return true;
}

// Takes the next line off a text: as many words as fit in a `limit`, and at least one. Returns its width.
static int take_line(FlexarenaText *text, float limit, char line[LONGEST_LINE]) {
  size_t taken = 0;
  int taken_width = 0, width;
  for (size_t end = 1; end <= text->length && end < LONGEST_LINE; end++) {
    if (end < text->length && text->chars[end] != ' ' && end < LONGEST_LINE - 1) continue;
    memcpy(line, text->chars, end);
    line[end] = 0;
    TTF_SizeUTF8(fonts[text->font], line, &width, NULL);
    if (taken > 0 && (float)width > limit) break;
    taken = end, taken_width = width;
  }
  line[taken] = 0;
  taken += taken < text->length && text->chars[taken] == ' ';
  text->chars += taken, text->length -= taken;
  return taken_width;
}

FlexarenaSize window_measure(void *user_data, const FlexarenaMeasureRequest *request) {
  (void)user_data;
  FlexarenaText text = *(const FlexarenaText *)request->context;
  FlexarenaSize size = {0, 0};
  for (char line[LONGEST_LINE]; text.length > 0; size.height += (float)TTF_FontLineSkip(fonts[text.font])) {
    const float width = (float)take_line(&text, request->width.limit, line);
    size.width = SDL_max(size.width, width);
  }
  return size;
}

static void clip_to(FlexarenaRect clip) {
  SDL_RenderSetClipRect(renderer, &(SDL_Rect){(int)clip.x, (int)clip.y, (int)clip.width, (int)clip.height});
}

static void fill(FlexarenaRect rect, SDL_Color color) {
  if (color.a == 0) return;
  SDL_SetRenderDrawColor(renderer, color.r, color.g, color.b, color.a);
  SDL_RenderFillRectF(renderer, &(SDL_FRect){rect.x, rect.y, rect.width, rect.height});
}

// A real host would keep these textures.
static void draw_text(FlexarenaText text, FlexarenaRect box, SDL_Color ink) {
  for (char line[LONGEST_LINE]; text.length > 0; box.y += (float)TTF_FontLineSkip(fonts[text.font])) {
    take_line(&text, box.width, line);
    SDL_Surface *surface = TTF_RenderUTF8_Blended(fonts[text.font], line, ink);
    if (!surface) continue;
    SDL_Texture *texture = SDL_CreateTextureFromSurface(renderer, surface);
    const SDL_Rect place = {(int)SDL_roundf(box.x), (int)SDL_roundf(box.y), surface->w, surface->h};
    SDL_RenderCopy(renderer, texture, NULL, &place);
    SDL_DestroyTexture(texture);
    SDL_FreeSurface(surface);
  }
}

static void draw_scrollbar(const FlexarenaTree *tree, const FlexarenaItem *item) {
  FlexarenaScrollbar bar;
  if (flexarena_get_scrollbar(tree, item->node, &bar) != Flexarena_Ok || bar.size == 1) return;
  const FlexarenaRect track = item->rect;
  const float length = SDL_max(bar.size * track.height, 24);
  const float top = track.y + bar.position * (track.height - length);
  fill((FlexarenaRect){track.x + track.width - 6, top, 4, length}, (SDL_Color){120, 130, 150, 255});
}

static void draw_item(void *tree, const FlexarenaItem *item) {
  static const Look plain = {.ink = {225, 229, 238, 255}};
  const Look *look = item->data ? item->data : &plain;
  clip_to(item->clip);
  fill(item->rect, item->is_hovered && look->hovered_fill.a ? look->hovered_fill : look->fill);
  draw_scrollbar(tree, item);
  clip_to(item->content_clip);
  draw_text(item->text, item->content_box, look->ink.a ? look->ink : plain.ink);
}

void window_draw(FlexarenaTree *tree) {
  SDL_RenderSetClipRect(renderer, NULL);
  SDL_SetRenderDrawColor(renderer, 24, 27, 35, 255);
  SDL_RenderClear(renderer);
  flexarena_draw_frame(tree, draw_item, tree);
  SDL_RenderPresent(renderer);
}
