include("../Inputs/results.jl")

# Its `similar` keeps the wrapper, and its broadcast style does not.
struct Wrapped{T,N} <: AbstractArray{T,N}
    items::Array{T,N}
end
Base.size(w::Wrapped) = size(w.items)
Base.getindex(w::Wrapped, i::Int...) = w.items[i...]
Base.setindex!(w::Wrapped, x, i::Int...) = (w.items[i...] = x)
Base.similar(::Wrapped, ::Type{T}, dims::Dims) where {T} = Wrapped(Array{T}(undef, dims))

struct FromZero <: AbstractVector{Int}
    items::Vector{Int}
end
Base.size(z::FromZero) = size(z.items)
Base.axes(z::FromZero) = (Base.IdentityUnitRange(0:length(z.items)-1),)
Base.getindex(z::FromZero, i::Int) = z.items[i+1]

const w = Wrapped([1, 2])
const z = FromZero([5, 6, 7])

@results begin
    (-w, w + w, 2w, w / 2, map(-, w))
    ([1, im]' + [1, 2]', [1, 2]' / 2, transpose([1, 2]) * 2)
    (z[begin], z[end], sum(z), findfirst(==(6), z), argmax(z), findlast(isodd, z))
    repr("text/plain", z)
    repr("text/plain", eachcol([1 2]))
    repr("text/plain", eachrow([1 2]))
end
