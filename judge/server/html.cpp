#include "server/assets.hpp"

#include <md4c-html.h>

#include "problem/statement/statement.hpp"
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
  const std::string text = with_prices_escaped(markdown);
  std::string html;
  if (library.md_html(text.data(), static_cast<MD_SIZE>(text.size()), append, &html,
                      MD_FLAG_NOHTML | MD_FLAG_TABLES | MD_FLAG_LATEXMATHSPANS, 0) != 0) {
    throw JudgeError("cannot render Markdown");
  }
  return html;
}

}  // namespace spar::online
