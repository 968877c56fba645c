#include "cli/views/comparison_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "cli/terminal/layout.hpp"
#include "cli/views/views.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

constexpr std::array<std::size_t, kRaceColumns.size()> kColumnWidths{8, 7, 9, 7, 8};

std::size_t name_width(const Benchmark& benchmark) {
  constexpr std::size_t kWidest = 18;
  std::size_t width = 0;
  for (const Candidate& candidate : benchmark.candidates)
    width = std::max(width, display_width(printable_line(candidate.name)));
  return std::min(width, kWidest);
}

/// Long names tend to differ at their ends.
std::string fitted_name(const std::string& name, std::size_t width) {
  const std::string whole = printable_line(name);
  if (display_width(whole) <= width) return padded(whole, width);
  std::string_view end = whole;
  while (display_width(end) >= width || is_continuation(end.front())) end.remove_prefix(1);
  return padded(fmt::format("…{}", end), width);
}

std::string bar_of(double share, std::size_t width) {
  constexpr std::array kEighths{"", "▏", "▎", "▍", "▌", "▋", "▊", "▉"};
  const auto eighths = std::max<std::size_t>(
      static_cast<std::size_t>(std::lround(share * 8 * static_cast<double>(width))), 1);
  return join(Strings(eighths / 8, "█"), "") + kEighths.at(eighths % 8);
}

template <typename Cells>
std::string in_columns(const Cells& cells) {
  std::string text;
  for (std::size_t at = 0; at < cells.size(); ++at)
    text += right_aligned(cells.at(at), kColumnWidths.at(at));
  return text;
}

}  // namespace

std::array<std::string, kRaceColumns.size()> cells_of(const Measurement& one) {
  const std::string growth = one.exponent ? fmt::format("n^{:.2f}", *one.exponent) : "–";
  if (one.times.empty()) return {"–", "–", to_string(one.memory), "–", growth};
  return {to_string(one.median()),
          one.times.size() > 1 ? fmt::format("±{:.0f}%", 100 * one.spread()) : "–",
          to_string(one.memory), fmt::format("{:.{}f}×", *one.ratio, *one.ratio < 10 ? 1 : 0),
          growth};
}

double share_of_slowest(const Measurement& one, const FamilyResult& family) {
  double slowest = 1;
  for (const Measurement& other : family.measurements)
    slowest = std::max(slowest, other.ratio.value_or(1));
  return one.ratio.value_or(0) / slowest;
}

std::string heading_of(const FamilyResult& family) {
  return printable_line(family.title) +
         (family.size > 0 ? fmt::format(" · n = {}", family.size) : "");
}

std::string remark_on(const Measurement& one) {
  return one.estimate ? replace_all(roughly(*one.estimate), "about ", "≈ ") : "";
}

std::string verdict_of(const Report& report) {
  if (report.lacks_verdict()) return "Ran, with no answer to check by";
  const std::string title = title_of(report.verdict);
  if (const CaseResult* failure = report.first_failure())
    return title + " on " + printable_line(failure->name);
  return report.cases.empty() ? title : title + " on " + count_of(report.case_count, "case");
}

std::string describe_verdicts(const Benchmark& benchmark, const Console& console) {
  std::string text;
  for (const Candidate& candidate : benchmark.candidates) {
    if (!candidate.report) continue;
    const Report& report = *candidate.report;
    text +=
        fmt::format("{}: {}\n", printable_line(candidate.name),
                    console.paint(report.verdict == Verdict::kAccepted ? Style::kGood : Style::kBad,
                                  verdict_of(report)) +
                        (report.verdict == Verdict::kAccepted && !report.caveat.empty()
                             ? ", but " + report.caveat
                             : ""));
    if (report.verdict == Verdict::kCompileError) text += indented(trim(report.cause()));
  }
  return text;
}

std::string describe(const FamilyResult& family, const Benchmark& benchmark,
                     const Console& console) {
  constexpr std::size_t kShortestBar = 6;
  constexpr std::size_t kLongestBar = 30;
  const std::size_t names = name_width(benchmark);
  const std::string head = padded("", names + 6) + in_columns(kRaceColumns);
  const std::size_t bar =
      std::clamp(console.width(), head.size() + 3 + kShortestBar, head.size() + 3 + kLongestBar) -
      head.size() - 3;

  std::string text = fmt::format("\n{}\n{}\n", console.paint(Style::kBold, heading_of(family)),
                                 console.paint(Style::kFaint, head));
  for (const Measurement& one : family.measurements) {
    const Candidate& candidate = benchmark.candidates[one.candidate];
    const std::string name = fitted_name(candidate.name, names);
    const std::string end =
        one.ratio ? console.paint(candidate.is_reference ? Style::kFaint : Style::kCode,
                                  bar_of(share_of_slowest(one, family), bar))
                  : remark_on(one);
    text += fmt::format(
        "{} {}{}{}\n",
        candidate.is_reference ? "  " + name : console.paint(Style::kBold, "» " + name),
        console.paint(one.ratio ? Style::kGood : Style::kBad, padded(code_of(one.verdict), 3)),
        in_columns(cells_of(one)), end.empty() ? "" : "  " + end);
  }
  return text;
}

}  // namespace spar::cli
