# Builds an example against an installed copy of the library.
cmake_minimum_required(VERSION 3.21)
project(flexarena_installed LANGUAGES C)

find_package(flexarena 0.1 REQUIRED)
foreach(linkage static shared)
  add_executable(toolbar_${linkage} ../../examples/toolbar.c)
  target_link_libraries(toolbar_${linkage} PRIVATE flexarena::${linkage})
endforeach()
