function tryhalf(n)
    iseven(n) || return (false, nothing)
    return (true, n ÷ 2)
end
function main(n)
    ok, half = tryhalf(n)
    ok ? half + 1 : 0
end
println(main(length(ARGS)))
