#pragma once

#include <functional>
#include <limits>
#include <memory>

#include "cli/args/shared_options.hpp"

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace spar::cli {

class App;

enum class Exit { kSuccess = 0, kNotAccepted = 1, kBadInput = 2, kBroken = 3, kInterrupted = 130 };

constexpr std::uint64_t kAnyNumber = std::numeric_limits<std::uint64_t>::max();

/// Declares one command's options to CLI11, whose header is too slow to be read by every command.
class Usage {
 public:
  struct Option {
    CLI::Option* option;

    Option required(bool is_required = true) const;
    Option excludes(Option other) const;
    Option needs(Option other) const;
    Option one_of(const Strings& choices) const;
    Option may_lack_value() const;
    Option hidden() const;
  };

  explicit Usage(CLI::App& command) : command_(&command) {}

  /// Comes first. Parsing fills in the options that it returns, and `function` is then given them.
  template <typename Options>
  Options& runs(Exit (*function)(const Options&, App&)) {
    const auto own = std::make_shared<Options>();
    options = own;
    run = [own, function](App& app) { return function(*own, app); };
    add("--json", own->json, "Print one JSON document");
    add("--events", own->events, "Report progress on stderr, as lines of JSON");
    return *own;
  }

  /// `name` is as the help shows it: "--force", "--out DIR", or "FILE" for an operand.
  Option add(const std::string& name, bool& flag, const std::string& help);
  Option add(const std::string& name, std::string& text, const std::string& help);
  Option add(const std::string& name, std::optional<std::string>& text, const std::string& help);
  Option add(const std::string& name, Strings& texts, const std::string& help);
  template <typename Number>
  Option add(const std::string& name, std::optional<Number>& number,
             std::pair<Number, Number> range, const std::string& help);
  Option named(const std::string& name) const;
  void footer(const std::string& text);
  /// `check` is given the names of the options on the command line. Several run in order.
  void after_parsing(const std::function<void(const Strings&)>& check);

  /// The shared options, in groups.
  Option add_problem();
  void add_cases_only();
  void add_source_reading();
  /// The limits and the named files, and then those with how an output is judged.
  void add_limits();
  void add_rules();
  void add_input_rules();
  void add_running();
  void add_flags();
  /// The operands [PROBLEM] FILE, and how the source is read.
  void add_source();
  /// All of those, and what SolutionOptions has.
  void add_solution(SolutionOptions& own);
  /// Lets PROBLEM be a source, which stands for its problem.
  void allow_source_as_problem();

  std::shared_ptr<SharedOptions> options;
  std::function<Exit(App&)> run;

 private:
  CLI::App* command_;
  std::function<void(const Strings&)> checks_ = [](const Strings&) {};
};

struct CommandEntry {
  const char* name;
  const char* summary;
  void (*declare)(Usage&);
};

/// In the order of the help.
const std::vector<CommandEntry>& all_commands();

}  // namespace spar::cli
