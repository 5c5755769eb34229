# Yoga's own tests and ours, against our library. .ci/yoga-suite runs them, and says where Yoga is.
cmake_minimum_required(VERSION 3.21)
project(flexarena_yoga_tests LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
find_package(GTest REQUIRED)
set(FLEXARENA_YOGA_HEADERS "${YOGA}" CACHE PATH "")
add_subdirectory(.. flexarena)

file(GLOB generated "${YOGA}/tests/generated/*.cpp")
file(GLOB hand_written "${YOGA}/tests/*.cpp")
foreach(source IN LISTS hand_written)
  file(STRINGS "${source}" private_headers REGEX "#include <yoga/.*/")
  if(private_headers)
    list(REMOVE_ITEM hand_written "${source}")
  endif()
endforeach()

# The helpers for tests of private parts are in the same file as one that others need.
add_executable(generated ${generated} "${YOGA}/tests/util/TestUtil.cpp")
target_compile_options(generated PRIVATE -ffunction-sections)
target_link_options(generated PRIVATE -Wl,--gc-sections)
target_precompile_headers(generated PRIVATE <gtest/gtest.h>)
target_link_libraries(generated flexarena::yoga GTest::gtest_main)

add_executable(hand_written ${hand_written})
target_precompile_headers(hand_written PRIVATE <gtest/gtest.h>)
target_link_libraries(hand_written flexarena::yoga_shared GTest::gtest_main)

# The real Yoga, for our own programs to load beside ours.
file(GLOB_RECURSE sources "${YOGA}/yoga/*.cpp")
add_library(real_yoga MODULE ${sources})
target_include_directories(real_yoga PRIVATE "${YOGA}")
target_compile_options(real_yoga PRIVATE -O3 -DNDEBUG -flto=auto -fvisibility=hidden -fno-rtti)
target_link_options(real_yoga PRIVATE -O3 -flto=auto -Wl,-Bsymbolic)

foreach(program own compare sequences bench)
  add_executable(${program} ${program}.cpp)
  target_include_directories(${program} SYSTEM PRIVATE "${YOGA}" "${YOGA}/lib")
  target_compile_definitions(${program} PRIVATE CAPTURES="${YOGA}/benchmark/captures/"
    REAL_YOGA="$<TARGET_FILE:real_yoga>" OUR_YOGA="$<TARGET_FILE:flexarena::yoga_shared>")
  target_link_libraries(${program} ${CMAKE_DL_LIBS})
  target_compile_options(${program} PRIVATE -Wall -Wextra -Werror -Wno-deprecated-declarations)
  add_dependencies(${program} real_yoga flexarena_yoga_cargo)
endforeach()
target_compile_options(bench PRIVATE -O2)
target_link_libraries(own GTest::gtest_main)
