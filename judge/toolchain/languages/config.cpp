#include "toolchain/languages/language.hpp"

#include "support/fs/files.hpp"

namespace spar {

Config Config::load(const fs::path& file) {
  if (!is_file(file)) return {Languages()};
  const Setting root = Setting::load(file);
  root.require_schema(1);
  root.allow_only({"schema", "languages", "cache_mib"});
  Config config{Languages(root.find("languages"))};
  if (const auto size = root.find("cache_mib")) {
    config.cache_capacity = mebibytes(size->integer(1, 1 << 30));
  }
  return config;
}

}  // namespace spar
