#pragma once

#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "support/units.hpp"

namespace spar {

namespace fs = std::filesystem;

/// Owns a file descriptor.
class Fd {
 public:
  Fd() = default;
  /// Takes `number` over. A negative one, as from a failed call, gives an empty Fd.
  explicit Fd(long number) : number_(static_cast<int>(number)) {}
  Fd(Fd&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Fd& operator=(Fd&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Fd();

  int get() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_ = -1;
};

/// open(2) with O_CLOEXEC. Empty on failure, with errno set.
Fd try_open(const fs::path& path, int flags);

/// As try_open, but failure is a JudgeError.
Fd open_file(const fs::path& path, int flags);

/// Another descriptor for the same open file.
Fd duplicate(const Fd& file);

/// A file with no name that lies in memory, which is much quicker to make than one on a disk.
Fd memory_file(std::string_view content = {});

/// The end to read, and the end to write.
std::pair<Fd, Fd> make_pipe();

/// flock(2), waiting as long as it takes. `action` names the purpose in a JudgeError.
void set_lock(const Fd& file, int how, const char* action);

/// Reads at `offset` without moving the file's position. Returns what was read: empty at the end.
std::string_view read_at(const Fd& file, std::uint64_t offset, std::span<char> buffer);

/// The first `most` bytes of a file.
std::string read_start(const Fd& file, Bytes most);

std::string read_all(const Fd& file);

/// Hands a file to `sink` piece by piece, in constant memory.
void for_each_piece(const Fd& file, const std::function<void(std::string_view)>& sink);

void write_all(const Fd& file, std::string_view data);

/// Appends all of `from` to `to` without holding it in memory.
void copy_content(const Fd& from, const Fd& to);

Bytes size_of(const Fd& file);

/// Whether it has bytes after its last line feed.
bool lacks_line_end(const Fd& file);

bool have_same_content(const Fd& one, const Fd& other);

/// Whether both are open, and on one and the same file.
bool is_same_file(const Fd& one, const Fd& other);

}  // namespace spar
