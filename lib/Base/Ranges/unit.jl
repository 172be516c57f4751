# The range types with a step of one, and `start:stop`.

abstract type AbstractRange{T} <: AbstractArray{T,1} end
abstract type OrdinalRange{T,S} <: AbstractRange{T} end
abstract type AbstractUnitRange{T} <: OrdinalRange{T,T} end

struct Colon <: Function end
const (:) = Colon()

struct UnitRange{T<:Real} <: AbstractUnitRange{T}
    start::T
    stop::T
    function UnitRange{T}(start, stop) where {T<:Real}
        from = convert(T, start)
        return new{T}(from, last_unit_step(from, convert(T, stop)))
    end
end

struct OneTo{T<:Integer} <: AbstractUnitRange{T}
    stop::T
    OneTo{T}(stop) where {T<:Integer} = new{T}(max(zero(T), convert(T, stop)))
end

# An empty range stops one step before its start.
last_unit_step(start::T, stop::T) where {T<:Integer} =
    start <= stop ? stop : convert(T, start - oneunit(start))
last_unit_step(start::T, stop::T) where {T} =
    convert(T, start <= stop ? start + floor(stop - start) : start - oneunit(start))

UnitRange(start::T, stop::T) where {T<:Real} = UnitRange{T}(start, stop)
UnitRange(start::Real, stop::Real) = UnitRange(promote(start, stop)...)
UnitRange(r::AbstractUnitRange) = UnitRange(first(r), last(r))
UnitRange{T}(r::AbstractUnitRange) where {T<:Real} = UnitRange{T}(first(r), last(r))
AbstractUnitRange{T}(r::UnitRange) where {T} = UnitRange{T}(r)
AbstractUnitRange{T}(r::OneTo) where {T} = OneTo{T}(r.stop)

OneTo(stop::Int) = new(OneTo{Int}, ifelse(slt_int(stop, 0), 0, stop))
OneTo(stop::T) where {T<:Integer} = OneTo{T}(stop)
OneTo(r::AbstractRange{T}) where {T<:Integer} = OneTo{T}(r)
oneto(stop) = OneTo(stop)

function OneTo{T}(r::AbstractRange) where {T<:Integer}
    first(r) == 1 || throw_argument(string("first element must be 1, got ", first(r)))
    step(r) == 1 || throw_argument(string("step must be 1, got ", step(r)))
    return OneTo{T}(last(r))
end

(::Colon)(start::Int, stop::Int) =
    new(UnitRange{Int}, start, ifelse(sle_int(start, stop), stop, sub_int(start, 1)))
(::Colon)(start::Real, stop::Real) = (:)(promote(start, stop)...)
(::Colon)(start::T, stop::T) where {T<:Real} = UnitRange{T}(start, stop)
(::Colon)(start::T, stop::T) where {T<:AbstractFloat} = (:)(start, one(T), stop)
(::Colon)(start::T, stop::T) where {T} =
    (:)(start, oftype(stop >= start ? stop - start : start - stop, 1), stop)

first(r::UnitRange) = getfield(r, :start)
first(::OneTo{T}) where {T} = oneunit(T)
last(r::Union{UnitRange,OneTo}) = getfield(r, :stop)
step(::AbstractUnitRange{T}) where {T} = oneunit(T) - zero(T)
isempty(r::AbstractUnitRange) = first(r) > last(r)

length(r::UnitRange{Int}) = add_int(sub_int(getfield(r, :stop), getfield(r, :start)), 1)
length(r::OneTo{Int}) = getfield(r, :stop)

function iterate(r::UnitRange{Int})
    i = getfield(r, :start)
    return slt_int(getfield(r, :stop), i) ? nothing : (i, i)
end

iterate(r::OneTo{Int}) = getfield(r, :stop) === 0 ? nothing : (1, 1)

function iterate(r::Union{UnitRange{Int},OneTo{Int}}, previous::Int)
    previous === getfield(r, :stop) && return nothing
    i = add_int(previous, 1)
    return (i, i)
end

function getindex(r::UnitRange{Int}, i::Int)
    x = add_int(getfield(r, :start), sub_int(i, 1))
    slt_int(0, i) && sle_int(getfield(r, :start), x) && sle_int(x, getfield(r, :stop)) ||
        throw_bounds(r, i)
    return x
end

in(x::Integer, r::AbstractUnitRange{<:Integer}) = first(r) <= x && x <= last(r)
