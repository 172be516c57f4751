# `Array`: construction, literals, and the direct methods of its common operations.

Array{T,N}(::UndefInitializer, dims::Vararg{Integer,N}) where {T,N} =
    array_new(Array{T,N}, map(Int, dims)...)
Array{T,1}(::UndefInitializer, n::Int) where {T} = array_new(Array{T,1}, n)
Array{T,N}(::UndefInitializer, dims::NTuple{N,Integer}) where {T,N} =
    array_new(Array{T,N}, map(Int, dims)...)
Array{T}(::UndefInitializer, dims::Integer...) where {T} = Array{T,nfields(dims)}(undef, dims)
Array{T}(::UndefInitializer, dims::NTuple{N,Integer}) where {T,N} = Array{T,N}(undef, dims)
Array{T,1}() where {T} = array_of(T)
Vector() = array_of(Any)
Vector(::UndefInitializer, n::Integer) = Vector{Any}(undef, n)
Matrix(::UndefInitializer, m::Integer, n::Integer) = Matrix{Any}(undef, m, n)
Array{T,N}(x::Union{Nothing,Missing}, dims...) where {T,N} = fill!(Array{T,N}(undef, dims...), x)
Array{T}(x::Union{Nothing,Missing}, dims...) where {T} = fill!(Array{T}(undef, dims...), x)

Array{T,N}(a::AbstractArray{S,N}) where {T,S,N} = copyto!(Array{T,N}(undef, size(a)), a)
Array{T}(a::AbstractArray{S,N}) where {T,S,N} = Array{T,N}(a)
Array(a::AbstractArray{T,N}) where {T,N} = Array{T,N}(a)
Vector(v::AbstractVector{T}) where {T} = Vector{T}(v)
Matrix(m::AbstractMatrix{T}) where {T} = Matrix{T}(m)
AbstractArray{T}(a::AbstractArray{S,N}) where {T,S,N} = AbstractArray{T,N}(a)
AbstractArray{T,N}(a::AbstractArray{S,N}) where {T,S,N} = copyto!(similar(a, T), a)

convert(::Type{A}, a::AbstractArray) where {A<:Array} = a isa A ? a : A(a)::A
convert(::Type{A}, a::A) where {A<:Array} = a
convert(::Type{AbstractArray{T}}, a::AbstractArray) where {T} = AbstractArray{T}(a)
convert(::Type{AbstractArray{T}}, a::AbstractArray{T}) where {T} = a
convert(::Type{AbstractArray{T,N}}, a::AbstractArray{<:Any,N}) where {T,N} = AbstractArray{T,N}(a)
convert(::Type{AbstractArray{T,N}}, a::AbstractArray{T,N}) where {T,N} = a

vect() = array_of(Any)
vect(x::T, xs::T...) where {T} = array_of(T, x, xs...)::Vector{T}
vect(xs...) = vector_of(promote_typeof(xs...), xs)

getindex(::Type{T}, xs...) where {T} = vector_of(T, xs)

function vector_of(::Type{T}, xs::Tuple) where {T}
    nfields(xs) === 0 && return array_of(T)
    xs isa Tuple{Vararg{T}} && return array_of(T, xs...)::Vector{T}
    return fold_tuple(push!, array_of(T), xs)
end

fill(x, dims::DimOrInd...) = fill(x, dims)
fill(x, dims::Tuple{Vararg{Union{Integer,OneTo}}}) =
    array_fill!(Array{typeof(x)}(undef, to_shape(dims)), x)

zeros(dims::DimOrInd...) = zeros(Float64, dims)
zeros(dims::Tuple{Vararg{DimOrInd}}) = zeros(Float64, dims)
zeros(::Type{T}, dims::DimOrInd...) where {T} = zeros(T, dims)
zeros(::Type{T}, dims::Tuple{Vararg{Union{Integer,OneTo}}}) where {T} =
    fill!(Array{T}(undef, to_shape(dims)), zero(T))

ones(dims::DimOrInd...) = ones(Float64, dims)
ones(dims::Tuple{Vararg{DimOrInd}}) = ones(Float64, dims)
ones(::Type{T}, dims::DimOrInd...) where {T} = ones(T, dims)
ones(::Type{T}, dims::Tuple{Vararg{Union{Integer,OneTo}}}) where {T} =
    fill!(Array{T}(undef, to_shape(dims)), one(T))

length(a::Array) = array_length(a)
isempty(a::Array) = array_length(a) === 0
size(a::Array) = array_dims(a)
size(a::Array, d::Integer) =
    d < 1 ? error("arraysize: dimension out of range") : array_size(a, Int(d))
axes(v::Vector) = (OneTo(array_length(v)),)
firstindex(::Array) = 1
lastindex(a::Array) = array_length(a)
first(a::Array) = array_get(a, 1)
last(a::Array) = array_get(a, array_length(a))
eachindex(a::Array) = OneTo(array_length(a))

iterate(a::Array) = array_length(a) === 0 ? nothing : (array_get(a, 1), 2)
iterate(a::Array, i) =
    ult_int(sub_int(i, 1), array_length(a)) ? (array_get(a, i), add_int(i, 1)) : nothing

getindex(a::Array, i::Int) = array_get(a, i)
getindex(a::Array, i::Integer) = array_get(a, to_index(i))
getindex(a::Array, i::Int, j::Int) = array_get(a, i, j)
getindex(a::Array, i::Int, j::Int, k::Int, more::Int...) = array_get(a, i, j, k, more...)
getindex(a::Array, index::CartesianIndex) = a[index.I...]

function getindex(a::Array{T}, r::UnitRange{Int}) where {T}
    start, stop = getfield(r, :start), getfield(r, :stop)
    stop < start && return array_of(T)
    (start < 1 || stop > array_length(a)) && throw_bounds(a, (r,))
    return array_copyto!(array_new(Vector{T}, stop - start + 1), 1, a, start, stop - start + 1)
end

setindex!(a::Array{T}, x, i::Int) where {T} = array_set!(a, x isa T ? x : convert(T, x), i)
setindex!(a::Array{T}, x, i::Int, j::Int) where {T} =
    array_set!(a, x isa T ? x : convert(T, x), i, j)
setindex!(a::Array{T}, x, i::Int, j::Int, k::Int, more::Int...) where {T} =
    array_set!(a, x isa T ? x : convert(T, x), i, j, k, more...)
setindex!(a::Array, x, i::Integer) = setindex!(a, x, to_index(i))
setindex!(a::Array, x, index::CartesianIndex) = setindex!(a, x, index.I...)

isassigned(a::Array, i::Int) = array_isassigned(a, i)
similar(a::Array{T,N}) where {T,N} = array_new(Array{T,N}, array_dims(a)...)
