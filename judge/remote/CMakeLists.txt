add_library(spar_remote client.cpp transport.cpp)
target_link_libraries(spar_remote PUBLIC spar_support)
