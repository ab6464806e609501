include("${PROJECT_SOURCE_DIR}/cmake/ImGui.cmake")

# An ES module with a default factory. The glue hands it the compiled WASM, so that it never fetches.
function(callboard_wasm_module target environment)
  target_link_libraries(${target} PRIVATE callboard::core)
  target_link_options(${target} PRIVATE --bind -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0
    -sENVIRONMENT=${environment} -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
endfunction()

add_executable(callboard_engine)
callboard_sources(callboard_engine bindings/engine)
callboard_wasm_module(callboard_engine worker)

add_executable(callboard_ui)
callboard_sources(callboard_ui bindings/ui ../ui)
callboard_wasm_module(callboard_ui web)
target_compile_options(callboard_ui PRIVATE -Os)
target_link_libraries(callboard_ui PRIVATE imgui)
target_link_options(callboard_ui PRIVATE -Os -sUSE_GLFW=3)
