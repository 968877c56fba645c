#pragma once

#include <memory>
#include <optional>
#include <thread>

#include "diagnose/warm/seeded_host.hpp"

namespace spar {

/// A source, built together with a server from spar_warm/ that runs it again and again: in one
/// interpreter for Python, and by forking for C and C++.
class WarmProgram {
 public:
  WarmProgram(Source source, const JudgeContext& context);

  /// Null if it does not build that way.
  const Program* program() const { return program_.get(); }

 private:
  Language language_;
  std::unique_ptr<Program> program_;
};

/// One confined process that serves a WarmProgram. spar_warm/serve.py lists the requests.
class WarmProcess {
 public:
  /// `host` may be null.
  WarmProcess(const Program& server, Bytes memory, const SeededHost* host);

  /// The reply. With none, because it died or took longer than `patience`, it is of no further use.
  std::optional<Strings> ask(const Strings& request, Duration patience,
                             const std::stop_token& cancel);

  /// Whether the last request went unanswered for lack of time.
  bool has_hung() const { return has_hung_; }

 private:
  bool send(std::string_view bytes) const;
  std::optional<std::string> receive(std::uint64_t size, Duration patience);
  std::optional<std::uint64_t> receive_length(Duration patience);

  Fd socket_;
  std::string unread_;
  bool has_hung_ = false;
  std::jthread run_;
};

}  // namespace spar
