# Installs what flexarena_cargo_library builds, whose variables it reads: the libraries, the headers, a
# CMake package and a pkg-config file. The last two have the project's name, and can be moved with the rest.
function(flexarena_install)
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  set(templates "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
  set(package "${CMAKE_INSTALL_LIBDIR}/cmake/${PROJECT_NAME}")

  foreach(kind static shared import)
    set(folder "${CMAKE_INSTALL_LIBDIR}")
    if(WIN32 AND kind STREQUAL "shared")
      set(folder "${CMAKE_INSTALL_BINDIR}")
    endif()
    set(installed_${kind} "")
    if(${kind})
      install(FILES "${${kind}}" DESTINATION "${folder}")
      cmake_path(GET ${kind} FILENAME name)
      cmake_path(APPEND installed_${kind} "\${PACKAGE_PREFIX_DIR}" "${folder}" "${name}")
    endif()
  endforeach()
  set(installed_headers "")
  if(include_folders)
    install(DIRECTORY "${include_folders}/${FLEXARENA_HEADER_FOLDER}" TYPE INCLUDE FILES_MATCHING PATTERN "*.h")
    cmake_path(APPEND installed_headers "\${PACKAGE_PREFIX_DIR}" "${CMAKE_INSTALL_INCLUDEDIR}")
  endif()

  configure_package_config_file("${templates}/config.cmake.in" ${PROJECT_NAME}-config.cmake
    INSTALL_DESTINATION "${package}")
  write_basic_package_version_file(${PROJECT_NAME}-config-version.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES "${templates}/targets.cmake"
    "${CMAKE_CURRENT_BINARY_DIR}/${PROJECT_NAME}-config.cmake"
    "${CMAKE_CURRENT_BINARY_DIR}/${PROJECT_NAME}-config-version.cmake"
    DESTINATION "${package}")

  cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR BASE_DIRECTORY "${CMAKE_INSTALL_FULL_LIBDIR}"
    OUTPUT_VARIABLE headers_from_libraries)
  list(TRANSFORM system_libraries REPLACE "^([a-z].*)" "-l\\1" OUTPUT_VARIABLE link_flags)
  list(JOIN link_flags " " link_flags)
  configure_file("${templates}/package.pc.in" ${PROJECT_NAME}.pc @ONLY)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${PROJECT_NAME}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()
