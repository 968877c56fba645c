#pragma once

#include "remote/transport.hpp"
#include "support/fs/fd.hpp"

namespace spar::remote {

/// The judge wants a token, or a new one.
class LoginNeeded : public InputError {
 public:
  using InputError::InputError;
};

/// A submission as the judge sees it now.
struct State {
  bool is_queued;
  bool awaits_explanation;
  bool is_explanation_withheld;
  std::size_t cases_judged = 0;
  std::size_t case_count = 0;
  /// As `spar submit --json` prints it, with the submission's id. Empty until it is done.
  std::string report{};
};

/// An online judge, from the outside. What it refuses is an InputError.
class Client {
 public:
  /// Tokens are kept under `data_folder`, each for its own judge alone. SPAR_TOKEN overrides them.
  Client(std::string url, const fs::path& data_folder);

  const std::string& url() const { return url_; }

  void log_in(const std::string& name, const std::string& password);
  std::int64_t submit(const std::string& problem, const std::string& language,
                      const std::string& source) const;
  State state_of(std::int64_t id) const;

 private:
  std::string url_;
  fs::path token_file_;
  std::string token_;
};

}  // namespace spar::remote
