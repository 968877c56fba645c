#include "toolchain/recipe.hpp"

#include <algorithm>
#include <cstdlib>

namespace spar {
namespace {

/// Replaces {NAME}, {NAME+N} and {NAME-N}.
std::string with_number(std::string word, const std::string& name, std::uint64_t value) {
  const std::size_t open = word.find('{' + name);
  const std::size_t close = word.find('}', open);
  if (close == std::string::npos) return word;
  const long long offset = std::atoll(&word[open + 1 + name.size()]);
  const long long sum = std::max(static_cast<long long>(value) + offset, 1LL);
  return word.replace(open, close + 1 - open, std::to_string(sum));
}

std::string filled(std::string word, const Blanks& blanks) {
  // The JVM refuses a stack of more than this.
  constexpr Bytes kLargestStack = mebibytes(1024);
  word = with_number(word, "memory_mib", blanks.memory.mib());
  word = with_number(word, "stack_kib", std::min(blanks.memory, kLargestStack).kib());
  word = replace_all(word, "{main_class}", blanks.main_class);
  word = replace_all(word, "{source}", blanks.source);
  return replace_all(word, "{out}", blanks.out);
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
  }

  std::string path = "PATH=";
  for (const auto& [name, program] : toolchain.programs) {
    if (name == recipe.front()) arguments.front() = program;
    path += program.parent_path().string() + ':';
  }
  command.environment = {path + "/usr/bin:/bin", "LANG=C.UTF-8"};
  for (const std::string& entry : language.environment) {
    command.environment.push_back(filled(entry, blanks));
  }
  return command;
}

}  // namespace spar
