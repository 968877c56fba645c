#include "toolchain/sources/local_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "toolchain/sources/mentions.hpp"

namespace spar {
namespace {

/// A file or folder: where it is, and where its copy goes, from the source's folder.
struct Place {
  fs::path real;
  fs::path copy;

  Place operator/(const fs::path& name) const {
    return {real / name, (copy / name).lexically_normal()};
  }
  Place parent() const { return {real.parent_path(), copy.parent_path()}; }
};

/// How a language's sources refer to other files.
enum class Modules { kNone, kHeaders, kPython, kRust, kJavaScript, kByDeclaration };

Modules modules_of(const Language& language) {
  if (language.syntax == Syntax::kC) return Modules::kHeaders;
  if (language.syntax == Syntax::kPython) return Modules::kPython;
  const std::string& extension = language.extensions.front();
  if (extension == ".rs") return Modules::kRust;
  if (extension == ".js") return Modules::kJavaScript;
  const bool is_known = is_one_of(extension, {".java", ".kt", ".go"});
  return is_known && language.compiles_together ? Modules::kByDeclaration : Modules::kNone;
}

bool is_named_like_code(const fs::path& file, const Language& language) {
  const std::string extension = to_lower(file.extension().string());
  if (is_one_of(extension, language.extensions)) return true;
  if (modules_of(language) == Modules::kJavaScript) return is_one_of(extension, {".mjs", ".json"});
  return is_one_of(extension, {".h", ".hh", ".hpp", ".hxx", ".h++", ".inc", ".inl", ".ipp", ".tcc",
                               ".tpp", ".c", ".cc", ".cpp", ".cxx", ".py"});
}

/// Where the copies from SearchPath::last_resorts go.
constexpr const char* kLastResorts = "spar_include";

class Collector {
 public:
  Collector(Source& source, const fs::path& file, const SearchPath& search)
      : source_(source),
        modules_(modules_of(*source.language)),
        supplied_(search.supplied),
        file_(fs::canonical(file)),
        home_{fs::canonical(fs::absolute(file).parent_path()), ""} {
    std::vector<fs::path> folders;
    if (is_python() || modules_ == Modules::kHeaders) folders = search.folders;
    if (is_python()) {
      folders.insert(folders.end(), search.python_folders.begin(), search.python_folders.end());
    }
    for (const fs::path& folder : folders) {
      if (!is_folder(folder)) continue;
      const fs::path real = fs::canonical(folder);
      // Modules are copied beside the source, where Python looks first.
      searched_.push_back({real, is_python() ? "" : real.lexically_relative(home_.real)});
    }
    for (const fs::path& folder : search.last_resorts) {
      if (modules_ == Modules::kHeaders && is_folder(folder))
        last_resorts_.push_back({fs::canonical(folder), kLastResorts});
    }
    for (const fs::path& folder : search.off_limits) {
      if (!is_folder(folder) || is_within(file_, fs::canonical(folder))) continue;
      off_limits_.push_back(fs::canonical(folder));
    }
  }

  void collect() {
    if (modules_ == Modules::kByDeclaration) return collect_helpers();
    scan(source_.text, home_ / "");
    for (; !unscanned_.empty(); unscanned_.pop_front()) {
      const Place& file = unscanned_.front();
      scan(source_.local_files.at(file.copy), file);
    }
    if (is_python()) return;
    for (const Place& folder : searched_) source_.include_folders.push_back(folder.copy);
    const auto is_last_resort = [](const auto& file) {
      return is_within(file.first, kLastResorts);
    };
    if (std::ranges::any_of(source_.local_files, is_last_resort))
      source_.include_folders.emplace_back(kLastResorts);
  }

 private:
  bool is_python() const { return modules_ == Modules::kPython; }

  void collect_helpers() {
    source_.spare_units =
        find_helper_files(source_, home_.real, [&](const fs::path& file) { return may_use(file); });
    for (const std::string& name : source_.spare_units) add(home_ / name);
  }

  std::vector<Mention> mentions_in(const std::string& text, const Place& file) const {
    if (modules_ == Modules::kRust) return rust_module_files(text, file.copy.stem());
    if (modules_ == Modules::kJavaScript) return required_files(text);
    return is_python() ? imported_files(text) : included_files(text);
  }

  void scan(const std::string& text, const Place& scanned) {
    for (const Mention& mention : mentions_in(text, scanned)) {
      std::vector<Place> folders = searched_;
      folders.insert(folders.end(), last_resorts_.begin(), last_resorts_.end());
      if (is_python()) folders.insert(folders.begin(), home_);
      if (mention.looks_beside) folders.insert(folders.begin(), scanned.parent());
      const auto found = std::find_if(folders.begin(), folders.end(), [&](const Place& candidate) {
        return is_file(candidate.real / mention.path) || supplied_at(candidate / mention.path);
      });
      if (found == folders.end()) continue;
      const Place file = *found / mention.path;
      if (fs::path(mention.path).is_relative() && may_use(fs::weakly_canonical(file.real))) {
        add(file);
      } else {
        source_.withheld.push_back(mention.path);
      }
    }
  }

  std::optional<std::string> supplied_at(const Place& file) const {
    const auto found = supplied_.find(file.real.lexically_normal());
    return found == supplied_.end() ? std::nullopt : std::optional(found->second);
  }

  bool may_use(const fs::path& file) const {
    // A C source may include itself, but a Python source named random.py must not import itself.
    if (file == file_) return modules_ == Modules::kHeaders;
    const auto holds_file = [&](const fs::path& folder) { return is_within(file, folder); };
    if (std::any_of(off_limits_.begin(), off_limits_.end(), holds_file)) return false;
    // Libraries have headers such as <atcoder/all>, with no extension, in a folder that is
    // searched.
    return is_named_like_code(file, *source_.language) ||
           std::any_of(searched_.begin(), searched_.end(), [&](const Place& folder) {
             return holds_file(folder.real) &&
                    !contains(file.lexically_relative(folder.real).string(), ".");
           });
  }

  void add(const Place& file) {
    if (source_.local_files.contains(file.copy)) return;
    const std::optional<std::string> supplied = supplied_at(file);
    std::string text = supplied ? *supplied : read_code(file.real, source_.language->syntax);
    total_ += {text.size()};
    if (total_ > Source::kLocalSizeLimit || source_.local_files.size() == Source::kLocalFileLimit) {
      throw InputError(fmt::format("{} uses too many local files: the limit is {} files, or {}",
                                   source_.name, Source::kLocalFileLimit,
                                   to_string(Source::kLocalSizeLimit)));
    }
    source_.local_files[file.copy] = std::move(text);
    unscanned_.push_back(file);
  }

  Source& source_;
  Modules modules_;
  const std::map<fs::path, std::string>& supplied_;
  fs::path file_;
  Place home_;
  std::vector<Place> searched_;
  std::vector<Place> last_resorts_;
  std::vector<fs::path> off_limits_;
  std::deque<Place> unscanned_;
  Bytes total_;
};

}  // namespace

void add_local_files(Source& source, const fs::path& file, const SearchPath& search) {
  if (modules_of(*source.language) != Modules::kNone) Collector(source, file, search).collect();
}

}  // namespace spar
