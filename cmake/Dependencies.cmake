include(FetchContent)

# Declares `target` for a header-only library: the system's copy if there is one, else the upstream release.
# Only the library's own folder is exposed, since the system include folder would break a WASM build.
function(callboard_header_library target folder header repository tag include_dir)
  find_path(${target}_ROOT_DIR "${folder}/${header}"
    PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
  if(${target}_ROOT_DIR)
    set(root "${PROJECT_BINARY_DIR}/include/${target}")
    file(MAKE_DIRECTORY "${root}")
    file(CREATE_LINK "${${target}_ROOT_DIR}/${folder}" "${root}/${folder}" SYMBOLIC)
  else()
    FetchContent_Declare(${target} GIT_REPOSITORY "https://github.com/${repository}.git" GIT_TAG ${tag}
      GIT_SHALLOW ON SOURCE_SUBDIR headers-only)
    FetchContent_MakeAvailable(${target})
    set(root "${${target}_SOURCE_DIR}/${include_dir}")
  endif()
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE "${root}")
endfunction()

callboard_header_library(callboard_json nlohmann json.hpp nlohmann/json v3.11.2 include)
callboard_header_library(callboard_cereal cereal cereal.hpp USCiLab/cereal v1.3.2 include)
