#include <fmt/format.h>

#include <array>

#include "problem/formats/polygon/parts.hpp"
#include "problem/statement/statement.hpp"
#include "support/decode.hpp"

namespace spar::polygon {

void read_texts(const Setting& root, Problem& problem) {
  std::string language;
  for (const Setting& name : root.all("names/name")) {
    if (!language.empty() && name.text_of("language") != "english") continue;
    language = name.text_of("language");
    problem.title = name.text_of("value", problem.name);
  }
  const auto file_in = [&](const char* folder, const std::string& name) {
    return package::optional_file(
        problem.folder,
        fmt::format("{}/{}/{}", folder, language.empty() ? "english" : language, name));
  };
  const fs::path legend = file_in("statement-sections", "legend.tex");
  const fs::path main = legend.empty() ? file_in("statements", "problem-properties.json") : legend;
  if (main.empty()) return;
  const Setting properties =
      Setting::parse(legend.empty() ? read_text(main, mebibytes(16)) : "{}", main);

  constexpr std::array<std::pair<const char*, const char*>, 6> kSections{
      {{"legend", ""},
       {"input", "Input"},
       {"output", "Output"},
       {"interaction", "Interaction"},
       {"scoring", "Scoring"},
       {"notes", "Notes"}}};
  std::string tex;
  for (const auto& [key, heading] : kSections) {
    const fs::path file = file_in("statement-sections", key + std::string(".tex"));
    std::string text = file.empty() ? "" : read_text(file, Setting::kSizeLimit);
    if (const auto value = properties.find(key); value && value->is_text())
      text = replace_all(value->text(), "\r", "");
    if (trim(text).empty()) continue;
    tex += (*heading == 0 ? "" : fmt::format("\\section{{{}}}", heading)) + text + "\n\n";
  }
  problem.teaching.statement = main;
  problem.teaching.texts_folder = main.parent_path();
  problem.teaching.composed_statement = markdown_from_tex(tex);
}

}  // namespace spar::polygon
