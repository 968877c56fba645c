// Linked into a C or C++ program, this stops it before its constructors and forks a copy for each
// run. It answers the request "run" as serve.py does, without arguments or standard error.
//
// It is compiled as the program's language. It stays off the heap, which each copy must find new.

#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/sendfile.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum { kJudge = 3, kLongestWord = 32 };

/// The judge runs the program in the plain way once this process has gone.
static void require(int condition) {
  if (!condition) _exit(1);
}

static void receive(void* place, uint64_t size) {
  for (char* next = (char*)place; size > 0;) {
    const ssize_t count = read(kJudge, next, size);
    require(count > 0);
    next += count;
    size -= count;
  }
}

static uint64_t receive_length(void) {
  uint64_t length;
  receive(&length, sizeof length);
  return length;
}

static void receive_word(char* word) {
  const uint64_t length = receive_length();
  require(length < kLongestWord);
  receive(word, length);
  word[length] = '\0';
}

static void receive_input(void) {
  static char block[1 << 16];
  const uint64_t length = receive_length();
  for (uint64_t done = 0; done < length; done += sizeof block) {
    const uint64_t size = length - done < sizeof block ? length - done : sizeof block;
    receive(block, size);
    require(pwrite(STDIN_FILENO, block, size, done) == (ssize_t)size);
  }
  require(ftruncate(STDIN_FILENO, length) == 0 && lseek(STDIN_FILENO, 0, SEEK_SET) == 0);
}

/// Any failure has the exit code 1, since the plain run that follows gives the details.
static void reply(int status) {
  const uint64_t size = lseek(STDOUT_FILENO, 0, SEEK_END), no_errors = 0;
  const struct __attribute__((packed)) {
    uint64_t parts, ending_size;
    char ending[4];
    uint64_t code_size;
    char code;
    uint64_t output_size;
  } head = {4, 4, {'e', 'x', 'i', 't'}, 1, status == 0 ? '0' : '1', size};
  require(write(kJudge, &head, sizeof head) == sizeof head);
  for (off_t sent = 0; (uint64_t)sent < size;) {
    require(sendfile(kJudge, STDOUT_FILENO, &sent, size - sent) > 0);
  }
  require(write(kJudge, &no_errors, sizeof no_errors) == sizeof no_errors);
}

static void replace_stream(int stream, const char* path, int flags) {
  const int file = open(path, O_RDWR | flags, 0600);
  require(file >= 0 && dup2(file, stream) == stream && close(file) == 0);
}

/// Returns only in a copy, which goes on to be the program.
static void serve(void) {
  replace_stream(STDIN_FILENO, ".input", O_CREAT);
  replace_stream(STDOUT_FILENO, ".output", O_CREAT | O_APPEND);
  replace_stream(STDERR_FILENO, "/dev/null", 0);
  for (;;) {
    char name[kLongestWord], seconds[kLongestWord], seed[kLongestWord];
    require(receive_length() == 4);
    receive_word(name);
    receive_word(seconds);
    receive_word(seed);
    receive_input();
    require(ftruncate(STDOUT_FILENO, 0) == 0);

    const long micros = (long)(strtod(seconds, NULL) * 1e6) + 1;
    const struct itimerval limit = {{0, 0}, {micros / 1000000, micros % 1000000}};
    const pid_t copy = fork();
    if (copy == 0) {
      require(close(kJudge) == 0 && setitimer(ITIMER_PROF, &limit, NULL) == 0);
      return;
    }
    int status;
    require(copy > 0 && waitpid(copy, &status, 0) == copy);
    reply(status);
  }
}

__attribute__((used, section(".preinit_array"))) static void (*start_serving)(void) = serve;
