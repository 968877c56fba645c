#pragma once

#include <memory>
#include <optional>
#include <thread>

#include "toolchain/workshop.hpp"

namespace spar {

/// A Python source, built together with the server in spar_warm/ that runs it again and again.
class WarmScript {
 public:
  WarmScript(Source source, const Workshop& workshop);

  const Program& program() const { return *program_; }

 private:
  Language language_;
  std::unique_ptr<Program> program_;
};

/// One confined interpreter that serves a WarmScript. spar_warm/serve.py lists the requests.
class Interpreter {
 public:
  Interpreter(const WarmScript& script, Bytes memory);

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
  bool has_hung_ = false;
  std::jthread run_;
};

}  // namespace spar
