#include "cli/views/views.hpp"

#include <fmt/format.h>

#include "cli/views/comparison_view.hpp"
#include "cli/views/plot.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

constexpr std::size_t kColourCount = 8;

constexpr const char* kPageStyle = R"(
:root { color-scheme: light dark; --ink: #1d2330; --faint: #5d6678; --rule: #dde1e8; --paper: #fff;
  --good: #137333; --bad: #c5221f }
@media (prefers-color-scheme: dark) { :root { --ink: #e4e7ee; --faint: #9aa3b5; --rule: #333a48;
  --paper: #161a22; --good: #6fd08c; --bad: #ff8a80 } }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper);
  max-width: 70rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h2 { font-size: 1.1rem; margin: 2.2rem 0 .5rem }
p, thead { color: var(--faint) }
section { display: flex; flex-wrap: wrap; gap: 1rem 2rem; align-items: start }
section div { flex: 1 1 34rem; overflow-x: auto }
svg { flex: 1 1 22rem; max-width: 34rem }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .3rem .5rem; text-align: right; white-space: nowrap; font-weight: normal;
  border-bottom: 1px solid var(--rule) }
th:first-child, td:last-child { text-align: left }
td:last-child { width: 20% }
tbody th::before { content: "● "; color: var(--own) }
.yours th { font-weight: bold }
.bar { display: block; height: .7em; min-width: 2px; background: var(--own) }
.good { color: var(--good) } .bad { color: var(--bad) }
.grid path { stroke: var(--rule) } .grid text { fill: var(--faint); font-size: 12px }
.curve { fill: var(--own) } .curve polyline { fill: none; stroke: var(--own); stroke-width: 1.6 }
.curve.yours polyline, .curve:hover polyline { stroke-width: 3.5 }
.again polyline { stroke-dasharray: 5 3 }
.c0 { --own: #2f7fe0 } .c1 { --own: #e8710a } .c2 { --own: #12a06a } .c3 { --own: #d6409f }
.c4 { --own: #8e6ee8 } .c5 { --own: #c2a000 } .c6 { --own: #12a5c0 } .c7 { --own: #8a8f98 }
)";

std::string page_text(const std::string& text) { return html_text(printable_line(text)); }

std::string classes_of(std::size_t candidate, const Benchmark& benchmark) {
  return fmt::format("c{}{}{}", candidate % kColourCount, candidate < kColourCount ? "" : " again",
                     benchmark.candidates[candidate].is_reference ? "" : " yours");
}

std::string table_row(const Measurement& one, const FamilyResult& family,
                      const Benchmark& benchmark) {
  std::string row = fmt::format(R"(<tr class="{}"><th scope="row">{}<td class="{}">{})",
                                classes_of(one.candidate, benchmark),
                                page_text(benchmark.candidates[one.candidate].name),
                                one.ratio ? "good" : "bad", code_of(one.verdict));
  for (const std::string& cell : cells_of(one)) row += "<td>" + cell;
  if (!one.ratio) return fmt::format("{}<td>{}\n", row, remark_on(one));
  return fmt::format("{}<td><span class=\"bar\" style=\"width: {:.1f}%\"></span>\n", row,
                     100 * share_of_slowest(one, family));
}

std::string section_on(const FamilyResult& family, const Benchmark& benchmark) {
  std::string table = "<thead><tr><th>solution<th>verdict";
  for (const char* column : kRaceColumns) table += fmt::format("<th>{}", column);
  table += "<td><tbody>\n";
  std::vector<Curve> curves;
  for (const Measurement& one : family.measurements) {
    table += table_row(one, family, benchmark);
    curves.push_back({benchmark.candidates[one.candidate].name,
                      classes_of(one.candidate, benchmark), one.points});
  }
  return fmt::format(
      "<h2>{}</h2>\n<section><div><table>{}</table></div>\n{}</section>\n",
      html_text(heading_of(family)), table,
      log_log_plot("Time against input size on " + printable_line(family.title), curves));
}

}  // namespace

std::string comparison_page(const Problem& problem, const Benchmark& benchmark,
                            std::size_t repeats) {
  std::string page = fmt::format(R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{0}: solutions compared</title>
<style>{1}</style>
<h1>{0}: solutions compared</h1>
<p>Each time is CPU time, the median of {2} at full size. Both axes of a plot are logarithmic, so a
line's slope is its exponent: 1 for linear time, 2 for quadratic. The flat start is start-up.</p>
)",
                                 page_text(problem.name), kPageStyle, count_of(repeats, "run"));
  for (const Candidate& candidate : benchmark.candidates) {
    if (!candidate.report) continue;
    page += fmt::format("<div><b>{}</b>: <span class=\"{}\">{}</span></div>\n",
                        page_text(candidate.name),
                        candidate.report->verdict == Verdict::kAccepted ? "good" : "bad",
                        html_text(verdict_of(*candidate.report)));
  }
  for (const FamilyResult& family : benchmark.families) page += section_on(family, benchmark);
  return page + "</html>\n";
}

}  // namespace spar::cli
