#pragma once

#include <optional>
#include <string>

#include "server/http/message.hpp"
#include "support/fs/fd.hpp"

namespace spar::online {

/// The media type that goes with a file's extension. Empty for a kind that is not served.
std::string media_type_of(const fs::path& file);

/// The pages' files, read once. No request names a path on the disk.
class Assets {
 public:
  /// `kit` holds web/, and the libraries katex/ and codemirror/.
  explicit Assets(const fs::path& kit);

  /// Nothing if the path is neither a page nor an asset.
  std::optional<http::Response> answer(const http::Request& request) const;

 private:
  void add(const fs::path& file, const fs::path& address);

  std::map<std::string, http::Response> by_path_;
};

/// HTML in the Markdown stays text. Maths becomes <x-equation>. The addresses of links and images
/// are left as they are, for the page to judge.
std::string html_from_markdown(const std::string& markdown);

}  // namespace spar::online
