#include "server/assets.hpp"

#include <md4c-html.h>

#include "support/error.hpp"
#include "support/shared_library.hpp"

namespace spar::online {
namespace {

struct Md4cHtml : SharedLibrary {
  Md4cHtml() : SharedLibrary("libmd4c-html.so.0") {}

  SPAR_IMPORT(md_html);
};

}  // namespace

std::string html_from_markdown(const std::string& markdown) {
  static const Md4cHtml library;
  const auto append = [](const char* text, MD_SIZE size, void* html) {
    static_cast<std::string*>(html)->append(text, size);
  };
  std::string html;
  if (library.md_html(markdown.data(), static_cast<MD_SIZE>(markdown.size()), append, &html,
                      MD_FLAG_NOHTML | MD_FLAG_TABLES | MD_FLAG_LATEXMATHSPANS, 0) != 0) {
    throw JudgeError("cannot render Markdown");
  }
  return html;
}

}  // namespace spar::online
