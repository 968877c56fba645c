#include "toolchain/local_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "support/error.hpp"
#include "support/files.hpp"
#include "toolchain/mentions.hpp"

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

bool is_named_like_code(const fs::path& file) {
  return is_one_of(to_lower(file.extension().string()),
                   {".h", ".hh", ".hpp", ".hxx", ".h++", ".inc", ".inl", ".ipp", ".tcc", ".tpp",
                    ".c", ".cc", ".cpp", ".cxx", ".py"});
}

class Collector {
 public:
  Collector(Source& source, const fs::path& file, const SearchPath& search)
      : source_(source),
        file_(fs::canonical(file)),
        home_{fs::canonical(fs::absolute(file).parent_path()), ""} {
    for (const fs::path& folder : search.folders) {
      if (!is_folder(folder)) continue;
      const fs::path real = fs::canonical(folder);
      // Modules are copied beside the source, where Python looks first.
      searched_.push_back({real, is_python() ? "" : real.lexically_relative(home_.real)});
    }
    for (const fs::path& folder : search.off_limits) {
      if (!is_folder(folder) || is_within(file_, fs::canonical(folder))) continue;
      off_limits_.push_back(fs::canonical(folder));
    }
  }

  void collect() {
    scan(source_.text, home_);
    for (; !unscanned_.empty(); unscanned_.pop_front()) {
      const Place& file = unscanned_.front();
      scan(source_.local_files.at(file.copy), file.parent());
    }
    if (is_python()) return;
    for (const Place& folder : searched_) source_.include_folders.push_back(folder.copy);
  }

 private:
  bool is_python() const { return source_.language->syntax == Syntax::kPython; }

  void scan(const std::string& text, const Place& folder) {
    for (const Mention& mention : is_python() ? imported_files(text) : included_files(text)) {
      std::vector<Place> folders = searched_;
      if (is_python()) folders.insert(folders.begin(), home_);
      if (mention.looks_beside) folders.insert(folders.begin(), folder);
      const auto found = std::find_if(folders.begin(), folders.end(), [&](const Place& candidate) {
        return is_file(candidate.real / mention.path);
      });
      if (found == folders.end()) continue;
      const Place file = *found / mention.path;
      if (fs::path(mention.path).is_relative() && may_use(fs::canonical(file.real))) {
        add(file);
      } else {
        source_.withheld.push_back(mention.path);
      }
    }
  }

  bool may_use(const fs::path& file) const {
    // A Python source named random.py would otherwise import itself.
    if (file == file_) return !is_python();
    const auto holds_file = [&](const fs::path& folder) { return is_within(file, folder); };
    if (std::any_of(off_limits_.begin(), off_limits_.end(), holds_file)) return false;
    // Libraries have headers such as <atcoder/all>, with no extension, in a folder that is
    // searched.
    return is_named_like_code(file) ||
           std::any_of(searched_.begin(), searched_.end(), [&](const Place& folder) {
             return holds_file(folder.real) &&
                    !contains(file.lexically_relative(folder.real).string(), ".");
           });
  }

  void add(const Place& file) {
    if (source_.local_files.contains(file.copy)) return;
    std::string text = read_code(file.real, source_.language->syntax);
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
  fs::path file_;
  Place home_;
  std::vector<Place> searched_;
  std::vector<fs::path> off_limits_;
  std::deque<Place> unscanned_;
  Bytes total_;
};

}  // namespace

void add_local_files(Source& source, const fs::path& file, const SearchPath& search) {
  const Syntax syntax = source.language->syntax;
  if (syntax == Syntax::kC || syntax == Syntax::kPython) Collector(source, file, search).collect();
}

}  // namespace spar
