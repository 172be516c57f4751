# Types and Val as arguments and results.
# RUN: %infer %s

origin(::Type{T}) where {T} = zero(T)
kindof(x) = typeof(x)
elementof(::Vector{T}) where {T} = T
roomier(::Type{Int32}) = Int64
roomier(::Type{Float32}) = Float64
enlarge(x) = convert(roomier(typeof(x)), x)
buffer(T, n) = Vector{T}(undef, n)
common(a, b) = promote_type(typeof(a), typeof(b))

unval(::Val{N}) where {N} = N
nextval(::Val{N}) where {N} = Val(N + 1)
copies(x, ::Val{0}) = ()
copies(x, ::Val{N}) where {N} = (x, copies(x, Val(N - 1))...)
triple(x) = copies(x, Val(3))
bysubtype(::Type{T}) where {T} = T <: Integer ? 1 : "other"

#? origin(::Type{Float32}) => Float32
#? kindof(::Vector{Int64}) => Type{Vector{Int64}}
#? elementof(::Vector{Symbol}) => Type{Symbol}
#? enlarge(::Float32) => Float64
#? buffer(::Type{UInt8}, ::Int64) => Vector{UInt8}
#? common(::Int64, ::Float32) => Type{Float32}
#? unval(::Val{:fast}) => Symbol
#? nextval(::Val{2}) => Val{3}
#? triple(::Float64) => Tuple{Float64, Float64, Float64}
#? bysubtype(::Type{UInt8}) => Int64
