#include "server/guarded_reports.hpp"

#include <algorithm>

namespace spar::online {
namespace {

using json::Json;

Json only(const Json& object, std::initializer_list<const char*> keys) {
  Json kept = Json::object();
  for (const char* key : keys) {
    if (object.contains(key)) kept[key] = object[key];
  }
  return kept;
}

/// `conceal` gives what stands in the place of a secret case.
Json without_secret_cases(const Json& report, const Problem& problem,
                          const std::function<Json(const Json&)>& conceal) {
  Json shown = only(
      report, {"schema", "problem", "language", "verdict", "limits", "compile", "case_count",
               "score", "max_score", "groups", "unchecked", "missing", "ignored_file", "caveat"});
  if (report.contains("error")) shown["error"] = "An admin can see the cause.";
  Json& cases = shown["cases"] = Json::array();
  for (const Json& result : report.at("cases")) {
    const auto is_it = [&](const Case& sample) { return result.at("name") == sample.name; };
    const bool is_public =
        !is_judge_error(result) && std::ranges::any_of(problem.cases.samples, is_it);
    cases.push_back(is_public ? result : conceal(result));
  }
  return shown;
}

}  // namespace

Json report_for_contest(const Json& report, const Problem& problem) {
  Json shown = without_secret_cases(report, problem, [](const Json& result) {
    return Json{{"name", "a hidden case"},
                {"verdict", result.at("verdict")},
                {"time_ms", nullptr},
                {"memory_kib", nullptr},
                {"message", ""}};
  });
  shown.update({{"guarded", true}, {"time_ms", nullptr}, {"memory_kib", nullptr}});
  return shown;
}

Json report_for_homework(const Json& report, const Problem& problem, bool is_measured) {
  const auto measurements_of = [&](const Json& whole) {
    return is_measured ? only(whole, {"time_ms", "memory_kib"})
                       : Json{{"time_ms", nullptr}, {"memory_kib", nullptr}};
  };
  Json shown = without_secret_cases(report, problem, [&](const Json& result) {
    Json outline = only(result, {"name", "verdict"});
    outline.update(measurements_of(result));
    outline["message"] = result.value("hint", "");
    return outline;
  });
  shown.update(measurements_of(report));
  shown.update(only(report, {"groups_add_up", "lower_is_better"}));
  return shown;
}

Json explanation_for_homework(const Json& stored) {
  const Json& whole = stored.at("explanation");
  if (stored.value("keeps_cases_secret", false)) return whole;
  Json shown = only(whole, {"growth"});
  for (Json line : whole.value("lines", Json::array())) {
    // The others can quote values from the run, even in the name of an exception.
    if (!is_one_of(line.value("kind", ""), {"hot", "warning", "pitfall"}))
      line.update({{"name", line.at("kind")}, {"detail", ""}});
    shown["lines"].push_back(std::move(line));
  }
  if (whole.contains("counterexample")) {
    shown["notes"] = {
        "The failing input is not shown until the homework has closed, because it "
        "comes from a secret case."};
  } else {
    shown.update(only(whole, {"notes"}));
  }
  return shown;
}

bool is_judge_error(const Json& result) { return result.at("verdict") == "JE"; }

}  // namespace spar::online
