find_sources(sources)
add_library(spar_json ${sources})
target_link_libraries(spar_json PUBLIC spar_study spar_store)
