# Builds the library with Cargo, and offers it as three targets:
#   flexarena::static, flexarena::shared, and flexarena::flexarena, which follows BUILD_SHARED_LIBS.
cmake_minimum_required(VERSION 3.21)
project(flexarena LANGUAGES C)

set(FLEXARENA_RUST_TARGET "" CACHE STRING "The Rust target triple, when cross-compiling")
find_program(FLEXARENA_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)
find_package(Threads REQUIRED)

set(target_dir "${CMAKE_CURRENT_BINARY_DIR}/cargo")
if(FLEXARENA_RUST_TARGET)
  set(target_flags --target "${FLEXARENA_RUST_TARGET}")
  set(built "${target_dir}/${FLEXARENA_RUST_TARGET}/release")
elseif(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "Set FLEXARENA_RUST_TARGET to the Rust triple of the target platform")
else()
  set(target_flags "")
  set(built "${target_dir}/release")
endif()

set(static "${built}/${CMAKE_STATIC_LIBRARY_PREFIX}flexarena_c${CMAKE_STATIC_LIBRARY_SUFFIX}")
# What Rust's standard library needs, as `rustc --print native-static-libs` lists it.
if(WIN32)
  set(shared "${built}/flexarena_c.dll")
  set(import "${built}/${CMAKE_IMPORT_LIBRARY_PREFIX}flexarena_c.dll")
  string(APPEND import "${CMAKE_STATIC_LIBRARY_SUFFIX}")
  set(system_libraries ntdll userenv ws2_32 dbghelp)
else()
  set(shared "${built}/libflexarena_c${CMAKE_SHARED_LIBRARY_SUFFIX}")
  set(import "")
  set(system_libraries ${CMAKE_THREAD_LIBS_INIT} ${CMAKE_DL_LIBS} m)
endif()

# It runs on every build, because only Cargo knows what is out of date. It is always a release
# build, which a debug program links to just as well.
add_custom_target(flexarena_cargo
  COMMAND "${FLEXARENA_CARGO}" build --release --quiet --target-dir "${target_dir}" ${target_flags}
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  BYPRODUCTS "${static}" "${shared}" ${import}
  COMMENT "Building flexarena with Cargo"
  USES_TERMINAL VERBATIM)

add_library(flexarena::static STATIC IMPORTED GLOBAL)
set_target_properties(flexarena::static PROPERTIES
  IMPORTED_LOCATION "${static}"
  INTERFACE_LINK_LIBRARIES "${system_libraries}")

add_library(flexarena::shared SHARED IMPORTED GLOBAL)
set_target_properties(flexarena::shared PROPERTIES
  IMPORTED_LOCATION "${shared}"
  IMPORTED_IMPLIB "${import}"
  IMPORTED_NO_SONAME TRUE)

foreach(library flexarena::static flexarena::shared)
  target_include_directories(${library} INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/include")
  add_dependencies(${library} flexarena_cargo)
endforeach()

if(BUILD_SHARED_LIBS)
  add_library(flexarena::flexarena ALIAS flexarena::shared)
else()
  add_library(flexarena::flexarena ALIAS flexarena::static)
endif()
