# The programs for a Cortex-M4, with `--toolchain cortex-m4.cmake`. Without it, the panel for the host.
cmake_minimum_required(VERSION 3.21)
project(flexarena_firmware LANGUAGES C)

add_subdirectory(.. flexarena)

set(CMAKE_C_STANDARD 99)
add_compile_options(-Os -Wall -Wextra -Werror -Wshadow -Wconversion)
if("grid" IN_LIST FLEXARENA_FEATURES OR "full" IN_LIST FLEXARENA_FEATURES)
  add_compile_definitions(HAS_GRID)
endif()
link_libraries(flexarena::static)

if(CMAKE_CROSSCOMPILING)
  add_link_options(-nostdlib -T "${CMAKE_CURRENT_SOURCE_DIR}/board.ld" LINKER:--gc-sections,-z,noexecstack)
  add_executable(panel panel.c board.c)
  add_executable(heap heap.c board.c)
else()
  add_executable(panel panel.c host.c)
endif()
