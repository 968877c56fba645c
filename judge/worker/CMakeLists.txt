find_sources(sources)
add_library(spar_worker ${sources})
target_link_libraries(spar_worker PUBLIC spar_json spar_online_store)
