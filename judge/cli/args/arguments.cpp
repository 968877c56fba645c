#include "cli/args/arguments.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>

#include "support/error.hpp"
#include "support/fs/files.hpp"

namespace spar::cli {
namespace {

/// The command that `words` name, if any.
const CLI::App* command_in(const CLI::App& spar, const Strings& words) {
  const auto word = std::find_if(words.begin(), words.end(),
                                 [](const std::string& text) { return !text.starts_with('-'); });
  if (word == words.end()) return nullptr;
  Strings names;
  for (const CLI::App* command : spar.get_subcommands({})) {
    if (command->get_name() == *word) return command;
    names.push_back(command->get_name());
  }
  throw InputError(fmt::format("no command named '{}'.{} `spar --help` lists them.", *word,
                               did_you_mean(*word, names)));
}

/// Turns a file called -a.cpp into ./-a.cpp, and refuses an unknown option by name.
void sort_out_dashes(const CLI::App& command, Strings& words) {
  const bool takes_paths = command.get_option_no_throw("TEXT") == nullptr;
  Strings known;
  for (const CLI::Option* option : command.get_options()) {
    for (const std::string& name : option->get_lnames()) known.push_back("--" + name);
  }
  for (std::string& word : words) {
    if (word == "--") return;
    if (!word.starts_with('-') || command.get_option_no_throw(word) != nullptr) continue;
    const std::string flag = word.substr(0, word.find('='));
    if (takes_paths && (is_file(word) || is_folder(word))) {
      word.insert(0, "./");
    } else if (flag.starts_with("--") && !is_one_of(flag, known)) {
      throw InputError(fmt::format("{0} has no option {1}.{2} `spar {0} --help` lists them.",
                                   command.get_name(), flag, did_you_mean(flag, known)));
    }
  }
}

std::string complaint_about(const CLI::ParseError& error, const CLI::App* command) {
  const auto kind = static_cast<CLI::ExitCodes>(error.get_exit_code());
  if (command != nullptr &&
      (kind == CLI::ExitCodes::RequiredError || kind == CLI::ExitCodes::ExtrasError)) {
    return std::string(trim(fmt::format("{}. The usage is: {}\n{}", error.what(),
                                        synopsis_of(*command), command->get_footer())));
  }
  return fmt::format("{}. `spar {}--help` shows the usage.", error.what(),
                     command != nullptr ? command->get_name() + ' ' : "");
}

}  // namespace

Invocation parse_arguments(Strings words) {
  Invocation invocation;
  CLI::App spar("A practice kit and judge for competitive programming.", "spar");
  spar.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  spar.set_version_flag("--version", "spar " SPAR_VERSION);
  bool json = false;
  spar.add_flag("--json", json)->group("");
  spar.require_subcommand(1);
  spar.footer("Start with `spar list`. `spar COMMAND --help` gives a command's options.");
  const bool needs_all = is_one_of("--manual", words) || is_one_of("--complete", words);
  for (const CommandEntry& entry : all_commands()) {
    CLI::App* command = spar.add_subcommand(entry.name, entry.summary)->footer("");
    // Declaring every command's options would be a third of the time to start.
    if (!needs_all && !is_one_of(entry.name, words)) continue;
    Usage usage(*command);
    entry.declare(usage);
    command->callback([&invocation, &json, usage] {
      invocation.command = usage;
      usage.options->json |= json;
    });
  }

  if (words.empty() || words == Strings{"help"}) words = {"--help"};
  if (words.size() == 2 && words.front() == "help") words = {words.back(), "--help"};
  if (words == Strings{"--manual"}) return {.reply = manual_page(spar)};
  if (words.size() > 1 && words.front() == "--complete") {
    return {.reply = completions(spar, {words.begin() + 1, words.end()})};
  }
  const CLI::App* command = command_in(spar, words);
  if (command != nullptr) sort_out_dashes(*command, words);
  try {
    std::reverse(words.begin(), words.end());
    spar.parse(words);
  } catch (const CLI::CallForVersion& version) {
    invocation.reply = std::string(version.what()) + '\n';
  } catch (const CLI::CallForHelp&) {
    invocation.reply = spar.help();
    if (command != nullptr && contains(synopsis_of(*command), "[PROBLEM] FILE"))
      invocation.reply = replace_all(invocation.reply, "PROBLEM [FILE]", "[PROBLEM] FILE");
  } catch (const CLI::ParseError& error) {
    throw InputError(complaint_about(error, command));
  }
  return invocation;
}

}  // namespace spar::cli
