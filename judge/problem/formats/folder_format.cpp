#include "problem/formats/folder_format.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>

#include "support/error.hpp"
#include "support/fs/files.hpp"

namespace spar {
namespace {

/// Sorts the files under a folder into cases.
class CaseFinder {
 public:
  using Filter = std::function<bool(const fs::path&)>;

  CaseFinder(fs::path root, const Filter& may_enter) : root_(std::move(root)) {
    walk(root_, may_enter, 0);
    for (const auto& [file, path] : undecided_) {
      const auto other = found_.find(to_lower(file.name_as_output));
      if (other != found_.end() && other->second.contains(Part::kInput)) {
        other->second.emplace(Part::kOutput, path);
      } else {
        found_[to_lower(file.name)].emplace(file.part, path);
      }
    }
  }

  std::vector<Case> cases(Strings& warnings) const {
    std::vector<Case> cases;
    for (const auto& [key, parts] : found_) {
      // Polygon's inputs have only a number for a name, and others are known by their answers.
      const bool is_bare = !parts.contains(Part::kInput) && parts.contains(Part::kNone);
      if (is_bare ? !is_bare_input(key, parts) : !parts.contains(Part::kInput)) continue;
      const fs::path input = only(parts, is_bare ? Part::kNone : Part::kInput, "input");
      const std::string name = read_case_path(input.lexically_relative(root_)).name;
      cases.push_back({name.empty() || name.ends_with('/') ? name + input.stem().string() : name,
                       input, answer_among(parts, warnings)});
      cases.back().may_be_pasted = true;
    }
    std::sort(cases.begin(), cases.end(), [](const Case& left, const Case& right) {
      return natural_less(to_lower(left.name), to_lower(right.name));
    });
    drop_shared_folders(cases);
    return cases;
  }

  /// An answer with no input may be of a case whose input was not recognised.
  std::vector<fs::path> stray_answers() const {
    std::vector<fs::path> strays = compressed_;
    for (const auto& [key, parts] : found_) {
      if (parts.contains(Part::kInput) || parts.contains(Part::kNone)) continue;
      // A lone output.txt or my.out is what some run printed.
      if (std::ranges::any_of(key, is_digit) || parts.contains(Part::kAnswer))
        strays.push_back(parts.begin()->second);
    }
    return strays;
  }

 private:
  using Part = CaseFile::Part;
  using Parts = std::multimap<Part, fs::path>;

  void walk(const fs::path& folder, const Filter& may_enter, int depth) {
    constexpr int kDeepest = 5;
    constexpr std::size_t kMostFiles = 200'000;
    for (const fs::path& entry : list_folder(folder)) {
      if (++seen_ > kMostFiles) {
        throw InputError(fmt::format("{} has over {} files. Name the folder that holds the cases.",
                                     root_.string(), kMostFiles));
      }
      if (!is_folder(entry)) {
        add(entry);
      } else if (depth < kDeepest && entry.filename() != "__MACOSX" &&
                 (depth > 0 || may_enter(entry.filename()))) {
        walk(entry, may_enter, depth + 1);
      }
    }
  }

  void add(const fs::path& path) {
    if (is_one_of(path.extension().string(), {".gz", ".xz", ".bz2", ".zst"}) &&
        path.stem().extension() == ".in") {
      compressed_.push_back(path);
    }
    const CaseFile file = read_case_path(path.lexically_relative(root_));
    if (file.part == Part::kNone && file.name.empty()) return;
    const bool may_be_program = file.part != Part::kInput && is_file(path);
    if (may_be_program && starts_like_a_program(path)) return;
    if (file.name_as_output.empty()) {
      found_[to_lower(file.name)].emplace(file.part, path);
    } else {
      undecided_.emplace_back(file, path);
    }
  }

  static bool starts_like_a_program(const fs::path& path) {
    const Fd file = try_open(path, O_RDONLY);
    return file && is_one_of(read_start(file, {4}), {"\177ELF", "!<ar"});
  }

  static bool is_bare_input(const std::string& key, const Parts& parts) {
    const std::string last = fs::path(key).filename();
    return parts.contains(Part::kAnswer) || parts.contains(Part::kOutput) ||
           std::all_of(last.begin(), last.end(), is_digit);
  }

  /// Empty if there is none.
  static fs::path only(const Parts& parts, Part part, const char* noun) {
    const auto [first, end] = parts.equal_range(part);
    if (first == end) return {};
    if (std::next(first) == end) return first->second;
    throw InputError(
        fmt::format("{} and {} both look like the {} of one case. Rename or remove one.",
                    first->second.string(), std::next(first)->second.string(), noun));
  }

