#include <fmt/format.h>

#include "cli/commands/command.hpp"
#include "diagnose/shapes/find_shape.hpp"
#include "grading/prepare/prepare.hpp"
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

constexpr std::uint64_t kUsualCount = 10;

std::vector<Case> fresh_cases(const GenOptions& options, App& app, const Problem& problem,
                              const fs::path& folder) {
  const std::uint64_t count = options.count.value_or(kUsualCount);
  const std::uint64_t seed = options.seed.value_or(1);
  const CaseMaker maker(problem, app.context());
  if (options.shape ||
      std::ranges::all_of(problem.cases.specs, [](auto& spec) { return spec.text.has_value(); })) {
    const InputShape known = find_shape(problem, app.context());
    if (!known.shape) throw InputError("no shape fits the inputs: " + known.obstacle);
    if (known.is_inferred() && problem.inputs.validators.empty()) {
      app.console.warn(
          fmt::format("the shape was inferred from {}, so a case may break the statement's rules. "
                      "To correct it: {}",
                      known.evidence, shape_command(options)));
    }
    return maker.make_from(*known.shape, count, seed, options.size, folder);
  }
  const auto specs = fresh_specs(problem, count, seed, options.size);
  maker.make(specs, folder);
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
  Problem problem = app.problem();
  if (options.count || options.shape) choose_reference(problem, app.context());
  const TempFolder drafts = app.cache().workspace().new_folder();
  const CaseSet set = options.count || options.shape
                          ? CaseSet{fresh_cases(options, app, problem, drafts.path())}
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
  usage.add_problem().required(false);
  usage.add("--out DIR", options.out, "The folder to write to").required();
  const auto count =
      usage.add("--count N", options.count, {1, 100'000}, "Make this many fresh cases");
  usage.add("--seed N", options.seed, {0, kAnyNumber}, "Their seed (1)").needs(count);
  usage.add("--size N", options.size, {1, kAnyNumber}, "Their size (mixed)").needs(count);
  usage.add("--force", options.force, "Replace files that differ");
  usage.add("--against FILE", options.against, "A program that gives the right answers");
  usage.add_input_rules();
  usage.add_running();
  usage.after_parsing([&options](const Strings&) {
    if (options.problem.empty() && !options.shape)
      throw InputError("PROBLEM is required. `spar gen --help` shows the usage.");
  });
  usage.footer(
      "A problem with no generator gets its fresh cases from its shape: see `spar shape`.");
}

}  // namespace spar::cli
