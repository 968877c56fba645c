#include "cli/commands/practice/starter_options.hpp"

#include <fmt/format.h>

#include "problem/cases/input_shape.hpp"
#include "problem/starter/starter.hpp"
#include "support/decode.hpp"
#include "support/fs/files.hpp"

namespace spar::cli {

void StarterOptions::declare(Usage& usage, const std::string& language_help) {
  usage.add("--lang NAME", language, language_help);
  usage.add("--template FILE", template_file, "Start from this file of yours");
  usage.footer(
      "Your own template for C++ is ~/.config/spar/templates/template.cpp, and so on.\n"
      "A line with `spar:read` in it marks where the input is read.");
}

const Language& StarterOptions::starter_language(const fs::path& new_file,
                                                 const FolderSettings& settings, App& app) const {
  if (language) return app.languages().named(*language);
  if (!new_file.empty()) return app.languages().of_file(new_file);
  const Language* claimant = app.languages().claiming(template_file.value_or(""));
  if (claimant != nullptr) return *claimant;
  return settings.language != nullptr ? *settings.language : app.languages().named("cpp");
}

std::string StarterOptions::template_for(const Language& chosen, const FolderSettings& settings,
                                         App& app) const {
  if (template_file) {
    const Language* claimant = app.languages().claiming(*template_file);
    if (claimant != nullptr && claimant->syntax != chosen.syntax) {
      app.console.warn(fmt::format("the template is {}, but the new source is {}", claimant->title,
                                   chosen.title));
    }
    return read_text(*template_file, Source::kSizeLimit);
  }
  for (const fs::path& own : settings.templates) {
    if (is_one_of(own.extension().string(), chosen.extensions))
      return read_text(own, Source::kSizeLimit);
  }
  for (const std::string& extension : chosen.extensions) {
    const fs::path own = app.places.templates() / ("template" + extension);
    if (is_file(own)) return read_text(own, Source::kSizeLimit);
  }
  return chosen.starter;
}

std::string StarterOptions::reading_for(const Problem& given, const Language& chosen,
                                        App& app) const {
  try {
    return reading_code(shape ? read_shape_file(*shape) : shape_for_starter(given),
                        given.teaching.input, chosen);
  } catch (const InputError& fault) {
    app.console.warn(fmt::format("the new source does not read the input: {}", fault.what()));
    return "";
  }
}

}  // namespace spar::cli
