#include "cli/views/plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/unicode.hpp"

namespace spar::cli {
namespace {

/// Maps the numbers that it has seen to a stretch of the picture.
struct Axis {
  double start;
  double end;
  /// Powers of ten.
  double least = HUGE_VAL;
  double most = -HUGE_VAL;

  void include(double power) {
    least = std::min(least, power);
    most = std::max(most, power);
  }

  /// Starts at a whole power, and spans at least one.
  void round() {
    least = std::floor(least);
    most = std::max(most, least + 1);
  }

  double place_of(double power) const {
    return start + (end - start) * (power - least) / (most - least);
  }
};

double size_power(const Growth::Point& point) {
  return std::log10(static_cast<double>(std::max<std::uint64_t>(point.size, 1)));
}

double time_power(const Growth::Point& point) {
  constexpr Duration kLeastDrawn{100};
  return std::log10(static_cast<double>(std::max(point.time, kLeastDrawn).count()));
}

std::string grid_of(const Axis& x, const Axis& y) {
  std::string svg;
  for (int power = static_cast<int>(x.least); power <= x.most; ++power) {
    svg += fmt::format(
        R"(<path d="M{0:.1f} {1}V{2}"/><text x="{0:.1f}" y="{3}" text-anchor="middle">10{4}</text>)",
        x.place_of(power), y.start, y.end, y.start + 18, superscript(std::to_string(power)));
  }
  for (int power = static_cast<int>(y.least); power <= y.most; ++power) {
    svg += fmt::format(
        R"(<path d="M{1} {0:.1f}H{2}"/><text x="{3}" y="{0:.1f}" dy="4" text-anchor="end">{4}</text>)",
        y.place_of(power), x.start, x.end, x.start - 6,
        to_string(Duration(std::llround(std::pow(10, power)))));
  }
  return fmt::format(
      R"(<g class="grid">{}<text x="{}" y="{}" text-anchor="middle">input size n</text></g>)", svg,
      (x.start + x.end) / 2, y.start + 36);
}

std::string drawing_of(const Curve& curve, const Axis& x, const Axis& y) {
  std::string line;
  std::string dots;
  for (const Growth::Point& point : curve.points) {
    const double across = x.place_of(size_power(point));
    const double up = y.place_of(time_power(point));
    line += fmt::format("{:.1f},{:.1f} ", across, up);
    dots += fmt::format(
        R"(<circle cx="{:.1f}" cy="{:.1f}" r="3"><title>{}: {} at n = {}</title></circle>)", across,
        up, html_text(printable_line(curve.name)), to_string(point.time), point.size);
  }
  return fmt::format("<g class=\"curve {}\"><polyline points=\"{}\"/>{}</g>\n", curve.style, line,
                     dots);
}

}  // namespace

std::string log_log_plot(const std::string& title, const std::vector<Curve>& curves) {
  constexpr double kWidth = 460;
  constexpr double kHeight = 300;
  Axis x{58, kWidth - 16};
  Axis y{kHeight - 42, 10};
  for (const Curve& curve : curves) {
    for (const Growth::Point& point : curve.points) {
      x.include(size_power(point));
      y.include(time_power(point));
    }
  }
  if (x.least > x.most) return "";
  y.most = std::ceil(y.most);
  x.round();
  y.round();

  std::string svg = fmt::format("<svg viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"{}\">\n{}\n",
                                kWidth, kHeight, html_text(title), grid_of(x, y));
  for (const Curve& curve : curves) svg += drawing_of(curve, x, y);
  return svg + "</svg>\n";
}

}  // namespace spar::cli
