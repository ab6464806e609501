# Dear ImGui 1.86: the Debian source archive that ./dev fetches, or else the upstream release.
set(imgui_archive "${PROJECT_SOURCE_DIR}/build/deps/imgui_1.86+ds.orig.tar.xz")
if(EXISTS "${imgui_archive}")
  FetchContent_Declare(imgui URL "${imgui_archive}" DOWNLOAD_EXTRACT_TIMESTAMP ON
    URL_HASH SHA256=0dace0e8e57d298eb6e93af12dc19420cb96330832f6495c733b90aeeef11f64)
else()
  FetchContent_Declare(imgui GIT_REPOSITORY https://github.com/ocornut/imgui.git GIT_TAG v1.86 GIT_SHALLOW ON)
endif()
FetchContent_MakeAvailable(imgui)

set(imgui_sources imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp
  backends/imgui_impl_glfw.cpp backends/imgui_impl_opengl3.cpp)
list(TRANSFORM imgui_sources PREPEND "${imgui_SOURCE_DIR}/")
add_library(imgui STATIC ${imgui_sources})
target_include_directories(imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}" "${imgui_SOURCE_DIR}/backends")
target_compile_options(imgui PRIVATE ${callboard_small_code})
set_target_properties(imgui PROPERTIES UNITY_BUILD OFF)
# With 16-bit indices a draw list breaks at 65,536 vertices, and WebGL cannot offset them.
target_compile_definitions(imgui PUBLIC ImDrawIdx=unsigned IMGUI_DISABLE_OBSOLETE_FUNCTIONS
  IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_METRICS_WINDOW IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_USE_WCHAR32)
file(COPY_FILE "${imgui_SOURCE_DIR}/LICENSE.txt" "${PROJECT_BINARY_DIR}/imgui-licence.txt" ONLY_IF_DIFFERENT)
