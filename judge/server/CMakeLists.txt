find_sources(sources WITH worker)
add_library(spar_server ${sources})
target_link_libraries(spar_server PUBLIC spar_json spar_online_store)
target_compile_definitions(spar_server PRIVATE SPAR_VERSION="${PROJECT_VERSION}")
