// Reads the request "run", and answers it as toolchain/warm/spar_warm/serve.py does, though without
// standard error or files.

#pragma once

#include <fcntl.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "kernel.h"

enum { kJudge = 3, kMostArguments = 32, kLongestWord = 256, kServerFailed = 125 };

/// The server and its copies share it, so nothing is lost when a copy crashes.
struct Conversation {
  /// The run's processor time, and what the program's environment and `argv` point to.
  struct itimerval limit;
  char seed_variable[2 * kLongestWord];
  char arguments[kMostArguments][kLongestWord];
  uint64_t argument_count;
  char requests[1 << 16];
  uint64_t start, end;
  /// These wait until no request is left, so that the judge is woken once for a batch.
  char replies[1 << 16];
  uint64_t replies_size;
};

/// The judge runs the program in the plain way once this process has gone.
static void require(int condition) {
  if (!condition) CALL_KERNEL(SYS_exit_group, kServerFailed);
}

static void flush(struct Conversation* talk) {
  require(CALL_KERNEL(SYS_write, kJudge, talk->replies, talk->replies_size) ==
          (long)talk->replies_size);
  talk->replies_size = 0;
}

/// How many bytes have arrived, up to `most`. It waits for the first.
static uint64_t await_bytes(struct Conversation* talk, uint64_t most) {
  if (talk->start == talk->end) {
    flush(talk);
    const long count = CALL_KERNEL(SYS_read, kJudge, talk->requests, sizeof talk->requests);
    require(count > 0);
    talk->start = 0;
    talk->end = (uint64_t)count;
  }
  return talk->end - talk->start < most ? talk->end - talk->start : most;
}

static void receive(struct Conversation* talk, void* place, uint64_t size) {
  for (uint64_t at = 0; at < size; ++at) {
    await_bytes(talk, 1);
    ((char*)place)[at] = talk->requests[talk->start++];
  }
}

static uint64_t receive_length(struct Conversation* talk) {
  uint64_t length;
  receive(talk, &length, sizeof length);
  return length;
}

static void receive_word(struct Conversation* talk, char* word) {
  const uint64_t length = receive_length(talk);
  require(length < kLongestWord);
  receive(talk, word, length);
  word[length] = '\0';
}

static void receive_input(struct Conversation* talk) {
  const uint64_t length = receive_length(talk);
  for (uint64_t done = 0, size; done < length; done += size, talk->start += size) {
    size = await_bytes(talk, length - done);
    require(CALL_KERNEL(SYS_pwrite64, 0, talk->requests + talk->start, size, done) == (long)size);
  }
  require(CALL_KERNEL(SYS_ftruncate, 0, length) == 0);
  require(CALL_KERNEL(SYS_lseek, 0, 0, SEEK_SET) == 0);
}

/// The text has six digits after its point.
static struct timeval time_in(const char* seconds) {
  long micros = 0;
  for (; *seconds != '\0'; ++seconds)
    micros = *seconds == '.' ? micros : 10 * micros + *seconds - '0';
  const struct timeval time = {(micros + 1) / 1000000, (micros + 1) % 1000000};
  return time;
}

static const char kSeedVariable[] = "SPAR_SEED=";

/// Waits for a request, and sets the standard streams up for it.
static void receive_run(struct Conversation* talk) {
  char name[kLongestWord], seconds[kLongestWord];
  require(receive_length(talk) == 4 + talk->argument_count);
  receive_word(talk, name);
  receive_word(talk, seconds);
  talk->limit.it_value = time_in(seconds);
  receive_word(talk, talk->seed_variable + sizeof kSeedVariable - 1);
  receive_input(talk);
  for (uint64_t at = 0; at < talk->argument_count; ++at) receive_word(talk, talk->arguments[at]);
  require(CALL_KERNEL(SYS_ftruncate, 1, 0) == 0 && CALL_KERNEL(SYS_lseek, 1, 0, SEEK_SET) == 0);
}

static void put(struct Conversation* talk, const void* bytes, uint64_t size) {
  if (talk->replies_size + size > sizeof talk->replies) flush(talk);
  for (uint64_t at = 0; at < size; ++at)
    talk->replies[talk->replies_size++] = ((const char*)bytes)[at];
}

static void put_length(struct Conversation* talk, uint64_t length) {
  put(talk, &length, sizeof length);
}

static void put_word(struct Conversation* talk, const char* word, uint64_t length) {
  put_length(talk, length);
  put(talk, word, length);
}

static void put_output(struct Conversation* talk) {
  const long length = CALL_KERNEL(SYS_lseek, 1, 0, SEEK_END);
  put_length(talk, (uint64_t)length);
  for (long done = 0, size; done < length; done += size, talk->replies_size += (uint64_t)size) {
    if (talk->replies_size == sizeof talk->replies) flush(talk);
    size = CALL_KERNEL(SYS_pread64, 1, talk->replies + talk->replies_size,
                       sizeof talk->replies - talk->replies_size, done);
    require(size > 0);
  }
}

/// `status` is as `wait` gives it.
static void reply(struct Conversation* talk, int status) {
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  const int code = signal != 0 ? 128 + signal : WEXITSTATUS(status);
  const char digits[] = {(char)('0' + code / 100), (char)('0' + code / 10 % 10),
                         (char)('0' + code % 10)};
  put_length(talk, 4);
  signal == SIGPROF ? put_word(talk, "timeout", 7) : put_word(talk, "exit", 4);
  put_word(talk, digits, sizeof digits);
  put_output(talk);
  put_word(talk, "", 0);
}
