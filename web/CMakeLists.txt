include("${PROJECT_SOURCE_DIR}/cmake/ImGui.cmake")

# One module serves the page and its workers: both need most of the core, which would otherwise download twice.
add_executable(callboard_web)
callboard_sources(callboard_web bindings ../ui)
target_compile_options(callboard_web PRIVATE ${callboard_small_code})
target_link_libraries(callboard_web PRIVATE callboard::core imgui)
# An ES module with a default factory. The glue hands it the compiled WASM, so that it never fetches.
target_link_options(callboard_web PRIVATE -Os -lembind -sUSE_GLFW=3 -sMODULARIZE -sEXPORT_ES6
  -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
# The default stack fell from 5 MB to 64 kB in 3.1.27, by when the setting had its new name.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  target_link_options(callboard_web PRIVATE -sTOTAL_STACK=5MB)
else()
  target_link_options(callboard_web PRIVATE -sSTACK_SIZE=5MB)
endif()
# That one release makes the heap a resizable buffer, which TextDecoder and WebGL refuse.
if(EMSCRIPTEN_VERSION VERSION_EQUAL 6.0.2)
  target_link_options(callboard_web PRIVATE -sGROWABLE_ARRAYBUFFERS=0)
endif()
set_target_properties(callboard_web PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
