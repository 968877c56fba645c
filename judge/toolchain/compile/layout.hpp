#pragma once

#include <string>

#include "toolchain/sources/source.hpp"

namespace spar {

/// Where a source's copy lies in a build's folder. The copy has a name of spar's choosing, so the
/// author's name for it, however odd, reaches neither a command line nor the cache key.
class Layout {
 public:
  explicit Layout(const Source& source);

  /// The folder that holds the copy, from the build's folder.
  const fs::path& home() const { return home_; }
  const std::string& file_name() const { return file_name_; }
  const std::string& main_class() const { return main_class_; }

  /// Copies the source and its local files into a build's folder.
  void write(const Source& source, const fs::path& build) const;

  /// A tool's message with the author's file name put back, and without the build's folder.
  std::string restore_names(std::string_view message, const fs::path& build) const;

 private:
  fs::path home_ = "src";
  std::string file_name_;
  std::string authors_name_;
  std::string main_class_;
};

}  // namespace spar
