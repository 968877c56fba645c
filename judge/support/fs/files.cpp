#include "support/fs/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <algorithm>
#include <climits>

#include "support/error.hpp"
#include "support/text.hpp"

namespace spar {
namespace {

[[noreturn]] void refuse_to_write(const fs::path& path) {
  throw InputError(fmt::format("cannot write {}: {}", path.string(), errno_text()));
}

}  // namespace

Fd open_input(const fs::path& path) {
  // Without O_NONBLOCK, opening a FIFO would wait for a writer.
  Fd file = try_open(path, O_RDONLY | O_NONBLOCK);
  if (!file) throw InputError(fmt::format("cannot read {}: {}", path.string(), errno_text()));
  if (!is_file(path)) {
    throw InputError(fmt::format("cannot read {}: it is {}", path.string(),
                                 is_folder(path) ? "a folder, not a file" : "not a regular file"));
  }
  checked(fcntl(file.get(), F_SETFL, 0), "set a file's flags");
  return file;
}

Fd open_input(const fs::path& path, Bytes limit) {
  Fd file = open_input(path);
  if (const Bytes size = size_of(file); size > limit) {
    throw InputError(fmt::format("{} is too large: {}, and the limit is {}", path.string(),
                                 size_beside(size, limit), to_string(limit)));
  }
  return file;
}

std::string read_file(const fs::path& path) {
  const Fd file = open_file(path, O_RDONLY);
  return read_all(file);
}

void write_file(const fs::path& path, std::string_view content) {
  make_folders(path.parent_path());
  const Fd file = open_file(path, O_WRONLY | O_CREAT | O_TRUNC);
  try {
    write_all(file, content);
  } catch (const JudgeError& error) {
    throw JudgeError(fmt::format("{} ({})", error.what(), path.string()));
  }
}

void write_whole(const fs::path& path, const std::function<void(const Fd&)>& fill) {
  const fs::path draft = path.parent_path() / fmt::format(".spar-draft-{}", getpid());
  const Fd file = try_open(draft, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW);
  if (!file) refuse_to_write(path);
  try {
    fill(file);
    if (rename(draft.c_str(), path.c_str()) != 0) refuse_to_write(path);
  } catch (const std::runtime_error&) {
    unlink(draft.c_str());
    throw;
  }
}

void write_whole(const fs::path& path, std::string_view content) {
  write_whole(path, [&](const Fd& file) { write_all(file, content); });
}

bool write_if_absent(const fs::path& path, std::string_view content) {
  const Fd file = try_open(path, O_WRONLY | O_CREAT | O_EXCL);
  if (!file && errno == EEXIST) return false;
  if (!file) refuse_to_write(path);
  write_all(file, content);
  return true;
}

void make_output_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw InputError(fmt::format("cannot create {}: {}", path.string(), error.message()));
}

void make_folders(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) fail_to("create " + path.string(), error.value());
}

bool is_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

bool is_folder(const fs::path& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

bool is_free(const fs::path& path) {
  std::error_code ignored;
  if (is_folder(path)) return fs::is_empty(path, ignored);
  return !path.empty() && !fs::exists(fs::symlink_status(path, ignored));
}

std::vector<fs::path> list_folder(const fs::path& folder) {
  std::error_code error;
  std::vector<fs::path> entries;
  for (const auto& entry : fs::directory_iterator(folder, error)) {
    if (!entry.path().filename().string().starts_with('.')) entries.push_back(entry.path());
  }
  if (error) throw InputError(fmt::format("cannot list {}: {}", folder.string(), error.message()));
  std::sort(entries.begin(), entries.end(), [](const fs::path& left, const fs::path& right) {
    return natural_less(left.native(), right.native());
  });
  return entries;
}

bool is_within(const fs::path& path, const fs::path& folder) {
  const fs::path rest = path.lexically_relative(folder);
  return !rest.empty() && *rest.begin() != "..";
}

bool is_plain_file_name(const std::string& name) {
  return !is_one_of(name, {"", ".", ".."}) && !contains(name, "/") && name.size() <= NAME_MAX;
}

std::string stamp_of(const fs::path& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return "absent";
  return fmt::format("{}@{}.{}", status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

bool has_room(const fs::path& folder, Bytes wanted) {
  struct statvfs disk {};
  if (statvfs(folder.c_str(), &disk) != 0 || disk.f_blocks == 0) return true;
  return disk.f_bavail * disk.f_frsize >= wanted.count;
}

fs::path executable_folder() { return fs::read_symlink("/proc/self/exe").parent_path(); }

}  // namespace spar
