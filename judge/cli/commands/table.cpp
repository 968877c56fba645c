#include "cli/commands/command.hpp"

namespace spar::cli {

const std::vector<CommandEntry>& all_commands() {
  static const std::vector<CommandEntry> kCommands{
      {"list", "List the kit's problems", declare_list},
      {"show", "Read a problem, or its hints", declare_show},
      {"new", "Start a solution that reads the input", declare_new},
      {"test", "Judge a solution on the samples and saved cases", declare_test},
      {"submit", "Judge it on all cases, and explain a failure", declare_submit},
      {"run", "Run it once, on an input that you give", declare_run},
      {"add", "Add a case of your own", declare_add},
      {"cases", "List the cases that test runs, or remove one", declare_cases},
      {"debug", "Open a debugger on the last failing input", declare_debug},
      {"stress", "Search for a small input on which it fails", declare_stress},
      {"shape", "Show what a problem's inputs look like", declare_shape},
      {"compare", "Time it beside the references", declare_compare},
      {"history", "List past submissions, or get one back", declare_history},
      {"trace", "Watch KMP step by step", declare_trace},
      {"bundle", "Make one file of a source and its headers", declare_bundle},
      {"saved", "List or clear the saved counterexamples", declare_saved},
      {"create", "Start a problem of your own", declare_create},
      {"gen", "Write a problem's cases to a folder", declare_gen},
      {"verify", "Check a problem's inputs and solutions", declare_verify},
      {"export", "Write a problem as an ICPC package", declare_export},
      {"listen", "Receive problems from Competitive Companion", declare_listen},
      {"serve", "Run an online judge", declare_serve},
      {"worker", "Judge for an online judge's database", declare_worker},
      {"admin", "Manage an online judge's users and data", declare_admin},
      {"login", "Log in to an online judge, to submit there", declare_login},
      {"doctor", "Show the languages and the protections in force", declare_doctor},
  };
  return kCommands;
}

}  // namespace spar::cli
