# Builds the examples and the tests against both libraries, as a project of a user's would.
cmake_minimum_required(VERSION 3.21)
project(flexarena_tests LANGUAGES C CXX)
enable_testing()

add_subdirectory(.. flexarena)

# The oldest standards that the header supports.
set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_EXTENSIONS OFF)
# Or else warnings in the header would be hidden.
set(CMAKE_NO_SYSTEM_FROM_IMPORTED ON)
add_compile_options(-Wall -Wextra -Werror -pedantic -Wshadow -Wconversion)

find_program(VALGRIND valgrind REQUIRED)
set(memcheck "${VALGRIND}" --quiet --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=all)

set(examples ../examples/toolbar.c ../examples/chat.cpp)
foreach(source ${examples} abi.c effects.c frames.c handles.c inspector.c modes.c refusals.c results.c rules.c style_limit.c)
  cmake_path(GET source STEM name)
  foreach(linkage static shared)
    add_executable(${name}_${linkage} ${source})
    target_link_libraries(${name}_${linkage} PRIVATE flexarena::${linkage})
    add_test(NAME ${name}_${linkage} COMMAND ${memcheck} $<TARGET_FILE:${name}_${linkage}>)
  endforeach()
endforeach()

# It stands in for the allocator, which the linker can arrange only with the static library.
add_executable(out_of_memory out_of_memory.c)
target_link_libraries(out_of_memory PRIVATE flexarena::static)
foreach(function malloc calloc realloc posix_memalign free)
  target_link_options(out_of_memory PRIVATE "LINKER:--wrap=${function}")
endforeach()
add_test(NAME out_of_memory COMMAND ${memcheck} $<TARGET_FILE:out_of_memory>)

add_executable(toolbar ../examples/toolbar.c)
target_link_libraries(toolbar PRIVATE flexarena::flexarena)
add_test(NAME toolbar COMMAND toolbar)
