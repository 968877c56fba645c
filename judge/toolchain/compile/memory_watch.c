// spar links this into each C and C++ program. A program that is refused memory usually crashes
// with little memory in use, and from outside that looks like any other crash. So this says on
// stderr what happened. It is compiled as C or as C++.
//
// A program may have its own `write`, `syscall` or `on_exit`. So this calls the kernel directly,
// and uses only those names of the C library that are reserved for it.

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <errno.h>
#include <signal.h>
#include <stdint.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <ucontext.h>

int set_action(int number, const struct sigaction* action,
               struct sigaction* old) __asm__("__sigaction");
// glibc passes the exit status to the function too.
int call_at_exit(void (*function)(void*, int), void* argument, void* owner) __asm__("__cxa_atexit");

#if defined(__x86_64__)
#define STACK_POINTER gregs[REG_RSP]
static long call_kernel(long number, long first, long second, long third) {
  __asm__ volatile("syscall"
                   : "+a"(number)
                   : "D"(first), "S"(second), "d"(third)
                   : "rcx", "r11", "memory");
  return number;
}
#else
#include <unistd.h>
#define STACK_POINTER sp
#define call_kernel syscall
#endif

static const char kAllocationRefused[] = "\nspar: memory was refused to an allocation\n";
static const char kStackRefused[] =
    "\nspar: memory was refused to the stack: a local array is too large, or a recursion too "
    "deep\n";

// The stack may not grow below this. It is 0 if the host, and not the memory limit, bounds it.
static uintptr_t stack_floor;

static void on_crash(int number, siginfo_t* fault, void* context) {
  const long process = call_kernel(SYS_getpid, 0, 0, 0);
  const long thread = call_kernel(SYS_gettid, 0, 0, 0);
  // A function may write a little below the stack pointer.
  const uintptr_t lowest = (uintptr_t)((ucontext_t*)context)->uc_mcontext.STACK_POINTER - 4096;
  const uintptr_t address = (uintptr_t)fault->si_addr;
  if (errno == ENOMEM) {
    call_kernel(SYS_write, 2, (long)kAllocationRefused, sizeof kAllocationRefused - 1);
  } else if (number == SIGSEGV && thread == process && address >= lowest && address < stack_floor) {
    call_kernel(SYS_write, 2, (long)kStackRefused, sizeof kStackRefused - 1);
  }
  // The handler has been removed, so this time the signal ends the program.
  call_kernel(SYS_tgkill, process, thread, number);
}

static void on_ending(void* unused, int status) {
  (void)unused;
  if (status != 0 && errno == ENOMEM) {
    call_kernel(SYS_write, 2, (long)kAllocationRefused, sizeof kAllocationRefused - 1);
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
  static char handler_stack[1 << 16];
  static stack_t stack;
  if (call_kernel(SYS_sigaltstack, 0, (long)&stack, 0) == 0 && stack.ss_flags == SS_DISABLE) {
    const stack_t own = {handler_stack, 0, sizeof handler_stack};
    call_kernel(SYS_sigaltstack, (long)&own, 0, 0);
  }
  static struct rlimit limit;
  call_kernel(SYS_getrlimit, RLIMIT_STACK, (long)&limit, 0);
  // What lies above this frame counts towards the limit too, and is less than this.
  const uintptr_t above = 1 << 18;
  if (limit.rlim_cur < limit.rlim_max) {
    stack_floor = (uintptr_t)__builtin_frame_address(0) + above - limit.rlim_cur;
  }
  watch_for(SIGSEGV);
  watch_for(SIGABRT);
  call_at_exit(on_ending, 0, 0);
}
