#include "diagnose/growth/fit.hpp"

#include <gtest/gtest.h>

namespace spar {
namespace {

using namespace std::chrono_literals;

/// Each row is a size and its times in microseconds.
std::vector<Timing> recorded(const std::vector<std::pair<std::uint64_t, std::vector<int>>>& rows) {
  std::vector<Timing> timings;
  timings.reserve(rows.size());
  for (const auto& [size, times] : rows) timings.push_back({size, {times.begin(), times.end()}});
  return timings;
}

double exponent_of(const std::vector<Timing>& timings) {
  return fit_power_law(timings).value_or(PowerLaw{}).exponent;
}

// The timings in the next two tests were recorded on two busy cores.

TEST(Fit, QuadraticSolutions) {
  const auto cpp = recorded({{10, {1329, 1231, 1119}},
                             {2762, {1479}},
                             {11048, {2627}},
                             {44194, {16760, 19908, 16862}},
                             {88388, {56767, 58021, 59072}},
                             {176776, {203316, 220412, 219380}}});
  const auto java = recorded({{8, {107931, 74120, 93037}},
                              {8750, {149408}},
                              {17500, {184045, 146268, 193624}},
                              {35000, {414773, 263090, 286696}},
                              {70000, {915722, 1052019}}});
  const auto python = recorded({{10, {81882, 164307, 54597}},
                                {2762, {117226}},
                                {5524, {84602}},
                                {22097, {316889, 437380, 390763}},
                                {44194, {955108, 974478}}});
  for (const auto& timings : {cpp, java, python}) EXPECT_NEAR(exponent_of(timings), 2, 0.3);
}

TEST(Fit, LinearSolutions) {
  const auto quick = recorded({{10, {1036, 1050, 808}},
                               {250000, {4066, 5402, 4511}},
                               {500000, {9355, 10045, 7272}},
                               {1000000, {14972, 18100, 13362}}});
  const auto flushing = recorded({{9, {1485, 1121, 854}},
                                  {4687, {12073}},
                                  {9375, {23236, 28258, 20382}},
                                  {18750, {56627, 54690, 44322}},
                                  {37500, {128139, 91506, 88301}}});
  for (const auto& timings : {quick, flushing}) EXPECT_NEAR(exponent_of(timings), 1.05, 0.25);
}

TEST(Fit, StartUpIsSubtractedAndAddedBack) {
  const auto timings =
      recorded({{8, {50000}}, {1000, {150000}}, {2000, {450000}}, {4000, {1650000}}});
  EXPECT_NEAR(exponent_of(timings), 2, 1e-9);
  EXPECT_EQ(fit_power_law(timings).value_or(PowerLaw{}).time_at(8000), 6450ms);
}

TEST(Fit, WorkLostInStartUpGivesNoExponent) {
  EXPECT_FALSE(fit_power_law(recorded(
      {{8, {107931, 74120}}, {546, {110992}}, {1092, {99000, 130000}}, {2187, {122238, 104000}}})));
}

TEST(Fit, TimesThatFollowNoPowerGiveNoExponent) {
  EXPECT_FALSE(fit_power_law(recorded({{8, {1000, 1000}},
                                       {1000, {9000, 9000}},
                                       {2000, {300000, 300000}},
                                       {4000, {90000, 90000}}})));
  EXPECT_FALSE(fit_power_law({}));
}

TEST(Fit, ExponentsAreRoundedToWholesAndHalves) {
  EXPECT_EQ(round_exponent(1.7), 2);
  EXPECT_EQ(round_exponent(1.3), 1);
  EXPECT_EQ(round_exponent(1.55), 1.5);
}

}  // namespace
}  // namespace spar
