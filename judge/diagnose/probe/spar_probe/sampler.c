// Linked into a C or C++ program, this writes samples of its stack to a file. samples.hpp has the
// modes and the format. It is compiled as C or as C++.
//
// A program may have its own `write` or `open`, so this uses the names that are reserved for the C
// library.

#include <fcntl.h>
#include <malloc.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unwind.h>

int open_file(const char* path, int flags, ...) __asm__("__open");
long write_file(int file, const void* bytes, size_t count) __asm__("__write");
int set_action(int number, const struct sigaction* action,
               struct sigaction* old) __asm__("__sigaction");

enum { kMostFrames = 64, kLongestLine = 32, kGrowthPerSample = 1 << 19 };

struct Text {
  char* end;
  int frames;
  char bytes[(kMostFrames + 3) * kLongestLine];
};

static int log_file;

static void add_text(struct Text* text, const char* part) {
  while (*part) *text->end++ = *part++;
}

static void add_number(struct Text* text, const char* label, uintptr_t number) {
  add_text(text, label);
  for (int shift = 8 * sizeof number - 4; shift >= 0; shift -= 4) {
    *text->end++ = "0123456789abcdef"[number >> shift & 15];
  }
  add_text(text, "\n");
}

static _Unwind_Reason_Code add_frame(struct _Unwind_Context* context, void* argument) {
  struct Text* text = (struct Text*)argument;
  int was_interrupted = 0;
  const uintptr_t address = _Unwind_GetIPInfo(context, &was_interrupted);
  // The frames before the interrupted one are the signal handler's.
  if (was_interrupted) text->end = text->bytes;
  if (text->end == text->bytes) add_text(text, "Stack (most recent call first):\n");
  // Any other address is where a call returns to, which may be on the next line.
  add_number(text, "0x", was_interrupted ? address : address - 1);
  return ++text->frames < kMostFrames ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void take_sample(size_t memory) {
  // The timer may interrupt a sample, and the unwinder holds a lock.
  static __thread volatile int is_busy;
  if (is_busy) return;
  is_busy = 1;
  struct Text text;
  text.end = text.bytes;
  text.frames = 0;
  _Unwind_Backtrace(add_frame, &text);
  add_number(&text, "memory ", memory);
  write_file(log_file, text.bytes, (size_t)(text.end - text.bytes));
  is_busy = 0;
}

// The linker sends the program's calls of malloc and its kin here.

static int counts_memory;
static size_t in_use;
static size_t sampled;

static void before_allocating(size_t size) {
  if (!counts_memory || in_use + size < sampled + kGrowthPerSample) return;
  sampled = in_use + size;
  take_sample(sampled);
}

static size_t size_of(void* block) {
  return counts_memory && block ? malloc_usable_size(block) + sizeof(size_t) : 0;
}

static void* allocated(void* block) {
  in_use += size_of(block);
  return block;
}

static void* released(void* block) {
  in_use -= size_of(block) < in_use ? size_of(block) : in_use;
  return block;
}

static void on_timer(int number) {
  (void)number;
  // The memory has not grown, as far as these samples tell.
  take_sample(sampled);
}

void* real_malloc(size_t size) __asm__("__real_malloc");
void* real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void* real_realloc(void* block, size_t size) __asm__("__real_realloc");
void real_free(void* block) __asm__("__real_free");
void* wrap_malloc(size_t size) __asm__("__wrap_malloc");
void* wrap_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void* wrap_realloc(void* block, size_t size) __asm__("__wrap_realloc");
void wrap_free(void* block) __asm__("__wrap_free");

void* wrap_malloc(size_t size) {
  before_allocating(size);
  return allocated(real_malloc(size));
}

void* wrap_calloc(size_t count, size_t size) {
  before_allocating(count * size);
  return allocated(real_calloc(count, size));
}

void* wrap_realloc(void* block, size_t size) {
  released(block);
  before_allocating(size);
  return allocated(real_realloc(block, size));
}

void wrap_free(void* block) { real_free(released(block)); }

// This file is linked first, so it runs before the constructors of the program's global variables.
__attribute__((constructor)) static void start_sampling(void) {
  const char mode = getenv("SPAR_PROBE")[0];
  // The unwinder allocates on its first use, which a signal handler must not.
  log_file = -1;
  take_sample(0);
  log_file = open_file("spar_probe.txt", O_WRONLY | O_CREAT | O_APPEND, 0600);
  counts_memory = mode == 'm';

  static struct sigaction action;
  action.sa_handler = on_timer;
  action.sa_flags = SA_RESTART;
  set_action(mode == 'w' ? SIGALRM : SIGPROF, &action, 0);
  const struct itimerval often = {{0, 2000}, {0, 2000}};
  const struct itimerval once = {{0, 0}, {0, 400000}};
  setitimer(mode == 'w' ? ITIMER_REAL : ITIMER_PROF, mode == 'w' ? &once : &often, 0);
}
