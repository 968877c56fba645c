#pragma once

#include <memory>

#include "store/online/database.hpp"
#include "worker/log.hpp"
#include "worker/uploaded_problems.hpp"

namespace spar::online {

struct Address {
  std::string host;
  /// Zero takes any that is free.
  std::uint16_t port;
  /// What a reverse proxy offers it as. May be empty.
  std::string public_url;
};

/// The web pages and the API. It has nothing to save, so the way to stop it is to end the process.
class Server {
 public:
  /// Takes the port, and publishes the problems.
  Server(const Address& address, Database& database, const ServedProblems& served_problems,
         UploadedProblems& uploads, const Languages& languages, const Cache& cache,
         const fs::path& kit, const Log& log);
  ~Server();

  std::string url() const;
  void start();
  /// Removes what has expired. To be called now and then.
  void tidy();

 private:
  class RequestHandler;
  std::unique_ptr<RequestHandler> handler_;
};

}  // namespace spar::online
