#include "cli/views/views.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "cli/terminal/prose.hpp"
#include "diagnose/growth/fit.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::string power_of_n(double exponent) {
  const double rounded = round_exponent(exponent);
  if (rounded == 1) return "n";
  if (rounded == 1.5) return "n√n";
  if (rounded == 2) return "n²";
  return rounded == 3 ? "n³" : fmt::format("n^{}", rounded);
}

Strings sentences_on(const Growth& growth, std::size_t width) {
  if (!growth.exponent) return {"The timings are too noisy to tell how your time grows."};
  Strings lines{fmt::format("Your time grows as {} (exponent {:.2f}); {} at full size.",
                            power_of_n(*growth.exponent), *growth.exponent, roughly(growth.time))};
  const std::string time = growth.reference_time ? to_string(*growth.reference_time) : "";
  if (const auto exponent = growth.reference_exponent) {
    lines.push_back(fmt::format("The reference's grows as {} (exponent {:.2f}){}.",
                                power_of_n(*exponent), *exponent,
                                time.empty() ? "" : "; " + time + " at full size"));
  } else if (!time.empty()) {
    lines.push_back(
        fmt::format("The reference takes {}, with timings too noisy for an exponent.", time));
  }
  lines.push_back(wrapped(growth.advice, width));
  return lines;
}

std::string bars_of(std::span<const Growth::Point> points, const Console& console) {
  constexpr std::size_t kLongestBar = 32;
  Duration longest{1};
  for (const Growth::Point& point : points) longest = std::max(longest, point.time);
  std::string text;
  for (const Growth::Point& point : points) {
    const auto length = static_cast<std::size_t>(kLongestBar * point.time / longest);
    text += fmt::format("n = {:<9} {:>7}  {}\n", point.size, to_string(point.time),
                        console.paint(Style::kFaint, join(Strings(length + 1, "▇"), "")));
  }
  return text;
}

}  // namespace

std::string roughly(Duration time) {
  const double seconds = in_seconds(time);
  if (seconds < 3) return fmt::format("about {:.2g} s", seconds);
  if (seconds < 120) return fmt::format("about {:.0f} s", seconds);
  if (seconds < 7200) return fmt::format("about {:.0f} minutes", seconds / 60);
  return seconds < 172'800 ? fmt::format("about {:.0f} hours", seconds / 3600) : "days";
}

std::string describe(const Growth& growth, const Console& console) {
  const auto largest =
      std::span(growth.points).last(std::min<std::size_t>(growth.points.size(), 3));
  return console.section(
      fmt::format("Growth on '{}', where full size is n = {}", printable_line(growth.family),
                  growth.full_size),
      bars_of(largest, console) + join(sentences_on(growth, console.width() - 2), "\n"));
}

}  // namespace spar::cli
