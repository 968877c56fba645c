#include "toolchain/warm/warm_process.hpp"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "support/deadline.hpp"
#include "support/fs/files.hpp"
#include "toolchain/languages/command_template.hpp"

namespace spar {
namespace {

constexpr const char* kStartServer =
    "import os, sys; sys.path[0] = os.path.dirname(sys.argv[1]); "
    "import spar_warm.serve; spar_warm.serve.main()";

/// A script shares the server's socket, so a reply is not trusted to be of a sane size.
constexpr Bytes kLargestReply = allowance_of(Role::kProgram).scratch_bytes;
constexpr std::uint64_t kMostParts = 4096;

void append_length(std::string& bytes, std::uint64_t length) {
  bytes.append(reinterpret_cast<const char*>(&length), sizeof length);
}

}  // namespace

WarmProgram::WarmProgram(Source source, const Program& built, const JudgeContext& context)
    : language_(*source.language) {
  const fs::path servers = executable_folder() / "kit/spar_warm";
  language_.probe.clear();
  source.language = &language_;
  if (language_.syntax == Syntax::kPython) {
    put_before(language_.run, "{source}", {"-c", kStartServer});
    for (const fs::path& file : list_folder(servers)) {
      if (file.extension() == ".py")
        source.local_files["spar_warm" / file.filename()] = read_file(file);
    }
    program_ = context.build(source).program;
    return;
  }
  if (language_.role != Role::kProgram) return;
  Toolchain toolchain = Toolchain::find(language_, context.cache, context.packages);
  if (language_.syntax == Syntax::kC) {
    language_.role = Role::kWarm;
    // A shared library's functions are then looked up once, and not in each run.
    language_.environment.insert(language_.environment.end(), {"SPAR_WARM=1", "LD_BIND_NOW=1"});
  } else if (language_.syntax == Syntax::kJava) {
    java_server_ =
        context.build({&language_, "SparServer.java", read_file(servers / "SparServer.java")})
            .program;
    if (!java_server_) return;
    toolchain.trees.push_back(java_server_->out_folder());
    put_before(language_.run, "{main_class}",
               {"-cp", java_server_->out_folder(), "SparServer", "{out}"});
  } else {
    return;
  }
  program_ = built.through(std::move(toolchain), source);
}

WarmProcess::WarmProcess(const Program& server, Strings arguments, Bytes memory,
                         const SeededHost* host) {
  std::array<int, 2> ends{};
  checked(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()), "make a socket");
  socket_ = Fd(ends[0]);
  run_ = std::jthread([&server, arguments = std::move(arguments), memory, host,
                       far_end = Fd(ends[1])](const std::stop_token& dismissed) {
    constexpr Duration kForEver = std::chrono::hours(24 * 365);
    Command command{.arguments = arguments, .attachments = {&far_end}};
    // Java cannot use a descriptor by its number.
    if (server.language().syntax == Syntax::kJava) command.input = command.output = &far_end;
    // Each request has a seed of its own.
    if (host != nullptr) host->add_to(command, 0);
    try {
      server.run(command, {kForEver, kForEver, memory, kHelperLimits.output}, dismissed);
    } catch (const JudgeError&) {
      // The program is then run in the plain way, which meets the same fault and reports it.
    }
    shutdown(far_end.get(), SHUT_RDWR);
  });
}

std::optional<Strings> WarmProcess::ask(const Strings& request, Duration patience,
                                        const std::stop_token& cancel) {
  std::vector<Strings> replies = ask_all({&request, 1}, patience, cancel);
  return replies.empty() ? std::nullopt : std::optional(std::move(replies.front()));
}

std::vector<Strings> WarmProcess::ask_all(std::span<const Strings> requests, Duration patience,
                                          const std::stop_token& cancel) {
  const std::stop_callback on_cancel(cancel, [&] { shutdown(socket_.get(), SHUT_RDWR); });
  std::string bytes;
  for (const Strings& request : requests) {
    append_length(bytes, request.size());
    for (const std::string& part : request) {
      append_length(bytes, part.size());
      bytes += part;
    }
  }
  std::vector<Strings> replies;
  for (const bool is_sent = send(bytes); is_sent && replies.size() < requests.size();
       ++reply_count_) {
    std::optional<Strings> reply = receive_reply(patience);
    if (!reply) break;
    replies.push_back(std::move(*reply));
  }
  throw_if_cancelled(cancel);
  return replies;
}

std::optional<Strings> WarmProcess::receive_reply(Duration patience) {
  const std::uint64_t count = receive_length(patience).value_or(kMostParts + 1);
  Strings reply;
  for (Bytes total; count <= kMostParts && reply.size() < count;) {
    const auto size = receive_length(patience);
    if (!size || *size > kLargestReply.count || (total += {*size}) > kLargestReply) break;
    auto part = receive(*size, patience);
    if (!part) break;
    reply.push_back(std::move(*part));
  }
  return reply.size() == count ? std::optional(std::move(reply)) : std::nullopt;
}

bool WarmProcess::send(std::string_view bytes) {
  // A server that is stuck takes no more of a long request.
  constexpr Duration kPatience = std::chrono::seconds(10);
  while (unread_.size() <= kLargestReply.count) {
    const auto sent =
        ::send(socket_.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
    if (sent < 0 && errno != EAGAIN) break;
    bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(sent, 0)));
    if (bytes.empty()) return true;
    // It takes no more of a batch, either, while its replies to the first part wait to be read.
    const int events = await(POLLIN | POLLOUT, kPatience);
    if (events == 0 || ((events & POLLIN) != 0 && !read_block())) break;
  }
  return false;
}

int WarmProcess::await(short events, Duration patience) const {
  pollfd watched{socket_.get(), events, 0};
  TEMP_FAILURE_RETRY(poll(&watched, 1, static_cast<int>(in_seconds(patience) * 1000)));
  return watched.revents;
}

bool WarmProcess::read_block() {
  std::array<char, 65536> block;
  const auto count = read(socket_.get(), block.data(), block.size());
  if (count > 0) unread_.append(block.data(), static_cast<std::size_t>(count));
  return count > 0;
}

std::optional<std::string> WarmProcess::receive(std::uint64_t size, Duration patience) {
  while (unread_.size() < size) {
    has_hung_ = await(POLLIN, patience) == 0;
    if (has_hung_ || !read_block()) return std::nullopt;
  }
  std::string bytes = unread_.substr(0, size);
  unread_.erase(0, size);
  return bytes;
}

std::optional<std::uint64_t> WarmProcess::receive_length(Duration patience) {
  std::uint64_t length = 0;
  const auto bytes = receive(sizeof length, patience);
  if (!bytes) return std::nullopt;
  std::memcpy(&length, bytes->data(), sizeof length);
  return length;
}

}  // namespace spar
