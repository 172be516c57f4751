jabs_add_subdirectories()
