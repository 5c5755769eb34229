include("${CMAKE_CURRENT_LIST_DIR}/targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/install.cmake")

# Builds the crate in the current source folder with Cargo, and offers its library as the targets of
# flexarena_targets. Any further arguments are Cargo's.
function(flexarena_cargo_library library target prefix include_folders)
  set(FLEXARENA_RUST_TARGET "" CACHE STRING "The Rust target triple, when cross-compiling")
  option(FLEXARENA_INSTALL "Whether to install the library" ${PROJECT_IS_TOP_LEVEL})
  find_program(FLEXARENA_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED NO_CMAKE_FIND_ROOT_PATH)

  # It is always a release build, which a debug program links to just as well.
  set(target_dir "${CMAKE_CURRENT_BINARY_DIR}/cargo")
  set(flags --manifest-path "${CMAKE_CURRENT_SOURCE_DIR}/Cargo.toml" --target-dir "${target_dir}"
    --release --quiet --config profile.release.lto=true ${ARGN})
  if(FLEXARENA_RUST_TARGET)
    list(APPEND flags --target "${FLEXARENA_RUST_TARGET}")
    set(built "${target_dir}/${FLEXARENA_RUST_TARGET}/release")
  elseif(CMAKE_CROSSCOMPILING)
    message(FATAL_ERROR "Set FLEXARENA_RUST_TARGET to the Rust triple of the target platform")
  else()
    set(built "${target_dir}/release")
  endif()

  set(static "${built}/${CMAKE_STATIC_LIBRARY_PREFIX}${library}${CMAKE_STATIC_LIBRARY_SUFFIX}")
  set(shared "")
  set(import "")
  # What Rust's standard library needs, as `rustc --print native-static-libs` lists it.
  set(system_libraries "")
  if(FLEXARENA_RUST_TARGET MATCHES "-none(-|$)")
    list(APPEND flags --crate-type staticlib --config "profile.release.opt-level='s'")
  elseif(WIN32)
    set(shared "${built}/${library}.dll")
    set(import "${built}/${CMAKE_IMPORT_LIBRARY_PREFIX}${library}.dll${CMAKE_STATIC_LIBRARY_SUFFIX}")
    set(system_libraries ntdll userenv ws2_32 dbghelp)
  else()
    find_package(Threads REQUIRED)
    set(shared "${built}/lib${library}${CMAKE_SHARED_LIBRARY_SUFFIX}")
    set(system_libraries ${CMAKE_THREAD_LIBS_INIT} ${CMAKE_DL_LIBS} m)
  endif()

  set(always "")
  if(FLEXARENA_INSTALL)
    set(always ALL)
    flexarena_install()
  endif()

  # It runs on every build, because only Cargo knows what is out of date.
  add_custom_target(${PROJECT_NAME}_cargo ${always}
    COMMAND "${FLEXARENA_CARGO}" rustc ${flags}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    BYPRODUCTS "${static}" ${shared} ${import}
    COMMENT "Building ${library} with Cargo"
    USES_TERMINAL VERBATIM)

  flexarena_targets(${target} ${prefix} "${static}" "${shared}" "${import}" "${include_folders}" "${system_libraries}")
  add_dependencies(${prefix}static ${PROJECT_NAME}_cargo)
  if(shared)
    add_dependencies(${prefix}shared ${PROJECT_NAME}_cargo)
  endif()
endfunction()
