cmake_minimum_required(VERSION 3.25)
project(downstream LANGUAGES CXX)

find_package(Jabs 0.1 REQUIRED CONFIG)
# A second search, as by a subproject, does no harm.
find_package(Jabs REQUIRED CONFIG)

add_executable(downstream downstream.cpp)
target_link_libraries(downstream PRIVATE Jabs::Engine)

add_custom_target(paths ALL
  COMMAND ls $<TARGET_FILE:Jabs::Engine> $<TARGET_FILE:Jabs::Plugin>
             $<TARGET_FILE:Jabs::jabs-opt>
  COMMAND Jabs::jabs --version)
