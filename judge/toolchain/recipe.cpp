#include "toolchain/recipe.hpp"

#include <algorithm>
#include <cstdlib>

namespace spar {
namespace {

/// What {NAME} stands for. A number may be adjusted, as in {memory_mib+32}.
std::optional<std::string> value_of(const std::string& name, const Blanks& blanks) {
  // The JVM refuses a stack of more than this.
  constexpr Bytes kLargestStack = mebibytes(1024);
  if (name == "source") return blanks.source;
  if (name == "out") return blanks.out;
  if (name == "main_class") return blanks.main_class;
  const std::size_t sign = std::min(name.find_first_of("+-"), name.size());
  const auto adjusted = [&](std::uint64_t value) {
    return std::to_string(std::max(static_cast<long long>(value) + std::atoll(&name[sign]), 1LL));
  };
  if (name.substr(0, sign) == "memory_mib") return adjusted(blanks.memory.mib());
  if (name.substr(0, sign) == "stack_kib") {
    return adjusted(std::min(blanks.memory, kLargestStack).kib());
  }
  return std::nullopt;
}

std::string filled(std::string_view word, const Blanks& blanks) {
  return fill_placeholders(word, "{", "}",
                           [&](const std::string& name) { return value_of(name, blanks); });
}

}  // namespace

Command fill_in(const Strings& recipe, const Toolchain& toolchain, const Blanks& blanks) {
  const Language& language = *toolchain.language;
  Command command;
  Strings& arguments = command.arguments;
  for (const std::string& word : recipe) {
    if (word == "{flags}") {
      arguments.insert(arguments.end(), language.flags.begin(), language.flags.end());
      arguments.insert(arguments.end(), blanks.more_flags.begin(), blanks.more_flags.end());
    } else {
      arguments.push_back(filled(word, blanks));
    }
    if (word == "{source}") {
      arguments.insert(arguments.end(), blanks.more_sources.begin(), blanks.more_sources.end());
    }
  }

  std::string path = "PATH=";
  for (const auto& [name, program] : toolchain.programs) {
    if (name == recipe.front()) arguments.front() = program;
    path += program.parent_path().string() + ':';
  }
  command.environment = {path + "/usr/bin:/bin", "LANG=C.UTF-8",
                         // The search for leaks traces the process, which the sandbox forbids.
                         "LSAN_OPTIONS=detect_leaks=0"};
  for (const std::string& entry : language.environment) {
    command.environment.push_back(filled(entry, blanks));
  }
  // Of two with one name, the first counts.
  command.environment.insert(command.environment.end(), toolchain.environment.begin(),
                             toolchain.environment.end());
  return command;
}

}  // namespace spar
