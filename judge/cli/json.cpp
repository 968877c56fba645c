#include "cli/json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "sandbox/host.hpp"
#include "support/unicode.hpp"

namespace spar::cli::json {
namespace {

using Json = nlohmann::ordered_json;

std::string document(const Json& members) {
  Json whole{{"schema", 1}};
  whole.update(members);
  // Escaping all but ASCII keeps control characters from a terminal that shows the document.
  return whole.dump(-1, ' ', true, Json::error_handler_t::replace) + '\n';
}

template <typename Item>
Json array_of(const std::vector<Item>& items, Json (*convert)(const Item&)) {
  Json array = Json::array();
  for (const Item& item : items) array.push_back(convert(item));
  return array;
}

double milliseconds(Duration time) { return static_cast<double>(time.count()) / 1000; }

Json from_excerpt(const Excerpt& excerpt) {
  return {{"text", printable(excerpt.text)}, {"cut", excerpt.is_cut()}};
}

Json from_case(const CaseResult& result) {
  Json object{{"name", result.name},
              {"verdict", code_of(result.verdict)},
              {"time_ms", milliseconds(result.time)},
              {"memory_kib", result.memory.kib()},
              {"message", result.cause()}};
  if (!result.errors.empty()) object["stderr"] = result.errors;
  if (const auto& evidence = result.evidence) {
    object["input"] = from_excerpt(evidence->input);
    object["expected"] = from_excerpt(evidence->expected);
    object["output"] = from_excerpt(evidence->output);
    if (result.verdict == Verdict::kWrongAnswer) {
      object["context"] = {{"expected", evidence->expected_context},
                           {"output", evidence->output_context}};
    }
  }
  return object;
}

Json from_listed(const ListedProblem& problem) {
  return {{"name", problem.name}, {"title", problem.title}, {"solved", problem.solved}};
}

Json from_sample(const Sample& sample) {
  return {{"name", sample.name}, {"input", sample.input}, {"answer", sample.answer}};
}

Json from_solution(const SolutionCheck& check) {
  Strings expected;
  for (const Verdict verdict : check.expected) expected.push_back(code_of(verdict));
  Json object{
      {"file", check.file}, {"expected", expected}, {"verdict", nullptr}, {"ok", check.ok()}};
  if (!check.report) {
    object["skipped"] = check.skipped_because;
    return object;
  }
  object["verdict"] = code_of(check.report->verdict);
  object["time_ms"] = milliseconds(check.report->time());
  if (const CaseResult* failure = check.report->first_failure()) object["case"] = failure->name;
  object["message"] = check.report->cause();
  return object;
}

Json from_verification(const Verification& verification) {
  return {{"name", verification.problem},
          {"ok", verification.ok()},
          {"case_count", verification.case_count},
          {"faults", verification.faults},
          {"solutions", array_of(verification.solutions, from_solution)}};
}

Json from_finding(const Finding& finding) {
  return {{"name", finding.name}, {"ok", finding.works}, {"detail", finding.detail}};
}

}  // namespace

std::string error(const std::string& message) { return document({{"error", printable(message)}}); }

std::string list(const std::vector<ListedProblem>& problems) {
  return document({{"problems", array_of(problems, from_listed)}});
}

std::string show(const Problem& problem, const std::string& statement,
                 const std::vector<Sample>& samples) {
  return document({{"name", problem.name},
                   {"title", problem.title},
                   {"limits",
                    {{"time_ms", milliseconds(problem.budget.time)},
                     {"memory_kib", problem.budget.memory.kib()}}},
                   {"statement", statement},
                   {"samples", array_of(samples, from_sample)}});
}

std::string report(const Problem& problem, const Language& language, const Report& report) {
  Json object{
      {"problem", problem.name},
      {"language", language.name},
      {"verdict", code_of(report.verdict)},
      {"time_ms", milliseconds(report.time())},
      {"memory_kib", report.memory().kib()},
      {"limits",
       {{"time_ms", milliseconds(report.limits.cpu)}, {"memory_kib", report.limits.memory.kib()}}},
      {"compile", {{"cached", report.compile.cached}, {"message", report.compile.message}}},
      {"case_count", report.case_count},
      {"cases", array_of(report.cases, from_case)}};
  if (report.verdict == Verdict::kJudgeError) object["error"] = report.cause();
  return document(object);
}

std::string gen(const Problem& problem, const fs::path& folder, const Strings& names) {
  return document({{"problem", problem.name}, {"folder", folder.string()}, {"cases", names}});
}

std::string verify(const std::vector<Verification>& verifications) {
  const bool ok = std::all_of(verifications.begin(), verifications.end(),
                              [](const Verification& one) { return one.ok(); });
  return document({{"ok", ok}, {"problems", array_of(verifications, from_verification)}});
}

std::string doctor(const Checkup& checkup, const Places& places) {
  return document({{"ok", checkup.in_force.has_value()},
                   {"sandbox", to_string(checkup.in_force.value_or(Confinement::kNone))},
                   {"confinements", array_of(checkup.confinements, from_finding)},
                   {"protections", checkup.protections},
                   {"languages", array_of(checkup.languages, from_finding)},
                   {"warnings", checkup.warnings},
                   {"cache", places.cache.string()},
                   {"data", places.data.string()},
                   {"config_file", places.config_file.string()}});
}

}  // namespace spar::cli::json
