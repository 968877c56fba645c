#include "problem/cases/digests.hpp"

#include <fmt/format.h>

#include "support/fs/files.hpp"
#include "support/hash.hpp"

namespace spar {
namespace {

/// It guards against accidents, so 64 bits are enough.
std::string short_digest(const fs::path& file) {
  return digest_of_file(open_input(file)).substr(0, 16);
}

std::string some_of(Strings names) {
  constexpr std::size_t kMostNamed = 3;
  if (const std::size_t count = names.size(); count > kMostNamed) {
    names.resize(kMostNamed);
    names.back() += fmt::format(" and {} more", count - kMostNamed);
  }
  return join(names, ", ");
}

}  // namespace

std::vector<CaseDigest> digests_of(const CaseSet& set, const Problem& problem) {
  std::vector<CaseDigest> digests;
  for (const Case& files : set.cases) {
    const std::optional<CaseSpec> spec = spec_of(files, problem);
    if (!spec || spec->text) continue;
    digests.push_back({spec->name, short_digest(files.input), short_digest(files.answer)});
  }
  return digests;
}

fs::path digests_file(const Problem& problem) { return problem.folder / "digests.json"; }

std::optional<std::vector<CaseDigest>> read_digests(const Problem& problem) {
  if (!is_file(digests_file(problem))) return std::nullopt;
  const Setting root = Setting::load(digests_file(problem));
  root.require_schema(1);
  root.allow_only({"schema", "cases"});
  std::vector<CaseDigest> digests;
  for (const Setting& entry : root["cases"].items()) {
    digests.push_back({entry["name"].text(), entry["in"].text(), entry["ans"].text()});
  }
  return digests;
}

void write_digests(const std::vector<CaseDigest>& digests, const Problem& problem) {
  Strings lines;
  for (const auto& [name, input, answer] : digests) {
    // A case's name has nothing to escape.
    lines.push_back(
        fmt::format(R"(  {{"in": "{}", "ans": "{}", "name": "{}"}})", input, answer, name));
  }
  write_whole(digests_file(problem),
              fmt::format("{{\"schema\": 1, \"cases\": [\n{}\n]}}\n", join(lines, ",\n")));
}

Strings differences(const std::vector<CaseDigest>& recorded, const std::vector<CaseDigest>& made) {
  std::map<std::string, CaseDigest> left;
  for (const CaseDigest& one : recorded) left.emplace(one.name, one);
  std::map<std::string, Strings> cases_by_complaint;
  for (const CaseDigest& one : made) {
    const auto known = left.extract(one.name);
    if (!known) {
      cases_by_complaint["has nothing for"].push_back(one.name);
    } else if (known.mapped().input != one.input) {
      cases_by_complaint["does not match the input of"].push_back(one.name);
    } else if (known.mapped().answer != one.answer) {
      cases_by_complaint["does not match the answer of"].push_back(one.name);
    }
  }
  for (const auto& [name, gone] : left)
    cases_by_complaint["names no generated case in"].push_back(name);

  Strings sentences;
  for (const auto& [complaint, names] : cases_by_complaint) {
    sentences.push_back(
        fmt::format("digests.json {} {}.\nIf that change is meant, pass --update-digests.",
                    complaint, some_of(names)));
  }
  return sentences;
}

}  // namespace spar
