// Loaded ahead of Triton, which takes tokens only as arguments. Every user can read a command line, so
// process.py puts placeholders there, and sends the real arguments through standard input.
#include <dlfcn.h>

#include <cstdio>
#include <cstring>

// glibc passes the same array that `main` will get. The text that `ps` shows stays as it is.
__attribute__((constructor)) static void read_private_arguments(int count, char** arguments) {
  // A script that starts Triton would put them on a command line again.
  if (!dlsym(RTLD_DEFAULT, "TRITONSERVER_ServerNew")) return;
  for (int index = 1; index < count; ++index) {
    if (std::strcmp(arguments[index], "--quakeserve-private-argument") != 0) continue;
    char* text = nullptr;
    size_t size = 0;
    if (getdelim(&text, &size, '\0', stdin) > 0) arguments[index] = text;
  }
}
