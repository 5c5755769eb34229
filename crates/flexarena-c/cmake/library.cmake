# Builds the crate in the current source folder with Cargo, and offers its library as three targets: TARGET,
# which follows BUILD_SHARED_LIBS, and PREFIX followed by "static" and by "shared".
function(flexarena_cargo_library library target prefix include_folders)
  set(FLEXARENA_RUST_TARGET "" CACHE STRING "The Rust target triple, when cross-compiling")
  find_program(FLEXARENA_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)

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

  set(static "${built}/${CMAKE_STATIC_LIBRARY_PREFIX}${library}${CMAKE_STATIC_LIBRARY_SUFFIX}")
  # What Rust's standard library needs, as `rustc --print native-static-libs` lists it.
  if(WIN32)
    set(shared "${built}/${library}.dll")
    set(import "${built}/${CMAKE_IMPORT_LIBRARY_PREFIX}${library}.dll${CMAKE_STATIC_LIBRARY_SUFFIX}")
    set(system_libraries ntdll userenv ws2_32 dbghelp)
  else()
    find_package(Threads REQUIRED)
    set(shared "${built}/lib${library}${CMAKE_SHARED_LIBRARY_SUFFIX}")
    set(import "")
    set(system_libraries ${CMAKE_THREAD_LIBS_INIT} ${CMAKE_DL_LIBS} m)
  endif()

  # It runs on every build, because only Cargo knows what is out of date. It is always a release
  # build, which a debug program links to just as well.
  add_custom_target(${PROJECT_NAME}_cargo
    COMMAND "${FLEXARENA_CARGO}" build --release --quiet --config profile.release.lto=true
      --target-dir "${target_dir}" ${target_flags}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    BYPRODUCTS "${static}" "${shared}" ${import}
    COMMENT "Building ${library} with Cargo"
    USES_TERMINAL VERBATIM)

  add_library(${prefix}static STATIC IMPORTED GLOBAL)
  set_target_properties(${prefix}static PROPERTIES
    IMPORTED_LOCATION "${static}"
    INTERFACE_LINK_LIBRARIES "${system_libraries}")

  add_library(${prefix}shared SHARED IMPORTED GLOBAL)
  set_target_properties(${prefix}shared PROPERTIES
    IMPORTED_LOCATION "${shared}"
    IMPORTED_IMPLIB "${import}"
    IMPORTED_NO_SONAME TRUE)

  foreach(kind static shared)
    target_include_directories(${prefix}${kind} INTERFACE ${include_folders})
    add_dependencies(${prefix}${kind} ${PROJECT_NAME}_cargo)
  endforeach()

  if(BUILD_SHARED_LIBS)
    add_library(${target} ALIAS ${prefix}shared)
  else()
    add_library(${target} ALIAS ${prefix}static)
  endif()
endfunction()
