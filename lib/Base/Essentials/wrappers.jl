# Val, Some and Ref.

struct Val{x} end
Val(x) = Val{x}()

struct Some{T}
    value::T
end
Some(::Type{T}) where {T} = Some{Type{T}}(T)
convert(::Type{Some{T}}, x::Some{T}) where {T} = x
convert(::Type{Some{T}}, x::Some) where {T} = Some{T}(convert(T, x.value))

isnothing(x) = x === nothing
notnothing(x) = x
notnothing(::Nothing) = throw_argument("nothing passed to notnothing")

something() = throw_argument("No value arguments present")
something(x, others...) = x
something(x::Some, others...) = x.value
something(::Nothing, others...) = something(skip_absent(nothing, others)...)

# Long runs are skipped by a loop, since recursion would take quadratic time.
function skip_absent(absent, t::Tuple)
    is_long(t) || return t
    i = 1
    while i < length(t) && t[i] === absent
        i += 1
    end
    return t[i:end]
end

mutable struct RefValue{T} <: Ref{T}
    x::T
    RefValue{T}() where {T} = new{T}()
    RefValue{T}(x) where {T} = new{T}(x)
end
RefValue(x::T) where {T} = RefValue{T}(x)
getindex(r::RefValue) = getfield(r, :x)
function setindex!(r::RefValue{T}, x) where {T}
    setfield!(r, :x, x isa T ? x : convert(T, x))
    return r
end
isassigned(r::RefValue) = isdefined(r, :x)

struct RefArray{T,A<:AbstractArray{T},R} <: Ref{T}
    x::A
    i::Int
    roots::R
end
getindex(r::RefArray) = r.x[r.i]
function setindex!(r::RefArray, x)
    r.x[r.i] = x
    return r
end
isassigned(r::RefArray) = isassigned(r.x, r.i)

Ref(x) = RefValue(x)
Ref(a::AbstractArray{T}, i::Integer) where {T} = RefArray{T,typeof(a),Nothing}(a, i, nothing)
Ref{T}() where {T} = RefValue{T}()
Ref{T}(x) where {T} = RefValue{T}(x)
convert(::Type{Ref{T}}, r::Ref{T}) where {T} = r
convert(::Type{Ref{T}}, x) where {T} = RefValue{T}(x)
convert(::Type{Ref{T}}, a::AbstractArray{T}) where {T} = Ref(a, 1)

# A reference is also a container of no dimensions.
eltype(::Type{<:Ref{T}}) where {T} = @isdefined(T) ? T : Any
IteratorSize(::Type{<:Ref}) = HasShape{0}()
size(::Ref) = ()
axes(::Ref) = ()
length(::Ref) = 1
isempty(::Ref) = false
ndims(::Ref) = 0
ndims(::Type{<:Ref}) = 0
iterate(r::Ref) = (r[], nothing)
iterate(::Ref, state) = nothing
getindex(r::Ref, ::CartesianIndex{0}) = r[]
setindex!(r::Ref, x, ::CartesianIndex{0}) = setindex!(r, x)
