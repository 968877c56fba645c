// Reads a report back. It may come from another machine, so every text is made printable again.
#include "json/common.hpp"
#include "json/documents.hpp"

namespace spar::json {
namespace {

std::string text_at(const Json& object, const char* key) {
  return printable(object.value(key, ""));
}

std::optional<double> number_at(const Json& object, const char* key) {
  if (!object.contains(key) || object[key].is_null()) return std::nullopt;
  return object[key].get<double>();
}

Duration time_at(const Json& object, const char* key) {
  return from_seconds(number_at(object, key).value_or(0) / 1000);
}

Bytes memory_in(const Json& object) {
  return kibibytes(static_cast<std::uint64_t>(number_at(object, "memory_kib").value_or(0)));
}

/// A run with no answer to check by has no verdict, and no fault either.
Verdict verdict_in(const Json& object) {
  if (object.contains("verdict") && object["verdict"].is_null()) return Verdict::kAccepted;
  return verdict_with_code(object.value("verdict", "")).value_or(Verdict::kJudgeError);
}

/// A text that was made printable may have grown, so its length does not tell whether it is cut.
Excerpt to_excerpt(const std::string& text, bool is_cut, std::uint64_t size) {
  return {text, {is_cut ? std::max<std::uint64_t>(size, text.size() + 1) : text.size()}};
}

/// What a case and a counterexample share. A crash's last words end the message too.
CaseResult to_result(const Json& object) {
  CaseResult result{text_at(object, "name"), verdict_in(object),         time_at(object, "time_ms"),
                    memory_in(object),       text_at(object, "message"), text_at(object, "stderr")};
  if (result.message.ends_with('\n' + result.errors)) {
    result.message.resize(result.message.size() - result.errors.size() - 1);
  }
  return result;
}

CaseResult to_case(const Json& object) {
  CaseResult result = to_result(object);
  result.is_checked = !object.at("verdict").is_null();
  if (!object.contains("input")) return result;
  const auto excerpt = [&](const char* key) {
    const Json& part = object.at(key);
    return to_excerpt(part.at("text"), part.at("cut"), part.value("size", 0UL));
  };
  const Json context = object.value("context", Json::object());
  result.evidence = {excerpt("input"), excerpt("expected"), excerpt("output"),
                     text_at(context, "expected"), text_at(context, "output")};
  if (object.contains("exchange")) result.evidence->exchange = text_at(object, "exchange");
  result.evidence->hint = text_at(object, "hint");
  return result;
}

GroupScore to_group(const Json& object) {
  return {text_at(object, "name"), object.at("score"), number_at(object, "max_score")};
}

Failure to_failure(const Json& object, const Workspace& workspace) {
  const auto excerpt = [&](const char* key) {
    const std::string text = object.at(key);
    const std::uint64_t size = object.value("sizes", Json::object()).value(key, 0UL);
    return to_excerpt(text, size > text.size(), size);
  };
  CaseResult result = to_result(object);
  result.name = text_at(object, "case");
  result.evidence = {excerpt("input"), excerpt("expected"), excerpt("output")};
  if (object.contains("exchange")) result.evidence->exchange = text_at(object, "exchange");
  return {{workspace.new_file(result.evidence->input.text),
           workspace.new_file(result.evidence->expected.text),
           {}},
          {result}};
}

/// The value that `names` has at the place of a text, or else `usual`.
template <typename Enum>
Enum named(const auto& names, const std::string& text, Enum usual) {
  const auto name = std::ranges::find(names, text);
  return name != names.end() ? static_cast<Enum>(name - names.begin()) : usual;
}

/// One of the lines, or a crash, whose name is under "kind".
Finding to_finding(const Json& object) {
  return {named(kFindingKindNames, text_at(object, "kind"), FindingKind::kCrash),
          text_at(object, object.contains("name") ? "name" : "kind"),
          text_at(object, "detail"),
          {text_at(object, "file"), object.value("line", 0U)},
          named(kConfidenceNames, text_at(object, "confidence"), Confidence::kLikely),
          text_at(object, "text")};
}

Growth to_growth(const Json& object) {
  Growth growth{text_at(object, "family"),
                object.at("full_size"),
                number_at(object, "exponent"),
                number_at(object, "reference_exponent"),
                time_at(object, "full_size_time_ms"),
                std::nullopt,
                number_at(object, "system_share").value_or(0),
                text_at(object, "advice")};
  if (number_at(object, "reference_time_ms") > 0) {
    growth.reference_time = time_at(object, "reference_time_ms");
  }
  for (const Json& point : object.at("points")) {
    growth.points.push_back({point.at("size"), time_at(point, "time_ms")});
  }
  return growth;
}

}  // namespace

Report read_report(const std::string& document) {
  const Json object = Json::parse(document);
  Report report{.verdict = verdict_in(object),
                .case_count = object.at("case_count"),
                .error = text_at(object, "error"),
                .caveat = text_at(object, "caveat")};
  report.limits.cpu = time_at(object.at("limits"), "time_ms");
  report.limits.memory = memory_in(object.at("limits"));
  report.compile.message = text_at(object.at("compile"), "message");
  for (const Json& one : object.at("cases")) report.cases.push_back(to_case(one));
  if (object.contains("score")) {
    Score& score = report.score.emplace(Score{to_group(object), {}});
    for (const Json& group : object.at("groups")) score.groups.push_back(to_group(group));
  }
  return report;
}

std::optional<Explanation> read_explanation(const std::string& document,
                                            const Workspace& workspace) {
  const Json object = Json::parse(document).value("explanation", Json());
  if (object.is_null()) return std::nullopt;
  Explanation explanation;
  if (const Json found = object.value("counterexample", Json()); !found.is_null()) {
    explanation.counterexample = to_failure(found, workspace);
    explanation.is_shrunk = found.at("shrunk");
    const Excerpt& input = explanation.counterexample->run.result.evidence->input;
    explanation.unsent_input = {input.whole_size.count - input.text.size()};
    explanation.is_out_of_time = found.at("out_of_time");
    explanation.is_flaky = found.at("flaky");
    explanation.validity = named(kValidityNames, text_at(found, "validity"), Validity::kStored);
    explanation.evidence = text_at(found, "evidence");
    for (const std::string& assumption : found.value("assumptions", Strings())) {
      explanation.assumptions.push_back(printable_line(assumption));
    }
  }
  for (const Json& line : object.value("lines", Json::array()))
    explanation.lines.push_back(to_finding(line));
  if (object.contains("crash")) explanation.crash = to_finding(object["crash"]);
  // An older server gives only the crash.
  if (explanation.crash && explanation.lines.empty()) explanation.lines = {*explanation.crash};
  if (object.contains("growth")) explanation.growth = to_growth(object["growth"]);
  for (const std::string& note : object.value("notes", Strings())) {
    explanation.notes.push_back(printable(note));
  }
  return explanation;
}

}  // namespace spar::json
