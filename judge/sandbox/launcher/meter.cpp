#include "sandbox/launcher/meter.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <ctime>

namespace spar::launcher {
namespace {

/// Empty if the thread has gone.
std::string read_proc(const fs::path& path) {
  std::array<char, 8192> buffer;
  const Fd file = try_open(path, O_RDONLY);
  const auto count = read(file.get(), buffer.data(), buffer.size());
  return {buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
}

/// Removes the first number from `text` and returns it, or 0 if there is none.
std::uint64_t take_number(std::string_view& text) {
  while (!text.empty() && !is_digit(text.front())) text.remove_prefix(1);
  std::uint64_t value = 0;
  const char* end = std::from_chars(text.data(), text.data() + text.size(), value).ptr;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return value;
}

Bytes status_field(std::string_view status, std::string_view label) {
  status.remove_prefix(std::min(status.find(label), status.size()));
  return kibibytes(take_number(status));
}

Duration cpu_time(pid_t process) {
  clockid_t clock{};
  timespec time{};
  if (clock_getcpuclockid(process, &clock) != 0 || clock_gettime(clock, &time) != 0) return {};
  return std::chrono::seconds(time.tv_sec) + Duration(time.tv_nsec / 1000);
}

Duration time_queued(const fs::path& thread) {
  const std::string text = read_proc(thread / "schedstat");  // "RUNNING_NS QUEUED_NS SLICES"
  std::string_view numbers = text;
  take_number(numbers);
  return Duration(take_number(numbers) / 1000);
}

/// Returns false for a thread that has ended, which shows no memory though others may hold some.
bool add_memory(const fs::path& thread, Usage& usage) {
  const std::string status = read_proc(thread / "status");
  if (!contains(status, "\nVmRSS:")) return false;
  for (const std::string_view label : {"\nVmRSS:", "\nVmSwap:", "\nVmPTE:"}) {
    usage.memory += status_field(status, label);
  }
  usage.stack = std::max(usage.stack, status_field(status, "\nVmStk:"));
  return true;
}

void add_process(pid_t process, Usage& usage) {
  usage.cpu += cpu_time(process);
  bool has_memory = false;
  std::error_code gone;
  const fs::path threads = "/proc/" + std::to_string(process) + "/task";
  for (fs::directory_iterator it(threads, gone), end; it != end; it.increment(gone)) {
    // No role allows this many, and a process could start them as fast as we count.
    if (++usage.threads > allowance_of(Role::kCompiler).threads) return;
    has_memory = has_memory || add_memory(it->path(), usage);
    usage.queued = std::max(usage.queued, time_queued(it->path()));
    const std::string children = read_proc(it->path() / "children");
    std::string_view rest = children;
    while (const auto child = static_cast<pid_t>(take_number(rest))) add_process(child, usage);
  }
}

}  // namespace

Usage measure(pid_t process) {
  Usage usage;
  add_process(process, usage);
  return usage;
}

}  // namespace spar::launcher
