# The library's code loses nothing that Julia infers.
# RUN: %infer %s

#? next(::Vector{Int64}) => Int64
next(v) = popfirst!(Iterators.Stateful(v))

#? totals(::Matrix{Float64}) => Matrix{Float64}
totals(m) = mapslices(sum, m; dims = 1)

#? text_at(::Tuple{Int64, String}) => Int64
text_at(t) = findfirst(x -> x isa String, t)

#? replaced(::Tuple{Int64, Int64}) => Tuple{Int64, Int64}
replaced(t) = replace(t, 1 => 2)

#? total(::@NamedTuple{a::Int64, b::Float64}) => Float64
total(nt) = sum(nt)

#? joined(::Vector{Vector{Int64}}) => Union{Vector{Any}, Vector{Int64}}
joined(vs) = vcat(vs...)

#? same(::Vector{Any}, ::Vector{Any}) => Bool
same(a, b) = isequal(a, b)

#? rebuilt(::Expr) => Expr
rebuilt(ex) = Expr(ex.head, ex.args...)

#? texts(::Vector{Any}) => Vector{String}
texts(xs) = [repr(x) * summary(x) * join(x) for x in xs]

#? running(::Vector{Any}) => Vector{Any}
running(xs) = cumsum(xs)

#? floats(::Vector{Any}) => Vector{T} where T<:Float64
floats(xs) = map(Float64, xs)

#? characters(::AbstractString) => Type{Char}
characters(s) = eltype(s)
