#include "sandbox/launcher/namespaces.hpp"

#include <fcntl.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#ifndef MOUNT_ATTR_RDONLY  // glibc declares the new mount interface from 2.36.
#include <linux/mount.h>
#endif

#include "sandbox/launcher/devices.hpp"
#include "support/error.hpp"

namespace spar::launcher {
namespace {

void write_own(const fs::path& name, const std::string& value) {
  const Fd file = open_file("/proc/self" / name, O_WRONLY);
  if (write(file.get(), value.data(), value.size()) < 0) fail_to("write " + name.string());
}

void unshare_everything() {
  // Any id but 0 will do inside: exec then takes away the capabilities that we set up with.
  const std::string user = "1000 " + std::to_string(geteuid()) + " 1";
  const std::string group = "1000 " + std::to_string(getegid()) + " 1";
  checked(unshare(CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWPID | CLONE_NEWNET | CLONE_NEWIPC |
                  CLONE_NEWUTS),
          "create user namespaces");
  write_own("setgroups", "deny");
  write_own("uid_map", user);
  write_own("gid_map", group);
  checked(mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr), "make mounts private");
}

/// When the first process of a pid namespace ends, the kernel ends all the others.
void become_first_process() {
  const pid_t child = checked(fork(), "enter the pid namespace");
  if (child == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    return;
  }
  close(wire::kLauncherSocket);
  TEMP_FAILURE_RETRY(waitpid(child, nullptr, 0));
  _exit(0);
}

/// A copy of the mounts at `path`, not yet attached anywhere.
Fd clone_tree(const fs::path& path, std::uint64_t attributes) {
  Fd tree(syscall(SYS_open_tree, AT_FDCWD, path.c_str(),
                  OPEN_TREE_CLONE | OPEN_TREE_CLOEXEC | AT_RECURSIVE));
  mount_attr change{};
  change.attr_set = attributes | MOUNT_ATTR_NOSUID;
  if (!tree || syscall(SYS_mount_setattr, tree.get(), "", AT_EMPTY_PATH | AT_RECURSIVE, &change,
                       sizeof change) != 0) {
    fail_to("bind " + path.string());
  }
  return tree;
}

/// Puts `tree` at `path` under the new root, which is the current folder.
void attach(const Fd& tree, const fs::path& path) {
  const fs::path target = path.relative_path();
  const bool is_folder = fs::is_directory("/proc/self/fd/" + std::to_string(tree.get()));
  fs::create_directories(is_folder ? target : target.parent_path());
  if (!is_folder) open_file(target, O_WRONLY | O_CREAT);
  if (syscall(SYS_move_mount, tree.get(), "", AT_FDCWD, target.c_str(), MOVE_MOUNT_F_EMPTY_PATH) !=
      0) {
    fail_to("mount " + path.string());
  }
}

void show_path(const fs::path& path) {
  // /bin and /lib stay links, or a tool that finds its files relative to itself would be misled.
  if (path.parent_path() == "/" && fs::is_symlink(path) &&
      fs::canonical(path).parent_path() == "/usr") {
    fs::create_symlink(fs::canonical(path), path.relative_path());
  } else {
    attach(clone_tree(path, MOUNT_ATTR_RDONLY | MOUNT_ATTR_NODEV), path);
  }
}

void show_devices() {
  for (const Device& device : kDevices) {
    attach(clone_tree(device.path, MOUNT_ATTR_RDONLY), device.path);
  }
  fs::create_symlink("/proc/self/fd", "dev/fd");
  fs::create_symlink("fd/0", "dev/stdin");
  fs::create_symlink("fd/1", "dev/stdout");
  fs::create_symlink("fd/2", "dev/stderr");
}

void show_own_processes() {
  fs::create_directory("proc");
  checked(mount("proc", "proc", "proc", MS_RDONLY | MS_NOSUID | MS_NODEV | MS_NOEXEC, "subset=pid"),
          "mount /proc");
}

void switch_root() {
  checked(syscall(SYS_pivot_root, ".", "."), "change the root");
  checked(umount2(".", MNT_DETACH), "detach the old root");
  checked(mount(nullptr, "/", nullptr, MS_REMOUNT | MS_BIND | MS_RDONLY | MS_NOSUID | MS_NODEV,
                nullptr),
          "make the root read-only");
}

}  // namespace

Fd enter_namespaces(const wire::Setup& setup) {
  unshare_everything();
  become_first_process();
  Fd host_tree = clone_tree("/", MOUNT_ATTR_RDONLY | MOUNT_ATTR_NODEV);
  const Fd scratch = clone_tree(setup.scratch, MOUNT_ATTR_NODEV);

  // The new root is built over the scratch folder, the one place that is surely ours.
  checked(mount("root", setup.scratch.c_str(), "tmpfs", MS_NOSUID | MS_NODEV, "mode=755"),
          "mount a new root");
  checked(chdir(setup.scratch.c_str()), "enter the new root");
  for (const std::string& path : setup.readable) show_path(path);
  show_devices();
  show_own_processes();
  attach(scratch, setup.scratch);
  switch_root();
  return host_tree;
}

}  // namespace spar::launcher
