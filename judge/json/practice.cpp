// The documents of list, show, new and history.

#include "json/common.hpp"

namespace spar::json {
namespace {

/// What `list` and `show` both say of a problem.
Json summary_of(const Problem& problem) {
  return {
      {"name", problem.name},
      {"title", problem.title},
      {"difficulty", problem.teaching.difficulty > 0 ? Json(problem.teaching.difficulty) : Json()},
      {"topic", problem.teaching.topic}};
}

Json from_listed(const ListedProblem& listed) {
  Json object = summary_of(listed.problem);
  object.update(
      {{"solved", listed.standing.best_time.has_value()},
       {"attempts", listed.standing.attempts},
       {"best_time_ms", listed.shows_time ? milliseconds(listed.standing.best_time) : Json()}});
  return object;
}

Json from_sample(const Sample& sample) {
  Json object{{"name", sample.name}, {"input", sample.input}, {"answer", sample.answer}};
  if (!sample.interaction.empty()) object["interaction"] = sample.interaction;
  return object;
}

Json from_submission(const Submission& submission) {
  return {{"id", submission.id},
          {"submitted_at", submission.submitted_at},
          {"problem", submission.problem},
          {"language", submission.language},
          {"file", submission.file_name},
          {"verdict", code_of(submission.verdict)},
          {"case", submission.failed_case.empty() ? Json() : Json(submission.failed_case)},
          {"time_ms", milliseconds(submission.time)},
          {"memory_kib", submission.memory.kib()},
          {"by_own_rules", submission.by_own_rules}};
}

}  // namespace

std::string list(const std::vector<ListedProblem>& problems) {
  Json next;
  for (const ListedProblem& listed : problems) {
    if (listed.is_next) next = listed.problem.name;
  }
  return document({{"problems", array_of(problems, from_listed)}, {"next", next}});
}

std::string show(const Problem& problem, const ProblemTexts& texts) {
  Json object = summary_of(problem);
  object.update(
      {{"limits",
        {{"time_ms", problem.time_rule ? Json() : Json(milliseconds(problem.budget.time))},
         {"memory_kib", problem.budget.memory.kib()}}},
       {"interactive", problem.interacts()},
       {"statement", texts.statement},
       {"samples", array_of(texts.samples, from_sample)},
       {"hint_count", texts.hint_count},
       {"has_editorial", !problem.teaching.editorial.empty()}});
  if (!problem.named_files.input.empty()) object["input_file"] = problem.named_files.input;
  if (!problem.named_files.output.empty()) object["output_file"] = problem.named_files.output;
  if (texts.hint) object["hint"] = *texts.hint;
  if (texts.editorial) object["editorial"] = *texts.editorial;
  if (const auto& solution = texts.solution) {
    object["solution"] = {{"file", solution->name},
                          {"language", solution->language->name},
                          {"source", texts.bundled_solution}};
  }
  return document(object);
}

std::string history(const std::vector<Submission>& submissions) {
  return document({{"submissions", array_of(submissions, from_submission)}});
}

std::string submission(const Submission& submission) {
  Json object = from_submission(submission);
  object["source"] = submission.source;
  return document(object);
}

}  // namespace spar::json
