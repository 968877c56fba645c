#include <fmt/format.h>

#include <atomic>

#include "cli/commands/practice/starter_options.hpp"
#include "problem/cases/input_shape.hpp"
#include "problem/formats/companion.hpp"
#include "problem/formats/loaders.hpp"
#include "problem/starter/starter.hpp"
#include "problem/starter/template_marks.hpp"
#include "server/http/daemon.hpp"
#include "server/http/socket.hpp"
#include "support/fs/files.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

struct ListenOptions : StarterOptions {
  std::string out;
  std::optional<std::string> pattern;
  std::optional<std::uint64_t> port;
  std::optional<std::uint64_t> count;
};

/// One of the ports that the extension always sends to.
constexpr std::uint16_t kCompanionPort = 10043;

/// Takes JSON that a browser extension or a local program posts. It refuses what a web page sends.
struct CompanionHandler : http::Handler {
  /// Returns whether the body was sound.
  std::function<bool(const std::string&)> take;
  std::function<bool()> has_enough;
  std::atomic<bool> is_done = false;

  void handle(const http::Request& request, std::function<void(http::Response)> reply) override {
    reply({status_for(request)});
  }
  http::Response refuse(const http::Refusal& refusal) override { return {refusal.status}; }
  Bytes largest_body() const override { return mebibytes(16); }
  void on_request_end() override {
    is_done = has_enough();
    is_done.notify_one();
  }

  http::Status status_for(const http::Request& request) const {
    using enum http::Status;
    // A browser sets Origin on every POST, and no page can forge an extension's. The Host shows a
    // page whose own name has been pointed at this machine.
    const std::string origin = to_lower(request.header("origin"));
    const std::string host = to_lower(request.header("host"));
    const bool is_trusted =
        origin.empty() || is_one_of(origin.substr(0, origin.find("://")),
                                    {"chrome-extension", "moz-extension", "safari-web-extension"});
    if (!is_trusted || !is_one_of(host.substr(0, host.find(':')), {"localhost", "127.0.0.1"})) {
      return kForbidden;
    }
    if (request.method != "POST") return kMethodNotAllowed;
    if (!to_lower(request.header("content-type")).starts_with("application/json")) {
      return kUnsupportedType;
    }
    return has_enough() ? kUnavailable : take(request.body) ? kOk : kBadRequest;
  }
};

std::string news_of(const Received& received, const Console& console) {
  std::string text = fmt::format("{}: {}. Next: spar test {}\n",
                                 console.paint(Style::kBold, printable_line(received.title)),
                                 count_of(received.sample_count, "sample"),
                                 printable_line(shell_word(received.starter.lexically_normal())));
  if (received.kept.empty()) return text;
  return text + fmt::format("  kept your own {}\n", join(received.kept, ", "));
}

std::string starter_in(const fs::path& folder, const std::string& group, const std::string& model,
                       const Language& language, const ListenOptions& options, App& app) {
  Problem problem;
  std::string code;
  try {
    problem = load_own_format(folder);
    if (const fs::path file = shape_file_of(problem); is_file(file)) problem.inputs.shape = file;
    code = options.reading_for(problem, language, app);
  } catch (const InputError&) {
    // The user's own problem.json may be faulty. `spar test` will say so.
  }
  return starter_for(with_problems_facts(model, problem, group), code);
}

Destination destination_for(const ListenOptions& options, const FolderSettings& settings,
                            App& app) {
  const std::optional<std::string> text = options.pattern ? options.pattern : settings.pattern;
  const auto pattern = text ? std::optional(PathPattern(*text)) : std::nullopt;
  const std::string extension = pattern ? pattern->extension() : "";
  const Language& language =
      options.starter_language(extension.empty() ? "" : *text, settings, app);
  return {options.out, pattern, language};
}

Exit run_listen(const ListenOptions& options, App& app) {
  const auto settings = FolderSettings::of(options.out, app.languages(), app.console);
  const Destination destination = destination_for(options, settings, app);
  const std::string model = options.template_for(destination.language, settings, app);
  const auto starter = [&](const fs::path& folder, const std::string& group) {
    return starter_in(folder, group, model, destination.language, options, app);
  };
  make_output_folder(options.out);

  Strings folders;
  CompanionHandler handler;
  handler.has_enough = [&] { return folders.size() == options.count; };
  handler.take = [&](const std::string& payload) {
    try {
      const Received received = receive_problem(payload, destination, starter);
      folders.push_back(received.folder.lexically_normal());
      app.console.print_event(
          json::document({{"event", "received"},
                          {"title", printable_line(received.title)},
                          {"folder", fs::canonical(received.folder).string()},
                          {"file", fs::absolute(received.starter).lexically_normal().string()}}));
      if (!options.json) app.console.print(news_of(received, app.console));
      return true;
    } catch (const std::exception& fault) {
      app.console.print_error(fault.what());
      return false;
    }
  };
  const Fd listener = http::listen_on(
      "127.0.0.1", static_cast<std::uint16_t>(options.port.value_or(kCompanionPort)),
      "The extension also sends to 10042, 10045 and 27121: pass one to --port.");
  app.console.print_error(fmt::format(
      "listening on 127.0.0.1:{}. Click Competitive Companion on a problem or a contest.",
      http::port_of(listener)));
  app.console.print_event(
      json::document({{"event", "listening"}, {"port", http::port_of(listener)}}));
  constexpr std::size_t kMostConnections = 64;
  const auto stop = http::start_daemon(listener, kMostConnections, handler);
  handler.is_done.wait(false);
  stop();
  if (options.json) app.console.print_document(json::document({{"folders", folders}}));
  return Exit::kSuccess;
}

}  // namespace

void declare_listen(Usage& usage) {
  ListenOptions& options = usage.runs(run_listen);
  usage.add("--out DIR", options.out, "Where to put the problems (here)");
  usage.add("--pattern PATH", options.pattern, "Their names there, such as {contest}/{letter}.cpp");
  options.declare(usage, "The starter's language (cpp)");
  usage.add("--port N", options.port, {0, 65535}, "The port on 127.0.0.1 (10043)");
  usage.add("--count N", options.count, {1, kAnyNumber}, "Stop after this many problems");
  usage.after_parsing([&options](const Strings&) {
    if (options.out.empty()) options.out = ".";
  });
}

}  // namespace spar::cli
