#include <fmt/format.h>

#include "cli/app.hpp"
#include "cli/commands.hpp"
#include "json/documents.hpp"
#include "problem/cases.hpp"
#include "problem/generate.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::vector<Case> fresh_cases(App& app, const Problem& problem, const fs::path& folder) {
  const Options& options = app.options;
  const auto recipes =
      fresh_recipes(problem, *options.count, options.seed.value_or(1), options.size);
  CaseMaker(problem, app.workshop()).make(recipes, folder);
  std::vector<Case> cases;
  cases.reserve(recipes.size());
  for (const Recipe& recipe : recipes) cases.push_back(generated_case(recipe, folder, ""));
  return cases;
}

/// "secret-overlap-1" for the case secret/overlap-1.
std::string stem_of(const Case& files) { return replace_all(files.name, "/", "-"); }

/// Calls `visit` with each file to write, and with where it goes.
void for_each_file(App& app, const std::vector<Case>& cases,
                   const std::function<void(const Fd&, const fs::path&)>& visit) {
  const fs::path out = app.options.out;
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

}  // namespace

Exit run_gen(App& app) {
  const Problem problem = app.problem();
  const TempFolder drafts = app.cache().workspace().new_folder();
  const CaseSet set = app.options.count ? CaseSet{fresh_cases(app, problem, drafts.path())}
                                        : all_cases(problem, app.workshop());
  make_output_folder(app.options.out);
  if (!app.options.force) for_each_file(app, set.cases, refuse_to_replace);
  for_each_file(app, set.cases, write_case_file);

  Strings names;
  for (const Case& files : set.cases) names.push_back(stem_of(files));
  if (app.options.json) {
    app.console.print_document(json::gen(problem, app.options.out, names));
  } else {
    app.console.print(fmt::format("Wrote {} to {}\n", count_of(names.size(), "case"),
                                  printable_line(app.options.out)));
  }
  return Exit::kSuccess;
}

}  // namespace spar::cli
