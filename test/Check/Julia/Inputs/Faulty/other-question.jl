# A question that is denied, or about something else, is no guard.
function f(line)
    startswith(line, "#") && return ""
    at = findfirst('=', line)
    line[1:at-1] # expect: no-method
end
println(f(get(ARGS, 1, "a=b")))

iscomment(l) = startswith(l, "#")
function key(line)
    iscomment(line) && return ""
    at = findfirst('=', line)
    line[1:at-1] # expect: no-method
end
println(key(get(ARGS, 1, "a=b")))

function price(d, a, b)
    haskey(d, a) || return 0
    get(d, b, nothing) + 1 # expect: no-method
end
println(price(Dict("a" => 1), "a", get(ARGS, 1, "a")))
