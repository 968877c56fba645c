// Preloaded into a contestant's generator, this makes the clock, the process id and the entropy
// depend on the variable SPAR_SEED alone.
//
// The clock does not follow the real one. It moves on each time that it is read, so a loop that
// waits for it ends. A sleep moves it on too, and takes no time.
//
// The program may have its own `srand` or `fileno`, as testlib has. So this reaches the C library
// through REAL.

#undef _FORTIFY_SOURCE
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <linux/futex.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/random.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

static const int64_t kMicrosecond = 1000, kMillisecond = 1000000, kSecond = 1000000000;

// Each is the state of a SplitMix64 generator. They are separate, so that a further look at the
// clock does not change the entropy.
static _Atomic uint64_t entropy, clock_steps;

// In nanoseconds. All clocks but those of CPU time show the same.
static int64_t start_time, start_cpu_time;
static _Atomic int64_t elapsed;

static pid_t process_id;

static uint64_t draw(_Atomic uint64_t* state) {
  uint64_t value = atomic_fetch_add(state, 0x9E3779B97F4A7C15);
  value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
  value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
  return value ^ (value >> 31);
}

/// The warm interpreter calls this before each run.
void spar_start_from(uint64_t seed) {
  _Atomic uint64_t state = seed;
  entropy = draw(&state);
  clock_steps = draw(&state);
  // From 2001 to 2033, so that the seconds fit in an int.
  start_time = kSecond * kSecond + (int64_t)(draw(&state) % (kSecond * kSecond));
  // Programs take CPU time to start near 0.
  start_cpu_time = (int64_t)(draw(&state) % (100 * kMillisecond));
  elapsed = 0;
  // Linux gives no process an id above 2^22, so a signal that is sent to this one reaches none.
  process_id = (1 << 22) + 1 + (pid_t)(draw(&state) % (1 << 30));
  REAL(srandom)((unsigned)draw(&state));
  REAL(srand48)((long)draw(&state));
}

__attribute__((constructor)) static void start(void) {
  const char* seed = getenv("SPAR_SEED");
  spar_start_from(seed != NULL ? strtoull(seed, NULL, 10) : 0);
}

pid_t getpid(void) { return process_id; }

// Reading the clock

static struct timespec to_timespec(int64_t time) {
  return (struct timespec){time / kSecond, time % kSecond};
}

/// A time too far off to count in nanoseconds becomes one that is still never reached.
static int64_t from_timespec(const struct timespec* time) {
  return time->tv_sec < 4 * kSecond ? time->tv_sec * kSecond + time->tv_nsec
                                    : 4 * kSecond * kSecond;
}

/// The steps are uneven, since some generators use the last digits of each reading.
static int64_t read_clock(clockid_t id) {
  const int is_cpu_time = id == CLOCK_PROCESS_CPUTIME_ID || id == CLOCK_THREAD_CPUTIME_ID;
  const int64_t step = 1 + (int64_t)(draw(&clock_steps) % (2 * kMillisecond));
  return (is_cpu_time ? start_cpu_time : start_time) + atomic_fetch_add(&elapsed, step) + step;
}

int clock_gettime(clockid_t id, struct timespec* result) {
  *result = to_timespec(read_clock(id));
  return 0;
}

int timespec_get(struct timespec* result, int base) {
  *result = to_timespec(read_clock(CLOCK_REALTIME));
  return base;
}

int gettimeofday(struct timeval* result, void* zone) {
  const int64_t now = read_clock(CLOCK_REALTIME);
  *result = (struct timeval){now / kSecond, now % kSecond / kMicrosecond};
  if (zone != NULL) *(struct timezone*)zone = (struct timezone){0, 0};
  return 0;
}

time_t time(time_t* result) {
  const time_t now = read_clock(CLOCK_REALTIME) / kSecond;
  if (result != NULL) *result = now;
  return now;
}

clock_t clock(void) { return read_clock(CLOCK_PROCESS_CPUTIME_ID) / kMicrosecond; }

// Sleeping

static int64_t time_until(const struct timespec* deadline) {
  const int64_t left = from_timespec(deadline) - start_time - elapsed;
  return left > 0 ? left : 0;
}

static int skip(int64_t time) {
  elapsed += time;
  return 0;
}

unsigned sleep(unsigned seconds) { return (unsigned)skip(seconds * kSecond); }

int usleep(useconds_t microseconds) { return skip(microseconds * kMicrosecond); }

int nanosleep(const struct timespec* time, struct timespec* left) {
  return skip(from_timespec(time));
}

