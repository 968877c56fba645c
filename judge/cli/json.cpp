#include "cli/json.hpp"

#include <algorithm>
#include <cmath>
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
  if (!result.is_checked) object["verdict"] = nullptr;
  if (!result.errors.empty()) object["stderr"] = result.errors;
  if (const auto& evidence = result.evidence) {
    object["input"] = from_excerpt(evidence->input);
    object["expected"] = from_excerpt(evidence->expected);
    object["output"] = from_excerpt(evidence->output);
    if (evidence->exchange) object["exchange"] = *evidence->exchange;
    if (!evidence->hint.empty()) object["hint"] = evidence->hint;
    if (result.verdict == Verdict::kWrongAnswer) {
      object["context"] = {{"expected", evidence->expected_context},
                           {"output", evidence->output_context}};
    }
  }
  return object;
}

Json from_group(const GroupScore& group) {
  return {{"name", group.name},
          {"score", group.points},
          {"max_score", group.best ? Json(*group.best) : Json()}};
}

Json from_counterexample(const Failure& failure) {
  constexpr Bytes kLongestText = kibibytes(64);
  const Fd& output = failure.attempt.output;
  const CaseResult& result = failure.attempt.result;
  const Bytes longest = std::max({size_of(failure.files.input), size_of(failure.files.answer),
                                  result.evidence->output.whole_size});
  return {{"input", read_start(failure.files.input, kLongestText)},
          {"expected", printable(read_start(failure.files.answer, kLongestText))},
          {"output",
           printable(output ? read_start(output, kLongestText) : result.evidence->output.text)},
          {"verdict", code_of(result.verdict)},
          {"message", result.cause()},
          {"cut", longest > kLongestText}};
}

Json from_point(const Growth::Point& point) {
  return {{"size", point.size}, {"time_ms", milliseconds(point.time)}};
}

Json from_growth(const Growth& growth) {
  const auto rounded = [](std::optional<double> number) {
    return number ? Json(std::round(*number * 100) / 100) : Json();
  };
  Json object{{"exponent", rounded(growth.exponent)},
              {"reference_exponent", rounded(growth.reference_exponent)},
              {"family", growth.family},
              {"full_size", growth.full_size},
              {"points", array_of(growth.points, from_point)}};
  if (growth.exponent) {
    object["full_size_time_ms"] = milliseconds(growth.time);
    object["system_share"] = rounded(growth.system_share);
  }
  return object;
}

Json from_explained(const Explained& explained) {
  const Explanation& explanation = explained.explanation;
  Json object = Json::object();
  if (explanation.counterexample) {
    Json& shown = object["counterexample"] = from_counterexample(*explanation.counterexample);
    shown.update({{"shrunk", explanation.is_shrunk},
                  {"out_of_time", explanation.is_out_of_time},
                  {"flaky", explanation.is_flaky}});
    if (!explained.input_file.empty())
      shown["input_file"] = fs::absolute(explained.input_file).string();
  }
  if (const auto& crash = explanation.crash) {
    Json& shown = object["crash"] = {{"kind", crash->kind}, {"detail", crash->detail}};
    if (crash->line > 0) {
      shown.update({{"file", crash->file}, {"line", crash->line}, {"text", crash->text}});
    }
  }
  if (explanation.growth) object["growth"] = from_growth(*explanation.growth);
  if (!explanation.notes.empty()) object["notes"] = explanation.notes;
  return object;
}

Json from_saved(const SavedCase& saved) {
  return {{"problem", saved.owner},
          {"name", saved.files.name},
          {"input_file", saved.files.input.string()},
          {"answer_file", saved.files.answer.string()}};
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
  object["shortfalls"] = check.shortfalls;
  if (const auto& score = check.report->score) object["score"] = score->total.points;
  return object;
}

Json from_verification(const Verification& verification) {
  return {{"name", verification.problem},
          {"ok", verification.ok()},
          {"case_count", verification.case_count},
          {"faults", verification.faults},
          {"skipped", verification.skipped},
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
  return document(
      {{"name", problem.name},
       {"title", problem.title},
       {"limits",
        {{"time_ms", problem.time_rule ? Json() : Json(milliseconds(problem.budget.time))},
         {"memory_kib", problem.budget.memory.kib()}}},
       {"statement", statement},
       {"samples", array_of(samples, from_sample)}});
}

std::string report(const Problem& problem, const Language& language, const Report& report,
                   const std::optional<Explained>& explained) {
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
  if (report.lacks_verdict()) object["verdict"] = nullptr;
  if (report.unchecked_count() > 0) object["unchecked"] = report.unchecked_count();
  if (const auto& score = report.score) {
    object["score"] = score->total.points;
    object["max_score"] = from_group(score->total)["max_score"];
    object["groups"] = array_of(score->subtasks(), from_group);
  }
  if (explained) object["explanation"] = from_explained(*explained);
  return document(object);
}

std::string stress(const Problem& problem, std::uint64_t seed, const StressResult& result,
                   const std::optional<Explained>& explained) {
  const Coverage& coverage = result.coverage;
  Json object{{"verdict", code_of(result.verdict)},
              {"runs", coverage.runs},
              {"seed", seed},
              {"time_ms", milliseconds(coverage.time)}};
  if (result.verdict == Verdict::kAccepted) {
    object["coverage"] = {{"different_inputs", coverage.different_inputs},
                          {"largest_bytes", coverage.largest_input.count},
                          {"exhaustive_to_bytes", coverage.complete_to.count},
                          {"families", coverage.families}};
  }
  if (result.recipe && !result.recipe->text) {
    object["generator_arguments"] = problem.generator_arguments(*result.recipe);
  }
  if (result.verdict == Verdict::kCompileError) object["compile"] = {{"message", result.error}};
  if (result.verdict == Verdict::kJudgeError) object["error"] = result.error;
  if (result.input) object["input"] = from_excerpt(*result.input);
  if (explained) object["explanation"] = from_explained(*explained);
  return document(object);
}

std::string saved(const std::vector<SavedCase>& cases, bool were_cleared) {
  return document({{were_cleared ? "cleared" : "saved", array_of(cases, from_saved)}});
}

std::string gen(const Problem& problem, const fs::path& folder, const Strings& names) {
  return document({{"problem", problem.name}, {"folder", folder.string()}, {"cases", names}});
}

std::string exported(const Problem& problem, const fs::path& folder) {
  return document({{"problem", problem.name}, {"folder", folder.string()}});
}

std::string received(const Strings& folders) { return document({{"folders", folders}}); }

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
