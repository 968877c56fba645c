#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <span>
#include <string>

namespace spar::http {

/// A response's body that is written bit by bit, from any thread. It takes no thread while it
/// waits.
class Stream {
 public:
  /// A reader who falls too far behind is dropped.
  void write(std::string_view text);
  void close();

  /// For the daemon. Returns nothing at the end. If there is nothing to read yet, it returns zero,
  /// having called `sleep`, and the next write calls `wake`.
  std::optional<std::size_t> read(std::span<char> buffer, const std::function<void()>& sleep,
                                  std::function<void()> wake);

 private:
  void wake_reader();

  std::mutex mutex_;
  std::string unread_;
  bool is_closed_ = false;
  std::function<void()> wake_;
};

}  // namespace spar::http
