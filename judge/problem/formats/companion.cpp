#include "problem/formats/companion.hpp"

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "problem/formats/loaders.hpp"
#include "support/error.hpp"
#include "support/fs/files.hpp"

namespace spar {
namespace {

/// A folder's name that is safe anywhere: letters and digits, with dashes between.
std::string slug_of(const std::string& name) {
  constexpr std::size_t kLongest = 60;
  std::string slug;
  for (const char c : to_lower(name)) {
    if (slug.size() >= kLongest) break;
    if (is_ascii(c) && is_word(c)) {
      slug += c;
    } else if (!slug.empty() && !slug.ends_with('-')) {
      slug += '-';
    }
  }
  if (slug.ends_with('-')) slug.pop_back();
  return slug.empty() ? "problem" : slug;
}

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

/// The first of NAME, NAME-2 and so on that is free, or that `is_ours`. Never a link.
fs::path claim_folder(const fs::path& parent, const std::string& name,
                      const std::function<bool(const fs::path&)>& is_ours) {
  for (int number = 1;; ++number) {
    fs::path folder = parent / (number == 1 ? name : fmt::format("{}-{}", name, number));
    const fs::file_status status = fs::symlink_status(folder);
    if (fs::exists(status) && !(fs::is_directory(status) && is_ours(folder))) continue;
    make_folders(folder);
    return folder;
  }
}

void write_new(const fs::path& path, std::string_view content, Received& received) {
  if (write_if_absent(path, content)) return;
  if (!is_file(path) || read_file(path) != content) {
    received.kept.push_back(path.lexically_relative(received.folder));
  }
}

}  // namespace

Received receive_problem(const std::string& payload, const fs::path& target,
                         const Language& language,
                         const std::function<std::string(const fs::path& folder)>& starter) {
  constexpr std::size_t kMostSamples = 1000;
  const Setting problem = Setting::parse(payload, "the problem");
  const std::string manifest = manifest_for(problem);
  std::vector<std::pair<std::string, std::string>> samples;
  for (const Setting& test : problem["tests"].items()) {
    samples.emplace_back(test["input"].text(), test["output"].text());
  }
  if (samples.size() > kMostSamples)
    problem["tests"].reject(fmt::format("has over {} cases", kMostSamples));
  const auto batch = problem.find("batch");
  const bool is_in_contest = batch && (*batch)["size"].integer(0, 100'000) > 1;
  const std::string contest = slug_of(problem.text_of("group"));

  const auto always = [](const fs::path&) { return true; };
  const fs::path folder =
      claim_folder(is_in_contest ? claim_folder(target, contest, always) : target,
                   slug_of(problem["name"].text()),
                   [&](const fs::path& found) { return holds_same_problem(found, problem); });
  const char* stem = language.syntax == Syntax::kJava ? "Main" : "main";
  Received received{problem["name"].text(), folder, folder / (stem + language.extensions.front()),
                    samples.size()};
  write_new(folder / kManifest, manifest, received);
  const fs::path cases = claim_folder(folder, "samples", always);
  for (std::size_t index = 0; index < samples.size(); ++index) {
    // Half of a new sample beside half of the user's own would be a wrong case.
    const fs::path input = cases / fmt::format("{}.in", index + 1);
    const std::size_t kept_before = received.kept.size();
    write_new(input, samples[index].first, received);
    if (received.kept.size() > kept_before) continue;
    write_new(fs::path(input).replace_extension(".ans"), samples[index].second, received);
  }
  write_new(received.starter, starter(folder), received);
  return received;
}

}  // namespace spar
