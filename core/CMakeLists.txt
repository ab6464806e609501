add_library(callboard_core STATIC)
add_library(callboard::core ALIAS callboard_core)
callboard_sources(callboard_core .)
target_include_directories(callboard_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_link_libraries(callboard_core PRIVATE
  $<BUILD_INTERFACE:callboard_json> $<BUILD_INTERFACE:callboard_cereal>)

if(EMSCRIPTEN)
  # The download budget is tight, and only the searches need -O3.
  file(GLOB_RECURSE cold_sources CONFIGURE_DEPENDS io/*.cpp session/*.cpp)
  set_source_files_properties(${cold_sources} PROPERTIES COMPILE_OPTIONS -Os)
endif()
