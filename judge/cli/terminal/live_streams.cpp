#include "cli/terminal/live_streams.hpp"

#include <poll.h>
#include <pty.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <tuple>

#include "support/error.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

/// What a reader does not take is lost.
void offer(int stream, std::string_view text) {
  for (ssize_t count = 0;
       !text.empty() && (count = TEMP_FAILURE_RETRY(write(stream, text.data(), text.size()))) > 0;)
    text.remove_prefix(static_cast<std::size_t>(count));
}

/// The bytes at the end that may be the first half of a character.
std::size_t unfinished_end(std::string_view text) {
  for (std::size_t length = 1; length < 4 && length <= text.size(); ++length) {
    const std::string_view end = text.substr(text.size() - length);
    if (!is_continuation(end.front())) return is_utf8(end) ? 0 : length;
  }
  return 0;
}

std::pair<Fd, Fd> make_pseudo_terminal() {
  int ours = -1;
  int theirs = -1;
  termios raw{};
  cfmakeraw(&raw);
  if (openpty(&ours, &theirs, nullptr, &raw, nullptr) != 0) return make_pipe();
  return {Fd(ours), Fd(theirs)};
}

}  // namespace

void read_pieces(int stream, const std::function<std::size_t(std::string_view)>& sink) {
  std::array<char, 65536> buffer{};
  std::string held;
  for (ssize_t count = 0;
       (count = TEMP_FAILURE_RETRY(read(stream, buffer.data(), buffer.size()))) > 0;) {
    held.append(buffer.data(), static_cast<std::size_t>(count));
    held.erase(0, held.size() - sink(held));
  }
}

bool has_input_ended() {
  struct stat status {};
  if (fstat(STDIN_FILENO, &status) != 0 || S_ISREG(status.st_mode)) return true;
  if (S_ISCHR(status.st_mode)) return isatty(STDIN_FILENO) == 0;
  pollfd stream{STDIN_FILENO, POLLRDHUP, 0};
  return poll(&stream, 1, 0) > 0;
}

Fd relayed_input() {
  auto [read_end, write_end] = make_pipe();
  // It keeps a reader, so that a program that ends early causes no broken pipe. It may wait for a
  // key for ever, so nothing waits for it.
  std::thread([reader = duplicate(read_end), writer = std::move(write_end)] {
    bool is_start = true;
    read_pieces(STDIN_FILENO, [&](std::string_view piece) {
      if (std::exchange(is_start, false) && piece.starts_with("\xEF\xBB\xBF"))
        piece.remove_prefix(3);
      const std::size_t held = piece.ends_with('\r') ? 1 : 0;
      offer(writer.get(), replace_all(piece.substr(0, piece.size() - held), "\r\n", "\n"));
      return held;
    });
  }).detach();
  return std::move(read_end);
}

LiveOutput::LiveOutput(Rules rules, std::stop_source stop)
    : rules_(std::move(rules)), stop_(std::move(stop)) {
  std::tie(read_end_, write_end_) = rules_.poses_as_terminal ? make_pseudo_terminal() : make_pipe();
  thread_ = std::thread([this] { relay(); });
}

const std::string& LiveOutput::finish() {
  write_end_ = Fd();
  if (thread_.joinable()) thread_.join();
  return tail_;
}

void LiveOutput::relay() {
  constexpr std::size_t kKept = kibibytes(16).count;
  const bool is_terminal = isatty(rules_.stream) == 1;
  Bytes total;
  std::string held;
  read_pieces(read_end_.get(), [&](std::string_view piece) {
    held = piece.substr(piece.size() - (is_terminal ? unfinished_end(piece) : 0));
    piece.remove_suffix(held.size());
    total += {piece.size()};
    total > rules_.limit ? void(stop_.request_stop()) : show(piece);
    tail_ += piece;
    tail_.erase(0, tail_.size() - std::min(tail_.size(), kKept));
    return held.size();
  });
  show(held);
  if (is_terminal && !tail_.empty() && !(tail_ + held).ends_with('\n')) show("\n");
}

void LiveOutput::show(std::string_view text) const {
  const std::string own = rules_.rewrite ? rules_.rewrite(text) : std::string(text);
  offer(rules_.stream, isatty(rules_.stream) == 1 ? printable(own) : own);
}

bool run_in_foreground(const Strings& command) {
  // A handler, unlike SIG_IGN, is not passed on to the command.
  const auto earlier = std::signal(SIGINT, [](int /*signal*/) {});
  pid_t child = 0;
  const int error = posix_spawn(&child, command.front().c_str(), nullptr, nullptr,
                                c_strings(command).data(), environ);
  int status = 0;
  if (error == 0) TEMP_FAILURE_RETRY(waitpid(child, &status, 0));
  std::signal(SIGINT, earlier);
  if (error != 0) fail_to("start " + command.front(), error);
  return status == 0;
}

}  // namespace spar::cli
