#include "support/shared_library.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include "support/error.hpp"

namespace spar {

SharedLibrary::SharedLibrary(const char* file_name)
    : file_name_(file_name), handle_(dlopen(file_name, RTLD_LAZY)) {
  if (handle_ == nullptr)
    throw JudgeError(fmt::format("cannot load {}. Is it installed?", file_name));
}

void* SharedLibrary::address_of(const char* name) const {
  void* address = dlsym(handle_, name);
  if (address == nullptr)
    throw JudgeError(fmt::format("the installed {} lacks {}", file_name_, name));
  return address;
}

}  // namespace spar
