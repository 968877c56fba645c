#include "toolchain/sources/assemble.hpp"

#include <fmt/format.h>

#include "support/fs/files.hpp"
#include "toolchain/languages/toolchain.hpp"
#include "toolchain/sources/java.hpp"

namespace spar {
namespace {

void read_into(const std::vector<fs::path>& entries, const fs::path& prefix,
               const Languages& languages, Files& files, Bytes& total) {
  for (const fs::path& entry : entries) {
    const fs::path name = prefix / entry.filename();
    if (is_folder(entry)) {
      if (!fs::is_symlink(entry) && name.filename() != "__pycache__") {
        read_into(list_folder(entry), name, languages, files, total);
      }
      continue;
    }
    const Fd file = open_input(entry, Source::kSizeLimit);
    std::string bytes = read_start(file, Source::kSizeLimit);
    const Language* language = languages.claiming(entry);
    const bool is_text = language != nullptr || bytes.starts_with("#!");
    total += {bytes.size()};
    files[name] =
        is_text ? read_code(entry, language != nullptr ? language->syntax : Syntax::kOther) : bytes;
    if (total > Source::kLocalSizeLimit || files.size() > Source::kLocalFileLimit) {
      throw InputError(fmt::format("{} is too large for a program: the limit is {} files, or {}",
                                   entry.parent_path().string(), Source::kLocalFileLimit,
                                   to_string(Source::kLocalSizeLimit)));
    }
  }
}

bool is_in(const Language& language, const fs::path& file) {
  return is_one_of(file.extension().string(), language.extensions);
}

/// Of the files in the language, the one that is likeliest to start the program. Empty if none
/// stands out.
std::string entry_among(const Files& files, const Language& language) {
  std::string with_main;
  for (const auto& [name, text] : files) {
    if (!is_in(language, name)) continue;
    if (is_one_of(to_lower(fs::path(name).stem().string()), {"main", "__main__"})) return name;
    if (language.syntax == Syntax::kJava && !find_java_names(text).main_class.empty()) {
      with_main = name;
    }
  }
  return with_main;
}

/// javac requires a public class's file to be called after it.
std::string name_beside_a_driver(const Source& source) {
  if (source.language->syntax != Syntax::kJava) return source.name;
  const std::string stem = find_java_names(source.text).file_stem;
  return stem == JavaNames().file_stem ? source.name : stem + ".java";
}

const Language& script_language() {
  static const Language language = [] {
    Language script;
    script.name = script.title = "script";
    script.extensions = {".sh"};
    script.compile = {"sh", "-c",
                      R"(cp -R . "$0" && cd "$0" && { [ ! -f build ] || ./build; } &&
                         { [ -f run ] || { echo "build made no file named run"; false; }; })",
                      "{out}"};
    script.compile_time = std::chrono::seconds(60);
    // By way of the shell, which also takes a script with no #! line.
    script.run = {"sh", "-c", R"(exec "$0" "$@")", "{out}/run"};
    script.role = Role::kScript;
    return script;
  }();
  return language;
}

}  // namespace

Files read_files(const fs::path& path, const Languages& languages) {
  Files files;
  Bytes total;
  read_into(is_folder(path) ? list_folder(path) : std::vector{path}, "", languages, files, total);
  return files;
}

const Language& language_of(const std::string& name, const Files& files,
                            const Languages& languages) {
  const Language* found = nullptr;
  for (const auto& [file, text] : files) {
    const Language* language = languages.claiming(file);
    if (text.starts_with("#!") && contains(text.substr(0, text.find('\n')), "python2")) {
      throw MissingTool(fmt::format("{} is Python 2, which spar does not run.", name));
    }
    if (language == nullptr || language == found) continue;
    if (found != nullptr) {
      throw InputError(fmt::format("cannot tell the language of {}: it has files in {} and in {}",
                                   name, found->title, language->title));
    }
    found = language;
  }
  if (found != nullptr) return *found;
  throw MissingTool(
      fmt::format("{} is in no language that spar knows. The config file can add one.", name));
}

Source with_files(Source source, Files files, const std::string& entry) {
  const Language& language = *source.language;
  std::string main = entry_among(files, language);
  if (!source.text.empty()) {
    if (!main.empty()) source.name = name_beside_a_driver(source);
    files.try_emplace(source.name, source.text);
  }
  for (const auto& [name, text] : files) {
    const bool is_entry = name == entry || fs::path(name).stem() == entry;
    if (is_in(language, name) && (is_entry || (main.empty() && source.text.empty()))) main = name;
  }
  if (!main.empty()) source.name = main;
  if (!files.contains(source.name)) {
    throw InputError(fmt::format("{} has no file in {}", source.name, language.title));
  }
  for (const auto& [name, text] : files) {
    source.working_files.push_back(name);
    std::erase(source.spare_units, name);
  }
  source.text = files.extract(source.name).mapped();
  // It is compiled at the top, away from the headers beside it.
  if (const fs::path home = fs::path(source.name).parent_path();
      !home.empty() && language.syntax == Syntax::kC) {
    source.include_folders.push_back(home);
  }
  for (auto& [name, text] : files) {
    if (language.compiles_together && is_in(language, name)) source.units.push_back("./" + name);
    source.local_files[name] = std::move(text);
  }
  return source;
}

Source scripted_source(std::string name, Files files) {
  Source source{
      .language = &script_language(), .name = std::move(name), .local_files = std::move(files)};
  for (const auto& [file, text] : source.local_files) source.working_files.push_back(file);
  return source;
}

}  // namespace spar
