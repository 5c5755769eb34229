# Offers a library as three targets: TARGET, which follows BUILD_SHARED_LIBS, and PREFIX followed by
# "static" and by "shared". Bare metal has no shared one. The build and an installed package both use it.
function(flexarena_targets target prefix static shared import include_folders system_libraries)
  add_library(${prefix}static STATIC IMPORTED GLOBAL)
  set_target_properties(${prefix}static PROPERTIES
    IMPORTED_LOCATION "${static}"
    INTERFACE_INCLUDE_DIRECTORIES "${include_folders}"
    INTERFACE_LINK_LIBRARIES "${system_libraries}")

  if(shared)
    cmake_path(GET shared FILENAME soname)
    if(APPLE)
      set(soname "@rpath/${soname}")
    endif()
    add_library(${prefix}shared SHARED IMPORTED GLOBAL)
    set_target_properties(${prefix}shared PROPERTIES
      IMPORTED_LOCATION "${shared}"
      IMPORTED_IMPLIB "${import}"
      IMPORTED_SONAME "${soname}"
      INTERFACE_INCLUDE_DIRECTORIES "${include_folders}")
  endif()

  if(shared AND BUILD_SHARED_LIBS)
    add_library(${target} ALIAS ${prefix}shared)
  else()
    add_library(${target} ALIAS ${prefix}static)
  endif()
endfunction()
