include("../Inputs/results.jl")

struct Squares <: AbstractVector{Int}
    n::Int
end
Base.size(s::Squares) = (s.n,)
Base.IndexStyle(::Type{Squares}) = IndexLinear()
Base.getindex(s::Squares, i::Int) = (checkbounds(s, i); i * i)

struct Grid{T,N} <: AbstractArray{T,N}
    cells::Array{T,N}
end
Base.size(g::Grid) = size(g.cells)
Base.getindex(g::Grid{T,N}, i::Vararg{Int,N}) where {T,N} = g.cells[i...]
Base.setindex!(g::Grid{T,N}, x, i::Vararg{Int,N}) where {T,N} = (g.cells[i...] = x)
Base.similar(g::Grid, ::Type{T}, dims::Dims) where {T} = Grid(Array{T}(undef, dims))

struct Bare <: AbstractVector{Int} end
Base.size(::Bare) = (1,)

@results begin
    (s = Squares(4); (length(s), s[end], s[2:3], s[[1, 4]], s[2, 1], s[:], first(s), last(s), isempty(s)))
    (s = Squares(4); (collect(s), sum(s), reverse(s), 9 in s, findfirst(>(5), s), map(-, s), filter(iseven, s), copy(s)))
    (s = Squares(2); (s == [1, 4], hash(s) == hash([1, 4]), [s; 0], [s s], Tuple(s), s + s, IndexStyle(s, [1])))
    Squares(2)[1, 2]
    Squares(2)[1] = 0
    Bare()[1]
    (g = Grid([1 2; 3 4]); (g[3], g[2, 1, 1], g[CartesianIndex(1, 2)], collect(g), sum(g), argmax(g), IndexStyle(g)))
    Grid([1 2; 3 4])[:, 2]
    Grid([1 2; 3 4])[5]
    (g = Grid([1 2; 3 4]); g[3] = 0; g[2, :] = [7, 8]; g)
    map(x -> x / 2, Grid([1 2; 3 4]))
    copy(Grid([1 2]))
    fill!(Grid([1 2]), 0)
    sum(Grid([1 2; 3 4]); dims = 1)
    [Grid([1 2]); Grid([3 4])]
    (collect(eachindex(Grid([1 2]))), findall(iseven, Grid([1 2])), collect(vec(Grid([1 2; 3 4]))))
end
