add_library(spar_worker crew.cpp room.cpp tasks.cpp worker.cpp)
target_link_libraries(spar_worker PUBLIC spar_json spar_online_store)