  static fs::path answer_among(const Parts& parts, Strings& warnings) {
    fs::path answer = only(parts, Part::kAnswer, "answer");
    fs::path output = only(parts, Part::kOutput, "answer");
    if (answer.empty()) return output;
    if (!output.empty() && !have_same_content(open_input(answer), open_input(output))) {
      warnings.push_back(fmt::format("{0} and {1} differ, and {0} is taken for the answer",
                                     answer.string(), output.string()));
    }
    return answer;
  }

  static void drop_shared_folders(std::vector<Case>& cases) {
    while (!cases.empty() && contains(cases.front().name, "/")) {
      const std::string folder = cases.front().name.substr(0, cases.front().name.find('/') + 1);
      const auto is_inside = [&](const Case& files) { return files.name.starts_with(folder); };
      if (!std::all_of(cases.begin(), cases.end(), is_inside)) return;
      for (Case& files : cases) files.name.erase(0, folder.size());
    }
  }

  fs::path root_;
  std::map<std::string, Parts> found_;
  /// Those whose case depends on which inputs there are.
  std::vector<std::pair<CaseFile, fs::path>> undecided_;
  std::vector<fs::path> compressed_;
  std::size_t seen_ = 0;
};

/// Whether a file in `home` is called after `stem`: a, a1, a-big and a/1 are, after a.
bool is_named_after(const fs::path& file, const fs::path& home, const std::string& stem) {
  const std::string name = to_lower(file.lexically_relative(home).string());
  for (std::size_t at = 0; at < name.size(); at = std::min(name.find('/', at), name.size()) + 1) {
    if (!name.substr(at).starts_with(stem)) continue;
    const char next = name[at + stem.size()];
    if (!is_word(next) || next == '_' || (is_digit(next) && !is_digit(stem.back()))) return true;
  }
  return false;
}

}  // namespace

bool is_usual_folder(const std::string& name) {
  return read_case_path(fs::path(name) / "1").part != CaseFile::Part::kNone ||
         is_one_of(to_lower(name), {"test", "tests", "testcases", "sample", "samples", "case",
                                    "cases", "example", "examples"});
}

void count_as_missing(const std::vector<fs::path>& strays, Problem& problem) {
  if (strays.empty()) return;
  problem.cases.missing_samples += strays.size();
  problem.warnings.push_back(
      fmt::format("no input was found for {}{}", strays.front().string(),
                  strays.size() > 1 ? fmt::format(", nor for {} more", strays.size() - 1) : ""));
}

std::vector<Case> cases_in(const fs::path& folder, const std::string& prefix, Problem& problem) {
  const CaseFinder finder(folder, [](const fs::path&) { return true; });
  std::vector<Case> cases = finder.cases(problem.warnings);
  count_as_missing(finder.stray_answers(), problem);
  for (Case& files : cases) files.name.insert(0, prefix);
  return cases;
}

std::vector<Case> cases_beside(const fs::path& source, const Strings& source_extensions,
                               Problem& problem) {
  const fs::path home = source.parent_path();
  const std::string own = to_lower(source.stem().string());
  const auto may_enter = [&](const fs::path& folder) {
    return to_lower(folder.string()) == own || is_usual_folder(folder);
  };
  const CaseFinder finder(home, may_enter);
  std::vector<Case> cases = finder.cases(problem.warnings);

  // One folder may hold a whole contest, whose problems are called by letters or by their sources.
  Strings others;
  for (char letter = 'a'; letter <= 'z' && own.size() == 1; ++letter)
    others.emplace_back(1, letter);
  const auto is_own = [&](const Case& files) { return is_named_after(files.input, home, own); };
  if (std::none_of(cases.begin(), cases.end(), is_own)) others.clear();
  for (const fs::path& other : list_folder(home)) {
    const std::string stem = to_lower(other.stem().string());
    if (is_one_of(other.extension().string(), source_extensions) && !is_usual_folder(stem))
      others.push_back(stem);
  }
  const auto is_anothers = [&](const fs::path& file) {
    const auto claims = [&](const std::string& stem) { return is_named_after(file, home, stem); };
    return !claims(own) && std::any_of(others.begin(), others.end(), claims);
  };
  std::erase_if(cases, [&](const Case& files) { return is_anothers(files.input); });
  std::vector<fs::path> strays = finder.stray_answers();
  // Where the problem has samples, its loader has counted their strays.
  std::erase_if(strays, [&](const fs::path& file) {
    return is_anothers(file) ||
           (!problem.cases.samples.empty() && is_within(file, home / "samples"));
  });
  count_as_missing(strays, problem);
  return cases;
}

Problem load_folder_of_cases(const fs::path& folder) {
  Problem problem{.folder = fs::canonical(folder), .cases = {.are_all_samples = true}};
  problem.cases.samples = cases_in(folder, "", problem);
  problem.name = problem.title = problem.folder.filename();
  return problem;
}

}  // namespace spar
