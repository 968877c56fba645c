// spar links the code in this folder into each C and C++ program, and compiles it as the program's
// language. A program may have its own `write`, `syscall` or `on_exit`. So this code calls the
// kernel directly, and uses only those names of the C library that are reserved for it.

#pragma once

#include <signal.h>
#include <stdint.h>
#include <sys/syscall.h>
#include <ucontext.h>

int set_action(int number, const struct sigaction* action,
               struct sigaction* old) __asm__("__sigaction");

/// Whether warm_server.c is in charge.
static int is_warm;

/// Takes the number of a system call and up to six arguments. Its result is negative on failure.
#define CALL_KERNEL(...) WITH_SIX_ARGUMENTS(__VA_ARGS__, 0, 0, 0, 0, 0, 0, 0)
#define WITH_SIX_ARGUMENTS(number, a, b, c, d, e, f, ...) \
  call_kernel(number, (long)(a), (long)(b), (long)(c), (long)(d), (long)(e), (long)(f))

#if defined(__x86_64__)
#define STACK_POINTER gregs[REG_RSP]
static long call_kernel(long number, long a, long b, long c, long d, long e, long f) {
  register long fourth __asm__("r10") = d, fifth __asm__("r8") = e, sixth __asm__("r9") = f;
  __asm__ volatile("syscall"
                   : "+a"(number)
                   : "D"(a), "S"(b), "d"(c), "r"(fourth), "r"(fifth), "r"(sixth)
                   : "rcx", "r11", "memory");
  return number;
}
#else
#include <unistd.h>
#define STACK_POINTER sp
#define call_kernel syscall
#endif
