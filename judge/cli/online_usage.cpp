#include "cli/online_usage.hpp"

#include "cli/number_option.hpp"

namespace spar::cli {
namespace {

void add_database(CLI::App& command, Options& options) {
  command.add_option("--db", options.database, "A SQLite file or a postgresql:// URL ($SPAR_DB)")
      ->type_name("PLACE");
}

}  // namespace

void add_working(CLI::App& command, Options& options) {
  const auto add_folders = [&](const char* flag, Strings& folders, const char* help) {
    command.add_option(flag, folders, help)
        ->allow_extra_args(false)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->type_name("DIR");
  };
  add_database(command, options);
  add_cases_only(command, options);
  add_folders("--problems", options.problem_folders, "A further problem, or a folder of them");
  add_folders("--contest-problems", options.contest_folders,
              "The same, hidden until their contest");
  add_number(command, "--lease", options.lease, {1, 3600},
             "Silence that costs a worker its job (15)")
      ->type_name("S");
  command
      .add_flag_callback("--no-sandbox",
                         [] { throw InputError("an online judge never runs unconfined"); })
      ->group("");
}

void add_serving(CLI::App& command, Options& options) {
  command.add_option("--host", options.host, "The address to listen on (127.0.0.1)")
      ->type_name("HOST");
  add_number(command, "--port", options.port, {0, 65535}, "The port (7727)");
  command.add_option("--public-url", options.public_url, "The name that users know it by")
      ->type_name("URL");
  add_number(command, "--workers", options.workers, {0, 256}, "Workers of its own (one per core)");
  add_working(command, options);
}

void add_administering(CLI::App& command, Options& options) {
  command.add_option("ACTION", options.action, "One of those below")->required()->type_name("");
  command.add_option("WHAT", options.operand, "What it acts on")->required()->type_name("");
  add_database(command, options);
  command.footer(
      "Actions:\n"
      "  add NAME                    Make a new admin. The password is read from stdin\n"
      "  promote NAME, demote NAME   Change a user's role\n"
      "  password NAME               Set a user's password\n"
      "  registration open|closed    Whether anyone may register\n"
      "  backup FILE                 Copy the database, even in use, to a new file\n"
      "  restore FILE                Copy a backup or a SQLite judge into an empty one");
}

void add_logging_in(CLI::App& command, Options& options) {
  command.add_option("URL", options.server, "The online judge")->required()->type_name("");
  command.footer("It reads a name and a password from stdin, a line each.");
}

void add_cases_only(CLI::App& command, Options& options) {
  command.add_flag("--cases-only", options.cases_only,
                   "Use the stored cases of a format that spar refuses");
}

}  // namespace spar::cli
