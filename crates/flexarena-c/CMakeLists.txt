# Builds the library with Cargo, and offers it as three targets:
#   flexarena::static, flexarena::shared, and flexarena::flexarena, which follows BUILD_SHARED_LIBS.
cmake_minimum_required(VERSION 3.21)
project(flexarena LANGUAGES C)

include(cargo.cmake)
flexarena_cargo_library(flexarena_c flexarena::flexarena flexarena:: "${CMAKE_CURRENT_SOURCE_DIR}/include")
