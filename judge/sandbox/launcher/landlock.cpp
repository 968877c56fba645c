#include "sandbox/launcher/landlock.hpp"

#include <fcntl.h>
#include <linux/capability.h>
#include <linux/landlock.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>

#include "sandbox/launcher/devices.hpp"
#include "sandbox/launcher/inputs.hpp"
#include "support/error.hpp"

namespace spar::launcher {
namespace {

// Rights that Landlock's versions 2 and 3 added, which older headers lack.
constexpr std::uint64_t kMoveBetweenFolders = 1 << 13;
constexpr std::uint64_t kTruncate = 1 << 14;

constexpr std::uint64_t kRead = LANDLOCK_ACCESS_FS_READ_FILE;
constexpr std::uint64_t kList = LANDLOCK_ACCESS_FS_READ_DIR;
constexpr std::uint64_t kWrite = LANDLOCK_ACCESS_FS_WRITE_FILE | kTruncate;
constexpr std::uint64_t kCreate = LANDLOCK_ACCESS_FS_MAKE_REG | LANDLOCK_ACCESS_FS_MAKE_DIR;
constexpr std::uint64_t kRemove =
    LANDLOCK_ACCESS_FS_REMOVE_FILE | LANDLOCK_ACCESS_FS_REMOVE_DIR | kMoveBetweenFolders;

/// Every right over files that this kernel can withhold, up to version 3.
std::uint64_t known_rights() {
  const long version =
      checked(syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION),
              "use Landlock");
  return (kMoveBetweenFolders - 1) | (version >= 2 ? kMoveBetweenFolders : 0) |
         (version >= 3 ? kTruncate : 0);
}

bool grant(int ruleset, int file, std::uint64_t access) {
  const landlock_path_beneath_attr rule{access, file};
  return syscall(SYS_landlock_add_rule, ruleset, LANDLOCK_RULE_PATH_BENEATH, &rule, 0) == 0;
}

void drop_capabilities() {
  __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
  std::array<__user_cap_data_struct, _LINUX_CAPABILITY_U32S_3> none{};
  checked(syscall(SYS_capset, &header, none.data()), "drop capabilities");
}

}  // namespace

// The scratch folder is on the host, and is measured by listing it. A program may not remove files
// from it, since it could keep them open, and unlisted.
Landlock::Landlock(const wire::Setup& setup)
    : guarded_(known_rights()),
      scratch_(setup.scratch),
      scratch_access_(kRead | kList | kWrite | kCreate |
                      (setup.role == Role::kCompiler ? kRemove | LANDLOCK_ACCESS_FS_EXECUTE : 0)) {
  for (const std::string& path : setup.readable) {
    rules_.push_back({open_file(path, O_PATH),
                      kRead | LANDLOCK_ACCESS_FS_EXECUTE | (fs::is_directory(path) ? kList : 0)});
  }
  for (const Device& device : kDevices) {
    rules_.push_back({open_file(device.path, O_PATH), kRead | (device.writable ? kWrite : 0)});
  }
  drop_capabilities();
}

Fd Landlock::ruleset(const std::vector<Fd>& inputs) const {
  // Of struct landlock_ruleset_attr, the kernel accepts the first field alone.
  Fd ruleset(checked(syscall(SYS_landlock_create_ruleset, &guarded_, sizeof guarded_, 0),
                     "create Landlock rules"));
  const auto require = [&](const Fd& file, std::uint64_t access) {
    if (!grant(ruleset.get(), file.get(), access & guarded_)) fail_to("add a Landlock rule");
  };
  for (const Rule& rule : rules_) require(rule.file, rule.access);
  require(open_file(scratch_, O_PATH), scratch_access_);
  for (const Fd& input : inputs) {
    // EBADFD marks a pipe or a memory file, which has no path and needs no rule.
    const std::uint64_t access = is_channel(input) ? kRead | kWrite : kRead;
    if (!grant(ruleset.get(), input.get(), access & guarded_) && errno != EBADFD)
      fail_to("share an input");
  }
  return ruleset;
}

bool Landlock::enforce(int ruleset) noexcept {
  const int own = open("/proc/self", O_PATH | O_CLOEXEC);
  return own >= 0 && grant(ruleset, own, kRead | kList) &&
         syscall(SYS_landlock_restrict_self, ruleset, 0) == 0;
}

}  // namespace spar::launcher
