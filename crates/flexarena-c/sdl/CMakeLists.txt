# A mail client in immediate mode, in a window of SDL2's. It needs SDL2_ttf and a TrueType font.
cmake_minimum_required(VERSION 3.21)
project(flexarena_mail LANGUAGES C)

add_subdirectory(.. flexarena)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SDL REQUIRED IMPORTED_TARGET sdl2 SDL2_ttf)
find_file(MAIL_FONT NAMES DejaVuSans.ttf Arial.ttf arial.ttf REQUIRED
  PATHS /usr/share/fonts /System/Library/Fonts C:/Windows/Fonts PATH_SUFFIXES truetype/dejavu TTF Supplemental)

add_executable(mail mail.c window.c)
target_compile_definitions(mail PRIVATE FONT="${MAIL_FONT}")
target_link_libraries(mail PRIVATE flexarena::static PkgConfig::SDL)
