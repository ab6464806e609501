add_library(callboard_core STATIC)
add_library(callboard::core ALIAS callboard_core)
callboard_sources(callboard_core .)
target_include_directories(callboard_core PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>" "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
# Other projects see the released headers; our own code must not.
if(NOT PROJECT_IS_TOP_LEVEL)
  target_include_directories(callboard_core BEFORE INTERFACE "$<BUILD_INTERFACE:${callboard_released_headers}>")
endif()
# With type-based alias analysis, GCC 12's vectoriser miscompiles stores into coroutine frames at -O3. Whoever
# includes our headers may write a coroutine too.
target_compile_options(callboard_core PUBLIC $<$<CXX_COMPILER_ID:GNU>:-fno-strict-aliasing>)
target_link_libraries(callboard_core PRIVATE
  $<BUILD_INTERFACE:callboard_json> $<BUILD_INTERFACE:callboard_cereal>)

# Only the script readers see the XML library.
add_library(callboard_scripts OBJECT)
callboard_sources(callboard_scripts io/scripts)
target_include_directories(callboard_scripts PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_options(callboard_scripts PRIVATE ${callboard_small_code})
target_link_libraries(callboard_scripts PRIVATE callboard_xml)
get_target_property(sources callboard_core SOURCES)
list(FILTER sources EXCLUDE REGEX "/core/(\\./)?io/scripts/")
set_target_properties(callboard_core PROPERTIES SOURCES "${sources};$<TARGET_OBJECTS:callboard_scripts>")
target_link_libraries(callboard_core PRIVATE ${callboard_xml_library})

if(EMSCRIPTEN)
  # The download budget is tight, so only the inner loops of the searches are built for speed.
  set(fast_sources
    "order/" "uncertainty/" "support/random" "model/cost_model" "search/(run|search)" "solve/.*_search"
    "sequencing/(fast/|annealing|descent|gvns|local_improvement|metropolis|plain_search|sga|tabu)"
    "sequencing/exact/(chain|half|lattice|openings|principals|prover|route|subset|team|tolls|tree)"
    "sequencing/genetic/(breed|interchange|mutation|pmx|roulette|selection)"
    "grouping/(auto/(annealing|candidates|exchange|lineup|proof)|availability|team_objective)"
    "rules/(bound/|search/|day_breaks|pricing|timing|waits|windows|timetable/(board|day_|placing))"
    "rules/packing/(day_|packing|pieces|sketch|trades)")
  add_library(callboard_cold OBJECT)
  callboard_sources(callboard_cold .)
  get_target_property(cold_sources callboard_cold SOURCES)
  foreach(pattern IN LISTS fast_sources ITEMS "api/" "io/scripts/")
    list(FILTER cold_sources EXCLUDE REGEX "/core/(\\./)?${pattern}")
  endforeach()
  set_target_properties(callboard_cold PROPERTIES SOURCES "${cold_sources}")
  target_include_directories(callboard_cold PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(callboard_cold PRIVATE callboard_json callboard_cereal)
  target_compile_options(callboard_cold PRIVATE ${callboard_small_code})
  get_target_property(sources callboard_core SOURCES)
  list(REMOVE_ITEM sources ${cold_sources})
  list(FILTER sources EXCLUDE REGEX "/core/(\\./)?api/")
  set_target_properties(callboard_core PROPERTIES SOURCES "${sources};$<TARGET_OBJECTS:callboard_cold>")
endif()
