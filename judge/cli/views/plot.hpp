#pragma once

#include "diagnose/explanation.hpp"

namespace spar::cli {

struct Curve {
  std::string name;
  /// The class of its SVG group, for the page to style.
  std::string style;
  std::vector<Growth::Point> points;
};

/// An SVG plot of time against size, both on logarithmic scales. Empty if there is no point.
std::string log_log_plot(const std::string& title, const std::vector<Curve>& curves);

}  // namespace spar::cli
