#include "grading/interact/relay.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>

#include "support/error.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace spar {
namespace {

/// A program may write this much before the other reads any.
constexpr Bytes kMostWaiting = mebibytes(1);

}  // namespace

void Transcript::add(char speaker, std::string_view bytes) {
  constexpr std::size_t kMostLines = 20;
  constexpr std::size_t kWidest = 200;
  while (!bytes.empty()) {
    const bool continues =
        !lines_.empty() && lines_.back()[0] == speaker && !lines_.back().ends_with('\n');
    std::string& line = continues ? lines_.back() : lines_.emplace_back(std::string{speaker, ' '});
    const std::size_t end = std::min(bytes.find('\n'), bytes.size());
    line += bytes.substr(0, std::min(end, kWidest - line.size()));
    if (end < bytes.size()) line += '\n';
    bytes.remove_prefix(std::min(end + 1, bytes.size()));
    if (lines_.size() <= kMostLines) continue;
    lines_.pop_front();
    is_cut_ = true;
  }
}

std::string Transcript::text() const {
  std::string text = is_cut_ ? "…\n" : "";
  for (const std::string& line : lines_) text += printable_line(trim(line)) + '\n';
  return text;
}

Relay::Relay(char speaker, Transcript& transcript) : speaker_(speaker), transcript_(transcript) {
  std::tie(source_, writers_end) = make_pipe();
  std::tie(readers_end, sink_) = make_pipe();
  for (const Fd* own : {&source_, &sink_})
    checked(fcntl(own->get(), F_SETFL, O_NONBLOCK), "make a pipe");
}

pollfd Relay::awaited_source() const {
  return {waiting_.size() < kMostWaiting.count ? source_.get() : -1, POLLIN, 0};
}

pollfd Relay::awaited_sink() const { return {waiting_.empty() ? -1 : sink_.get(), POLLOUT, 0}; }

void Relay::pump() {
  if (awaited_source().fd >= 0) {
    std::array<char, 65536> buffer;
    const auto count = read(source_.get(), buffer.data(), buffer.size());
    if (count == 0) source_ = Fd();
    const std::string_view bytes(buffer.data(),
                                 static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    total_ += {bytes.size()};
    transcript_.add(speaker_, bytes);
    if (sink_) waiting_ += bytes;
  }
  if (waiting_.empty()) return;
  const auto count = write(sink_.get(), waiting_.data(), waiting_.size());
  if (count > 0) waiting_.erase(0, static_cast<std::size_t>(count));
}

bool Relay::has_unread() const {
  int count = 0;
  return ioctl(readers_end.get(), FIONREAD, &count) == 0 && count > 0;
}

void Relay::close_sink() {
  sink_ = Fd();
  waiting_.clear();
}

}  // namespace spar
