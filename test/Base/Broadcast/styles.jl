using Base.Broadcast: Broadcasted, BroadcastStyle, ArrayStyle, AbstractArrayStyle,
                      DefaultArrayStyle, broadcasted, instantiate, materialize

struct Tagged{T,N} <: AbstractArray{T,N}
    data::Array{T,N}
    tag::Char
end
Base.size(a::Tagged) = size(a.data)
Base.getindex(a::Tagged{T,N}, i::Vararg{Int,N}) where {T,N} = a.data[i...]
Base.setindex!(a::Tagged{T,N}, x, i::Vararg{Int,N}) where {T,N} = a.data[i...] = x
Base.BroadcastStyle(::Type{<:Tagged}) = ArrayStyle{Tagged}()
Base.similar(bc::Broadcasted{ArrayStyle{Tagged}}, ::Type{T}) where {T} =
    Tagged(similar(Array{T}, axes(bc)), tag_in(bc))
tag_in(bc::Broadcasted) = something(map(tag_in, bc.args)...)
tag_in(a::Tagged) = a.tag
tag_in(x) = nothing

a = Tagged([1 2; 3 4], 'x')
for result in (a .+ 1, [5, 10] .* a .+ 0.5, a .> 2, (1, 2) .+ a)
    println(typeof(result), result.tag, result.data)
end

struct Counted <: AbstractVector{Int} end
struct CountedStyle <: AbstractArrayStyle{1} end
CountedStyle(::Val{N}) where {N} = N <= 1 ? CountedStyle() : DefaultArrayStyle{N}()
Base.size(::Counted) = (2,)
Base.getindex(::Counted, i::Int) = i
Base.BroadcastStyle(::Type{Counted}) = CountedStyle()
Base.similar(bc::Broadcasted{CountedStyle}, ::Type{T}) where {T} = similar(Array{T}, axes(bc))
function Base.copyto!(dest::AbstractArray, bc::Broadcasted{CountedStyle})
    print("own copyto! ")
    return copyto!(dest, convert(Broadcasted{Nothing}, bc))
end
Base.broadcasted(::typeof(-), c::Counted) = "eager"
println(Counted() .+ 1)
println(Counted() .+ [10 20])
println(zeros(2) .= Counted())
println(.-Counted())
println(typeof(Counted() .+ a), Broadcast.combine_styles(Counted(), a))

struct Point
    x::Int
    y::Int
end
struct PointStyle <: BroadcastStyle end
Base.broadcastable(p::Point) = p
Base.BroadcastStyle(::Type{Point}) = PointStyle()
Base.BroadcastStyle(s::PointStyle, ::DefaultArrayStyle{0}) = s
Broadcast.instantiate(bc::Broadcasted{PointStyle}) = bc
function Base.copy(bc::Broadcasted{PointStyle})
    flat = Broadcast.flatten(bc)
    part(name) = flat.f(map(p -> p isa Point ? getfield(p, name) : p, flat.args)...)
    return Point(part(:x), part(:y))
end
println(2 .* Point(1, 2) .+ Point(10, 20) .- 1)

lazy = broadcasted(+, [1, 2], broadcasted(*, [10 20], 2))
println(typeof(lazy))
println(lazy)
println(size(lazy), length(lazy), ndims(lazy), axes(lazy), lazy[2, 1], lazy[CartesianIndex(1, 2)])
println(collect(instantiate(lazy)), sum(instantiate(lazy)), materialize(lazy), materialize(1))
println(similar(lazy, Bool) isa BitMatrix, Broadcast.combine_eltypes(/, ([1], 2)))
println(Broadcast.broadcast_shape((1:2, 1:1), (1:1, 1:3)), Broadcast.combine_axes([1], [1 2]))
println(BroadcastStyle(Tuple{Int}), BroadcastStyle(Int), BroadcastStyle(Matrix{Int}))
