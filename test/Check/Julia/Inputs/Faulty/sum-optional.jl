half(n) = iseven(n) ? n ÷ 2 : nothing
"a" in ARGS && println(sum(half, [2, length(ARGS)])) # expect: no-method
"b" in ARGS && println(sort([1, nothing])) # expect: no-method

