// Starts a Cortex-M4, and talks to QEMU through semihosting.

#include "board.h"

extern uint32_t stack_bottom[], stack_top[], data_start[], data_end[], data_in_flash[], bss_start[], bss_end[];
int main(void);

enum { WRITE_TEXT = 0x04, EXIT = 0x18, SUCCESS = 0x20026, FAILURE = 0x20023, UNTOUCHED = 0x5AFE57AC };

static void semihost(uintptr_t operation, uintptr_t argument) {
  register uintptr_t r0 __asm__("r0") = operation, r1 __asm__("r1") = argument;
  __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

void say(const char *text) { semihost(WRITE_TEXT, (uintptr_t)text); }

void fail(const char *why) {
  say("failed: "), say(why), say("\n");
  for (;;) semihost(EXIT, FAILURE);
}

static void fault(void) { fail("a fault"); }

void reset(void) {
  volatile uint32_t *const coprocessor_access = (uint32_t *)0xE000ED88;
  *coprocessor_access |= 0xFu << 20;  // the FPU
  __asm__ volatile("dsb; isb");

  volatile uint32_t *word, *from = data_in_flash;
  for (word = data_start; word < data_end;) *word++ = *from++;
  for (word = bss_start; word < bss_end;) *word++ = 0;
  for (word = stack_bottom; (uintptr_t)word < (uintptr_t)stack_top - 256;) *word++ = UNTOUCHED;

  main();

  for (word = stack_bottom; *word == UNTOUCHED;) word++;
  say("# stack "), say_number((uintptr_t)stack_top - (uintptr_t)word), say("\n");
  semihost(EXIT, SUCCESS);
}

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t *stack;
  void (*handlers[3])(void);
} vectors = {stack_top, {reset, fault, fault}};
