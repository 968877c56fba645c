// Lets one process do many runs: when the program exits, it is put back to its start.
//
// That is exact only if the kernel remembers nothing of the run. So every system call of the
// program comes here as a SIGSYS, through Linux's "syscall user dispatch". After any call whose
// effect cannot be undone, the program is left to go on and to end like any other.

#pragma once

#include "kernel.h"

#if defined(__x86_64__)

#include <sched.h>
#include <time.h>

#include "checkpoint.h"

enum { kSetDispatch = 59, kDispatchOn = 1, kMostMappings = 256 };

/// The program can read its processor time, which is not put back. So that is kept near zero.
static const long kMostNanosecondsUsed = 10 * 1000 * 1000;

struct Rewind {
  struct Checkpoint memory;
  mcontext_t registers;
  int is_possible;
  /// The kernel reads this at each system call.
  volatile char intercepts;
  /// What the current run has to have undone.
  uint64_t handled_signals;
  struct Stretch mappings[kMostMappings];
  uint64_t mapping_count;
};

static void mark_start(struct Rewind* rewind, const ucontext_t* start) {
  copy_bytes(&rewind->registers, &start->uc_mcontext, sizeof rewind->registers);
  // The kernel then gives the floating-point unit its first state.
  rewind->registers.fpregs = 0;
  rewind->is_possible =
      take_checkpoint(&rewind->memory, (uintptr_t)start->uc_mcontext.STACK_POINTER);
}

static void start_intercepting(struct Rewind* rewind) {
  // The call that returns from a handler must pass.
  struct sigaction handler;
  set_action(SIGSYS, 0, &handler);
  rewind->intercepts =
      rewind->is_possible && CALL_KERNEL(SYS_prctl, kSetDispatch, kDispatchOn, handler.sa_restorer,
                                         16, &rewind->intercepts) == 0;
}

/// Whether `rewind_to_start` undoes all that this call can do.
static int can_undo(const struct Rewind* rewind, long number, const greg_t* registers) {
  const long first = registers[REG_RDI], second = registers[REG_RSI];
  switch (number) {
    case SYS_read:
    case SYS_readv:
    case SYS_write:
    case SYS_writev:
    case SYS_lseek:
    case SYS_ioctl:
      return (unsigned)first <= 2;
    case SYS_fstat:
    case SYS_newfstatat:
    case SYS_access:
    case SYS_getrlimit:
    case SYS_sysinfo:
    case SYS_getpid:
    case SYS_getrandom:
    case SYS_clock_gettime:
    case SYS_futex:
    case SYS_brk:
    case SYS_munmap:
      return 1;
    case SYS_mmap:
    case SYS_mremap:
      return rewind->mapping_count < kMostMappings && (number == SYS_mremap || first == 0);
    case SYS_openat:
      // Many programs look for a file of input, and find none.
      return CALL_KERNEL(SYS_faccessat, first, second, 0) != 0 && !(registers[REG_RDX] & O_CREAT);
    case SYS_rt_sigaction:
      return first >= 1 && first <= 64 && first != SIGSYS;
    case SYS_sigaltstack:
      return first == 0;
    case SYS_prlimit64:
      return registers[REG_RDX] == 0;
    default:
      return 0;
  }
}

static void call_for_program(struct Rewind* rewind, greg_t* registers) {
  const long number = registers[REG_RAX], first = registers[REG_RDI], second = registers[REG_RSI];
  const long result = CALL_KERNEL(number, first, second, registers[REG_RDX], registers[REG_R10],
                                  registers[REG_R8], registers[REG_R9]);
  registers[REG_RAX] = result;
  if (number == SYS_rt_sigaction && second != 0) rewind->handled_signals |= 1ULL << (first - 1);
  if ((number == SYS_mmap || number == SYS_mremap) && result > 0) {
    struct Stretch* mapping = &rewind->mappings[rewind->mapping_count++];
    mapping->start = (uintptr_t)result;
    mapping->size = (uintptr_t)(number == SYS_mmap ? second : registers[REG_RDX]);
  }
}

static void rewind_to_start(struct Rewind* rewind, ucontext_t* program) {
  while (rewind->mapping_count > 0) {
    const struct Stretch* mapping = &rewind->mappings[--rewind->mapping_count];
    CALL_KERNEL(SYS_munmap, mapping->start, mapping->size);
  }
  static const long kDefaultAction[4] = {0};
  for (; rewind->handled_signals != 0; rewind->handled_signals &= rewind->handled_signals - 1) {
    CALL_KERNEL(SYS_rt_sigaction, __builtin_ctzll(rewind->handled_signals) + 1, kDefaultAction, 0,
                8);
  }
  restore_checkpoint(&rewind->memory);
  copy_bytes(&program->uc_mcontext, &rewind->registers, sizeof rewind->registers);
  // It may have exited from a handler, with signals blocked.
  *(uint64_t*)&program->uc_sigmask = 0;
}

static int has_used_little_time(void) {
  struct timespec used;
  CALL_KERNEL(SYS_clock_gettime, CLOCK_PROCESS_CPUTIME_ID, &used);
  return used.tv_sec == 0 && used.tv_nsec < kMostNanosecondsUsed;
}

/// Deals with the system call at which `program` has stopped. `next_run` is called with the exit
/// code, once the program has been put back.
static void intercept(struct Rewind* rewind, ucontext_t* program, void (*next_run)(int)) {
  greg_t* registers = program->uc_mcontext.gregs;
  const long number = registers[REG_RAX], first = registers[REG_RDI];
  rewind->intercepts = 0;
  if (number == SYS_exit_group && has_used_little_time()) {
    rewind_to_start(rewind, program);
    next_run((int)(first & 0xFF));
  } else if (can_undo(rewind, number, registers)) {
    call_for_program(rewind, registers);
  } else {
    // A file would be there for later runs, and an ordinary run can start no process.
    const int makes_file = number == SYS_openat && (registers[REG_RDX] & O_CREAT);
    const int forks = number == SYS_vfork || (number == SYS_clone && !(first & CLONE_THREAD));
    if (makes_file || forks) CALL_KERNEL(SYS_exit_group, 1);
    // The program makes the call again, by itself.
    registers[REG_RIP] -= 2;
    return;
  }
  rewind->intercepts = 1;
}

#else

struct Rewind {
  char intercepts;
};

static void mark_start(struct Rewind* rewind, const ucontext_t* start) {}
static void start_intercepting(struct Rewind* rewind) {}
static void intercept(struct Rewind* rewind, ucontext_t* program, void (*next_run)(int)) {}

#endif
