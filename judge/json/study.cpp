// The documents of compare and trace.

#include <array>

#include "json/common.hpp"

namespace spar::json {
namespace {

Json from_candidate(const Candidate& candidate) {
  Json object{{"name", candidate.name},
              {"language", candidate.source.language->name},
              {"reference", candidate.is_reference}};
  if (const auto& report = candidate.report) {
    object["verdict"] = report->lacks_verdict() ? Json() : Json(code_of(report->verdict));
    if (const CaseResult* failure = report->first_failure()) object["case"] = failure->name;
    object["message"] = report->cause();
  }
  return object;
}

Json from_measurement(const Measurement& one, const Benchmark& benchmark) {
  const bool is_timed = !one.times.empty();
  Json times = Json::array();
  for (const Duration time : one.times) times.push_back(milliseconds(time));
  return {{"solution", benchmark.candidates[one.candidate].name},
          {"verdict", code_of(one.verdict)},
          {"time_ms", is_timed ? Json(milliseconds(one.median())) : Json()},
          {"spread", is_timed ? rounded(one.spread()) : Json()},
          {"times_ms", times},
          {"memory_kib", one.memory.kib()},
          {"ratio", rounded(one.ratio)},
          {"exponent", rounded(one.exponent)},
          {"estimated_time_ms", milliseconds(one.estimate)},
          {"points", array_of(one.points, from_point)}};
}

Json from_step(const Step& step) {
  constexpr std::array kActions{"advance", "found", "fallback", "skip"};
  return {{"i", step.i},
          {"j", step.j},
          {"equal", step.is_equal()},
          {"action", kActions.at(static_cast<std::size_t>(step.action))},
          {"next_j", step.next_j},
          {"reason", step.reason}};
}

}  // namespace

std::string compare(const Problem& problem, const Benchmark& benchmark, const fs::path& page) {
  Json families = Json::array();
  for (const FamilyResult& family : benchmark.families) {
    Json results = Json::array();
    for (const Measurement& one : family.measurements)
      results.push_back(from_measurement(one, benchmark));
    families.push_back({{"family", family.title},
                        {"case", family.case_name},
                        {"size", family.size > 0 ? Json(family.size) : Json()},
                        {"results", results}});
  }
  Json object{{"problem", problem.name},
              {"solutions", array_of(benchmark.candidates, from_candidate)},
              {"families", families}};
  if (!page.empty()) object["html"] = page.string();
  return document(object);
}

std::string trace(const Trace& trace) {
  return document({{"text", join(trace.text, "")},
                   {"pattern", join(trace.pattern, "")},
                   {"lps", trace.lps},
                   {"next", trace.next},
                   {"matches", trace.matches},
                   {"comparisons", trace.search_steps.size()},
                   {"table_comparisons", trace.table_steps.size()},
                   {"naive_comparisons", trace.naive_comparisons},
                   {"table_steps", array_of(trace.table_steps, from_step)},
                   {"steps", array_of(trace.search_steps, from_step)}});
}

}  // namespace spar::json
