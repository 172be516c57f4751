# Styles: each argument has one, and their combination decides the container of the result.

abstract type BroadcastStyle end
struct Unknown <: BroadcastStyle end
struct Style{T} <: BroadcastStyle end

abstract type AbstractArrayStyle{N} <: BroadcastStyle end
struct ArrayStyle{A<:AbstractArray} <: AbstractArrayStyle{Any} end
struct ArrayConflict <: AbstractArrayStyle{Any} end
struct DefaultArrayStyle{N} <: AbstractArrayStyle{N} end

const DefaultVectorStyle = DefaultArrayStyle{1}
const DefaultMatrixStyle = DefaultArrayStyle{2}

# A style called on `Val(n)` gives its counterpart for `n` dimensions.
ArrayStyle{A}(::Val) where {A} = ArrayStyle{A}()
ArrayConflict(::Val) = ArrayConflict()
DefaultArrayStyle(::Val{N}) where {N} = DefaultArrayStyle{N}()
DefaultArrayStyle{M}(::Val{N}) where {M,N} = DefaultArrayStyle{N}()

BroadcastStyle(::Type{T}) where {T} =
    DefaultArrayStyle{T <: Union{Number,Ref,AbstractChar} ? 0 : ndims(T)}()
BroadcastStyle(::Type{<:AbstractArray{T,N}}) where {T,N} = DefaultArrayStyle{N}()
BroadcastStyle(::Type{<:Tuple}) = Style{Tuple}()
BroadcastStyle(::Type{Union{}}, args...) = Unknown()

# A rule for two styles needs only one of the two orders. `Unknown` means that there is none.
BroadcastStyle(a::BroadcastStyle, b::BroadcastStyle) = builtin_rule(a, b)

builtin_rule(a::BroadcastStyle, b::BroadcastStyle) = a === b ? a : Unknown()
builtin_rule(a::BroadcastStyle, ::Unknown) = a
builtin_rule(a::AbstractArrayStyle{N}, b::Style{Tuple}) where {N} = N === 0 ? b : a

function builtin_rule(a::AbstractArrayStyle{M}, b::AbstractArrayStyle{N}) where {M,N}
    a === b && return a
    a isa ArrayStyle && b isa ArrayStyle && return Unknown()
    b isa DefaultArrayStyle || type_name(typeof(a)) === type_name(typeof(b)) || return Unknown()
    return M === Any || M === N ? a : typeof(a)(Val(max(M, N)))
end

result_style(style::BroadcastStyle) = style
result_style(::DefaultArrayStyle{M}, ::DefaultArrayStyle{N}) where {M,N} =
    DefaultArrayStyle{slt_int(M, N) ? N : M}()

function result_style(a::BroadcastStyle, b::BroadcastStyle)
    a === b && return a
    forward, backward = BroadcastStyle(a, b), BroadcastStyle(b, a)
    if forward isa Unknown && backward isa Unknown
        return a isa AbstractArrayStyle && b isa AbstractArrayStyle ? ArrayConflict() : forward
    end
    forward isa Unknown && return backward
    (backward isa Unknown || forward === backward) && return forward
    S, T = typeof(a), typeof(b)
    error("conflicting broadcast rules defined\n",
          "  Broadcast.BroadcastStyle(::$S, ::$T) = $(typeof(forward))()\n",
          "  Broadcast.BroadcastStyle(::$T, ::$S) = $(typeof(backward))()\n",
          "One of these should be undefined (and thus return Broadcast.Unknown).")
end

combine_styles() = DefaultArrayStyle{0}()
combine_styles(x) = BroadcastStyle(typeof(x))
combine_styles(x, y) = result_style(BroadcastStyle(typeof(x)), BroadcastStyle(typeof(y)))
combine_styles(x, y, others...) =
    result_style(BroadcastStyle(typeof(x)), combine_styles(y, others...))

# What stands for `x` in a broadcast: something with axes and indices.
broadcastable(x) = collect(x)
broadcastable(x::Union{Number,AbstractChar,AbstractArray,Tuple,Ref}) = x
broadcastable(x::Union{Nothing,Symbol,AbstractString,Function,Ptr}) = RefValue(x)
broadcastable(::Type{T}) where {T} = RefValue{Type{T}}(T)
broadcastable(x::Missing) = RefValue(x)
broadcastable(x::Val) = RefValue(x)
broadcastable(x::Pair) = RefValue(x)
broadcastable(x::IO) = RefValue(x)
broadcastable(x::Enum) = RefValue(x)
broadcastable(x::CartesianIndex) = RefValue(x)
broadcastable(x::RoundingMode) = RefValue(x)
broadcastable(x::AbstractPattern) = RefValue(x)
broadcastable(x::UndefInitializer) = RefValue(x)
broadcastable(::Union{AbstractDict,NamedTuple}) =
    throw_argument("broadcasting over dictionaries and `NamedTuple`s is reserved")
