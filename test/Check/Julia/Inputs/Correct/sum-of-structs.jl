struct V; x::Int; end
Base.:+(a::V, b::V) = V(a.x + b.x)
Base.isless(a::V, b::V) = a.x < b.x
Base.show(io::IO, v::V) = print(io, "V", v.x)
vs = [V(1), V(length(ARGS))]
println(sum(vs), maximum(vs), sort(vs), reduce(+, vs), extrema(vs), cumsum([1, 2]), sum(Any[1, 2.0]))
