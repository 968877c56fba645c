#include "sandbox/filter.hpp"

#include <fcntl.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>

#include <initializer_list>
#include <memory>

#include "sandbox/wire.hpp"
#include "support/error.hpp"

namespace spar {
namespace {

/// Calls that reach only the process itself, or files that the confinement lets it open.
constexpr std::string_view kHarmless =
    // Memory
    "brk munmap mremap mprotect madvise mincore msync membarrier "
    // Descriptors
    "read write readv writev pread64 pwrite64 preadv pwritev lseek close close_range dup dup2 dup3 "
    "pipe pipe2 sendfile fsync fdatasync ftruncate fadvise64 getdents getdents64 "
    // Names
    "stat fstat lstat newfstatat statx statfs fstatfs access faccessat faccessat2 readlink "
    "readlinkat getcwd chdir fchdir creat mkdir mkdirat rmdir rename renameat "
    "renameat2 "
    // Waiting
    "poll ppoll select pselect6 epoll_create epoll_create1 epoll_ctl epoll_wait epoll_pwait "
    "epoll_pwait2 eventfd eventfd2 futex nanosleep clock_nanosleep pause sched_yield wait4 waitid "
    // Time
    "time gettimeofday clock_gettime clock_getres times getrusage alarm getitimer setitimer "
    "timer_create timer_settime timer_gettime timer_getoverrun timer_delete timerfd_create "
    "timerfd_settime timerfd_gettime "
    // Its own signals
    "rt_sigaction rt_sigprocmask rt_sigreturn rt_sigpending rt_sigsuspend rt_sigtimedwait "
    "sigaltstack restart_syscall "
    // Itself
    "execve exit exit_group arch_prctl set_tid_address set_robust_list rseq getpid getppid gettid "
    "getpgrp getuid geteuid getgid getegid getresuid getresgid getgroups getrlimit setrlimit "
    "getcpu sched_getaffinity sched_getparam sched_getscheduler sched_get_priority_min "
    "sched_get_priority_max getpriority uname sysinfo getrandom";

/// Calls that programs do try, and for which "not permitted" is the plainer answer.
constexpr std::string_view kForbidden =
    "socket chown fchown lchown fchownat link linkat symlink symlinkat "
    "truncate utimensat mknod mknodat ptrace setsid setpgid";

constexpr std::string_view kRemovingFiles = "unlink unlinkat";
constexpr std::string_view kChangingModes = "chmod fchmod fchmodat";

constexpr std::uint64_t kNewNamespaces = CLONE_NEWNS | CLONE_NEWCGROUP | CLONE_NEWUTS |
                                         CLONE_NEWIPC | CLONE_NEWUSER | CLONE_NEWPID | CLONE_NEWNET;

scmp_arg_cmp masked(unsigned index, std::uint64_t mask, std::uint64_t value) {
  return {index, SCMP_CMP_MASKED_EQ, mask, value};
}

/// The kernel ignores the upper half of an int argument, so the filter must too.
scmp_arg_cmp equals(unsigned index, std::uint64_t value) {
  return masked(index, 0xFFFFFFFF, value);
}

class Filter {
 public:
  Filter() {
    if (!context_) throw JudgeError("cannot start a system-call filter");
    constexpr int kBinaryTree = 2;
    seccomp_attr_set(context_.get(), SCMP_FLTATR_CTL_OPTIMIZE, kBinaryTree);
  }

  /// Allows the calls, whose names are separated by spaces, when all the conditions hold.
  void allow(std::string_view calls, std::initializer_list<scmp_arg_cmp> conditions = {}) {
    add(SCMP_ACT_ALLOW, calls, conditions);
  }

  /// Allows the calls when one argument has any of these values.
  void allow_values(std::string_view calls, unsigned index,
                    std::initializer_list<std::uint64_t> values) {
    for (const std::uint64_t value : values) allow(calls, {equals(index, value)});
  }

  void forbid(std::string_view calls, std::initializer_list<scmp_arg_cmp> conditions = {}) {
    add(SCMP_ACT_ERRNO(EPERM), calls, conditions);
  }

  /// The calls do nothing, and report success.
  void ignore(std::string_view calls) { add(SCMP_ACT_ERRNO(0), calls, {}); }

  std::string compile() const {
    const Fd file = memory_file();
    const int result = seccomp_export_bpf(context_.get(), file.get());
    if (result != 0) fail_to("compile the system-call filter", -result);
    return read_all(file);
  }

 private:
  void add(std::uint32_t action, std::string_view calls,
           std::initializer_list<scmp_arg_cmp> conditions) {
    for (const std::string_view name : split(calls, ' ')) {
      const int call = seccomp_syscall_resolve_name(std::string(name).c_str());
      if (call < 0) continue;  // Not on this architecture.
      const int result =
          seccomp_rule_add_array(context_.get(), action, call,
                                 static_cast<unsigned>(conditions.size()), conditions.begin());
      if (result != 0) fail_to("filter " + std::string(name), -result);
    }
  }

