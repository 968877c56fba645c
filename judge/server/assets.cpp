#include "server/assets.hpp"

#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "support/hash.hpp"

namespace spar::online {

std::string media_type_of(const fs::path& file) {
  static const std::map<std::string, std::string> kTypes{{".html", "text/html; charset=utf-8"},
                                                         {".css", "text/css; charset=utf-8"},
                                                         {".js", "text/javascript; charset=utf-8"},
                                                         {".woff2", "font/woff2"},
                                                         {".svg", "image/svg+xml"},
                                                         {".png", "image/png"},
                                                         {".jpg", "image/jpeg"},
                                                         {".jpeg", "image/jpeg"},
                                                         {".gif", "image/gif"}};
  const auto found = kTypes.find(to_lower(file.extension().string()));
  return found != kTypes.end() ? found->second : "";
}

Assets::Assets(const fs::path& kit) {
  add(kit / "web", "/assets");
  for (const char* part : {"katex/katex.min.js", "katex/katex.min.css", "katex/fonts",
                           "codemirror/lib", "codemirror/addon", "codemirror/mode"}) {
    add(kit / part, fs::path("/assets") / part);
  }
}

std::optional<http::Response> Assets::answer(const http::Request& request) const {
  // All pages are one document, whose script reads the address. /NAME has its web/pages/NAME.js.
  const std::string section = request.path.substr(0, request.path.find('/', 1));
  const bool is_page = section == "/" || by_path_.contains("/assets/pages" + section + ".js");
  const auto found = by_path_.find(is_page ? "/assets/index.html" : request.path);
  if (found == by_path_.end()) return std::nullopt;
  const http::Response& whole = found->second;
  // A proxy that compresses marks the tag as weak.
  const bool is_cached = request.header("if-none-match").ends_with(whole.headers.at("ETag"));
  return http::Response{.status = is_cached ? http::Status::kNotModified : http::Status::kOk,
                        .headers = whole.headers,
                        .lasting_body = whole.body};
}

void Assets::add(const fs::path& file, const fs::path& address) {
  if (is_folder(file)) {
    for (const fs::path& inner : list_folder(file)) add(inner, address / inner.filename());
    return;
  }
  if (!is_file(file)) throw JudgeError("the pages need " + file.string() + ", which is missing");
  const std::string type = media_type_of(file);
  if (type.empty()) return;
  http::Response& response = by_path_[address] = {.body = read_file(file)};
  response.headers = {{"Content-Type", type},
                      {"Cache-Control", "no-cache"},
                      {"ETag", '"' + digest({response.body}).substr(0, 16) + '"'}};
}

}  // namespace spar::online
