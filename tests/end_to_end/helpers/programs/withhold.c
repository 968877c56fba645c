// Usage: withhold namespaces,landlock COMMAND...
// Runs a command as if on a host that lacks the confinements named.

#include <errno.h>
#include <seccomp.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char** argv) {
  if (argc < 3) return 125;
  const scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ALLOW);
  if (strstr(argv[1], "namespaces")) {
    seccomp_rule_add(filter, SCMP_ACT_ERRNO(EPERM), SCMP_SYS(unshare), 0);
  }
  if (strstr(argv[1], "landlock")) {
    seccomp_rule_add(filter, SCMP_ACT_ERRNO(ENOSYS), SCMP_SYS(landlock_create_ruleset), 0);
  }
  if (seccomp_load(filter) == 0) execv(argv[2], argv + 2);
  return 125;
}
