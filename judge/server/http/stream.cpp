#include "server/http/stream.hpp"

#include <utility>

namespace spar::http {

void Stream::write(std::string_view text) {
  constexpr std::size_t kMostUnread = 16384;
  const std::lock_guard lock(mutex_);
  is_closed_ = is_closed_ || unread_.size() > kMostUnread;
  if (!is_closed_) unread_ += text;
  wake_reader();
}

void Stream::close() {
  const std::lock_guard lock(mutex_);
  is_closed_ = true;
  wake_reader();
}

std::optional<std::size_t> Stream::read(std::span<char> buffer, const std::function<void()>& sleep,
                                        std::function<void()> wake) {
  const std::lock_guard lock(mutex_);
  const std::size_t size = unread_.copy(buffer.data(), buffer.size());
  unread_.erase(0, size);
  if (size > 0) return size;
  if (is_closed_) return std::nullopt;
  sleep();
  wake_ = std::move(wake);
  return 0;
}

void Stream::wake_reader() {
  if (wake_) std::exchange(wake_, nullptr)();
}

}  // namespace spar::http
