# What Cargo has to know of CMake's toolchain.

# Sets RESULT to Rust's names for the platforms that are built for. There are several for a universal binary
# on an Apple system, and none for the machine's own.
function(flexarena_rust_targets result)
  set(targets "")
  if(FLEXARENA_RUST_TARGET)
    set(targets "${FLEXARENA_RUST_TARGET}")
  elseif(APPLE AND CMAKE_OSX_ARCHITECTURES)
    list(TRANSFORM CMAKE_OSX_ARCHITECTURES REPLACE "^arm64$" aarch64 OUTPUT_VARIABLE targets)
    string(TOLOWER "${CMAKE_SYSTEM_NAME}" system)
    list(TRANSFORM targets APPEND "-apple-${system}")
    if(CMAKE_OSX_SYSROOT MATCHES "[Ss]imulator")
      list(TRANSFORM targets APPEND -sim REGEX ^aarch64)
    endif()
  elseif(CMAKE_CROSSCOMPILING)
    flexarena_cross_target(targets)
    if(NOT targets)
      message(FATAL_ERROR "Rust's name for the target of ${CMAKE_C_COMPILER} is not known. Set "
        "FLEXARENA_RUST_TARGET to one that `rustc --print target-list` has.")
    endif()
  endif()
  set(${result} "${targets}" PARENT_SCOPE)
endfunction()

# Tells the target from the macros that the C compiler defines with the toolchain's flags.
function(flexarena_cross_target result)
  flexarena_compiler_flags(flags)
  set(empty "${CMAKE_CURRENT_BINARY_DIR}/empty.c")
  file(TOUCH "${empty}")
  execute_process(COMMAND "${CMAKE_C_COMPILER}" ${flags} -dM -E "${empty}" OUTPUT_VARIABLE macros ERROR_QUIET)

  # The first pattern that matches counts.
  set(processor "")
  foreach(pair "__x86_64__ :x86_64" "__i386__ :i686" "__aarch64__ :aarch64" "__riscv_xlen 64:riscv64gc"
      "__ARM_ARCH_6M__ :thumbv6m" "__ARM_ARCH_7M__ :thumbv7m" "__ARM_ARCH_7EM__ :thumbv7em"
      "__ARM_ARCH_8M_BASE__ :thumbv8m.base" "__ARM_ARCH_8(_1)?M_MAIN__ :thumbv8m.main"
      "__ARM_ARCH [78]:armv7" "__arm__ :arm"
      "__riscv_float_abi_single :riscv32imafc" "__riscv_atomic :riscv32imac" "__riscv_xlen 32:riscv32imc")
    string(REPLACE ":" ";" pair "${pair}")
    list(POP_FRONT pair pattern name)
    if(macros MATCHES "${pattern}")
      set(processor ${name})
      break()
    endif()
  endforeach()

  set(abi "")
  if(processor MATCHES "^(arm|thumb)" AND macros MATCHES "__ARM_PCS_VFP ")
    set(abi eabihf)
  elseif(processor MATCHES "^(arm|thumb)")
    set(abi eabi)
  endif()

  set(target "")
  if(processor MATCHES "^thumb")
    set(target ${processor}-none-${abi})
  elseif(processor MATCHES "^riscv32")
    set(target ${processor}-unknown-none-elf)
  elseif(processor AND macros MATCHES "__ANDROID__ ")
    set(target ${processor}-linux-android${abi})
  elseif(processor AND macros MATCHES "__linux__ ")
    execute_process(COMMAND "${CMAKE_C_COMPILER}" ${flags} -dumpmachine OUTPUT_VARIABLE machine)
    if(machine MATCHES musl)
      set(target ${processor}-unknown-linux-musl${abi})
    else()
      set(target ${processor}-unknown-linux-gnu${abi})
    endif()
  elseif(processor AND macros MATCHES "__MINGW32__ ")
    set(target ${processor}-pc-windows-gnu)
  endif()
  set(${result} "${target}" PARENT_SCOPE)
endfunction()

# Sets RESULT to the flags that choose the C compiler's platform.
function(flexarena_compiler_flags result)
  separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS}")
  list(FILTER flags INCLUDE REGEX "^(-m|--target=|--sysroot=|--gcc-toolchain=)")
  if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILER_ID MATCHES Clang)
    list(APPEND flags "--target=${CMAKE_C_COMPILER_TARGET}")
  endif()
  if(CMAKE_SYSROOT)
    list(APPEND flags "--sysroot=${CMAKE_SYSROOT}")
  endif()
  set(${result} ${flags} PARENT_SCOPE)
endfunction()

# Sets RESULT to the arguments that have rustc link a shared library with the C compiler.
function(flexarena_linker_arguments result)
  flexarena_compiler_flags(flags)
  separate_arguments(linker_flags NATIVE_COMMAND "${CMAKE_SHARED_LINKER_FLAGS}")
  list(APPEND flags ${linker_flags})
  list(TRANSFORM flags PREPEND -Clink-arg=)
  set(${result} "-Clinker=${CMAKE_C_COMPILER}" ${flags} PARENT_SCOPE)
endfunction()
