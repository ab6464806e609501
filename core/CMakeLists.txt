add_library(callboard_core STATIC)
add_library(callboard::core ALIAS callboard_core)
callboard_sources(callboard_core .)
target_include_directories(callboard_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_link_libraries(callboard_core PRIVATE
  $<BUILD_INTERFACE:callboard_json> $<BUILD_INTERFACE:callboard_cereal>)

if(EMSCRIPTEN)
  # The download budget is tight, and only the searches need -O3.
  add_library(callboard_cold OBJECT)
  callboard_sources(callboard_cold io session)
  target_include_directories(callboard_cold PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(callboard_cold PRIVATE callboard_json callboard_cereal)
  target_compile_options(callboard_cold PRIVATE -Os)
  get_target_property(sources callboard_core SOURCES)
  list(FILTER sources EXCLUDE REGEX "/core/(\\./)?(io|session)/")
  set_target_properties(callboard_core PROPERTIES SOURCES "${sources};$<TARGET_OBJECTS:callboard_cold>")
endif()
