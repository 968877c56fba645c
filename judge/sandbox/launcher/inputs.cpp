#include "sandbox/launcher/inputs.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/error.hpp"

namespace spar::launcher {
namespace {

Fd reopen(const Fd& file, const Fd& host_tree) {
  const fs::path link = "/proc/self/fd/" + std::to_string(file.get());
  if (!host_tree) return try_open(link, O_RDONLY);
  const fs::path path = fs::read_symlink(link).relative_path();
  return Fd(openat(host_tree.get(), path.c_str(), O_RDONLY | O_CLOEXEC));
}

Fd sealed_copy(const Fd& file) {
  Fd copy(checked(memfd_create("input", MFD_CLOEXEC | MFD_ALLOW_SEALING), "copy an input"));
  copy_content(file, copy);
  checked(fcntl(copy.get(), F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK | F_SEAL_SEAL),
          "seal an input");
  checked(lseek(copy.get(), 0, SEEK_SET), "rewind an input");
  return copy;
}

}  // namespace

bool is_channel(const Fd& file) {
  struct stat status {};
  return fstat(file.get(), &status) == 0 && (S_ISSOCK(status.st_mode) || S_ISFIFO(status.st_mode) ||
                                             (S_ISCHR(status.st_mode) && isatty(file.get()) == 1));
}

Fd for_reading(const Fd& file, const Fd& host_tree) {
  if (is_channel(file)) return Fd(checked(fcntl(file.get(), F_DUPFD_CLOEXEC, 0), "share a pipe"));
  Fd reopened = reopen(file, host_tree);
  // A file with no name, or one that only root's powers could open, has to be copied.
  return is_same_file(reopened, file) ? std::move(reopened) : sealed_copy(file);
}

}  // namespace spar::launcher
