#pragma once

#include <string>
#include <vector>

#include "support/fs/fd.hpp"

// A file pack is several named files in one, for carrying them into a sandbox and out of it.

namespace spar {

/// One of a file pack's files.
struct Packed {
  /// A relative path. One that ends with a slash is a folder.
  std::string name;
  std::uint64_t offset;
  Bytes size;

  /// Appends its content to `file`.
  void copy(const Fd& file_pack, const Fd& file) const;
};

/// Appends a file to the file pack, or a folder if `content` is empty.
void pack(const Fd& file_pack, const std::string& name, const Fd& content);

/// Appends the regular files at or under `path`, as `name`. Nothing if there are none.
void pack_tree(const Fd& file_pack, const std::string& name, const fs::path& path);

std::vector<Packed> contents_of(const Fd& file_pack);

void unpack(const Fd& file_pack, const fs::path& folder);

}  // namespace spar
