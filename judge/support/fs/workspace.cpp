#include "support/fs/workspace.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>

#include "support/error.hpp"
#include "support/fs/files.hpp"
#include "support/fs/tree.hpp"

namespace spar {
namespace {

constexpr std::string_view kPrefix = "spar-";

std::string name_template(const fs::path& parent) { return (parent / kPrefix).string() + "XXXXXX"; }

/// Removes abandoned workspaces. Returns a lock on `parent`, which keeps other sweeps off a new
/// workspace in the moment between its making and its locking.
Fd sweep(const fs::path& parent) {
  make_folders(parent);
  Fd parent_lock = open_file(parent, O_RDONLY | O_DIRECTORY);
  set_lock(parent_lock, LOCK_EX, "lock the folder of temporary files");
  for (const fs::path& other : list_folder(parent)) {
    if (!other.filename().string().starts_with(kPrefix)) continue;
    const Fd lock = try_open(other, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
    if (lock && flock(lock.get(), LOCK_EX | LOCK_NB) == 0) remove_tree(other);
  }
  return parent_lock;
}

Fd hold(const fs::path& workspace) {
  Fd lock = open_file(workspace, O_RDONLY | O_DIRECTORY);
  set_lock(lock, LOCK_EX, "lock the folder of temporary files");
  return lock;
}

}  // namespace

TempFolder::TempFolder(const fs::path& parent) {
  std::string name = name_template(parent);
  if (mkdtemp(name.data()) == nullptr) fail_to("create a folder in " + parent.string());
  path_ = name;
}

TempFolder::~TempFolder() {
  if (!path_.empty()) remove_tree(path_);
}

Workspace::Workspace(const fs::path& parent) : Workspace(parent, sweep(parent)) {}

Workspace::Workspace(const fs::path& parent, const Fd& /*swept*/)
    : folder_(fs::canonical(parent)), lock_(hold(path())) {}

Fd Workspace::new_file(std::string_view content) const {
  std::string name = name_template(restored());
  Fd file(mkostemp(name.data(), O_CLOEXEC));
  if (!file) fail_to("create a file in " + path().string());
  unlink(name.c_str());
  write_all(file, content);
  return file;
}

const fs::path& Workspace::restored() const {
  const std::lock_guard restoring(restoring_);
  if (is_same_file(lock_, try_open(path(), O_RDONLY | O_DIRECTORY))) return path();
  DiskError::note(ENOENT);
  const Fd swept = sweep(path().parent_path());
  if (mkdir(path().c_str(), S_IRWXU) != 0 && errno != EEXIST) fail_to("create " + path().string());
  lock_ = hold(path());
  return path();
}

}  // namespace spar
