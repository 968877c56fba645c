#include "server/fault_groups.hpp"

#include <cmath>

#include "support/unicode.hpp"

namespace spar::online {
namespace {

using json::Json;

Json member_of(const Json& object, const char* key) {
  return object.is_object() ? object.value(key, Json()) : Json();
}

std::string shortened(const Json& text) {
  constexpr std::size_t kLongest = 400;
  return printable(without_middle(text.get<std::string>(), kLongest));
}

/// Such as "IndexError", if the program surely does something that no right one does.
Json misbehaviour_in(const Json& explanation) {
  for (const Json& line : member_of(explanation, "lines")) {
    if (is_one_of(line.value("kind", ""), {"crash", "undefined", "uninitialised", "stuck"}) &&
        is_one_of(line.value("confidence", ""), {"certain", "likely"})) {
      return line.at("name");
    }
  }
  return member_of(member_of(explanation, "crash"), "kind");
}

Json first_failed_case(const Submission& submission) {
  for (const Json& result : member_of(Json::parse(submission.report), "cases")) {
    if (result.at("verdict") != "AC") return result;
  }
  return nullptr;
}

/// The statement may forbid such an input, and programs with different faults can fail it alike.
bool may_be_invalid(const Json& counterexample) {
  return !member_of(counterexample, "assumptions").empty();
}

/// Submissions for which this is equal belong together.
Json fault_of(const Submission& submission, const Json& explanation) {
  const std::string& verdict = submission.verdict;
  if (!submission.can_be_explained()) return {{"kind", "verdict"}, {"verdict", verdict}};
  const Json found = member_of(explanation, "counterexample");
  // A crash is the same as on the stored case, whatever the smaller input is.
  if (const Json name = misbehaviour_in(explanation);
      !name.is_null() && (verdict == "RE" || !may_be_invalid(found)))
    return {{"kind", "crash"}, {"name", name}};
  if (verdict == "TLE") {
    const Json exponent = member_of(member_of(explanation, "growth"), "exponent");
    if (exponent.is_null()) return {{"kind", "verdict"}, {"verdict", verdict}};
    return {{"kind", "growth"}, {"exponent", std::round(exponent.get<double>() * 2) / 2}};
  }
  if (member_of(found, "shrunk") == true && !may_be_invalid(found))
    return {{"kind", "input"}, {"input", found.at("input")}, {"expected", found.at("expected")}};
  return {{"kind", "case"},
          {"verdict", verdict},
          {"case", member_of(first_failed_case(submission), "name")}};
}

}  // namespace

void FaultGroups::add(const Submission& submission, Json student) {
  const Json stored = submission.explanation.empty() ? Json() : Json::parse(submission.explanation);
  const Json explanation = member_of(stored, "explanation");
  Json fault = fault_of(submission, explanation);
  const std::string key = fault.dump();
  student["submission"] = submission.id;
  if (fault.at("kind") == "input") {
    const Json& found = explanation.at("counterexample");
    for (const char* text : {"input", "expected"}) fault[text] = shortened(fault.at(text));
    if (found.contains("evidence")) fault["inferred_from"] = found.at("evidence");
    student["output"] = shortened(found.at("output"));
    student["known_fault"] = member_of(stored, "known_fault");
  } else if (const Json failed =
                 fault.at("kind") == "case" ? first_failed_case(submission) : Json();
             failed.contains("input")) {
    for (const char* text : {"input", "expected"})
      fault[text] = shortened(failed.at(text).at("text"));
    student["output"] = shortened(failed.at("output").at("text"));
    student["known_fault"] = member_of(stored, "known_fault_on_case");
  }
  groups_.try_emplace(key, std::move(fault)).first->second["students"].push_back(student);
}

Json FaultGroups::document() const {
  std::multimap<std::size_t, const Json*, std::greater<>> by_size;
  for (const auto& [key, group] : groups_) by_size.emplace(group.at("students").size(), &group);
  Json groups = Json::array();
  for (const auto& [size, group] : by_size) groups.push_back(*group);
  return groups;
}

}  // namespace spar::online
