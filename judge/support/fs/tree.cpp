#include "support/fs/tree.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <memory>

namespace spar {
namespace {

/// Calls `visit(parent, name, status)` on everything below the folder `name`, children first.
/// It goes by descriptors, since a tree can be deeper than the longest path.
template <typename Visit>
void walk(int parent, const char* name, const Visit& visit) {
  const int folder = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (folder < 0) return;
  const std::unique_ptr<DIR, int (*)(DIR*)> listing(fdopendir(folder), closedir);
  while (const dirent* entry = listing ? readdir(listing.get()) : nullptr) {
    const std::string_view child = entry->d_name;
    struct stat status {};
    if (child == "." || child == "..") continue;
    if (fstatat(folder, entry->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0) continue;
    if (S_ISDIR(status.st_mode)) {
      if ((status.st_mode & S_IRWXU) != S_IRWXU) fchmodat(folder, entry->d_name, S_IRWXU, 0);
      walk(folder, entry->d_name, visit);
    }
    visit(folder, entry->d_name, status);
  }
}

}  // namespace

TreeSize measure_tree(const fs::path& folder) {
  TreeSize size;
  walk(AT_FDCWD, folder.c_str(), [&](int, const char*, const struct stat& status) {
    if (S_ISREG(status.st_mode)) size.bytes += {static_cast<std::uint64_t>(status.st_size)};
    ++size.files;
  });
  return size;
}

bool remove_tree(const fs::path& path) noexcept {
  walk(AT_FDCWD, path.c_str(), [](int parent, const char* name, const struct stat& status) {
    unlinkat(parent, name, S_ISDIR(status.st_mode) ? AT_REMOVEDIR : 0);
  });
  return std::remove(path.c_str()) == 0 || errno == ENOENT;
}

}  // namespace spar
