#include "problem/starter/template_marks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/unicode.hpp"

namespace spar {
namespace {

/// A stranger's text that cannot end the comment or the string in which it stands.
std::string as_inert_text(const std::string& text) {
  std::string inert = printable_line(replace_all(replace_all(text, "\r", ""), "\n", " "));
  for (const auto& [from, to] : {std::pair{"\\", "⧵"},
                                 {"\"", "”"},
                                 {"'", "’"},
                                 {"`", "’"},
                                 {"*", "∗"},
                                 {"??", "⁇"},
                                 {"${", "$ {"},
                                 {"spar:", "spar :"}}) {
    inert = replace_all(inert, from, to);
  }
  return inert;
}

std::string as_inert_url(const std::string& url) {
  std::string inert;
  for (const char c : url) {
    const bool is_plain = is_ascii(c) && (is_word(c) || contains("#%&+,-./:;=?@~", {&c, 1}));
    inert += is_plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return inert;
}

}  // namespace

std::pair<std::string, std::string> judge_and_contest(const std::string& group) {
  const std::size_t dash = group.find(" - ");
  if (dash == std::string::npos) return {group, group};
  return {group.substr(0, dash), group.substr(dash + 3)};
}

std::string with_problems_facts(const std::string& model, const Problem& problem,
                                const std::string& group) {
  const std::time_t moment = std::time(nullptr);
  std::tm now{};
  localtime_r(&moment, &now);
  const std::string title = as_inert_text(problem.title);
  const std::string url = as_inert_url(problem.teaching.url);
  const std::string time =
      problem.time_rule ? "?" : fmt::format("{:.0f}", 1000 * in_seconds(problem.budget.time));
  const std::string memory = std::to_string(problem.budget.memory.mib());
  const auto [judge, contest] = judge_and_contest(as_inert_text(group));
  const std::map<std::string, std::string> facts{{"$name$", title},
                                                 {"$url$", url},
                                                 {"$timeLimit$", time},
                                                 {"$memoryLimit$", memory},
                                                 {"$group$", as_inert_text(group)},
                                                 {"$date$", format_time("%F", now)},
                                                 {"$time$", format_time("%T", now)},
                                                 {"$CURSOR_PLACEHOLDER", ""},
                                                 {"$(JAVA_MAIN_CLASS)", "Main"},
                                                 {"$(JAVA_TASK_CLASS)", "Main"},
                                                 {"$(PROBLEM)", title},
                                                 {"$(URL)", url},
                                                 {"$(TIMELIM)", time},
                                                 {"$(MEMLIM)", memory},
                                                 {"$(GROUP)", as_inert_text(group)},
                                                 {"$(JUDGE)", judge},
                                                 {"$(CONTEST)", contest},
                                                 {"$(DATE)", format_time("%F %T", now)}};
  std::string source;
  for (std::string_view rest = model; !rest.empty();) {
    const auto fact =
        std::ranges::find_if(facts, [&](const auto& one) { return rest.starts_with(one.first); });
    source += fact == facts.end() ? rest.substr(0, 1) : fact->second;
    rest.remove_prefix(fact == facts.end() ? 1 : fact->first.size());
  }
  return source;
}

}  // namespace spar
