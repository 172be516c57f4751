# cmake -S examples/embed -B build/embed -DJabs_DIR=$PWD/build/lib/cmake/jabs
cmake_minimum_required(VERSION 3.25)
project(embed LANGUAGES C CXX)

find_package(Jabs REQUIRED CONFIG)

add_executable(embed-cpp embed.cpp)
target_link_libraries(embed-cpp PRIVATE Jabs::Engine)

add_executable(embed-c embed.c)
target_link_libraries(embed-c PRIVATE Jabs::Engine)
