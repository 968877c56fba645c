#include "sandbox/launcher/scratch.hpp"

#include <fcntl.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

#include <algorithm>
#include <array>

#include "support/error.hpp"
#include "support/fs/file_pack.hpp"

namespace spar::launcher {
namespace {

/// Any entry made in the folder moves its time on from this, and the filter lets no run set it
/// back.
constexpr time_t kUntouched = 1'000'000'000;

}  // namespace

Scratch::Scratch(const wire::Setup& setup)
    : path_(setup.scratch),
      role_(setup.role),
      in_memory_(setup.confinement == Confinement::kNamespaces && setup.role != Role::kCompiler) {
  if (in_memory_) create();
  mark_untouched();
}

TreeSize Scratch::usage() const {
  const TreeSize all = measure();
  return {{all.bytes.count - std::min(all.bytes, given_.bytes).count},
          all.files - std::min(all.files, given_.files)};
}

TreeSize Scratch::measure() const {
  if (!in_memory_) return measure_tree(path_);
  struct statvfs status {};
  checked(statvfs(path_.c_str(), &status), "measure the scratch folder");
  return {{(status.f_blocks - status.f_bfree) * status.f_frsize},
          status.f_files - status.f_ffree - 1};
}

void Scratch::reset(const Fd& given, bool holds_output) {
  holds_output_ = holds_output;
  given_ = {};
  struct stat status {};
  checked(stat(path_.c_str(), &status), "inspect the scratch folder");
  if (role_ == Role::kCompiler || (status.st_mtime == kUntouched && !given)) return;
  const bool removed = in_memory_ ? umount2(path_.c_str(), MNT_DETACH) == 0 : remove_tree(path_);
  if (!removed) fail_to("empty the scratch folder");

  // Each file may bring folders with it, and fills whole pages.
  const std::uint64_t count = given ? contents_of(given).size() : 0;
  create(given ? TreeSize{size_of(given) + kibibytes(64 * count), 8 * count} : TreeSize{});
  mark_untouched();
  if (!given) return;
  unpack(given, path_);
  given_ = measure();
}

void Scratch::create(TreeSize extra_room) const {
  if (!in_memory_) {
    checked(mkdir(path_.c_str(), S_IRWXU), "create the scratch folder");
    return;
  }
  // A little over the allowance, so that going over it can be seen.
  const Allowance allowance = allowance_of(role_);
  const std::string options =
      "mode=700,size=" +
      std::to_string((allowance.scratch_bytes + extra_room.bytes + mebibytes(1)).count) +
      ",nr_inodes=" + std::to_string(allowance.scratch_files + extra_room.files + 2);
  checked(
      mount("scratch", path_.c_str(), "tmpfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, options.c_str()),
      "mount the scratch folder");
}

void Scratch::mark_untouched() const {
  const std::array<timespec, 2> times{{{kUntouched, 0}, {kUntouched, 0}}};
  checked(utimensat(AT_FDCWD, path_.c_str(), times.data(), 0), "mark the scratch folder");
}

}  // namespace spar::launcher
