#pragma once

#include <string>

#include "support/fs/fd.hpp"

namespace spar {

/// Where spar keeps things for this user. All are absolute, and none need exist yet.
struct Places {
  fs::path cache;
  fs::path data;
  fs::path config_file;

  /// Holds the user's own starters.
  fs::path templates() const { return config_file.parent_path() / "templates"; }

  /// Holds headers that problems use and do not ship, such as testlib.h.
  fs::path headers() const { return config_file.parent_path() / "include"; }

  /// Under SPAR_HOME if that is set, else as the XDG base directory specification says.
  static Places from_environment();
};

std::string host_name();

/// The value of an environment variable; empty if it is not set.
std::string environment_variable(const std::string& name);

}  // namespace spar
