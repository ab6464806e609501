callboard_header_library(callboard_cli11 CLI CLI.hpp CLIUtils/CLI11 v2.1.2 include)
find_package(Threads REQUIRED)

add_executable(callboard)
callboard_sources(callboard .)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O1)
target_compile_definitions(callboard PRIVATE CALLBOARD_VERSION="${PROJECT_VERSION}")
target_link_libraries(callboard PRIVATE callboard::core callboard_cli11 Threads::Threads)
set_target_properties(callboard PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
