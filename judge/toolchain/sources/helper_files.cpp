#include "toolchain/sources/local_files.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "toolchain/sources/declarations.hpp"
#include "toolchain/sources/java.hpp"

namespace spar {
namespace {

class HelperSearch {
 public:
  HelperSearch(const Source& source, fs::path home,
               const std::function<bool(const fs::path&)>& may_use)
      : language_(*source.language), home_(std::move(home)), may_use_(may_use) {
    const Declarations own = declarations_in(source.text);
    // A file of the package a.b may lie in ROOT/a/b, or in ROOT itself.
    const bool is_nested = !own.package.empty() && home_.string().ends_with('/' + own.package);
    for (std::size_t up = is_nested ? split(own.package, '/').size() : 0; up > 0; --up) {
      root_ /= "..";
    }
    read_folder(home_);
    take_in(own);
  }

  Strings run() {
    Strings chosen;
    for (auto best = best_candidate(); best != candidates_.end(); best = best_candidate()) {
      const Candidate candidate = std::move(*best);
      candidates_.erase(best);
      chosen.push_back(candidate.path.lexically_relative(home_));
      take_in(candidate.names);
    }
    return chosen;
  }

 private:
  struct Candidate {
    fs::path path;
    Declarations names;
    /// Whether it has a main, as the solution of another problem does.
    bool is_program;
  };

  void read_folder(const fs::path& folder) {
    if (!is_folder(folder) || !folders_read_.insert(folder).second) return;
    for (const fs::path& path : list_folder(folder)) {
      if (!is_one_of(path.extension().string(), language_.extensions) || !is_file(path)) continue;
      if (!may_use_(fs::canonical(path)) || path.stem().string().ends_with("_test")) continue;
      try {
        const std::string text = read_code(path, language_.syntax);
        Declarations names = declarations_in(text);
        const bool is_program =
            names.declared.contains("main") ||
            (language_.syntax == Syntax::kJava && !find_java_names(text).main_class.empty());
        candidates_.push_back({path, std::move(names), is_program});
      } catch (const InputError&) {
        continue;  // A neighbour that cannot be read is no reason to refuse the source.
      }
    }
  }

  void take_in(const Declarations& names) {
    declared_.insert(names.declared.begin(), names.declared.end());
    used_.insert(names.used.begin(), names.used.end());
    for (const std::string& package : names.imported_packages) {
      if (!package.empty()) read_folder((home_ / root_ / package).lexically_normal());
    }
  }

  bool is_needed(const std::string& name) const {
    // Go runs every file's init, though nothing names it.
    return name == "init" || (used_.contains(name) && !declared_.contains(name));
  }

  /// Java looks for a class in the file of its name, which may have a main to try it with.
  std::vector<Candidate>::iterator best_candidate() {
    const auto by_name = std::ranges::find_if(candidates_, [&](const Candidate& one) {
      const std::string stem = one.path.stem();
      return language_.syntax == Syntax::kJava && is_needed(stem) &&
             one.names.declared.contains(stem);
    });
    if (by_name != candidates_.end()) return by_name;
    return std::ranges::find_if(candidates_, [&](const Candidate& one) {
      return !one.is_program && std::ranges::any_of(one.names.declared, [&](const auto& name) {
        return is_needed(name);
      });
    });
  }

  const Language& language_;
  fs::path home_;
  /// From `home_`.
  fs::path root_;
  const std::function<bool(const fs::path&)>& may_use_;
  std::set<fs::path> folders_read_;
  std::vector<Candidate> candidates_;
  std::set<std::string> declared_;
  std::set<std::string> used_;
};

}  // namespace

Strings find_helper_files(const Source& source, const fs::path& home,
                          const std::function<bool(const fs::path&)>& may_use) {
  return HelperSearch(source, home, may_use).run();
}

}  // namespace spar
