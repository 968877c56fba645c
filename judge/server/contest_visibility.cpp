#include "server/contest_visibility.hpp"

#include <algorithm>

namespace spar::online {

using json::Json;

Secrecy secrecy_of(const ServedProblem& served, const Calendar& calendar) {
  const std::string& name = served.problem.name;
  if (calendar.is_in_running_or_frozen(name)) return Secrecy::kGuarded;
  if (served.problem.is_in_kit) return Secrecy::kOpen;
  // An earlier contest has shown its statement, and still links to it.
  if (calendar.is_in_started(name))
    return calendar.is_in_upcoming(name) ? Secrecy::kGuarded : Secrecy::kOpen;
  return served.is_held_back || calendar.is_in_upcoming(name) ? Secrecy::kHidden : Secrecy::kOpen;
}

bool is_judge_error(const Json& result) { return result.at("verdict") == "JE"; }

Json guarded_report(const Json& report, const Problem& problem) {
  Json shown{{"guarded", true}, {"time_ms", nullptr}, {"memory_kib", nullptr}};
  for (const char* key :
       {"schema", "problem", "language", "verdict", "limits", "compile", "case_count", "score",
        "max_score", "groups", "unchecked", "missing", "ignored_file", "caveat"}) {
    if (report.contains(key)) shown[key] = report[key];
  }
  if (report.contains("error")) shown["error"] = "An admin can see the cause.";

  Json& cases = shown["cases"] = Json::array();
  for (const Json& result : report.at("cases")) {
    const auto is_it = [&](const Case& sample) { return result.at("name") == sample.name; };
    if (!is_judge_error(result) &&
        std::any_of(problem.cases.samples.begin(), problem.cases.samples.end(), is_it)) {
      cases.push_back(result);
    } else {
      cases.push_back({{"name", "a hidden case"},
                       {"verdict", result.at("verdict")},
                       {"time_ms", nullptr},
                       {"memory_kib", nullptr},
                       {"message", ""}});
    }
  }
  return shown;
}

}  // namespace spar::online
