// gen/GEN, and task-maker's longer form of it, gen/cases.gen.

#include <fmt/format.h>

#include <algorithm>

#include "problem/formats/cms/parts.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/regex.hpp"

namespace spar::cms {
namespace {

using namespace package;

class CaseListReader {
 public:
  explicit CaseListReader(Problem& problem) : problem_(problem) {
    generators_["default"] = prepared(find_program({"gen/generator", "gen/generatore"}, problem));
    if (const fs::path file = find_program({"gen/validator", "gen/valida"}, problem); !file.empty())
      problem.inputs.validators = {prepared(file)};
  }

  CaseList list;

  void read(const fs::path& file) {
    static const Regex kShort(R"(^#\s*(?<word>COPY|ST|STNAME|STDEP)\s*:(?<rest>[^#]*))");
    static const Regex kLong(R"(^:\s*(?<word>\w+)(?<rest>[^#]*))");
    is_long_form_ = file.filename() != "GEN";
    const std::string text = read_text(file, Setting::kSizeLimit);
    std::size_t number = 0;
    for (const std::string_view line : split(text, '\n')) {
      place_ = fmt::format("{}:{}", file.string(), ++number);
      if (auto command = (is_long_form_ ? kLong : kShort).search(trim(line))) {
        obey((*command)["word"], shell_words((*command)["rest"]));
      } else if (const Strings words = shell_words(line.substr(0, line.find('#')));
                 !words.empty()) {
        generate(generator_, words);
      }
    }
  }

 private:
  [[noreturn]] void refuse(const std::string& complaint) const {
    throw InputError(place_ + ": " + complaint);
  }

  /// Its programs may read the task's bounds from a file.
  fs::path prepared(const fs::path& program) {
    const fs::path bounds =
        first_file(problem_.folder, {"gen/limiti.yaml", "gen/constraints.yaml"});
    if (!bounds.empty() && !program.empty()) problem_.builds[program].files = {bounds};
    return program;
  }

  void obey(const std::string& word, const Strings& rest) {
    if (word == "CONSTRAINT") return;
    if (rest.empty()) refuse(word + " needs a value");
    const Strings others(rest.begin() + 1, rest.end());
    if (word == "ST" || word == "SUBTASK") {
      const double points = number_in(rest[0]).value_or(-1);
      if (points < 0 || points > kMostPoints) refuse(rest[0] + " is no number of points");
      list.subtasks.push_back({points, join(others, "")});
      generator_ = "default";
    } else if (word == "STNAME" || word == "STDEP") {
      if (list.subtasks.empty()) refuse(word + " must follow the start of a subtask");
      Subtask& subtask = list.subtasks.back();
      if (word == "STNAME") subtask.name = rest[0];
      if (word == "STDEP") subtask.includes.insert(rest.begin(), rest.end());
    } else if (word == "COPY") {
      CasePlan& plan = add_case();
      plan.files.input = optional_file(problem_.folder, rest[0]);
      plan.is_sample = rest[0].starts_with("testo/") || rest[0].starts_with("statement/");
    } else if (word == "RUN") {
      generate(rest[0], others);
    } else if (word == "GEN" && others.empty()) {
      generator_ = rest[0];
    } else if (word == "GEN") {
      generators_[rest[0]] = prepared(optional_file(problem_.folder, rest[1]));
    } else if (word == "VAL") {
      if (!others.empty()) declare_validator(rest);
    } else {
      refuse(word + " is no command that spar knows");
    }
  }

  void declare_validator(const Strings& words) {
    const fs::path file = optional_file(problem_.folder, words[1]);
    const bool has_usual_arguments = words.size() == 2 || Strings(words.begin() + 2, words.end()) ==
                                                              Strings{"$INPUT", "$ST_NUM"};
    if (words[0] == "default") problem_.inputs.validators.clear();
    if (words[0] == "default" && has_usual_arguments && !file.empty()) {
      problem_.inputs.validators = {prepared(file)};
    } else {
      problem_.skipped.push_back(fmt::format(
          "the validator {} is for some cases only, or takes arguments of its own", words[1]));
    }
  }

  void generate(const std::string& name, const Strings& arguments) {
    CasePlan& plan = add_case();
    if (!generators_[name].empty()) plan.attempts = {{generators_[name], arguments}};
  }

  CasePlan& add_case() {
    if (list.cases.size() == kMostCases) refuse(fmt::format("there are over {} cases", kMostCases));
    if (!list.subtasks.empty()) list.subtasks.back().cases.insert(list.cases.size());
    CasePlan& plan = list.cases.emplace_back();
    // The short form counts its subtasks from 1, and the long one from 0.
    const std::size_t subtask =
        std::max<std::size_t>(list.subtasks.size(), 1) - (is_long_form_ ? 1 : 0);
    plan.files.rules.validator_arguments[""] = {"/dev/stdin", std::to_string(subtask)};
    return plan;
  }

  Problem& problem_;
  std::map<std::string, fs::path> generators_;
  std::string generator_ = "default";
  bool is_long_form_ = false;
  std::string place_;
};

}  // namespace

CaseList read_case_list(Problem& problem) {
  const fs::path file = first_file(problem.folder, {"gen/cases.gen", "gen/GEN"});
  if (file.empty()) return {};
  CaseListReader reader(problem);
  reader.read(file);
  if (reader.list.subtasks.size() > kMostSubtasks)
    throw InputError(fmt::format("{} has over {} subtasks", file.string(), kMostSubtasks));
  return std::move(reader.list);
}

}  // namespace spar::cms
