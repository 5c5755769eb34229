// What the programs need of the board, or of the host in its place.

#ifndef BOARD_H
#define BOARD_H

#include <flexarena.h>

// Prints a text.
void say(const char *text);

// Ends the program with a message.
void fail(const char *why);

#define CHECK(condition) ((condition) ? (void)0 : fail(#condition))
#define GIVES(status, call) CHECK((call) == (status))
#define OK(call) GIVES(Flexarena_Ok, call)

// Prints a number and a space.
static inline void say_number(uint32_t number) {
  char text[12], *first = text + sizeof text;
  *--first = '\0';
  *--first = ' ';
  do *--first = (char)('0' + number % 10);
  while (number /= 10);
  say(first);
}

#endif
