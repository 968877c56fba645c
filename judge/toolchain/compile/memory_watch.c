// spar links this into each C and C++ program. A program that is refused memory usually crashes
// with little memory in use, and from outside that looks like any other crash. So this says on
// stderr what happened. It is compiled as C or as C++.
//
// It calls the kernel through syscall(), since a program may have its own `write` or `raise`.

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <errno.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

static const char kAllocationRefused[] = "\nspar: memory was refused to an allocation\n";
static const char kStackRefused[] =
    "\nspar: memory was refused to the stack: a local array is too large, or a recursion too "
    "deep\n";

// The stack may not grow below this. It is 0 if the host, and not the memory limit, bounds it.
static uintptr_t stack_floor;

static uintptr_t stack_pointer_in(const ucontext_t* context) {
#if defined(__x86_64__)
  return (uintptr_t)context->uc_mcontext.gregs[REG_RSP];
#elif defined(__aarch64__)
  return (uintptr_t)context->uc_mcontext.sp;
#else
  return UINTPTR_MAX;
#endif
}

static int is_stack_overflow(const siginfo_t* fault, const ucontext_t* context) {
  // A function may write a little below the stack pointer.
  const uintptr_t margin = 4096;
  const uintptr_t address = (uintptr_t)fault->si_addr;
  return fault->si_signo == SIGSEGV && syscall(SYS_gettid) == syscall(SYS_getpid) &&
         address < stack_floor && address + margin >= stack_pointer_in(context);
}

static void on_crash(int number, siginfo_t* fault, void* context) {
  if (errno == ENOMEM) {
    syscall(SYS_write, 2, kAllocationRefused, sizeof kAllocationRefused - 1);
  } else if (is_stack_overflow(fault, (const ucontext_t*)context)) {
    syscall(SYS_write, 2, kStackRefused, sizeof kStackRefused - 1);
  }
  // The handler has been removed, so this time the signal ends the program.
  syscall(SYS_tgkill, syscall(SYS_getpid), syscall(SYS_gettid), number);
}

static void on_ending(int status, void* unused) {
  (void)unused;
  if (status != 0 && errno == ENOMEM) {
    syscall(SYS_write, 2, kAllocationRefused, sizeof kAllocationRefused - 1);
  }
}

static void watch_for(int number) {
  static struct sigaction action;
  // A sanitizer has a handler already, and says more.
  if (sigaction(number, NULL, &action) != 0 || action.sa_handler != SIG_DFL) return;
  action.sa_sigaction = on_crash;
  action.sa_flags = (int)(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND);
  sigaction(number, &action, NULL);
}

// It runs before the constructors of the program's own global variables.
__attribute__((constructor(101))) static void start_watching(void) {
  static char handler_stack[1 << 16];
  stack_t stack;
  if (sigaltstack(NULL, &stack) == 0 && stack.ss_flags == SS_DISABLE) {
    stack.ss_sp = handler_stack;
    stack.ss_size = sizeof handler_stack;
    stack.ss_flags = 0;
    sigaltstack(&stack, NULL);
  }
  struct rlimit limit;
  if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < limit.rlim_max) {
    // What lies above this frame counts towards the limit too, and is less than this.
    const uintptr_t above = 1 << 18;
    stack_floor = (uintptr_t)__builtin_frame_address(0) + above - limit.rlim_cur;
  }
  watch_for(SIGSEGV);
  watch_for(SIGABRT);
  on_exit(on_ending, NULL);
}
