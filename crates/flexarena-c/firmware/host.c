// The host, in the board's place.

#include <stdio.h>
#include <stdlib.h>

#include "board.h"

void say(const char *text) { fputs(text, stdout); }

void fail(const char *why) {
  fprintf(stderr, "failed: %s\n", why);
  exit(1);
}
