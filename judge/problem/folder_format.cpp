#include "problem/folder_format.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "problem/case_names.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

namespace spar {
namespace {

/// Sorts the files under a folder into cases.
class CaseFinder {
 public:
  using Filter = std::function<bool(const fs::path&)>;

  CaseFinder(fs::path root, const Filter& may_enter) : root_(std::move(root)) {
    walk(root_, may_enter, 0);
  }

  std::vector<Case> cases(Strings& warnings) const {
    std::vector<Case> cases;
    for (const auto& [key, parts] : found_) {
      // Polygon's inputs have no word in their names, and are known by the answers beside them.
      const bool is_bare = !parts.contains(Part::kInput) && parts.contains(Part::kNone);
      if (is_bare ? !is_bare_input(key, parts) : !parts.contains(Part::kInput)) continue;
      const fs::path input = only(parts, is_bare ? Part::kNone : Part::kInput, "input");
      const std::string name = read_case_path(input.lexically_relative(root_)).name;
      cases.push_back({name.empty() || name.ends_with('/') ? name + input.stem().string() : name,
                       input, answer_among(parts, warnings)});
    }
    std::sort(cases.begin(), cases.end(), [](const Case& left, const Case& right) {
      return natural_less(to_lower(left.name), to_lower(right.name));
    });
    drop_shared_folders(cases);
    warn_of_strays(cases, warnings);
    return cases;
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
    const CaseFile file = read_case_path(path.lexically_relative(root_));
    if (file.part == Part::kNone && file.name.empty()) return;
    const bool is_program =
        file.part == Part::kOutput && read_start(open_input(path), {4}) == "\177ELF";
    if (is_program) return;
    found_[to_lower(file.name)].emplace(file.part, path);
    has_polygon_names_ = has_polygon_names_ || to_lower(path.extension().string()) == ".a";
  }

  bool is_bare_input(const std::string& key, const Parts& parts) const {
    const std::string last = fs::path(key).filename();
    const bool is_number = std::all_of(last.begin(), last.end(), is_digit);
    const bool has_answer = parts.contains(Part::kAnswer) || parts.contains(Part::kOutput);
    return has_answer ? std::any_of(key.begin(), key.end(), is_digit) || has_polygon_names_
                      : is_number && has_polygon_names_;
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

  /// An input with no answer, beside an answer with no input, is likely a pair that is misnamed.
  void warn_of_strays(const std::vector<Case>& cases, Strings& warnings) const {
    const auto lacks_answer = [](const Case& files) { return files.answer.empty(); };
    const auto unanswered = std::find_if(cases.begin(), cases.end(), lacks_answer);
    if (unanswered == cases.end()) return;
    for (const auto& [key, parts] : found_) {
      if (parts.contains(Part::kInput) || parts.contains(Part::kNone)) continue;
      warnings.push_back(fmt::format("{} has no answer, and {} has no input. Are they misnamed?",
                                     unanswered->input.string(), parts.begin()->second.string()));
      return;
    }
  }

  fs::path root_;
  std::map<std::string, Parts> found_;
  std::size_t seen_ = 0;
  bool has_polygon_names_ = false;
};

/// Whether a case is called after a source: a, a1, a-big and a/1 are, for a.cpp.
bool is_named_after(const Case& files, const fs::path& source) {
  const std::string stem = to_lower(source.stem().string());
  const std::string name = to_lower(files.input.lexically_relative(source.parent_path()).string());
  for (std::size_t at = 0; at < name.size(); at = std::min(name.find('/', at), name.size()) + 1) {
    if (!name.substr(at).starts_with(stem)) continue;
    const char next = name[at + stem.size()];
    if (!is_word(next) || next == '_' || (is_digit(next) && !is_digit(stem.back()))) return true;
  }
  return false;
}

}  // namespace

std::vector<Case> cases_in(const fs::path& folder, const std::string& prefix, Strings& warnings) {
  std::vector<Case> cases =
      CaseFinder(folder, [](const fs::path&) { return true; }).cases(warnings);
  for (Case& files : cases) files.name.insert(0, prefix);
  return cases;
}

std::vector<Case> cases_beside(const fs::path& source, Strings& warnings) {
  const auto is_usual = [&](const fs::path& folder) {
    return folder == source.stem() || read_case_path(folder / "1").part != CaseFile::Part::kNone ||
           is_one_of(to_lower(folder.string()),
                     {"test", "tests", "testcases", "sample", "samples", "cases", "examples"});
  };
  std::vector<Case> cases = CaseFinder(source.parent_path(), is_usual).cases(warnings);

  // One folder may hold a whole contest.
  const auto is_own = [&](const Case& files) { return is_named_after(files, source); };
  const bool has_own = std::any_of(cases.begin(), cases.end(), is_own);
  std::vector<fs::path> others = list_folder(source.parent_path());
  std::erase_if(others,
                [&](const fs::path& other) { return other.extension() != source.extension(); });
  std::erase_if(cases, [&](const Case& files) {
    const auto is_theirs = [&](const fs::path& other) { return is_named_after(files, other); };
    return !is_own(files) && (has_own || std::any_of(others.begin(), others.end(), is_theirs));
  });
  return cases;
}

Problem load_folder_of_cases(const fs::path& folder) {
  Problem problem{.folder = fs::canonical(folder)};
  problem.samples = cases_in(folder, "", problem.warnings);
  problem.name = problem.title = problem.folder.filename();
  return problem;
}

}  // namespace spar
