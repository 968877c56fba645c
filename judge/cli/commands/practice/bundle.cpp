#include <fmt/format.h>

#include "cli/commands/command.hpp"
#include "support/fs/files.hpp"

namespace spar::cli {
namespace {

struct BundleOptions : SharedOptions {
  std::string out;
  bool force = false;
};

void write_bundle(const std::string& text, const Source& source, const BundleOptions& options) {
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

Exit run_bundle(const BundleOptions& options, App& app) {
  const Source source = app.read(options.file);
  const std::string text = app.bundled(source);
  if (!options.out.empty()) write_bundle(text, source, options);
  if (options.json) {
    app.console.print_document(
        json::document({{"source", text},
                        {"file", options.out.empty() ? json::Json() : json::Json(options.out)}}));
  } else if (options.out.empty()) {
    app.console.print_source(text);
  }
  return Exit::kSuccess;
}

}  // namespace

void declare_bundle(Usage& usage) {
  BundleOptions& options = usage.runs(run_bundle);
  usage.add("FILE", options.file, "Your source code").required();
  usage.add("--out FILE", options.out, "Write this file, not stdout");
  usage.add("--force", options.force, "Replace that file if it exists");
  usage.add_source_reading();
}

}  // namespace spar::cli
