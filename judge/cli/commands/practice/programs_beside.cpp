#include "cli/commands/practice/programs_beside.hpp"

#include "support/fs/files.hpp"

namespace spar::cli {
namespace {

/// "A_Brute-Force" becomes "abruteforce".
std::string letters_and_digits(const fs::path& file) {
  std::string stem = to_lower(file.stem().string());
  std::erase_if(stem, [](char c) { return !is_word(c) || c == '_'; });
  return stem;
}

/// One that is called after the source comes first, then the order of `words`, and then one in the
/// source's own language.
std::optional<std::string> program_beside(const fs::path& source, const Strings& words,
                                          const Languages& languages) {
  const std::string own = letters_and_digits(source);
  Strings names;
  for (const std::string& word : words) names.insert(names.end(), {own + word, word + own});
  names.insert(names.end(), words.begin(), words.end());

  const std::vector<fs::path> files = list_folder(fs::absolute(source).parent_path());
  for (const std::string& name : names) {
    std::optional<fs::path> found;
    for (const fs::path& file : files) {
      if (letters_and_digits(file) != name || file.filename() == source.filename() ||
          languages.claiming(file) == nullptr || !is_file(file)) {
        continue;
      }
      if (!found || file.extension() == source.extension()) found = file.filename();
    }
    if (found) return source.parent_path() / *found;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> brute_force_beside(const fs::path& source, const Languages& languages) {
  return program_beside(source,
                        {"brute", "bruteforce", "brut", "bf", "naive", "slow", "stupid", "dumb",
                         "baoli", "good", "correct", "ac"},
                        languages);
}

std::optional<std::string> generator_beside(const fs::path& source, const Languages& languages) {
  return program_beside(source,
                        {"gen", "generator", "generate", "testgen", "gentest", "testgenerator",
                         "rand", "randomtest", "datamaker", "makedata", "testcase", "data"},
                        languages);
}

}  // namespace spar::cli
