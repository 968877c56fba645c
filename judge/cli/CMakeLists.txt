add_executable(spar
  app.cpp arguments.cpp compact.cpp console.cpp doctor.cpp excerpt_view.cpp explanation_view.cpp
  export.cpp gen.cpp growth_view.cpp json.cpp keep.cpp list.cpp listen.cpp listener.cpp
  main.cpp overrides.cpp report_view.cpp saved.cpp show.cpp stress.cpp
  stress_view.cpp submit.cpp verify.cpp)
target_link_libraries(spar PRIVATE spar_diagnose spar_store CLI11::CLI11)
target_compile_definitions(spar PRIVATE SPAR_VERSION="${PROJECT_VERSION}")
# Nothing in these is hot, and optimising their libraries' templates would slow the first build.
set_source_files_properties(arguments.cpp json.cpp PROPERTIES COMPILE_OPTIONS -O0)

# spar looks for its kit beside itself.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/kit)
file(REAL_PATH ${PROJECT_BINARY_DIR}/kit kit)
file(REAL_PATH ${PROJECT_SOURCE_DIR} checkout)
foreach(part generators problems solutions judge/diagnose/spar_warm)
  file(RELATIVE_PATH way ${kit} ${checkout}/${part})
  cmake_path(GET part FILENAME name)
  file(CREATE_LINK ${way} ${PROJECT_BINARY_DIR}/kit/${name} SYMBOLIC)
endforeach()
