#include "support/fs/fd.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>

#include "support/error.hpp"

namespace spar {

Fd::~Fd() {
  const int saved = errno;
  if (number_ >= 0) close(number_);
  errno = saved;
}

Fd try_open(const fs::path& path, int flags) {
  return Fd(open(path.c_str(), flags | O_CLOEXEC, 0666));
}

Fd open_file(const fs::path& path, int flags) {
  Fd file = try_open(path, flags);
  if (!file) fail_to("open " + path.string());
  return file;
}

Fd duplicate(const Fd& file) {
  return Fd(checked(fcntl(file.get(), F_DUPFD_CLOEXEC, 0), "copy a descriptor"));
}

Fd memory_file(std::string_view content) {
  Fd file(checked(memfd_create("spar", MFD_CLOEXEC), "make a file in memory"));
  write_all(file, content);
  return file;
}

std::pair<Fd, Fd> make_pipe() {
  std::array<int, 2> ends{};
  checked(pipe2(ends.data(), O_CLOEXEC), "make a pipe");
  return {Fd(ends[0]), Fd(ends[1])};
}

void set_lock(const Fd& file, int how, const char* action) {
  checked(TEMP_FAILURE_RETRY(flock(file.get(), how)), action);
}

std::string_view read_at(const Fd& file, std::uint64_t offset, std::span<char> buffer) {
  const auto count = pread(file.get(), buffer.data(), buffer.size(), static_cast<off_t>(offset));
  return {buffer.data(), static_cast<std::size_t>(checked(count, "read a file"))};
}

std::string read_start(const Fd& file, Bytes most) {
  std::string content;
  std::array<char, 16384> buffer;
  while (content.size() < most.count) {
    const std::string_view chunk = read_at(file, content.size(), buffer);
    if (chunk.empty()) break;
    content += chunk.substr(0, most.count - content.size());
  }
  return content;
}

std::string read_all(const Fd& file) { return read_start(file, size_of(file)); }

void for_each_piece(const Fd& file, const std::function<void(std::string_view)>& sink) {
  std::array<char, 65536> buffer;
  for (std::uint64_t offset = 0;;) {
    const std::string_view piece = read_at(file, offset, buffer);
    if (piece.empty()) return;
    sink(piece);
    offset += piece.size();
  }
}

void write_all(const Fd& file, std::string_view data) {
  while (!data.empty()) {
    const auto count = checked(write(file.get(), data.data(), data.size()), "write a file");
    data.remove_prefix(static_cast<std::size_t>(count));
  }
}

void copy_content(const Fd& from, const Fd& to) {
  for_each_piece(from, [&](std::string_view piece) { write_all(to, piece); });
}

Bytes size_of(const Fd& file) {
  struct stat status {};
  checked(fstat(file.get(), &status), "inspect a file");
  return {static_cast<std::uint64_t>(status.st_size)};
}

bool lacks_line_end(const Fd& file) {
  char last = 0;
  return size_of(file) > Bytes{} && read_at(file, size_of(file).count - 1, {&last, 1}) != "\n";
}

bool have_same_content(const Fd& one, const Fd& other) {
  if (size_of(one) != size_of(other)) return false;
  std::array<char, 65536> left;
  std::array<char, 65536> right;
  for (std::uint64_t offset = 0;;) {
    const std::string_view chunk = read_at(one, offset, left);
    if (chunk != read_at(other, offset, right)) return false;
    if (chunk.empty()) return true;
    offset += chunk.size();
  }
}

bool is_same_file(const Fd& one, const Fd& other) {
  struct stat a {};
  struct stat b {};
  return fstat(one.get(), &a) == 0 && fstat(other.get(), &b) == 0 && a.st_dev == b.st_dev &&
         a.st_ino == b.st_ino;
}

}  // namespace spar
