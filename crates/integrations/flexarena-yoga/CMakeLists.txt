# Builds the library with Cargo, and offers it as three targets:
#   flexarena::yoga_static, flexarena::yoga_shared, and flexarena::yoga, which follows BUILD_SHARED_LIBS.
cmake_minimum_required(VERSION 3.21)
project(flexarena_yoga VERSION 0.1.0 DESCRIPTION "A drop-in for the C library of Yoga 3.2" LANGUAGES C)

set(FLEXARENA_YOGA_HEADERS "" CACHE PATH "The folder that holds yoga/Yoga.h, for the targets to pass on")

if(FLEXARENA_YOGA_HEADERS)
  include(check_headers.cmake)
  flexarena_check_yoga_headers("${FLEXARENA_YOGA_HEADERS}")
endif()

# cmake/ is a link, which a package has filled in and a checkout on Windows may lack.
include(cmake/library.cmake OPTIONAL RESULT_VARIABLE found)
if(NOT found)
  include(../../flexarena-c/cmake/library.cmake)
endif()
set(FLEXARENA_HEADER_FOLDER yoga)
flexarena_cargo_library(flexarena_yoga flexarena::yoga flexarena::yoga_ "${FLEXARENA_YOGA_HEADERS}")
