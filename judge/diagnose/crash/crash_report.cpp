#include "diagnose/crash/crash_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diagnose/lines/stack.hpp"

namespace spar {
namespace {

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

Finding described(std::string_view name, std::string_view detail) {
  return {FindingKind::kCrash, std::string(trim(name)), std::string(trim(detail))};
}

/// At the innermost line of the author's, or at the recursive call if the stack ran out.
template <typename Lines>
Finding placed(Finding crash, Lines first, Lines last, const Source& source) {
  // Python prints a call that repeats only three times.
  constexpr std::size_t kRecursion = 3;
  Stack stack;
  for (; first != last; ++first) stack.push_back(read_frame(*first, source));
  crash.place = innermost_place(stack);
  const bool ran_out =
      is_one_of(crash.name, {"stack-overflow", "RecursionError", "StackOverflowError"});
  if (const auto call = ran_out ? recursion_in(stack, kRecursion) : std::nullopt) {
    crash.place = call->place;
    const bool has_own_limit = crash.name == "RecursionError";
    crash.detail =
        (has_own_limit ? crash.detail + ". " : "") + describe_recursion(*call) +
        (has_own_limit ? " If it does, raise the limit with sys.setrecursionlimit." : "");
  }
  return crash;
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
  if (kind == "stack-overflow")
    return described(kind, "this function's local arrays are larger than the memory limit");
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

/// The start of a stack trace of the JVM, Mono, Rust, Go or Node.
Finding read_headline(const std::vector<std::string_view>& lines) {
  const std::string_view first = lines.front();
  if (contains(first, "Exception in thread")) return read_exception(after(first, "\" "));
  if (contains(first, "EXCEPTION: ")) return read_exception(after(first, "EXCEPTION: "));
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
  const Finding crash =
      placed(read_exception(*last), std::reverse_iterator(last), lines.rend(), source);
  return crash.place ? std::optional(crash) : std::nullopt;
}

/// A report ends with its summary.
std::optional<Finding> read_sanitizer_report(std::string_view report, const Source& source) {
  const std::string_view undefined = after(report, "SUMMARY: UndefinedBehaviorSanitizer: ");
  const std::string_view address = after(report, "SUMMARY: AddressSanitizer: ");
  if (undefined.empty() && address.empty()) return std::nullopt;
  Finding crash = address.empty()
                      ? described(before(undefined, " "), after(report, ": runtime error: "))
                      : read_address_error(report, before(address, " :"));
  if (crash.name == "out-of-bounds-index") crash.name = "index-out-of-bounds";

  // Later stacks say where the memory was allocated, and only the first where it was used.
  const auto lines = split(report, '\n');
  const auto is_frame = [](std::string_view line) { return line.starts_with("  at "); };
  const auto first = std::find_if(lines.begin(), lines.end(), is_frame);
  return placed(crash, first, std::find_if_not(first, lines.end(), is_frame), source);
}

}  // namespace

Findings read_sanitizer_reports(std::string_view errors, const Source& source) {
  Findings findings;
  for (std::size_t summary = 0; (summary = errors.find("SUMMARY: ")) != std::string_view::npos;) {
    const std::string_view report = errors.substr(0, errors.find('\n', summary));
    if (const auto crash = read_sanitizer_report(report, source)) findings.push_back(*crash);
    errors.remove_prefix(report.size());
  }
  return findings;
}

std::optional<Finding> read_traceback(std::string_view errors, const Source& source) {
  if (source.language->syntax == Syntax::kPython) return read_python(errors, source);

  for (const char* marker :
       {"Exception in thread", "panicked at", "panic: ", "UNHANDLED EXCEPTION: ", "Error: "}) {
    const std::size_t at = errors.rfind(marker);
    if (at == std::string_view::npos) continue;
    const auto lines = split(errors.substr(errors.rfind('\n', at) + 1), '\n');
    Finding crash = placed(read_headline(lines), lines.begin(), lines.end(), source);
    if (crash.place) return crash;
  }
  return std::nullopt;
}

}  // namespace spar
