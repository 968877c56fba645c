find_sources(sources)
add_library(spar_diagnose ${sources})
target_link_libraries(spar_diagnose PUBLIC spar_grading PRIVATE kmp)
