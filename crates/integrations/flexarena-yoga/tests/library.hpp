// One of the two libraries, loaded so that both can be in a program at once.
#pragma once

#include <dlfcn.h>
#include <yoga/Yoga.h>

#include <cstdio>
#include <cstdlib>

struct Library {
  int index;
  void* handle;

  Library(int index, const char* path) : index(index), handle(dlopen(path, RTLD_NOW | RTLD_LOCAL)) {}

  void* find(const char* name) const {
    if (void* symbol = handle ? dlsym(handle, name) : nullptr) return symbol;
    std::fprintf(stderr, "library %d has no %s\n", index, name);
    std::exit(1);
  }
};

inline const Library REAL(0, REAL_YOGA), OURS(1, OUR_YOGA);
inline const Library* library = &REAL;

// A function of the current library: YG(NodeNew)().
#define YG(name)                                                                 \
  ([] {                                                                          \
    static void* const found[] = {REAL.find("YG" #name), OURS.find("YG" #name)}; \
    return reinterpret_cast<decltype(&YG##name)>(found[library->index]);         \
  }())
