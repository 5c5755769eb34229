# Builds the library with Cargo, and offers it as three targets:
#   flexarena::yoga_static, flexarena::yoga_shared, and flexarena::yoga, which follows BUILD_SHARED_LIBS.
cmake_minimum_required(VERSION 3.21)
project(flexarena_yoga LANGUAGES C)

set(FLEXARENA_YOGA_HEADERS "" CACHE PATH "The folder that holds yoga/Yoga.h, for the targets to pass on")

include(../flexarena-c/cargo.cmake)
flexarena_cargo_library(flexarena_yoga flexarena::yoga flexarena::yoga_ "${FLEXARENA_YOGA_HEADERS}")
