add_subdirectory(jabs)
add_subdirectory(jabs-index-library)
add_subdirectory(jabs-opt)
add_subdirectory(plugin)
