function f(s)
    local v
    ok = false
    try
        v = parse(Int, s)
        ok = true
    catch
    end
    ok ? v : 0
end
println(f(get(ARGS, 1, "1")))
