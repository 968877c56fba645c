find_sources(sources)
add_library(spar_online_store ${sources})
target_link_libraries(spar_online_store PUBLIC spar_store PRIVATE PkgConfig::sodium)
# libpq and ICU are loaded on demand, so only their headers are needed.
target_include_directories(spar_online_store SYSTEM PRIVATE ${libpq_INCLUDE_DIRS} ${icu_INCLUDE_DIRS})
