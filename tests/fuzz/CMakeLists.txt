add_executable(fuzz_parsers parsers.cpp)
target_link_libraries(fuzz_parsers PRIVATE spar_views)
target_compile_definitions(fuzz_parsers PRIVATE
  SPAR_FUZZ_PACKAGES="${CMAKE_CURRENT_SOURCE_DIR}/packages")
target_link_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)

# Each of its runs is far slower, so it would starve the other parsers.
add_executable(fuzz_shapes shapes.cpp)
target_link_libraries(fuzz_shapes PRIVATE spar_shape)
target_link_options(fuzz_shapes PRIVATE -fsanitize=fuzzer)
