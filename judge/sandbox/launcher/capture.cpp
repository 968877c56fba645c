#include "sandbox/launcher/capture.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <tuple>

#include "support/error.hpp"

namespace spar::launcher {
namespace {

constexpr Bytes kPipeSize = mebibytes(1);
constexpr std::size_t kKeptAtEachEnd = kibibytes(16).count;

}  // namespace

Capture::Capture(Fd file) : file_(std::move(file)) {
  std::tie(read_end_, write_end_) = make_pipe();
  checked(fcntl(read_end(), F_SETFL, O_NONBLOCK), "make a pipe");
  // Only faster, so it may fail, as it does once a user has many large pipes.
  if (file_) fcntl(read_end(), F_SETPIPE_SZ, kPipeSize.count);
}

Bytes Capture::drain() {
  static std::array<char, 65536> buffer;
  Bytes drained;
  while (drained < kPipeSize) {
    const auto count = read(read_end(), buffer.data(), buffer.size());
    if (count <= 0) break;
    keep({buffer.data(), static_cast<std::size_t>(count)});
    drained += {static_cast<std::uint64_t>(count)};
  }
  total_ += drained;
  return drained;
}

std::string Capture::excerpt() const {
  const std::uint64_t left_out = total_.count - stored().count - start_.size() - end_.size();
  if (left_out == 0) return start_ + end_;
  return start_ + "\n[" + std::to_string(left_out) + " bytes left out]\n" + end_;
}

void Capture::keep(std::string_view chunk) {
  if (file_) {
    write_all(file_, chunk);
    return;
  }
  const std::string_view first = chunk.substr(0, kKeptAtEachEnd - start_.size());
  start_ += first;
  end_ += chunk.substr(first.size());
  if (end_.size() > kKeptAtEachEnd) end_.erase(0, end_.size() - kKeptAtEachEnd);
}

}  // namespace spar::launcher
