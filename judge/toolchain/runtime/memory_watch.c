// A program that is refused memory usually crashes with little memory in use, and from outside that
// looks like any other crash. So this says on stderr what happened.

#include <errno.h>
#include <sys/resource.h>

#include "kernel.h"

// glibc passes the exit status to the function too.
int call_at_exit(void (*function)(void*, int), void* argument, void* owner) __asm__("__cxa_atexit");

static const char kAllocationRefused[] = "\nspar: memory was refused to an allocation\n";
static const char kStackRefused[] =
    "\nspar: memory was refused to the stack: a local array is too large, or a recursion too "
    "deep\n";

// The stack may not grow below this. It is 0 if the host, and not the memory limit, bounds it.
static uintptr_t stack_floor;

static void on_crash(int number, siginfo_t* fault, void* context) {
  const long process = CALL_KERNEL(SYS_getpid);
  const long thread = CALL_KERNEL(SYS_gettid);
  // A function may write a little below the stack pointer.
  const uintptr_t lowest = (uintptr_t)((ucontext_t*)context)->uc_mcontext.STACK_POINTER - 4096;
  const uintptr_t address = (uintptr_t)fault->si_addr;
  if (errno == ENOMEM) {
    CALL_KERNEL(SYS_write, 2, kAllocationRefused, sizeof kAllocationRefused - 1);
  } else if (number == SIGSEGV && thread == process && address >= lowest && address < stack_floor) {
    CALL_KERNEL(SYS_write, 2, kStackRefused, sizeof kStackRefused - 1);
  }
  // The handler has been removed, so this time the signal ends the program.
  CALL_KERNEL(SYS_tgkill, process, thread, number);
}

static void on_ending(void* unused, int status) {
  (void)unused;
  if (status != 0 && errno == ENOMEM) {
    CALL_KERNEL(SYS_write, 2, kAllocationRefused, sizeof kAllocationRefused - 1);
  }
}

static void watch_for(int number) {
  static struct sigaction action;
  // A sanitizer has a handler already, and says more.
  if (set_action(number, 0, &action) != 0 || action.sa_handler != SIG_DFL) return;
  action.sa_sigaction = on_crash;
  action.sa_flags = (int)(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND);
  set_action(number, &action, 0);
}

// It runs before the constructors of the program's own global variables.
__attribute__((constructor(101))) static void start_watching(void) {
  // A warm run that fails is repeated, so this would only slow it down.
  if (is_warm) return;
  static char handler_stack[1 << 16];
  static stack_t stack;
  if (CALL_KERNEL(SYS_sigaltstack, 0, &stack) == 0 && stack.ss_flags == SS_DISABLE) {
    const stack_t own = {handler_stack, 0, sizeof handler_stack};
    CALL_KERNEL(SYS_sigaltstack, &own);
  }
  static struct rlimit limit;
  CALL_KERNEL(SYS_getrlimit, RLIMIT_STACK, &limit);
  // What lies above this frame counts towards the limit too, and is less than this.
  const uintptr_t above = 1 << 18;
  if (limit.rlim_cur < limit.rlim_max) {
    stack_floor = (uintptr_t)__builtin_frame_address(0) + above - limit.rlim_cur;
  }
  watch_for(SIGSEGV);
  watch_for(SIGABRT);
  call_at_exit(on_ending, 0, 0);
}
