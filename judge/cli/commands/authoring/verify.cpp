#include "grading/verify/verify.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/app.hpp"
#include "cli/commands/command.hpp"
#include "cli/terminal/layout.hpp"
#include "cli/views/views.hpp"
#include "grading/prepare/prepare.hpp"
#include "problem/cases/digests.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct VerifyOptions : SharedOptions {
  bool all = false;
  bool mutate = false;
  std::optional<double> seconds;
  bool update_digests = false;
};

constexpr double kSecondsPerSurvivor = 5;

std::vector<Problem> chosen_problems(const VerifyOptions& options, App& app) {
  if (options.all == !options.problem.empty()) {
    throw InputError("verify takes either a PROBLEM or --all");
  }
  if (!options.all) return {app.problem()};
  std::vector<Problem> problems = app.catalog.kit_problems();
  for (Problem& problem : problems) problem = with_overrides(problem, options);
  return problems;
}

std::string row_of(const SolutionCheck& check, const Console& console) {
  const std::string file = padded(printable_line(check.file), 32);
  if (!check.report) {
    return fmt::format("{} {} skipped\n{}", console.paint(Style::kNotice, "-"), file,
                       indented(printable(check.skipped_because)));
  }
  const Report& report = *check.report;
  const CaseResult* failure = report.first_failure();
  std::string outcome = fmt::format(
      "{} {:<3} {}", file, code_of(report.verdict),
      failure != nullptr
          ? "on " + printable_line(failure->name)
          : fmt::format("{} of {}", to_string(report.time()), to_string(report.limits.cpu)));
  // A label may be met by a later case than the first that fails.
  std::set<Verdict> shown{Verdict::kAccepted, report.verdict};
  for (const CaseResult& result : report.cases) {
    if (shown.insert(result.verdict).second)
      outcome += fmt::format(", {} on {}", code_of(result.verdict), printable_line(result.name));
  }
  if (report.score) outcome += fmt::format(", score {}", report.score->total.points);
  if (check.ok()) return fmt::format("{} {}\n", console.paint(Style::kGood, "✓"), outcome);
  return fmt::format("{} {}\n  but {}\n{}", console.paint(Style::kBad, "✗"), outcome,
                     printable(join(check.shortfalls, ",\n  and ")), indented(report.cause()));
}

std::string summary_of(const Verification& verification, const Console& console) {
  std::string text;
  for (const std::string& fault : verification.faults) {
    text += indented(console.paint(Style::kBad, "✗") + indented(printable(fault)).substr(1));
  }
  for (const std::string& part : verification.skipped) {
    text +=
        fmt::format("  {} skipped: {}\n", console.paint(Style::kNotice, "-"), printable_line(part));
  }
  const auto judged = std::count_if(verification.solutions.begin(), verification.solutions.end(),
                                    [](const SolutionCheck& check) { return check.report; });
  return text + fmt::format("  {}: {}, {} judged\n",
                            verification.ok() ? console.paint(Style::kGood, "verified")
                                              : console.paint(Style::kBad, "not verified"),
                            count_of(verification.case_count, "case"),
                            count_of(static_cast<std::size_t>(judged), "solution"));
}

Exit exit_after_verifying(const Verified& verified) {
  if (verified.ok()) return Exit::kSuccess;
  const Verification& verification = verified.verification;
  const auto met_fault = [](const SolutionCheck& check) {
    return check.report && check.report->verdict == Verdict::kJudgeError;
  };
  const auto& checks = verification.solutions;
  const bool is_broken =
      !verification.faults.empty() || std::any_of(checks.begin(), checks.end(), met_fault);
  return is_broken ? Exit::kBroken : Exit::kNotAccepted;
}

void update_digests(const Problem& problem, App& app) {
  if (problem.cases.specs.empty())
    throw InputError(problem.name + " has no generated case to record");
  write_digests(digests_of(all_cases(problem, app.context()), problem), problem);
}

Verified verify_one(Problem problem, const VerifyOptions& options, App& app) {
  const Console& console = app.console;
  const auto print = [&](const std::string& text) {
    if (!options.json) app.console.print(text);
  };
  if (options.mutate) {
    settle_time_limit(problem, app.context());
    choose_reference(problem, app.context());
    require_mutable(problem, app.languages());
  }
  if (options.update_digests) update_digests(problem, app);

  print(console.paint(Style::kBold, printable_line(problem.name)) + '\n');
  Verified verified{verify(problem, app.context(), [&](const SolutionCheck& check) {
    print(indented(row_of(check, console)));
  })};
  print(summary_of(verified.verification, console));
  if (options.mutate && verified.ok()) {
    verified.mutation = mutate_reference(
        problem, app.context(), from_seconds(options.seconds.value_or(kSecondsPerSurvivor)));
    print(indented(describe(*verified.mutation, console)));
  }
  return verified;
}

Exit run_verify(const VerifyOptions& options, App& app) {
  std::vector<Verified> results;
  Exit worst = Exit::kSuccess;
  for (const Problem& problem : chosen_problems(options, app)) {
    worst = std::max(worst,
                     exit_after_verifying(results.emplace_back(verify_one(problem, options, app))));
  }
  if (options.json) app.console.print_document(json::verify(results));
  return worst;
}

}  // namespace

void declare_verify(Usage& usage) {
  VerifyOptions& options = usage.runs(run_verify);
  usage.add_problem().required(false);
  usage.add("--all", options.all, "Every problem of the kit");
  const auto mutate =
      usage.add("--mutate", options.mutate, "Check that the cases catch slips in the reference");
  usage.add("--seconds S", options.seconds, {0.001, 1e7}, "Stress on each slip that they miss (5)")
      .needs(mutate);
  usage.add("--update-digests", options.update_digests, "Record the generated cases as they are");
  usage.add_rules();
  usage.add_running();
}

}  // namespace spar::cli
