# Builds the library with Cargo, and offers it as three targets:
#   flexarena::static, flexarena::shared, and flexarena::flexarena, which follows BUILD_SHARED_LIBS.
cmake_minimum_required(VERSION 3.21)
project(flexarena VERSION 0.1.0 DESCRIPTION "A CSS layout engine that never allocates during layout" LANGUAGES C)

set(FLEXARENA_FEATURES "" CACHE STRING "On bare metal, the parts to build beside flexbox, such as grid;image")
option(FLEXARENA_INSPECTOR "With an operating system, whether to build flexarena_inspect" ON)

include(cmake/library.cmake)
list(TRANSFORM FLEXARENA_FEATURES PREPEND --features= OUTPUT_VARIABLE features)
if(NOT FLEXARENA_INSPECTOR)
  list(APPEND features --no-default-features)
endif()
set(FLEXARENA_HEADER_FOLDER "")
flexarena_cargo_library(flexarena_c flexarena::flexarena flexarena:: "${CMAKE_CURRENT_SOURCE_DIR}/include" ${features})

# The header's FLEXARENA_HEAP_BYTES then leaves out what these parts need.
if(FLEXARENA_RUST_TARGETS MATCHES "-none(-|$)" AND NOT FLEXARENA_FEATURES MATCHES "full|anchor|immediate|layers|navigation|sticky|transform")
  target_compile_definitions(flexarena::static INTERFACE FLEXARENA_WITHOUT_EFFECTS)
endif()
