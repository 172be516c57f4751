function parseline(s)
    m = match(r"(\w+)=(\d+)", s)
    m === nothing && return 0
    name, digits = m.captures
    return length(name) + parse(Int, m[2]) + sum(parse.(Int, m.captures[2:2])) + length(digits)
end
println(parseline(get(ARGS, 1, "a=1")))
