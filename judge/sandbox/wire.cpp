#include "sandbox/wire.hpp"

#include <sys/socket.h>
#include <unistd.h>

#include <array>

#include "support/error.hpp"

namespace spar::wire {
namespace {

constexpr std::size_t kMostFiles = 5 + kMostAttachments;

/// The header of one packet, with room for descriptors.
struct PacketHeader {
  PacketHeader(const std::string& bytes, std::size_t files)
      : data{const_cast<char*>(bytes.data()), bytes.size()} {
    header.msg_iov = &data;
    header.msg_iovlen = 1;
    header.msg_control = control.data();
    header.msg_controllen = files == 0 ? 0 : CMSG_SPACE(files * sizeof(int));
  }

  iovec data;
  msghdr header{};
  alignas(cmsghdr) std::array<char, CMSG_SPACE(kMostFiles * sizeof(int))> control{};
};

int* descriptors(cmsghdr* control) { return reinterpret_cast<int*>(CMSG_DATA(control)); }

}  // namespace

std::optional<Message> Message::receive(const Fd& socket) {
  const auto size = TEMP_FAILURE_RETRY(recv(socket.get(), nullptr, 0, MSG_PEEK | MSG_TRUNC));
  if (size == 0 || (size < 0 && errno == ECONNRESET)) return std::nullopt;

  Message message(Kind::kFailure);
  message.bytes_.resize(static_cast<std::size_t>(checked(size, "hear from the sandbox")));
  PacketHeader header_packet(message.bytes_, kMostFiles);
  checked(recvmsg(socket.get(), &header_packet.header, MSG_CMSG_CLOEXEC), "hear from the sandbox");
  if (cmsghdr* control = CMSG_FIRSTHDR(&header_packet.header)) {
    const std::size_t count = (control->cmsg_len - CMSG_LEN(0)) / sizeof(int);
    for (const int file : std::span(descriptors(control), count)) message.files_.emplace_back(file);
  }
  if (header_packet.header.msg_flags & MSG_CTRUNC) fail_to("pass files to the sandbox", EMFILE);
  return message;
}

bool Message::send(const Fd& socket, const std::vector<const Fd*>& files) const {
  if (files.size() > kMostFiles) fail_to("pass files to the sandbox", E2BIG);
  PacketHeader header_packet(bytes_, files.size());
  if (cmsghdr* control = CMSG_FIRSTHDR(&header_packet.header)) {
    control->cmsg_level = SOL_SOCKET;
    control->cmsg_type = SCM_RIGHTS;
    control->cmsg_len = CMSG_LEN(files.size() * sizeof(int));
    for (std::size_t i = 0; i < files.size(); ++i) descriptors(control)[i] = files[i]->get();
  }
  if (TEMP_FAILURE_RETRY(sendmsg(socket.get(), &header_packet.header, MSG_NOSIGNAL)) >= 0)
    return true;
  if (errno == EPIPE || errno == ECONNRESET) return false;
  fail_to("talk to the sandbox");
}

Kind Message::kind() const {
  Kind kind{};
  std::memcpy(&kind, bytes_.data(), sizeof kind);
  return kind;
}

void Message::put(const std::string& text) {
  put(text.size());
  bytes_ += text;
}

void Message::put(const Strings& texts) {
  put(texts.size());
  for (const std::string& text : texts) put(text);
}

void Message::take(std::string& text) {
  std::size_t size = 0;
  take(size);
  text = take_bytes(size);
}

void Message::take(Strings& texts) {
  std::size_t count = 0;
  take(count);
  while (texts.size() < count) take(texts.emplace_back());
}

std::string_view Message::take_bytes(std::size_t count) {
  if (count > bytes_.size() - taken_)
    throw JudgeError("spar and spar-box are of different builds. Build or install spar again.");
  return std::string_view(bytes_).substr(std::exchange(taken_, taken_ + count), count);
}

}  // namespace spar::wire
