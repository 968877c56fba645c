find_sources(sources WITH study)
add_library(spar_json ${sources})
target_link_libraries(spar_json PUBLIC spar_diagnose spar_store PRIVATE kmp)
