n = n + 1 # expect: undefined-variable
