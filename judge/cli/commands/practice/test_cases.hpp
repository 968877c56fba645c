#pragma once

#include "cli/commands/command.hpp"

// The cases that the commands on one source work with.

namespace spar::cli {

/// Of a command that runs a source on one input.
struct OneInputOptions : SharedOptions {
  std::optional<std::string> input;
  std::optional<std::string> case_name;

  void add_to(Usage& usage, const std::string& input_help, const std::string& case_help);
};

/// The samples, and the added and saved cases. With `names`, only those, which may be secret too.
/// A name may leave out its start, as "2" does for sample/2. InputError if there is none.
CaseSet cases_to_test(const Problem& problem, const Strings& names, App& app);

/// InputError if there is no sample, and no added or saved case.
void require_cases_to_test(const Problem& problem, App& app);

/// The one that `name` means. Null if there is none, and InputError if it could mean several.
const Case* case_called(const std::string& name, const std::vector<Case>& cases);

[[noreturn]] void refuse_case_name(const std::string& name, const std::vector<Case>& cases);

/// All of a file, or else of standard input, decoded as a case's file is. It may be a pipe.
Fd whole_input(const std::optional<std::string>& file, App& app);

/// Notes the input for `spar debug`. A failure to do so is only a warning.
void remember_failure(const std::string& name, const Fd& input, const Problem& problem, App& app);

/// InputError for a problem whose cases are for its interactor, and are no input of a solution.
void require_plain_input(const Problem& problem);

}  // namespace spar::cli
