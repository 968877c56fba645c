#include "problem/formats/package_parts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "problem/cases/case_set.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/fs/boundary.hpp"
#include "support/fs/files.hpp"
#include "support/regex.hpp"

namespace spar::package {
namespace {

/// The folder of the nearest testlib.h, or an empty path.
fs::path folder_of_testlib(const fs::path& root) {
  constexpr std::size_t kMostFolders = 64;
  std::vector<fs::path> folders{root};
  for (std::size_t next = 0; next < std::min(folders.size(), kMostFolders); ++next) {
    if (is_file(folders[next] / "testlib.h")) return folders[next];
    std::error_code unreadable;
    const std::size_t known = folders.size();
    for (const fs::directory_entry& entry : fs::directory_iterator(folders[next], unreadable)) {
      if (entry.is_directory(unreadable) && !entry.is_symlink(unreadable) &&
          entry.path().filename() != ".git")
        folders.push_back(entry);
    }
    std::sort(folders.begin() + static_cast<std::ptrdiff_t>(known), folders.end());
  }
  return {};
}

}  // namespace

void RepeatedText::add(const std::optional<Setting>& value, std::uint64_t times) {
  constexpr Bytes kMost = mebibytes(16);
  if (value && (total_ += {value->json().size() * times}) > kMost)
    value->reject("is repeated for so many cases that their settings pass " + to_string(kMost));
}

Problem in_folder(const fs::path& folder) {
  Problem problem{.folder = fs::canonical(folder),
                  .budget = {.time_is_exact = true},
                  .has_foreign_programs = true,
                  .cases = {.are_all_known = true},
                  .inputs = {.validators_are_optional = true},
                  .solutions = {.supply_reference = true}};
  problem.name = problem.title = problem.folder.filename();
  if (fs::path home = folder_of_testlib(problem.folder); !home.empty())
    problem.shared_code.last_resorts = {std::move(home)};
  return problem;
}

Setting load_yaml(const fs::path& file, const Problem& problem, Setting::Repeats repeats) {
  const std::string text = is_file(file) ? read_text(file, Setting::kSizeLimit) : "";
  return Setting::parse_yaml(problem.with_constants(text), file, repeats);
}

Strings words_of(const Setting& setting) {
  return setting.is_list() ? setting.texts() : words_in(setting.text());
}

void refuse_feature(const Problem& problem, const std::string& feature) {
  throw InputError(
      fmt::format("{} uses {}, which spar does not support", problem.folder.string(), feature));
}

std::string text_of_program(const fs::path& program) {
  return read_start(open_input(program), Source::kSizeLimit);
}

void refuse_use_of(const Strings& parts, const fs::path& program, const Problem& problem) {
  const std::string text = text_of_program(program);
  for (const std::string& part : parts) {
    if (contains(text, part))
      refuse_feature(problem, fmt::format("{} in {}", part, program.filename().string()));
  }
}

fs::path path_within(const fs::path& folder, const std::string& name) {
  fs::path path = (folder / replace_all(name, "\\", "/")).lexically_normal();
  if (!is_within(path, folder))
    throw InputError(
        fmt::format("the path {} leads outside {}", name.substr(0, 200), folder.string()));
  // The package's other links have been checked before it is loaded.
  if (path.lexically_relative(folder).string().starts_with('.'))
    Boundary::around(folder).require_tree(path);
  return path;
}

fs::path optional_file(const fs::path& folder, const std::string& name) {
  const fs::path path = path_within(folder, name);
  return is_file(path) ? path : fs::path();
}

fs::path optional_folder(const fs::path& folder, const std::string& name) {
  const fs::path path = path_within(folder, name);
  return is_folder(path) ? path : fs::path();
}

fs::path named_file(const Setting& name, const fs::path& folder) {
  fs::path file = optional_file(folder, name.text());
  if (file.empty()) name.reject(fmt::format("names {}, which is not in the problem", name.text()));
  return file;
}

fs::path first_file(const fs::path& folder, const Strings& names) {
  for (const std::string& name : names) {
    if (fs::path file = optional_file(folder, name); !file.empty()) return file;
  }
  return {};
}

std::string plain_file_name(const Setting& name) {
  if (!name.text().empty() && !is_plain_file_name(name.text()))
    name.reject("must be a file's name, with no folder");
  return name.text();
}

bool changes_meaning(const std::string& flag) {
  static const Regex kFlag(R"(^-([DU]\w.*|std=[\w+]+|f[a-z-]+)$)");
  return kFlag.is_in(flag);
}

std::string language_code_of(const fs::path& file) {
  static const std::map<std::string, std::string> kCodes{
      {".c", "c"},       {".cpp", "cpp"},    {".cc", "cpp"},        {".cxx", "cpp"},
      {".java", "java"}, {".py", "python3"}, {".py3", "python3"},   {".rs", "rust"},
      {".go", "go"},     {".kt", "kotlin"},  {".js", "javascript"}, {".pas", "pascal"},
      {".cs", "csharp"}, {".hs", "haskell"}, {".sh", "script"}};
  const auto found = kCodes.find(file.extension());
  return found == kCodes.end() ? "" : found->second;
}

CasePlan plan_named(const std::string& name, bool is_sample) {
  return {.files = {(is_sample ? kSample : kSecret) + name, {}, {}}, .is_sample = is_sample};
}

bool is_called_sample(const std::string& name) {
  return contains_any('/' + to_lower(name), {"/sample", "/example"});
}

void add_cases(std::vector<CasePlan> plans, Problem& problem) {
  if (plans.empty()) throw InputError(problem.folder.string() + " has no case");
  Cases& cases = problem.cases;
  // Where groups differ, the last is usually the one with the widest constraints.
  const auto last_secret =
      std::find_if_not(plans.rbegin(), plans.rend(), std::mem_fn(&CasePlan::is_sample));
  cases.usual_rules = (last_secret == plans.rend() ? plans.back() : *last_secret).files.rules;
  cases.usual_rules.hint.clear();
  cases.usual_rules.share_of_time = cases.usual_rules.share_of_memory = 1;

  std::set<std::string> names;
  std::set<bool> kinds_to_make;
  for (const CasePlan& plan : plans) {
    if (!names.insert(plan.files.name).second)
      throw InputError(
          fmt::format("{} has two cases called {}", problem.folder.string(), plan.files.name));
    if (!plan.is_stored()) kinds_to_make.insert(plan.is_sample);
    if (!plan.attempts.empty() && !plan.attempts.front().makes_several)
      problem.inputs.calls[plan.files.name] = plan.attempts.front();
  }
  for (CasePlan& plan : plans) {
    // The stored ones among them wait too, so that the order is kept.
    if (kinds_to_make.contains(plan.is_sample)) {
      cases.planned.push_back(std::move(plan));
    } else {
      (plan.is_sample ? cases.samples : cases.secrets).push_back(std::move(plan.files));
    }
  }
}

Group member_for(const CasePlan& plan) {
  return {.name = plan.files.name, .is_case = true, .best = plan.files.rules.points.value_or(0)};
}

void add_subtasks(std::vector<Group> groups, Problem& problem) {
  // Shares of 100 add up to a hair more or less.
  const auto sum_of = [](const std::vector<Group>& members) {
    double sum = 0;
    for (const Group& member : members) sum += member.best.value_or(0);
    return std::round(sum * 1e6) / 1e6;
  };
  for (Group& group : groups) group.best = group.best.value_or(sum_of(group.members));
  std::set<std::string> names;
  for (const Group& group : groups) names.insert(group.name);
  for (const Group& group : groups) {
    for (const std::string& other : group.prerequisites) {
      if (names.insert(other).second)
        problem.warnings.push_back(
            fmt::format("{} depends on {}, which has no case", group.name, other));
    }
  }
  const double total = sum_of(groups);
  problem.checking.scoring =
      Scoring{.root = {.members = std::move(groups),
                       .best = total > 0 ? std::optional(total) : std::nullopt}};
}

LabelledSolution accepted_solution(const fs::path& file) {
  return {file, {}, {{.permitted = {Verdict::kAccepted}, .bounds_time = true}}};
}

}  // namespace spar::package
