#include <fmt/format.h>

#include "cli/app.hpp"
#include "cli/commands.hpp"
#include "json/documents.hpp"
#include "support/files.hpp"

namespace spar::cli {
namespace {

void write_bundle(const std::string& text, const Source& source, const Options& options) {
  if (write_if_absent(options.out, text)) return;
  std::vector<fs::path> parts{options.file};
  for (const auto& [name, header] : source.local_files)
    parts.push_back(fs::canonical(options.file).parent_path() / name);
  for (const fs::path& part : parts) {
    if (std::error_code unknown; fs::equivalent(part, options.out, unknown)) {
      throw InputError(
          fmt::format("'{}' is one of the files being bundled. Name another.", options.out));
    }
  }
  if (!options.force)
    throw InputError(fmt::format("'{}' exists. --force replaces it.", options.out));
  write_whole(options.out, text);
}

}  // namespace

Exit run_bundle(App& app) {
  const Options& options = app.options;
  const Source source = app.read(options.file);
  const std::string text = app.bundled(source);
  if (!options.out.empty()) write_bundle(text, source, options);
  if (options.json) {
    app.console.print_document(json::bundled(text, options.out));
  } else if (options.out.empty()) {
    app.console.print_source(text);
  }
  return Exit::kSuccess;
}

}  // namespace spar::cli
