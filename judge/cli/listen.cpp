#include <fmt/format.h>

#include "cli/app.hpp"
#include "cli/commands.hpp"
#include "cli/listener.hpp"
#include "json/documents.hpp"
#include "problem/companion.hpp"
#include "problem/starter.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

/// One of the ports that the extension always sends to.
constexpr std::uint16_t kCompanionPort = 10043;

std::string news_of(const Received& received, const Console& console) {
  std::string text = fmt::format("{}: {}. Next: spar test {}\n",
                                 console.paint(Style::kBold, printable_line(received.title)),
                                 count_of(received.sample_count, "sample"),
                                 printable_line(received.starter.lexically_normal().string()));
  if (received.kept.empty()) return text;
  return text + fmt::format("  kept your own {}\n", join(received.kept, ", "));
}

}  // namespace

Exit run_listen(App& app) {
  const Options& options = app.options;
  const Language& language = app.starter_language();
  const fs::path target = options.out.empty() ? "." : options.out;
  const std::string starter = starter_for({}, language, app.template_for(language));
  make_output_folder(target);

  Strings folders;
  const auto take = [&](const std::string& payload) {
    try {
      const Received received = receive_problem(payload, target, language, starter);
      folders.push_back(received.folder.lexically_normal());
      if (!options.json) app.console.print(news_of(received, app.console));
      return true;
    } catch (const std::exception& fault) {
      app.console.print_error(fault.what());
      return false;
    }
  };
  Listener listener(static_cast<std::uint16_t>(options.port.value_or(kCompanionPort)), take);
  app.console.print_error(fmt::format(
      "listening on 127.0.0.1:{}. Click Competitive Companion on a problem or a contest.",
      listener.port()));
  while (!options.count || folders.size() < *options.count) listener.serve_once();
  if (options.json) app.console.print_document(json::received(folders));
  return Exit::kSuccess;
}

}  // namespace spar::cli
