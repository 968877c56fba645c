// With SPAR_WARM in its environment, a program stops before its constructors and serves runs. Each
// run is done by a forked copy, which goes on to do further runs if it can be rewound.
//
// The server stays off the heap and the main stack, which each run must find as a new process does.

#include <sys/mman.h>

#include "rewind.h"
#include "warm_requests.h"

struct Server {
  char stack[1 << 18];
  int is_copy;
  struct Rewind rewind;
  __attribute__((aligned(1 << 16))) struct Conversation talk;
};

static struct Server* server;

/// The place of the variable that begins with `prefix`, or null.
static char** find_variable(char** environment, const char* prefix) {
  for (; *environment != 0; ++environment) {
    int at = 0;
    while (prefix[at] != '\0' && prefix[at] == (*environment)[at]) ++at;
    if (prefix[at] == '\0') return environment;
  }
  return 0;
}

static void replace_stream(int stream, const char* path, int flags) {
  const long file = CALL_KERNEL(SYS_openat, AT_FDCWD, path, O_RDWR | flags, 0600);
  require(file >= 0 && CALL_KERNEL(SYS_dup3, file, stream, 0) == stream);
  CALL_KERNEL(SYS_close, file);
}

static void start_timer(void) {
  require(CALL_KERNEL(SYS_setitimer, ITIMER_PROF, &server->talk.limit, 0) == 0);
}

static void next_run(int exit_code) {
  // The timer must not end this process between a reply and the next request.
  static const struct itimerval kNever = {{0, 0}, {0, 0}};
  CALL_KERNEL(SYS_setitimer, ITIMER_PROF, &kNever, 0);
  reply(&server->talk, W_EXITCODE(exit_code, 0));
  receive_run(&server->talk);
  start_timer();
}

/// Returns only in a copy. The last run of each copy is answered from here.
static void fork_copies(void) {
  replace_stream(0, ".input", O_CREAT);
  replace_stream(1, ".output", O_CREAT | O_APPEND);
  replace_stream(2, "/dev/null", 0);
  for (;;) {
    receive_run(&server->talk);
    const long copy = CALL_KERNEL(SYS_clone, SIGCHLD);
    if (copy == 0) return;
    int status;
    require(copy > 0 && CALL_KERNEL(SYS_wait4, copy, &status) == copy);
    require(status != W_EXITCODE(kServerFailed, 0));
    reply(&server->talk, status);
  }
}

static void on_sigsys(int number, siginfo_t* details, void* context) {
  ucontext_t* program = (ucontext_t*)context;
  if (!server->is_copy) {
    mark_start(&server->rewind, program);
    fork_copies();
    server->is_copy = 1;
    start_timer();
    start_intercepting(&server->rewind);
  } else if (server->rewind.intercepts) {
    intercept(&server->rewind, program, next_run);
  }
  if (!server->rewind.intercepts) CALL_KERNEL(SYS_close, kJudge);
}

/// The pages around it are closed, so that a program's stray write is a crash.
static struct Server* new_server(void) {
  const long guard = 1 << 16;
  const long place = (CALL_KERNEL(SYS_mmap, 0, sizeof(struct Server) + 3 * guard, PROT_NONE,
                                  MAP_PRIVATE | MAP_ANONYMOUS, -1) +
                      guard) &
                     -guard;
  require(CALL_KERNEL(SYS_mprotect, place + guard, sizeof(struct Server), PROT_READ | PROT_WRITE) ==
          0);
  // The sandbox lets memory be shared only through a file.
  const long file =
      CALL_KERNEL(SYS_openat, AT_FDCWD, ".conversation", O_RDWR | O_CREAT | O_TRUNC, 0600);
  const long talk = place + guard + (long)__builtin_offsetof(struct Server, talk);
  require(CALL_KERNEL(SYS_ftruncate, file, sizeof(struct Conversation)) == 0);
  require(CALL_KERNEL(SYS_mmap, talk, sizeof(struct Conversation), PROT_READ | PROT_WRITE,
                      MAP_SHARED | MAP_FIXED, file) == talk);
  CALL_KERNEL(SYS_close, file);
  return (struct Server*)(place + guard);
}

static void serve_if_asked(int count, char** arguments, char** environment) {
  is_warm = find_variable(environment, "SPAR_WARM=") != 0;
  if (!is_warm) return;
  server = new_server();
  struct Conversation* talk = &server->talk;
  talk->argument_count = (uint64_t)count - 1;
  require(talk->argument_count <= kMostArguments);
  for (int at = 1; at < count; ++at) arguments[at] = talk->arguments[at - 1];
  __builtin_memcpy(talk->seed_variable, kSeedVariable, sizeof kSeedVariable);
  char** seed = find_variable(environment, kSeedVariable);
  if (seed) *seed = talk->seed_variable;

  // A signal is the way to another stack, and back to this very point for each run.
  const stack_t stack = {server->stack, 0, sizeof server->stack};
  static struct sigaction action;
  action.sa_sigaction = on_sigsys;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  require(CALL_KERNEL(SYS_sigaltstack, &stack) == 0 && set_action(SIGSYS, &action, 0) == 0);
  require(CALL_KERNEL(SYS_kill, CALL_KERNEL(SYS_getpid), SIGSYS) == 0);
}

__attribute__((used, section(".preinit_array"))) static void (*before_constructors)(
    int, char**, char**) = serve_if_asked;
