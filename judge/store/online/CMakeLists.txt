find_sources(sources)
add_library(spar_online_store ${sources})
target_link_libraries(spar_online_store PUBLIC spar_store PRIVATE PkgConfig::sodium)
# libpq is loaded on demand, so only its header is needed.
target_include_directories(spar_online_store SYSTEM PRIVATE ${libpq_INCLUDE_DIRS})
