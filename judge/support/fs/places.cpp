#include "support/fs/places.hpp"

#include <unistd.h>

#include <array>
#include <cstdlib>

#include "support/error.hpp"

namespace spar {
namespace {

fs::path xdg_folder(const std::string& variable, const fs::path& under_home) {
  // The specification has relative paths ignored.
  if (const fs::path base = environment_variable(variable); base.is_absolute()) {
    return base / "spar";
  }
  const fs::path home = environment_variable("HOME");
  if (!home.is_absolute()) {
    throw InputError("HOME is not set. Set it, or set SPAR_HOME to a folder that spar may use.");
  }
  return home / under_home / "spar";
}

}  // namespace

Places Places::from_environment() {
  if (const std::string home = environment_variable("SPAR_HOME"); !home.empty()) {
    const fs::path root = fs::absolute(home);
    return {root / "cache", root / "data", root / "config.json"};
  }
  return {xdg_folder("XDG_CACHE_HOME", ".cache"), xdg_folder("XDG_DATA_HOME", ".local/share"),
          xdg_folder("XDG_CONFIG_HOME", ".config") / "config.json"};
}

std::string host_name() {
  std::array<char, 256> name{};
  gethostname(name.data(), name.size() - 1);
  return name.data();
}

std::string environment_variable(const std::string& name) {
  const char* value = std::getenv(name.c_str());
  return value == nullptr ? "" : value;
}

}  // namespace spar
