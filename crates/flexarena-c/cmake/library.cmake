include("${CMAKE_CURRENT_LIST_DIR}/targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/install.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/toolchain.cmake")

# Builds the crate in the current source folder with Cargo, and offers its library as the targets of
# flexarena_targets. Any further arguments are Cargo's.
function(flexarena_cargo_library library target prefix include_folders)
  set(FLEXARENA_RUST_TARGET "" CACHE STRING "The Rust target triple, if it is not to be told from the toolchain")
  option(FLEXARENA_INSTALL "Whether to install the library" ${PROJECT_IS_TOP_LEVEL})
  find_program(FLEXARENA_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED NO_CMAKE_FIND_ROOT_PATH)

  flexarena_rust_targets(rust_targets)
  # It is always a release build, which a debug program links to just as well.
  set(target_dir "${CMAKE_CURRENT_BINARY_DIR}/cargo")
  set(flags --manifest-path "${CMAKE_CURRENT_SOURCE_DIR}/Cargo.toml" --target-dir "${target_dir}"
    --release --quiet ${ARGN})
  set(static "${CMAKE_STATIC_LIBRARY_PREFIX}${library}${CMAKE_STATIC_LIBRARY_SUFFIX}")
  set(shared "")
  set(import "")
  # What Rust's standard library needs, as `rustc --print native-static-libs` lists it.
  set(system_libraries "")
  set(hides_symbols FALSE)
  if(rust_targets MATCHES "-none(-|$)")
    list(APPEND flags --crate-type staticlib --config profile.release.lto=true
      --config "profile.release.opt-level='s'")
  elseif(WIN32)
    set(shared "${library}.dll")
    set(import "${CMAKE_IMPORT_LIBRARY_PREFIX}${library}.dll${CMAKE_STATIC_LIBRARY_SUFFIX}")
    set(system_libraries ntdll userenv ws2_32 dbghelp)
  else()
    find_package(Threads REQUIRED)
    set(shared "lib${library}${CMAKE_SHARED_LIBRARY_SUFFIX}")
    set(system_libraries ${CMAKE_THREAD_LIBS_INIT} ${CMAKE_DL_LIBS} m)
    # Link-time optimisation merges the standard library into ours, where a few of its symbols stay global
    # and clash with those of any other Rust library. So it is used only where they can be hidden.
    if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF AND CMAKE_OBJCOPY)
      list(APPEND flags --config profile.release.lto=true)
      set(hides_symbols TRUE)
    endif()
  endif()

  flexarena_cargo_commands(commands built)
  foreach(kind static shared import)
    if(${kind})
      set(${kind} "${built}/${${kind}}")
    endif()
  endforeach()
  if(hides_symbols)
    flexarena_hide_standard_library(commands static)
  endif()

  set(always "")
  if(FLEXARENA_INSTALL)
    set(always ALL)
    flexarena_install()
  endif()

  # It runs on every build, because only Cargo knows what is out of date.
  add_custom_target(${PROJECT_NAME}_cargo ${always}
    ${commands}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    BYPRODUCTS "${static}" ${shared} ${import}
    COMMENT "Building ${library} with Cargo"
    USES_TERMINAL VERBATIM)

  flexarena_targets(${target} ${prefix} "${static}" "${shared}" "${import}" "${include_folders}" "${system_libraries}")
  add_dependencies(${prefix}static ${PROJECT_NAME}_cargo)
  if(shared)
    add_dependencies(${prefix}shared ${PROJECT_NAME}_cargo)
  endif()
  set(FLEXARENA_RUST_TARGETS "${rust_targets}" PARENT_SCOPE)
endfunction()

# Sets COMMANDS to those that build the libraries, and FOLDER to where they leave them. It reads the
# variables of flexarena_cargo_library.
function(flexarena_cargo_commands commands_variable folder_variable)
  # Make does not share its job server with a custom command, and Cargo would warn of that.
  set(cargo "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=MFLAGS "${FLEXARENA_CARGO}")
  if(APPLE AND CMAKE_OSX_DEPLOYMENT_TARGET)
    set(platform IPHONEOS)
    if(CMAKE_SYSTEM_NAME STREQUAL Darwin)
      set(platform MACOSX)
    endif()
    list(PREPEND cargo "${CMAKE_COMMAND}" -E env ${platform}_DEPLOYMENT_TARGET=${CMAKE_OSX_DEPLOYMENT_TARGET})
  endif()
  # rustc finds the linkers of Apple and Microsoft by itself.
  set(linker "")
  if(CMAKE_CROSSCOMPILING AND shared AND NOT APPLE AND NOT MSVC)
    flexarena_linker_arguments(linker)
    list(PREPEND linker --)
  endif()

  set(commands "")
  set(folder "${target_dir}/release")
  if(NOT rust_targets)
    set(commands COMMAND ${cargo} rustc ${flags})
  endif()
  foreach(rust_target IN LISTS rust_targets)
    list(APPEND commands COMMAND ${cargo} rustc ${flags} --target ${rust_target} ${linker})
    set(folder "${target_dir}/${rust_target}/release")
  endforeach()

  list(LENGTH rust_targets count)
  if(count GREATER 1)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}")
    foreach(name ${static} ${shared})
      list(TRANSFORM rust_targets REPLACE "(.+)" "${target_dir}/\\1/release/${name}" OUTPUT_VARIABLE parts)
      list(APPEND commands COMMAND lipo -create ${parts} -output "${folder}/${name}")
    endforeach()
  endif()
  set(${commands_variable} ${commands} PARENT_SCOPE)
  set(${folder_variable} "${folder}" PARENT_SCOPE)
endfunction()

# Adds COMMANDS that copy a static LIBRARY, so that it defines nothing by a name of the standard library's,
# and sets LIBRARY to the copy.
function(flexarena_hide_standard_library commands_variable library_variable)
  cmake_path(GET ${library_variable} FILENAME name)
  set(copy "${CMAKE_CURRENT_BINARY_DIR}/${name}")
  set(${commands_variable} ${${commands_variable}}
    COMMAND "${CMAKE_OBJCOPY}" --enable-deterministic-archives --wildcard
      --localize-symbol=_R*_3std* --localize-symbol=_ZN3std*
      --redefine-sym rust_eh_personality=${PROJECT_NAME}_eh_personality
      --redefine-sym DW.ref.rust_eh_personality=DW.ref.${PROJECT_NAME}_eh_personality
      "${${library_variable}}" "${copy}.new"
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${copy}.new" "${copy}"
    PARENT_SCOPE)
  set(${library_variable} "${copy}" PARENT_SCOPE)
endfunction()