  std::unique_ptr<void, void (*)(scmp_filter_ctx)> context_{seccomp_init(SCMP_ACT_ERRNO(ENOSYS)),
                                                            seccomp_release};
};

void allow_opening(Filter& filter, std::string_view call, unsigned flags) {
  // An O_TMPFILE would escape the count of scratch files. Opening for reading with O_TRUNC
  // truncates, and Landlock sees only the reading before its third version.
  constexpr std::uint64_t kNameless = O_TMPFILE & ~O_DIRECTORY;
  filter.allow(call, {masked(flags, kNameless | O_TRUNC, 0)});
  filter.allow(call, {masked(flags, kNameless | O_ACCMODE, O_WRONLY)});
  filter.allow(call, {masked(flags, kNameless | O_ACCMODE, O_RDWR)});
}

void allow_basics(Filter& filter) {
  filter.allow(kHarmless);
  filter.forbid(kForbidden);
  // Mono gives up if it cannot set the priority of its threads.
  filter.ignore("sched_setscheduler");
  allow_opening(filter, "open", 1);
  allow_opening(filter, "openat", 2);
  // Shared anonymous pages stay allocated after they leave the resident set.
  filter.allow("mmap", {masked(3, MAP_SHARED | MAP_HUGETLB, 0)});
  filter.allow("mmap", {masked(3, MAP_ANONYMOUS | MAP_HUGETLB, 0)});
  // Not F_SETOWN or FIOASYNC, which have signals sent to others, nor locks and leases, which would
  // stall them, nor F_SETPIPE_SZ, which takes uncounted memory.
  filter.allow_values("fcntl", 1, {F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL, F_SETFL});
  filter.allow_values("ioctl", 1, {TCGETS, TIOCGWINSZ, FIONREAD, FIONBIO, FIOCLEX, FIONCLEX});
  filter.allow_values("prctl", 0, {PR_SET_NAME, PR_GET_NAME});
  filter.allow_values("kill tgkill prlimit64", 0, {0, wire::kOwnPid});
  // Java makes one before it uses a file channel, as Scanner does. A connected pair can reach
  // nothing else, unless it is of datagrams.
  filter.allow("socketpair", {equals(0, AF_UNIX), masked(1, 0xF, SOCK_STREAM)});
}

void allow_threads_only(Filter& filter) {
  // clone3 keeps its flags out of a filter's reach. It fails as unknown, and libc then uses clone.
  filter.allow("clone", {masked(0, CLONE_THREAD | CLONE_FILES | kNewNamespaces,
                                CLONE_THREAD | CLONE_FILES)});
  filter.forbid("clone", {masked(0, CLONE_THREAD, 0)});
  filter.forbid("fork vfork");
  filter.forbid(kChangingModes);
}

void allow_programs(Filter& filter) {
  allow_threads_only(filter);
  filter.allow(kRemovingFiles);
}

void allow_tools(Filter& filter) {
  allow_threads_only(filter);
  // Landlock lets no program remove a file, and valgrind gives up if it cannot remove its own.
  filter.ignore(kRemovingFiles);
}

void allow_processes(Filter& filter) {
  filter.allow(kRemovingFiles);
  filter.allow("clone", {masked(0, kNewNamespaces, 0)});
  filter.allow("fork vfork flock fallocate umask recvfrom recvmsg");
  filter.allow("socketpair", {equals(0, AF_UNIX), masked(1, 0xF, SOCK_SEQPACKET)});
}

void allow_compiling(Filter& filter) {
  allow_processes(filter);
  filter.forbid(kChangingModes);
}

void allow_scripts(Filter& filter) {
  allow_processes(filter);
  // Build scripts stop if `chmod +x run` fails. What a build makes is marked afterwards.
  filter.ignore(kChangingModes);
}

void allow_warm_programs(Filter& filter) {
  allow_compiling(filter);
  // PR_SET_SYSCALL_USER_DISPATCH, which only turns the process's own calls into signals.
  filter.allow_values("prctl", 0, {59});
}

template <void (*allow_more)(Filter&)>
const std::string& compiled() {
  static const std::string program = [] {
    Filter filter;
    allow_basics(filter);
    allow_more(filter);
    return filter.compile();
  }();
  return program;
}

}  // namespace

const std::string& system_call_filter(Role role) {
  if (role == Role::kScript) return compiled<allow_scripts>();
  if (role == Role::kCompiler) return compiled<allow_compiling>();
  if (role == Role::kUnderTool) return compiled<allow_tools>();
  if (role == Role::kWarm) return compiled<allow_warm_programs>();
  return compiled<allow_programs>();
}

}  // namespace spar
