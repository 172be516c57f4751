width(words) = foldl((sum, word) -> sum + length(word), words; init = "") # expect: no-method
println(width(ARGS))
