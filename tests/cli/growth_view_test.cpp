#include "cli/views/views.hpp"

#include "fixtures.hpp"

namespace spar::cli {
namespace {

TEST(GrowthView, GivesTheReferencesTimeOnlyIfItWasMeasured) {
  Growth growth{"runs", 1000, 2.0, 1.0, std::chrono::seconds(9)};
  EXPECT_THAT(describe(growth, Console::plain(100)), HasSubstr("as n (exponent 1.00).\n"));
  growth.reference_time = std::chrono::milliseconds(7);
  EXPECT_THAT(describe(growth, Console::plain(100)), HasSubstr("1.00); 7 ms at full size."));
}

}  // namespace
}  // namespace spar::cli
