cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(CALLBOARD_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(callboard GIT_REPOSITORY "${CALLBOARD_GIT_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(callboard)
else()
  find_package(callboard 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE callboard::core)
