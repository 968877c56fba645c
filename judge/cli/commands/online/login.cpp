#include "cli/commands/online/remote_submit.hpp"
#include "cli/terminal/keyboard.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct LoginOptions : SharedOptions {
  std::string url;
};

Exit run_login(const LoginOptions& options, App& app) {
  remote::Client client(options.url, app.places.data);
  log_in(client);
  app.print(json::document({{"url", client.url()}}), "You are logged in for 30 days.\n");
  return Exit::kSuccess;
}

}  // namespace

void log_in(remote::Client& client) {
  const std::string name = ask("Name at " + printable_line(client.url()));
  client.log_in(name, ask_secretly("Password"));
}

void declare_login(Usage& usage) {
  usage.add("URL", usage.runs(run_login).url, "The online judge").required();
  usage.footer("It reads a name and a password from stdin, a line each.");
}

}  // namespace spar::cli
