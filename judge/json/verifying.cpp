// The document of verify.

#include <algorithm>

#include "json/common.hpp"
#include "support/hash.hpp"

namespace spar::json {
namespace {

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

Json from_survivor(const Survivor& survivor) {
  Json object{{"file", survivor.file},
              {"line", survivor.line},
              {"before", survivor.before},
              {"after", survivor.after},
              {"runs", survivor.runs}};
  if (const auto& hole = survivor.hole) {
    object["hole"] = {{"verdict", code_of(hole->verdict)},
                      {"input", hole->input.text},
                      {"cut", hole->input.is_cut()},
                      {"case", Json::parse(closing_case(survivor))}};
  }
  return object;
}

Json from_verified(const Verified& verified) {
  const Verification& verification = verified.verification;
  Json object{{"name", verification.problem},
              {"ok", verified.ok()},
              {"case_count", verification.case_count},
              {"faults", verification.faults},
              {"skipped", verification.skipped},
              {"solutions", array_of(verification.solutions, from_solution)}};
  if (const auto& mutation = verified.mutation) {
    object["mutation"] = {{"mutants", mutation->mutant_count()},
                          {"killed", mutation->killed},
                          {"holes", mutation->hole_count()},
                          {"uncompilable", mutation->uncompilable},
                          {"survivors", array_of(mutation->survivors, from_survivor)}};
  }
  return object;
}

}  // namespace

std::string closing_case(const Survivor& survivor) {
  constexpr Bytes kLongestWritten{200};
  const Survivor::Hole& hole = *survivor.hole;
  const bool is_written =
      !hole.spec || (hole.input.whole_size <= kLongestWritten && !hole.input.text.empty());
  Json entry{{"name", "hole-" + digest({survivor.before, survivor.after}).substr(0, 6)}};
  if (is_written) {
    entry["input"] = hole.input.text;
  } else {
    entry.update(
        {{"family", hole.spec->family}, {"size", hole.spec->size}, {"seed", hole.spec->seed}});
    for (const std::string& option : hole.spec->options) {
      const std::size_t equals = option.find('=');
      entry["args"][option.substr(0, equals)] = option.substr(equals + 1);
    }
  }
  return entry.dump(-1, ' ', true, Json::error_handler_t::replace);
}

std::string verify(const std::vector<Verified>& problems) {
  const bool ok =
      std::all_of(problems.begin(), problems.end(), [](const Verified& one) { return one.ok(); });
  return document({{"ok", ok}, {"problems", array_of(problems, from_verified)}});
}

}  // namespace spar::json
