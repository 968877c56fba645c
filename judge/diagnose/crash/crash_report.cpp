#include "diagnose/crash/crash_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "support/unicode.hpp"

namespace spar {
namespace {

constexpr std::size_t kLongestDetail = 300;

/// The rest of the line after the first `marker`. Empty if there is none.
std::string_view after(std::string_view text, std::string_view marker) {
  const std::size_t at = text.find(marker);
  if (at == std::string_view::npos) return {};
  text.remove_prefix(at + marker.size());
  return text.substr(0, text.find('\n'));
}

std::string_view before(std::string_view text, std::string_view any_of) {
  return text.substr(0, text.find_first_of(any_of));
}

/// Fills in the place, if `line` names one of the author's files, then `separator`, then a number.
bool locate(std::string_view line, std::string_view separator, const Source& source,
            Finding& crash) {
  const auto names = [&](const std::string& file, std::string_view text) {
    // A build's copy of "../lib/x.h" is somewhere in a folder "lib".
    const std::string ending = replace_all(file, "../", "") + std::string(separator);
    const std::size_t at = line.find(ending);
    if (at == std::string_view::npos || (at > 0 && is_word(line[at - 1]))) return false;
    const auto number = std::strtoull(std::string(after(line, ending)).c_str(), nullptr, 10);
    const auto lines = split(text, '\n');
    if (number == 0 || number > lines.size()) return false;
    crash.file = printable_line(file);
    crash.line = number;
    crash.text = printable_line(trim(lines[number - 1]).substr(0, kLongestDetail));
    return true;
  };
  if (contains(line, " /usr/") || contains(line, "\"/usr/")) return false;
  return names(source.name, source.text) ||
         std::any_of(source.local_files.begin(), source.local_files.end(),
                     [&](const auto& file) { return names(file.first, file.second); });
}

template <typename Lines>
bool locate_first(Lines first, Lines last, std::string_view separator, const Source& source,
                  Finding& crash) {
  return std::any_of(first, last,
                     [&](std::string_view line) { return locate(line, separator, source, crash); });
}

Finding described(std::string_view kind, std::string_view detail) {
  return {printable_line(trim(kind).substr(0, kLongestDetail)),
          printable_line(trim(detail).substr(0, kLongestDetail))};
}

/// The C and C++ libraries say why before they abort.
Finding read_abort(std::string_view errors) {
  if (const auto type = after(errors, "after throwing an instance of '"); !type.empty()) {
    const std::string_view what = trim(after(errors, "what():"));
    return described("uncaught-exception",
                     fmt::format("{} was thrown and not caught{}{}", before(type, "'"),
                                 what.empty() ? "" : ": ", what));
  }
  const std::string_view rule = after(errors, ": Assertion '");
  if (contains_any(rule, {"< this->size()", "<= size()", "< size()", "< _Nm"})) {
    return described("index-out-of-bounds", "an index is past the end of a container, or negative");
  }
  if (contains(rule, "empty()")) {
    return described("empty-container", "an element is taken from a container that is empty");
  }
  if (!rule.empty()) return described("library-assertion", fmt::format("the check '{}", rule));
  if (const auto own = after(errors, ": Assertion `"); !own.empty()) {
    return described("assertion", fmt::format("the assertion '{}", own));
  }
  return described("abort", "abort() was called");
}

Finding read_address_error(std::string_view errors, std::string_view kind) {
  if (kind == "ABRT") return read_abort(errors);
  if (kind == "stack-overflow") {
    // The report has a line for each call that is under way.
    const bool is_deep = split(errors, '\n').size() > 50;
    return described(kind, is_deep
                               ? "the recursion is too deep, or never ends"
                               : "this function's local arrays are larger than the memory limit");
  }
  const char* access = contains(errors, "WRITE") ? "writes" : "reads";
  if (kind == "SEGV") {
    const bool is_null = contains(errors, "points to the zero page");
    return described(is_null ? "null-pointer" : "invalid-address",
                     fmt::format("it {} {}", access,
                                 is_null ? "through a null pointer" : "far outside its memory"));
  }
  if (contains(kind, "-buffer-")) {
    return described(kind, fmt::format("it {} outside an array", access));
  }
  if (contains(kind, "use-after")) {
    return described(kind, fmt::format("it {} memory that is no longer in use", access));
  }
  return described(kind, replace_all(kind, "-", " "));
}

/// "IndexError: list index out of range" or "java.lang.StackOverflowError".
Finding read_exception(std::string_view line) {
  const std::string_view type = before(line, ":");
  return described(type.substr(type.rfind('.') + 1), line);
}

/// The start of a stack trace of the JVM, Rust, Go or Node.
Finding read_headline(const std::vector<std::string_view>& lines) {
  const std::string_view first = lines.front();
  if (contains(first, "Exception in thread")) return read_exception(after(first, "\" "));
  if (!contains(first, "panic")) return read_exception(first);
  return described("panic", first.ends_with(':') && lines.size() > 1 ? lines[1] : first);
}

std::optional<Finding> read_python(std::string_view errors, const Source& source) {
  const std::size_t start = errors.rfind("Traceback (most recent call last)");
  if (start == std::string_view::npos) return std::nullopt;
  const auto lines = split(errors.substr(start), '\n');
  const auto last = std::find_if(lines.begin() + 1, lines.end(), [](std::string_view line) {
    return !line.empty() && is_word(line.front());
  });
  if (last == lines.end()) return std::nullopt;
  Finding crash = read_exception(*last);
  const bool found =
      locate_first(std::reverse_iterator(last), lines.rend(), "\", line ", source, crash);
  return found ? std::optional(crash) : std::nullopt;
}

}  // namespace

std::optional<Finding> read_sanitizer_report(std::string_view errors, const Source& source) {
  const std::string_view undefined = after(errors, "SUMMARY: UndefinedBehaviorSanitizer: ");
  const std::string_view address = after(errors, "SUMMARY: AddressSanitizer: ");
  if (undefined.empty() && address.empty()) return std::nullopt;
  Finding crash = address.empty()
                      ? described(before(undefined, " "), after(errors, ": runtime error: "))
                      : read_address_error(errors, before(address, " :"));
  if (crash.kind == "out-of-bounds-index") crash.kind = "index-out-of-bounds";

  // Later stacks say where the memory was allocated, and only the first where it was used.
  const auto lines = split(errors, '\n');
  const auto is_frame = [](std::string_view line) { return line.starts_with("  at "); };
  const auto first = std::find_if(lines.begin(), lines.end(), is_frame);
  locate_first(first, std::find_if_not(first, lines.end(), is_frame), ":", source, crash);
  return crash;
}

std::optional<Finding> read_traceback(std::string_view errors, const Source& source) {
  if (source.language->syntax == Syntax::kPython) return read_python(errors, source);

  for (const char* marker : {"Exception in thread", "panicked at", "panic: ", "Error: "}) {
    const std::size_t at = errors.rfind(marker);
    if (at == std::string_view::npos) continue;
    const auto lines = split(errors.substr(errors.rfind('\n', at) + 1), '\n');
    Finding crash = read_headline(lines);
    if (locate_first(lines.begin(), lines.end(), ":", source, crash)) return crash;
  }
  return std::nullopt;
}

}  // namespace spar
