function f(s, d, k, v)
    n = 0
    if occursin('=', s)
        n += findfirst('=', s)
    end
    if haskey(d, k)
        n += get(d, k, nothing)
    end
    isempty(v) || (n += iterate(v)[1])
    n + findfirst(==('a'), s)::Int
end
println(f(join(ARGS) * "a", Dict(1 => 2), length(ARGS), [1]))
