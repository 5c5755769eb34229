/* 64 KiB of RAM in all. The stack is at the bottom, so that an overflow runs off the memory map
   and faults instead of overwriting the heap. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 256K
  STACK : ORIGIN = 0x20000000, LENGTH = 20K
  RAM   : ORIGIN = 0x20005000, LENGTH = 44K
}

_stack_start = ORIGIN(STACK) + LENGTH(STACK);
_stack_end = ORIGIN(STACK);
