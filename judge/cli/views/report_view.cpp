#include "cli/views/report_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "cli/terminal/layout.hpp"
#include "cli/views/views.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

/// A tick or a cross for each of the last cases, as many as fit in `width`.
std::string marks(std::span<const CaseResult> cases, std::size_t width) {
  const bool all_fit = cases.size() <= width;
  std::string text = all_fit ? "" : "…";
  for (const CaseResult& result : all_fit ? cases : cases.last(width - 1)) {
    text += !result.is_checked ? "?" : result.passed() ? "✓" : "✗";
  }
  return text;
}

std::string place_of(const CaseResult& failure, const Report& report) {
  return fmt::format(" on {} ({} of {})", printable_line(failure.name),
                     &failure - report.cases.data() + 1, report.case_count);
}

std::string coverage_of(const Report& report) {
  return fmt::format(" on {}{}{}", count_of(report.case_count - report.unchecked_count(), "case"),
                     report.caveat.empty() ? "" : ", but ", report.caveat);
}

std::string score_lines(const Score& score) {
  const auto points = [](const GroupScore& group) {
    return fmt::format("{}{}", group.points, group.best ? fmt::format(" of {}", *group.best) : "");
  };
  std::string text = fmt::format("score {}\n", points(score.total));
  for (const GroupScore& group : score.subtasks()) {
    text += fmt::format("  {} {}\n", padded(group.name, 24), points(group));
  }
  return text;
}

}  // namespace

std::string ReportView::progress(const Report& report) const {
  const std::string count = fmt::format("  {} of {}", report.cases.size(), report.case_count);
  return marks(report.cases, std::max(console_.width(), count.size() + 3) - count.size() - 1) +
         count;
}

std::string ReportView::summary(const Report& report) const {
  std::string text = heading(report);
  if (report.verdict != Verdict::kCompileError) text += indented(report.compile.message);
  text += verdict_line(report);
  if (report.cases.empty()) return text + std::string(trim(report.cause())) + '\n';

  const CaseResult* failure = report.first_failure();
  if (failure != nullptr && !failure->message.empty())
    text += console_.prose(failure->message) + '\n';
  if (report.verdict == Verdict::kJudgeError) {
    return text + "This is a fault of the judge or of the problem, not of your program.\n";
  }
  if (report.score) text += score_lines(*report.score);
  // A contest keeps these back.
  if (report.cases.back().memory == Bytes{}) return text;
  return text +
         console_.paint(Style::kFaint,
                        fmt::format("time {} of {} · memory {} of {}", to_string(report.time()),
                                    to_string(report.limits.cpu), to_string(report.memory()),
                                    to_string(report.limits.memory))) +
         '\n';
}

std::string ReportView::acceptance(const Report& report) {
  return report.lacks_verdict() ? "Ran, with no answer to check by"
                                : "Accepted" + coverage_of(report);
}

std::string ReportView::heading(const Report& report) const {
  const std::string title = printable_line(
      fmt::format("{} · {} · {}", problem_.name, source_.name, source_.language_title()));
  const bool was_built = report.compile.time > Duration::zero();
  if (!was_built || report.compile.cached) return console_.paint(Style::kBold, title) + '\n';
  const std::string note = "  compiled in " + to_string(report.compile.time);
  const std::size_t width = std::min<std::size_t>(console_.width(), 66);
  return console_.paint(Style::kBold, padded(title, width - std::min(width, note.size()))) +
         console_.paint(Style::kFaint, note) + '\n';
}

std::string ReportView::verdict_line(const Report& report) const {
  const bool accepted = report.verdict == Verdict::kAccepted;
  if (report.lacks_verdict()) return console_.paint(Style::kNotice, acceptance(report)) + '\n';
  const std::string title = title_of(report.verdict);
  const std::string painted =
      console_.paint(Style::kBold, console_.paint(accepted ? Style::kGood : Style::kBad, title));
  if (report.cases.empty()) return painted + '\n';

  const std::string place =
      accepted ? coverage_of(report) : place_of(*report.first_failure(), report);
  const std::string plain = marks(report.cases, console_.width());
  const bool shares_line = display_width(plain + title + place) + 2 <= console_.width();
  return replace_all(replace_all(plain, "✓", console_.paint(Style::kGood, "✓")), "✗",
                     console_.paint(Style::kBad, "✗")) +
         (shares_line ? "  " : "\n") + painted + place + '\n';
}

std::string ReportView::details(const CaseResult& failure) const {
  const Evidence& evidence = *failure.evidence;
  const std::size_t width = console_.width() - 2;
  std::string text =
      '\n' + console_.section("input", join(lines_of(evidence.input, width), "\n") + '\n');
  text += outputs_of(failure, console_);
  return text + console_.section("stderr", failure.errors);
}

std::string ReportView::every_case(const Report& report) const {
  const std::size_t width = console_.width() - 2;
  const auto whole = [](const Excerpt& excerpt) {
    if (excerpt.text.empty()) return std::string("(nothing)");
    const std::string text = printable(excerpt.text);
    return text +
           (excerpt.is_cut() ? fmt::format("\n({} in all)", to_string(excerpt.whole_size)) : "");
  };
  std::string text;
  for (const CaseResult& result : report.cases) {
    if (!result.evidence) continue;
    const Evidence& evidence = *result.evidence;
    text += fmt::format(
        "\n{} {} · {} · {}\n",
        console_.paint(result.passed() ? Style::kGood : Style::kBad, marks({&result, 1}, 1)),
        console_.paint(Style::kBold, printable_line(result.name)), to_string(result.time),
        to_string(result.memory));
    if (!result.message.empty()) text += console_.prose(result.message) + '\n';
    text += console_.section("input", join(lines_of(evidence.input, width), "\n"));
    if (result.verdict == Verdict::kWrongAnswer || evidence.exchange)
      text += outputs_of(result, console_);
    const bool is_shown = result.verdict == Verdict::kWrongAnswer && fits(evidence.output, width);
    if (!is_shown && !evidence.exchange) text += console_.section("output", whole(evidence.output));
    text += console_.section("stderr", result.errors);
  }
  return text;
}

std::string ReportView::unchecked(const Report& report) const {
  std::string text;
  for (const CaseResult& result : report.cases) {
    if (result.is_checked) continue;
    text += '\n' + console_.section(
                       printable_line(result.name) + " has no answer. Your output:",
                       join(lines_of(result.evidence->output, console_.width() - 2), "\n") + '\n');
  }
  return text;
}

std::string ReportView::other_failures(const Report& report) const {
  constexpr std::size_t kMostListed = 20;
  Strings lines;
  for (const CaseResult& result : report.cases) {
    if (result.passed()) continue;
    lines.push_back(
        clipped(fmt::format("{:<3} {}: {}", code_of(result.verdict), printable_line(result.name),
                            split(result.message, '\n').at(0)),
                console_.width() - 2));
  }
  const std::size_t count = lines.size();
  if (count == 1) return "";
  lines.resize(std::min(count, kMostListed));
  if (count > kMostListed) lines.push_back(fmt::format("and {} more", count - kMostListed));
  return '\n' + console_.section(
                    fmt::format("{} of {} failed", count, count_of(report.cases.size(), "case")),
                    join(lines, "\n"));
}

}  // namespace spar::cli
