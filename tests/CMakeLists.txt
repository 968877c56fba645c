find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_program(PYTEST NAMES pytest-3 pytest REQUIRED)

# The folders named like those of judge/, and solutions/, hold unit tests.
file(GLOB unit_sources CONFIGURE_DEPENDS */*_test.cpp)
add_executable(unit_tests main.cpp ${unit_sources})
set_target_properties(unit_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 8)
target_include_directories(unit_tests PRIVATE .)
target_compile_options(unit_tests PRIVATE -O0)
target_link_libraries(unit_tests PRIVATE kmp spar_online_store spar_views GTest::gmock rapidcheck)
add_test(NAME unit COMMAND unit_tests)

set(shared_cache ${CMAKE_CURRENT_BINARY_DIR}/cache)
add_test(NAME empty_cache COMMAND ${CMAKE_COMMAND} -E rm -rf ${shared_cache})
set_tests_properties(empty_cache PROPERTIES FIXTURES_SETUP cache)

function(add_pytest name path)
  add_test(NAME ${name}
    COMMAND ${PYTEST} -q -rs --durations=5 -p no:cacheprovider -m "not by_hand" ${path})
  set(variables
    SPAR_BUILD=${PROJECT_BINARY_DIR} SPAR_TEST_CACHE=${shared_cache} PYTHONDONTWRITEBYTECODE=1)
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "${variables}" FIXTURES_REQUIRED cache TIMEOUT 1800)
endfunction()

add_pytest(kit_generators ${CMAKE_CURRENT_SOURCE_DIR}/generators)
add_pytest(warm ${CMAKE_CURRENT_SOURCE_DIR}/diagnose)
file(GLOB suites CONFIGURE_DEPENDS end_to_end/*/test_*.py)
foreach(suite ${suites})
  string(REGEX REPLACE ".*/test_(.*)\\.py" "\\1" name ${suite})
  add_pytest(${name} ${suite})
endforeach()
# The longest starts first.
set_tests_properties(kit PROPERTIES COST 1000)
# All their tests are left out without --full, and pytest then exits with 5.
set_tests_properties(staff_pages tutorial PROPERTIES SKIP_RETURN_CODE 5)
