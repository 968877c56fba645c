#pragma once

#include "toolchain/languages/language.hpp"

namespace spar {

/// What the user's config file says, or the defaults where there is none.
struct Config {
  Languages languages;
  Bytes cache_capacity = mebibytes(2048);

  static Config load(const fs::path& file);
};

}  // namespace spar
