// A copy of all the private memory that a process can write, to which the process can be put back.

#pragma once

#include <fcntl.h>
#include <sys/mman.h>

#include "kernel.h"

enum { kPageSize = 4096, kMostStretches = 1024, kMostSaved = 4 << 20 };

/// Pages that follow each other. They were either all in use, or all untouched.
struct Stretch {
  uintptr_t start, size;
  int is_saved;
};

struct Checkpoint {
  long heap_end;
  struct Stretch stretches[kMostStretches];
  uint64_t stretch_count, saved_size;
  char saved[kMostSaved];
  /// Holds the list of the mappings while it is read.
  char listing[1 << 16];
};

/// Not memcpy, whose own variables are among what is copied.
static void copy_bytes(void* to, const void* from, uint64_t size) {
  __asm__ volatile("rep movsb" : "+D"(to), "+S"(from), "+c"(size) : : "memory");
}

static int add_pages(struct Checkpoint* point, uintptr_t start, uintptr_t size, int is_saved) {
  struct Stretch* last = &point->stretches[point->stretch_count - (point->stretch_count > 0)];
  if (last->start + last->size != start || last->is_saved != is_saved) {
    if (point->stretch_count == kMostStretches) return 0;
    last = &point->stretches[point->stretch_count++];
    last->start = start;
    last->is_saved = is_saved;
  }
  last->size += size;
  if (!is_saved) return 1;
  if (point->saved_size + size > kMostSaved) return 0;
  copy_bytes(point->saved + point->saved_size, (const void*)start, size);
  point->saved_size += size;
  return 1;
}

static int add_mapping(struct Checkpoint* point, uintptr_t start, uintptr_t end) {
  // A sanitizer maps terabytes.
  if (end - start > (uintptr_t)4 << 30) return 0;
  // Copying a few pages is quicker than dropping them and having them fault in again.
  if (end - start <= 256 << 10) return add_pages(point, start, end - start, 1);
  unsigned char in_use[kPageSize];
  while (start < end) {
    const uintptr_t left = (end - start) / kPageSize, count = left < kPageSize ? left : kPageSize;
    if (CALL_KERNEL(SYS_mincore, start, count * kPageSize, in_use) != 0) return 0;
    for (uintptr_t page = 0; page < count; ++page, start += kPageSize) {
      if (!add_pages(point, start, kPageSize, in_use[page] & 1)) return 0;
    }
  }
  return 1;
}

/// Also steps over the character that ends the number.
static uintptr_t take_address(const char** text) {
  uintptr_t address = 0;
  for (char digit; (digit = *(*text)++) >= '0';) {
    address = 16 * address + (uintptr_t)(digit >= 'a' ? digit - 'a' + 10 : digit - '0');
  }
  return address;
}

static int list_mappings(struct Checkpoint* point) {
  const long file = CALL_KERNEL(SYS_openat, AT_FDCWD, "/proc/self/maps", O_RDONLY);
  long size = 0, count;
  while ((count = CALL_KERNEL(SYS_read, file, point->listing + size,
                              sizeof point->listing - 1 - (uint64_t)size)) > 0) {
    size += count;
  }
  CALL_KERNEL(SYS_close, file);
  return count == 0 && (uint64_t)size < sizeof point->listing - 1;
}

/// Returns whether it could. `point` must be all zeros, and in a mapping of its own, which is left
/// out. `stack` is any address in the main stack.
static int take_checkpoint(struct Checkpoint* point, uintptr_t stack) {
  point->heap_end = CALL_KERNEL(SYS_brk, 0);
  if (!list_mappings(point)) return 0;
  uintptr_t previous_end = 0;
  // Each line begins like "7f12a000-7f12c000 rw-p".
  for (const char* line = point->listing; *line != '\0';) {
    const uintptr_t start = take_address(&line), end = take_address(&line);
    const int is_own = start <= (uintptr_t)point && (uintptr_t)point < end;
    // The stack will grow into the gap below it.
    if (start <= stack && stack < end && !add_pages(point, previous_end, start - previous_end, 0))
      return 0;
    if (line[1] == 'w' && line[3] == 'p' && !is_own && !add_mapping(point, start, end)) return 0;
    previous_end = end;
    while (*line++ != '\n') continue;
  }
  return 1;
}

/// The caller's stack must lie in the mapping that was left out.
static void restore_checkpoint(const struct Checkpoint* point) {
  CALL_KERNEL(SYS_brk, point->heap_end);
  const char* saved = point->saved;
  for (uint64_t index = 0; index < point->stretch_count; ++index) {
    const struct Stretch stretch = point->stretches[index];
    if (stretch.is_saved) {
      copy_bytes((void*)stretch.start, saved, stretch.size);
      saved += stretch.size;
    } else {
      CALL_KERNEL(SYS_madvise, stretch.start, stretch.size, MADV_DONTNEED);
    }
  }
}
