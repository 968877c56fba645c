#include "server/written_problem.hpp"

#include <fmt/format.h>

#include "problem/problem.hpp"
#include "server/api/exchange.hpp"
#include "support/fs/archive.hpp"

namespace spar::online {
namespace {

constexpr std::size_t kMostWrittenCases = 999;
constexpr std::size_t kMostSubtasks = 99;

std::string as_file(const std::string& typed) {
  const std::string text = replace_all(typed, "\r\n", "\n");
  return text.empty() || text.ends_with('\n') ? text : text + '\n';
}

/// JSON is YAML too. The cases are listed in generators.yaml, where one may lack its answer.
class PackageWriter {
 public:
  PackageWriter(const Setting& form, const Fd& file) : form_(form), zip_(file) {}

  void write(const Languages& languages) {
    add_subtasks();
    add_cases();
    add_manifest();
    add_text("statement", "statement/problem.en.md");
    add_text("hints", "hints.md");
    add_text("editorial", "editorial.md");
    if (has_text("reference")) {
      const Language& language = languages.named(form_["language"].text());
      add_text("reference", "submissions/accepted/reference" + language.extensions.front());
    }
    Json kept = Json::parse(form_.json());
    kept.erase("latest_version");
    zip_.add(kWrittenForm, json::document(kept));
    zip_.finish();
  }

 private:
  bool has_text(const char* key) const { return !trim(form_.text_of(key)).empty(); }

  void add_text(const char* key, const std::string& name) {
    if (has_text(key)) zip_.add(name, as_file(form_[key].text()));
  }

  static std::string subtask_name(std::uint64_t number) {
    return fmt::format("subtask-{:02}", number);
  }

  void add_subtasks() {
    const std::vector<Setting> subtasks = form_.all("subtasks");
    if (subtasks.size() > kMostSubtasks)
      form_["subtasks"].reject(fmt::format("may have up to {} numbers", kMostSubtasks));
    Json& secret = listing_["data"]["secret"];
    double total = 0;
    for (const Setting& subtask : subtasks) {
      const double points = subtask.number(0, 1e6);
      secret["data"][subtask_name(++subtask_count_)]["test_group.yaml"]["max_score"] = points;
      secret["test_group.yaml"]["max_score"] = total += points;
    }
  }

  Json& group_for(const Setting& one, std::size_t number) {
    if (one.is_set("sample")) return listing_["data"]["sample"];
    Json& secret = listing_["data"]["secret"];
    if (subtask_count_ == 0) return secret;
    if (!one.find("subtask"))
      throw InputError(fmt::format("case {} is neither a sample nor in a subtask", number));
    const std::uint64_t subtask = one["subtask"].integer(1, kMostSubtasks);
    if (subtask > subtask_count_)
      throw InputError(
          fmt::format("case {} is in subtask {}, which has no points", number, subtask));
    return secret["data"][subtask_name(subtask)];
  }

  void add_cases() {
    const std::vector<Setting> cases = form_["cases"].items();
    if (cases.empty() || cases.size() > kMostWrittenCases)
      form_["cases"].reject(fmt::format("must have from 1 to {} cases", kMostWrittenCases));
    for (std::size_t number = 1; number <= cases.size(); ++number) {
      const Setting& one = cases[number - 1];
      one.allow_only({"input", "answer", "sample", "subtask"});
      const std::string name = fmt::format("{:0{}}", number, std::to_string(cases.size()).size());
      group_for(one, number)["data"][name]["copy"] = "written/" + name;
      zip_.add("generators/written/" + name + ".in", as_file(one["input"].text()));
      if (const std::string answer = one.text_of("answer"); !trim(answer).empty()) {
        zip_.add("generators/written/" + name + ".ans", as_file(answer));
      } else if (!has_text("reference")) {
        throw InputError(fmt::format(
            "case {} has no answer. Type one, or give a reference solution to compute it.",
            number));
      }
    }
    for (std::uint64_t number = 1; number <= subtask_count_; ++number) {
      if (!listing_["data"]["secret"]["data"][subtask_name(number)].contains("data"))
        throw InputError(fmt::format("subtask {} has no case", number));
    }
  }

  void add_manifest() {
    constexpr std::size_t kLongestTitle = 100;
    const Budget usual;
    const auto seconds = form_.find("time_seconds");
    const auto memory = form_.find("memory_mib");
    const Json limits{{"time_limit", seconds ? seconds->number(0.1, 60) : in_seconds(usual.time)},
                      {"memory", memory ? memory->integer(16, 8192) : usual.memory.mib()},
                      {"output", usual.output.mib()}};
    zip_.add("problem.yaml", Json{{"problem_format_version", "2025-09"},
                                  {"type", subtask_count_ > 0 ? "scoring" : "pass-fail"},
                                  {"name", text_in(form_["title"], kLongestTitle)},
                                  {"limits", limits}}
                                 .dump(2));

    std::string comparison = "case_sensitive";
    if (const auto tolerance = form_.find("float_tolerance")) {
      const double error = tolerance->number(0, 1e100);
      if (const auto objection = Tolerance::objection_to(error)) tolerance->reject(*objection);
      comparison += fmt::format(" float_tolerance {}", error);
    }
    listing_["test_group.yaml"]["output_validator_args"] = comparison;
    zip_.add("generators/generators.yaml", listing_.dump(2));
  }

  const Setting& form_;
  ZipWriter zip_;
  Json listing_;
  std::uint64_t subtask_count_ = 0;
};

}  // namespace

void pack_written_problem(const Setting& form, const Languages& languages, const Fd& file) {
  PackageWriter(form, file).write(languages);
}

}  // namespace spar::online
