set(CMAKE_CXX_EXTENSIONS OFF)

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128 -msign-ext -mnontrapping-fptoint)
  add_link_options(-fwasm-exceptions -msimd128)
  # For code that need not be fast. Given -Oz alone, em++ 3.1.6 switches inlining off, which makes it larger.
  # When LLVM 14 vectorises straight-line code such as `Rect::cut_left`, it can move a load past a store.
  set(callboard_small_code -Oz -finline-functions "SHELL:-Xclang -fmerge-functions" -mbulk-memory
    -fno-slp-vectorize -fno-vectorize)
else()
  set(callboard_small_code -Os)
endif()

# Gives `target` every .cpp file under the named folders, and the project's compiler settings.
function(callboard_sources target)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  target_sources(${target} PRIVATE ${sources})
  target_compile_features(${target} PUBLIC cxx_std_20)
  # Fused multiply-add rounds differently, which would let native and WASM runs drift apart.
  target_compile_options(${target} PRIVATE -ffp-contract=off -Wall -Wextra -Wno-sign-compare
    -Wno-missing-field-initializers $<$<BOOL:${CALLBOARD_WARNINGS_AS_ERRORS}>:-Werror>
    # GCC 12 reports std::string concatenation as overlapping copies (GCC bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    # In a unity build it takes our sources for headers, and objects to their private types.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  # Reading library headers is most of the compile time, so a unity build takes each folder as one unit.
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
