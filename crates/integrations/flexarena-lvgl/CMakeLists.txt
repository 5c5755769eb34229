# The target flexarena::lvgl, for a project that already has LVGL 9.5 as a target.
cmake_minimum_required(VERSION 3.21)
project(flexarena_lvgl VERSION 0.1.0 DESCRIPTION "Lays out LVGL's containers with flexarena" LANGUAGES C)

set(FLEXARENA_LVGL_TARGET lvgl CACHE STRING "The target that has LVGL's headers and lv_conf.h")
option(FLEXARENA_LVGL_GRID "Whether to lay out grids too, which more than doubles the flash" ON)

if(NOT TARGET flexarena::static)
  set(features ${FLEXARENA_FEATURES})
  if(FLEXARENA_LVGL_GRID)
    list(APPEND features grid)
  endif()
  set(FLEXARENA_FEATURES ${features})
  option(FLEXARENA_INSPECTOR "With an operating system, whether to build flexarena_inspect" OFF)
  add_subdirectory(../../flexarena-c flexarena-c)
endif()

add_library(flexarena_lvgl STATIC src/apply.c src/boxes.c src/container.c src/hooks.c src/item.c
  src/properties.c src/style_hash.c src/sync.c $<$<BOOL:${FLEXARENA_LVGL_GRID}>:src/grid.c>)
target_include_directories(flexarena_lvgl PUBLIC include)
target_compile_definitions(flexarena_lvgl PRIVATE FLEXARENA_LVGL_GRID=$<BOOL:${FLEXARENA_LVGL_GRID}>)
target_compile_features(flexarena_lvgl PRIVATE c_std_99)
target_link_libraries(flexarena_lvgl PUBLIC ${FLEXARENA_LVGL_TARGET} flexarena::static)
add_library(flexarena::lvgl ALIAS flexarena_lvgl)
