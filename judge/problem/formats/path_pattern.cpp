#include "problem/formats/path_pattern.hpp"

#include <fmt/format.h>

#include "problem/starter/template_marks.hpp"
#include "support/error.hpp"
#include "support/regex.hpp"

namespace spar {
namespace {

/// A name that is safe anywhere: letters and digits, with dashes between.
std::string slug_of(const std::string& name) {
  constexpr std::size_t kLongest = 60;
  std::string slug;
  for (const char c : to_lower(name)) {
    if (slug.size() >= kLongest) break;
    if (is_ascii(c) && is_word(c)) {
      slug += c;
    } else if (!slug.empty() && !slug.ends_with('-')) {
      slug += '-';
    }
  }
  if (slug.ends_with('-')) slug.pop_back();
  return slug.empty() ? "problem" : slug;
}

std::string part_of_pattern(const std::string& part, const Setting& payload) {
  // As in "B1. Twice", "A - Twice" and "P1001 Twice", but not "A Game".
  static const Regex kLetter(R"(^(?<it>[A-Z]x?\d{0,6}(?=\. | - )|[A-Z]{1,2}\d{1,6}(?= )))");
  static const Regex kLastOfUrl(R"(/(?<it>\w{1,30})/?([?#].*)?$)");
  static const Regex kContestId(R"(/(contests?|gym|problemset/problem)/(?<it>[\w-]{1,40})/)");
  const std::string title = payload["name"].text();
  const std::string url = payload.text_of("url");
  const std::string group = payload.text_of("group");
  const auto found = [](const Regex& form, const std::string& text, const std::string& otherwise) {
    auto groups = form.search(text);
    return groups ? (*groups)["it"] : otherwise;
  };
  return fill_placeholders(part, "{", "}",
                           [&](const std::string& name) -> std::optional<std::string> {
                             if (name == "name") return slug_of(title);
                             if (name == "letter")
                               return found(kLetter, title, found(kLastOfUrl, url, slug_of(title)));
                             if (name == "group") return slug_of(group);
                             if (name == "judge") return slug_of(judge_and_contest(group).first);
                             const std::string contest = slug_of(judge_and_contest(group).second);
                             return name == "contest" ? contest : found(kContestId, url, contest);
                           });
}

bool differs_by_problem(std::string_view part) {
  return contains_any(part, {"{name}", "{letter}"});
}

}  // namespace

PathPattern::PathPattern(const std::string& pattern) {
  const auto refuse = [&](const std::string& reason) {
    throw InputError(fmt::format("the pattern '{}' {}", pattern, reason));
  };
  const Strings known{"name", "letter", "contest", "contest_id", "judge", "group"};
  const std::string rest =
      fill_placeholders(pattern, "{", "}", [&](const std::string& name) -> std::string {
        if (is_one_of(name, known)) return "";
        refuse(fmt::format("has {{{}}}. It may have only {{{}}}.", name, join(known, "}, {")));
        return name;
      });
  if (contains_any(rest, {"{", "}"})) refuse("has a brace that belongs to no name");
  for (const std::string_view part : split(pattern, '/')) folders_.emplace_back(part);
  for (const std::string& part : folders_) {
    if (part.empty() || part.starts_with('.') || part.starts_with('~'))
      refuse(
          "must be a relative path, with no part that begins with a dot. --out gives its start.");
  }
  if (!folders_.empty() && !pattern.ends_with('/')) {
    file_ = folders_.back();
    folders_.pop_back();
  }
  if (!gives_own_folder() && !differs_by_problem(file_.stem().string()))
    refuse("needs {name} or {letter} in the name of the file, or of its folder");
}

PathPattern PathPattern::usual_for(const Setting& payload) {
  const auto batch = payload.find("batch");
  const bool is_in_contest = batch && (*batch)["size"].integer(0, 100'000) > 1;
  return PathPattern(is_in_contest ? "{group}/{name}/" : "{name}/");
}

Strings PathPattern::folders_for(const Setting& payload) const {
  Strings names;
  for (const std::string& part : folders_) names.push_back(part_of_pattern(part, payload));
  return names;
}

std::string PathPattern::stem_for(const Setting& payload) const {
  return part_of_pattern(file_.stem(), payload);
}

bool PathPattern::gives_own_folder() const {
  return !folders_.empty() && differs_by_problem(folders_.back());
}

}  // namespace spar
