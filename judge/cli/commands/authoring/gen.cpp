#include <fmt/format.h>

#include "cli/commands/command.hpp"
#include "problem/cases/case_set.hpp"
#include "problem/cases/generate.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct GenOptions : SharedOptions {
  std::string out;
  std::optional<std::uint64_t> count;
  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> size;
  bool force = false;
};

std::vector<Case> fresh_cases(const GenOptions& options, App& app, const Problem& problem,
                              const fs::path& folder) {
  const auto specs = fresh_specs(problem, *options.count, options.seed.value_or(1), options.size);
  CaseMaker(problem, app.context()).make(specs, folder);
  std::vector<Case> cases;
  cases.reserve(specs.size());
  for (const CaseSpec& spec : specs) cases.push_back(generated_case(spec, folder, ""));
  return cases;
}

/// "secret-overlap-1" for the case secret/overlap-1.
std::string stem_of(const Case& files) { return replace_all(files.name, "/", "-"); }

/// Calls `visit` with each file to write, and with where it goes.
void for_each_file(const GenOptions& options, App& app, const std::vector<Case>& cases,
                   const std::function<void(const Fd&, const fs::path&)>& visit) {
  const fs::path out = options.out;
  for (const Case& files : cases) {
    const OpenCase open(files, app.cache().workspace());
    visit(open.input, out / (stem_of(files) + ".in"));
    if (open.has_answer) visit(open.answer, out / (stem_of(files) + ".ans"));
  }
}

void refuse_to_replace(const Fd& content, const fs::path& target) {
  if (!fs::exists(fs::symlink_status(target))) return;
  if (is_file(target) && have_same_content(content, open_input(target))) return;
  throw InputError(fmt::format(
      "{} exists and differs, so nothing was written. Choose another --out, or pass --force.",
      target.string()));
}

void write_case_file(const Fd& content, const fs::path& target) {
  write_whole(target, [&](const Fd& file) { copy_content(content, file); });
}

Exit run_gen(const GenOptions& options, App& app) {
  const Problem problem = app.problem();
  const TempFolder drafts = app.cache().workspace().new_folder();
  const CaseSet set = options.count ? CaseSet{fresh_cases(options, app, problem, drafts.path())}
                                    : all_cases(problem, app.context());
  make_output_folder(options.out);
  if (!options.force) for_each_file(options, app, set.cases, refuse_to_replace);
  for_each_file(options, app, set.cases, write_case_file);

  Strings names;
  for (const Case& files : set.cases) names.push_back(stem_of(files));
  app.print(
      json::document({{"problem", problem.name}, {"folder", options.out}, {"cases", names}}),
      fmt::format("Wrote {} to {}\n", count_of(names.size(), "case"), printable_line(options.out)));
  return Exit::kSuccess;
}

}  // namespace

void declare_gen(Usage& usage) {
  GenOptions& options = usage.runs(run_gen);
  usage.add_problem();
  usage.add("--out DIR", options.out, "The folder to write to").required();
  const auto count =
      usage.add("--count N", options.count, {1, 100'000}, "Make this many fresh cases");
  usage.add("--seed N", options.seed, {0, kAnyNumber}, "Their seed (1)").needs(count);
  usage.add("--size N", options.size, {1, kAnyNumber}, "Their size (mixed)").needs(count);
  usage.add("--force", options.force, "Replace files that differ");
  usage.add_running();
}

}  // namespace spar::cli
