add_library(spar_online_store
  accounts.cpp clock.cpp contests.cpp database.cpp notices.cpp postgres_connection.cpp queue.cpp
  roster.cpp schema.cpp scoreboard.cpp secrets.cpp sqlite_connection.cpp submissions.cpp
  transfer.cpp)
target_link_libraries(spar_online_store PUBLIC spar_store PRIVATE PkgConfig::sodium)
# libpq is loaded on demand, so only its header is needed.
target_include_directories(spar_online_store SYSTEM PRIVATE ${libpq_INCLUDE_DIRS})
