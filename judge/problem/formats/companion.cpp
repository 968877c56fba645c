#include "problem/formats/companion.hpp"

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "problem/formats/loaders.hpp"
#include "problem/source_link.hpp"
#include "support/error.hpp"
#include "support/fs/files.hpp"

namespace spar {
namespace {

std::string manifest_for(const Setting& payload) {
  const double milliseconds = payload["timeLimit"].number(1, 1000 * Budget::kMostSeconds);
  const double megabytes = payload["memoryLimit"].number(1, Budget::kMostMebibytes);
  nlohmann::ordered_json manifest{
      {"schema", 1},
      {"title", payload["name"].text()},
      {"url", payload.text_of("url")},
      {"limits", {{"time_seconds", milliseconds / 1000}, {"memory_mib", std::llround(megabytes)}}}};
  if (payload.is_set("interactive")) manifest["interactive"] = true;
  const auto type_of = [&](const std::string& side) {
    const auto stream = payload.find(side);
    return stream ? stream->text_of("type") : "";
  };
  // In the Hacker Cup one downloads the input and uploads the output, so the names of those files
  // ask nothing of the program.
  const bool is_run_at_home = type_of("input") == "regex";
  for (const std::string side : {"input", "output"}) {
    if (is_run_at_home || type_of(side) != "file") continue;
    const Setting name = payload[side]["fileName"];
    if (!is_plain_file_name(name.text())) name.reject("must be a file's name, with no folder");
    manifest[side + "_file"] = name.text();
  }
  return manifest.dump(2) + '\n';
}

bool holds_same_problem(const fs::path& folder, const Setting& payload) {
  try {
    const Setting manifest = Setting::load(folder / kManifest);
    const std::string url = payload.text_of("url");
    return manifest.text_of("url") == url &&
           (!url.empty() || manifest["title"].text() == payload["name"].text());
  } catch (const InputError&) {
    return false;
  }
}

using FolderTest = std::function<bool(const fs::path&)>;

bool any_folder(const fs::path& /*folder*/) { return true; }

/// The first of NAME, NAME-2 and so on that `may_take` allows, and that is free or a folder. Never
/// a link.
fs::path claim_folder(const fs::path& parent, const std::string& name,
                      const FolderTest& may_take = any_folder) {
  for (int number = 1;; ++number) {
    fs::path folder = parent / (number == 1 ? name : fmt::format("{}-{}", name, number));
    const fs::file_status status = fs::symlink_status(folder);
    if ((fs::exists(status) && !fs::is_directory(status)) || !may_take(folder)) continue;
    make_folders(folder);
    return folder;
  }
}

void write_new(const fs::path& path, std::string_view content, Received& received) {
  if (write_if_absent(path, content)) return;
  if (!is_file(path) || read_file(path) != content) {
    received.kept.push_back(path.lexically_relative(received.starter.parent_path()));
  }
}

/// Makes the folders, and chooses the source's name.
Received place_for(const Setting& problem, const Destination& destination) {
  const PathPattern pattern = destination.pattern.value_or(PathPattern::usual_for(problem));
  Strings folders = pattern.folders_for(problem);
  const std::string own_name = pattern.gives_own_folder() ? folders.back() : "";
  if (pattern.gives_own_folder()) folders.pop_back();
  fs::path home = destination.folder;
  for (const std::string& name : folders) home = claim_folder(home, name);

  const auto is_free_or_same = [&](const fs::path& folder) {
    return !fs::exists(folder) || holds_same_problem(folder, problem);
  };
  std::string stem = pattern.stem_for(problem);
  if (stem.empty()) stem = destination.language.syntax == Syntax::kJava ? "Main" : "main";
  const Strings& extensions = destination.language.extensions;
  const std::string extension =
      is_one_of(pattern.extension(), extensions) ? pattern.extension() : extensions.front();
  if (pattern.gives_own_folder()) {
    const fs::path folder = claim_folder(home, own_name, is_free_or_same);
    return {problem["name"].text(), folder, folder / (stem + extension)};
  }

  // Sources share the folder, so each problem is kept out of sight, and its source is linked to it.
  const fs::path notes = notes_folder_of(home / stem);
  require_no_link(notes / "problems", notes);
  const auto source_for = [&](const fs::path& folder) {
    return home / (folder.filename().string() + extension);
  };
  const fs::path folder = claim_folder(notes / "problems", stem, [&](const fs::path& found) {
    const auto link = SourceLink::of(source_for(found));
    // A source of the user's own may have other cases.
    if (!is_file(source_for(found))) return is_free_or_same(found);
    return link && fs::weakly_canonical(link->problem) == fs::weakly_canonical(found) &&
           is_free_or_same(found);
  });
  SourceLink{folder}.save_for(source_for(folder), false);
  return {problem["name"].text(), folder, source_for(folder)};
}

}  // namespace

Received receive_problem(const std::string& payload, const Destination& destination,
                         const StarterMaker& starter) {
  constexpr std::size_t kMostSamples = 1000;
  const Setting problem = Setting::parse(payload, "the problem");
  const std::string manifest = manifest_for(problem);
  std::vector<std::pair<std::string, std::string>> samples;
  for (const Setting& test : problem["tests"].items()) {
    samples.emplace_back(test["input"].text(), test["output"].text());
  }
  if (samples.size() > kMostSamples)
    problem["tests"].reject(fmt::format("has over {} cases", kMostSamples));

  Received received = place_for(problem, destination);
  received.sample_count = samples.size();
  const fs::path folder = received.folder;
  write_new(folder / kManifest, manifest, received);
  const fs::path cases = claim_folder(folder, "samples");
  for (std::size_t index = 0; index < samples.size(); ++index) {
    // Half of a new sample beside half of the user's own would be a wrong case.
    const fs::path input = cases / fmt::format("{}.in", index + 1);
    const std::size_t kept_before = received.kept.size();
    write_new(input, samples[index].first, received);
    if (received.kept.size() > kept_before) continue;
    write_new(fs::path(input).replace_extension(".ans"), samples[index].second, received);
  }
  write_new(received.starter, starter(folder, problem.text_of("group")), received);
  return received;
}

}  // namespace spar
