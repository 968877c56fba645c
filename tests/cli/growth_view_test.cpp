#include "cli/views/views.hpp"

#include "diagnose/growth/growth.hpp"
#include "fixtures.hpp"

namespace spar::cli {
namespace {

TEST(GrowthView, GivesTheReferencesTimeOnlyIfItWasMeasured) {
  Growth growth{"runs", 1000, 2.0, 1.0, std::chrono::seconds(9)};
  EXPECT_THAT(describe(growth, Console::plain(100)), HasSubstr("as n (exponent 1.00).\n"));
  growth.reference_time = std::chrono::milliseconds(7);
  EXPECT_THAT(describe(growth, Console::plain(100)), HasSubstr("1.00); 7 ms at full size."));
}

TEST(GrowthView, AsksForABetterAlgorithmOnlyIfTheTimeOutgrowsTheInput) {
  Growth growth{.family = "grid", .exponent = 2.0};
  EXPECT_THAT(advice_on(growth), HasSubstr("needs a better algorithm"));
  growth.input_exponent = 2;
  EXPECT_THAT(advice_on(growth), HasSubstr("The growth is fine"));
}

}  // namespace
}  // namespace spar::cli