int clock_nanosleep(clockid_t id, int flags, const struct timespec* time, struct timespec* left) {
  return skip(flags & TIMER_ABSTIME ? time_until(time) : from_timespec(time));
}

/// With no descriptors, this is how PyPy sleeps, and Python before 3.11.
int select(int count, fd_set* reading, fd_set* writing, fd_set* failing, struct timeval* time) {
  if (count > 0 || time == NULL) return REAL(select)(count, reading, writing, failing, time);
  return skip(from_timespec(&(struct timespec){time->tv_sec, time->tv_usec * kMicrosecond}));
}

// Waiting for another thread. That takes real time, so a deadline is moved to the real clock.

static struct timespec real_deadline(const struct timespec* deadline) {
  struct timespec now;
  REAL(clock_gettime)(CLOCK_MONOTONIC, &now);
  return to_timespec(from_timespec(&now) + time_until(deadline));
}

int pthread_cond_clockwait(pthread_cond_t* condition, pthread_mutex_t* mutex, clockid_t id,
                           const struct timespec* deadline) {
  const struct timespec real = real_deadline(deadline);
  const int error = REAL(pthread_cond_clockwait)(condition, mutex, CLOCK_MONOTONIC, &real);
  if (error == ETIMEDOUT) skip(time_until(deadline));
  return error;
}

int pthread_cond_timedwait(pthread_cond_t* condition, pthread_mutex_t* mutex,
                           const struct timespec* deadline) {
  return pthread_cond_clockwait(condition, mutex, CLOCK_MONOTONIC, deadline);
}

int sem_clockwait(sem_t* semaphore, clockid_t id, const struct timespec* deadline) {
  const struct timespec real = real_deadline(deadline);
  const int result = REAL(sem_clockwait)(semaphore, CLOCK_MONOTONIC, &real);
  if (result != 0 && errno == ETIMEDOUT) skip(time_until(deadline));
  return result;
}

int sem_timedwait(sem_t* semaphore, const struct timespec* deadline) {
  return sem_clockwait(semaphore, CLOCK_MONOTONIC, deadline);
}

static long wait_on_futex(const long* arguments) {
  const struct timespec* deadline = (const struct timespec*)arguments[3];
  const struct timespec real = real_deadline(deadline);
  const long result = REAL(syscall)(SYS_futex, arguments[0], arguments[1] & ~FUTEX_CLOCK_REALTIME,
                                    arguments[2], &real, arguments[4], arguments[5]);
  if (result != 0 && errno == ETIMEDOUT) skip(time_until(deadline));
  return result;
}

// Entropy

static ssize_t fill(void* buffer, size_t size) {
  for (size_t at = 0; at < size; ++at) ((unsigned char*)buffer)[at] = (unsigned char)draw(&entropy);
  return (ssize_t)size;
}

ssize_t getrandom(void* buffer, size_t size, unsigned flags) { return fill(buffer, size); }

int getentropy(void* buffer, size_t size) {
  fill(buffer, size);
  return 0;
}

/// libstdc++'s std::random_device::_M_getval, which would use the processor's own RDSEED.
unsigned random_device_value(void* device) __asm__("_ZNSt13random_device9_M_getvalEv");
unsigned random_device_value(void* device) { return (unsigned)draw(&entropy); }

/// Whether it is /dev/random or /dev/urandom.
static int is_random_device(int file) {
  struct stat status;
  return fstat(file, &status) == 0 && S_ISCHR(status.st_mode) &&
         (status.st_rdev == makedev(1, 8) || status.st_rdev == makedev(1, 9));
}

ssize_t read(int file, void* buffer, size_t size) {
  return is_random_device(file) ? fill(buffer, size) : REAL(read)(file, buffer, size);
}

size_t fread(void* buffer, size_t size, size_t count, FILE* stream) {
  const size_t done = REAL(fread)(buffer, size, count, stream);
  if (is_random_device(REAL(fileno)(stream))) fill(buffer, size * done);
  return done;
}

/// PyPy asks for entropy in this way, and Rust and std::future wait in this way.
long syscall(long number, ...) {
  long arguments[6];
  va_list list;
  va_start(list, number);
  for (int at = 0; at < 6; ++at) arguments[at] = va_arg(list, long);
  va_end(list);
  if (number == SYS_getrandom) return fill((void*)arguments[0], (size_t)arguments[1]);
  if (number == SYS_futex && (int)(arguments[1] & FUTEX_CMD_MASK) == FUTEX_WAIT_BITSET &&
      arguments[3] != 0) {
    return wait_on_futex(arguments);
  }
  return REAL(syscall)(number, arguments[0], arguments[1], arguments[2], arguments[3], arguments[4],
                       arguments[5]);
}
