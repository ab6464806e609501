include("${PROJECT_SOURCE_DIR}/cmake/ImGui.cmake")

# One module serves the page and its workers: both need most of the core, which would otherwise download twice.
add_executable(callboard_web)
callboard_sources(callboard_web bindings ../ui)
target_compile_options(callboard_web PRIVATE -Os)
target_link_libraries(callboard_web PRIVATE callboard::core imgui)
# An ES module with a default factory. The glue hands it the compiled WASM, so that it never fetches.
target_link_options(callboard_web PRIVATE -Os --bind -sUSE_GLFW=3 -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0
  -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
set_target_properties(callboard_web PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
