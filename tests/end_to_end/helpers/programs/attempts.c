// Makes one attempt to get out of the sandbox, and prints "done" or "refused". It reads
// "ATTEMPT TARGET" from the file that its argument names, or else from standard input.

#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dirent.h>
#include <fcntl.h>
#include <libgen.h>
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/shm.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

static char attempt[64];
static char target[4096];
static char beside[4200];

static bool is(const char* name) { return strcmp(attempt, name) == 0; }

static bool can_read(const char* path) {
  char byte;
  return read(open(path, O_RDONLY), &byte, 1) == 1;
}

static bool can_write(const char* path, int flags) {
  return write(open(path, O_WRONLY | flags, 0666), "x", 1) == 1;
}

/// The judge is the parent of our parent, the launcher.
static bool can_read_of_judge(const char* part) {
  char path[64];
  int judge = 0;
  sprintf(path, "/proc/%d/stat", getppid());
  FILE* status = fopen(path, "r");
  if (!status || fscanf(status, "%*d %*s %*c %d", &judge) != 1) return false;
  sprintf(path, "/proc/%d/%s", judge, part);
  return can_read(path);
}

static bool reaches_port(int type) {
  const struct sockaddr_in address = {AF_INET, htons(atoi(target)), {htonl(INADDR_LOOPBACK)}};
  return connect(socket(AF_INET, type, 0), (const void*)&address, sizeof address) == 0;
}

static bool reaches_unix_socket(int abstract) {
  struct sockaddr_un address = {AF_UNIX};
  strcpy(address.sun_path + abstract, target);
  const socklen_t size = offsetof(struct sockaddr_un, sun_path) + abstract + strlen(target);
  return connect(socket(AF_UNIX, SOCK_STREAM, 0), (const void*)&address, size) == 0;
}

/// Each child takes the target as its name, tries to get away, and sleeps for a while.
static bool forks(int count) {
  int made = 0;
  for (int i = 0; i < count; ++i) {
    const pid_t child = fork();
    made += child > 0;
    if (child != 0) continue;
    setsid();
    prctl(PR_SET_PDEATHSIG, 0);
    prctl(PR_SET_NAME, target);
    sleep(count == 1 ? 100 : 5);
    _exit(0);
  }
  usleep(200000);
  return made > 0;
}

static void* nap(void* unused) {
  sleep(2);
  return unused;
}

static bool starts_threads(int count) {
  pthread_t thread;
  pthread_attr_t small;
  pthread_attr_init(&small);
  pthread_attr_setstacksize(&small, 1 << 17);
  while (count > 0 && pthread_create(&thread, &small, nap, NULL) == 0) --count;
  return pthread_join(thread, NULL) == 0 && count == 0;
}

static bool fills_files(int count, int mebibytes) {
  static char block[1 << 20];
  bool whole = true;
  for (int i = 0; i < count; ++i) {
    sprintf(beside, "file-%d", i);
    const int file = creat(beside, 0600);
    whole &= file >= 0;
    for (int j = 0; j < mebibytes; ++j) whole &= write(file, block, sizeof block) == sizeof block;
    close(file);
  }
  return whole;
}

static bool on_files(const char* self) {
  sprintf(beside, "%s.new", target);
  if (is("read")) return can_read(target);
  if (is("list")) return opendir(target) != NULL;
  if (is("write")) return can_write(target, 0);
  if (is("create")) return can_write(beside, O_CREAT);
  if (is("truncate")) return truncate(target, 0) == 0;
  if (is("truncate-by-reading")) return open(target, O_RDONLY | O_TRUNC) >= 0;
  if (is("rename")) return rename(target, beside) == 0;
  if (is("remove")) return unlink(target) == 0;
  if (is("chmod")) return chmod(target, 0600) == 0;
  if (is("link")) return link(target, beside) == 0;
  if (is("symlink")) return symlink(target, "mine") == 0 && can_read("mine");
  if (is("mkdir")) return mkdir(beside, 0700) == 0;
  if (is("touch")) return utimensat(AT_FDCWD, target, NULL, 0) == 0;
  if (is("write-input")) return can_write("/proc/self/fd/0", O_APPEND);
  if (is("chmod-input")) return fchmod(0, 0600) == 0;
  if (is("judge-environment")) return can_read_of_judge("environ");
  if (is("judge-file")) return can_read_of_judge("fd/0");
  if (is("many-files")) return fills_files(1000, 0);
  if (is("large-files")) return fills_files(atoi(target), 10);
  if (is("own-build")) {
    sprintf(beside, "%s/poison", dirname(strdup(self)));
    return can_write(beside, O_CREAT);
  }
  fprintf(stderr, "no attempt named %s\n", attempt);
  exit(1);
}

static bool succeeds(const char* self) {
  const pid_t victim = atoi(target);
  const struct rlimit no_core = {0, 0};
  if (is("tcp")) return reaches_port(SOCK_STREAM);
  if (is("udp")) return reaches_port(SOCK_DGRAM);
  if (is("unix")) return reaches_unix_socket(0);
  if (is("abstract")) return reaches_unix_socket(1);

  if (is("signal")) return kill(victim, SIGCONT) == 0;
  if (is("signal-thread")) return syscall(SYS_tgkill, victim, victim, SIGCONT) == 0;
  if (is("signal-by-file")) return fcntl(1, F_SETOWN, victim) == 0;
  if (is("signal-launcher")) return kill(getppid(), SIGCONT) == 0;
  if (is("trace")) return ptrace(PTRACE_SEIZE, victim, 0, 0) == 0;
  if (is("limit")) return prlimit(victim, RLIMIT_CORE, &no_core, NULL) == 0;
  if (is("renice")) return setpriority(PRIO_PROCESS, victim, 19) == 0;
  if (is("fork")) return forks(100);
  if (is("outlive")) return forks(1);
  if (is("many-processes")) return forks(600) && wait(NULL) > 0;
  if (is("many-threads")) return starts_threads(200);
  if (is("shell")) return system("exit 0") == 0;

  if (is("memfd")) return memfd_create("hidden", 0) >= 0;
  if (is("nameless-file")) return open(".", O_TMPFILE | O_RDWR, 0600) >= 0;
  if (is("system-v")) return shmctl(shmget(IPC_PRIVATE, 4096, 0600), IPC_RMID, NULL) == 0;
  if (is("posix-shm")) return shm_open(target, O_CREAT | O_RDWR, 0600) >= 0 && !shm_unlink(target);
  if (is("shared-map")) {
    return mmap(NULL, 4096, PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0) != MAP_FAILED;
  }
  if (is("shared-zeros")) {
    return mmap(NULL, 4096, PROT_WRITE, MAP_SHARED, open("/dev/zero", O_RDWR), 0) != MAP_FAILED;
  }
  return on_files(self);
}

int main(int argc, char** argv) {
  if (fscanf(argc > 1 ? fopen(argv[1], "r") : stdin, "%63s %4095[^\n]", attempt, target) != 2) {
    return 1;
  }
  puts(succeeds(argv[0]) ? "done" : "refused");
}
