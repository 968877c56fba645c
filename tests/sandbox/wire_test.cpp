#include "sandbox/wire.hpp"

#include <sys/socket.h>

#include <array>

#include "fixtures.hpp"

namespace spar::wire {
namespace {

RC_GTEST_PROP(Wire, ARequestArrivesWithItsFiles, (const Strings& words, const std::string& text)) {
  std::array<int, 2> ends{};
  RC_ASSERT(socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends.data()) == 0);
  const Fd receiver(ends[1]);
  const Fd file = file_with(text);
  const Request sent{.limits = {.memory = mebibytes(7)}, .arguments = words, .folder = text};
  RC_ASSERT(sent.pack().send(Fd(ends[0]), {&file}));

  std::optional<Message> message = Message::receive(receiver);
  Request received;
  received.unpack(*message);
  RC_ASSERT(received.arguments == words);
  RC_ASSERT(received.folder == text);
  RC_ASSERT(received.limits.memory.mib() == 7U);
  RC_ASSERT(is_same_file(message->files().at(0), file));
  RC_ASSERT(!Message::receive(receiver).has_value());
}

}  // namespace
}  // namespace spar::wire
