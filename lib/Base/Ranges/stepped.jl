# Ranges whose elements are exact: integers, characters, dates.

struct StepRange{T,S} <: OrdinalRange{T,S}
    start::T
    step::S
    stop::T
    function StepRange{T,S}(start, step, stop) where {T,S}
        from = convert(T, start)
        by = convert(S, step)
        return new{T,S}(from, by, last_step(from, by, convert(T, stop)))
    end
end

# The last element; an empty range stops one unit before its start.
function last_step(start::T, step, stop::T) where {T}
    (start isa AbstractFloat || step isa AbstractFloat) &&
        throw_argument("StepRange should not be used with floating point")
    start isa Integer && !isinteger(step) &&
        throw_argument("StepRange{<:Integer} cannot have non-integer step")
    step == zero(step) && throw_argument("step cannot be zero")
    stop == start && return stop
    ascending = step > zero(step)
    if ascending != (stop > start)
        unit = oneunit(stop - start)
        return convert(T, ascending ? start - unit : start + unit)
    end
    excess = ascending ? step_remainder(start, stop, step) : step_remainder(stop, start, step)
    return convert(T, ascending ? stop - excess : stop + excess)
end

step_remainder(low, high, step) = rem(high - low, step)
step_remainder(low::T, high::T, step::BitInteger) where {T<:BitInteger} =
    rem(unsigned(high - low), uabs(step)) % T

StepRange(start::T, step::S, stop::T) where {T,S} = StepRange{T,S}(start, step, stop)
StepRange(r::AbstractUnitRange) = StepRange(first(r), step(r), last(r))
StepRange{T,S}(r::AbstractRange) where {T,S} = StepRange{T,S}(first(r), step(r), last(r))

function (::Colon)(start::Int, step::Int, stop::Int)
    step === 0 && throw_argument("step cannot be zero")
    if slt_int(0, step)
        final = slt_int(stop, start) ? sub_int(start, 1) :
                sub_int(stop, checked_urem_int(sub_int(stop, start), step))
    else
        final = slt_int(start, stop) ? add_int(start, 1) :
                add_int(stop, checked_urem_int(sub_int(start, stop), neg_int(step)))
    end
    return new(StepRange{Int,Int}, start, step, final)
end

(::Colon)(start::A, step, stop::B) where {A<:Real,B<:Real} =
    stepped_range(convert(promote_type(A, B), start), step, convert(promote_type(A, B), stop))
(::Colon)(start::T, step, stop::T) where {T<:Real} = stepped_range(start, step, stop)
(::Colon)(start::T, step, stop::T) where {T} = stepped_range(start, step, stop)

function stepped_range(start::T, step, stop::T) where {T}
    if T <: Real && step isa Real && (T <: AbstractFloat || step isa AbstractFloat)
        return float_range(promote(start, step, stop)...)
    end
    R = typeof(start + zero(step))
    return StepRange(convert(R, start), step, convert(R, stop))
end

first(r::StepRange) = getfield(r, :start)
step(r::StepRange) = getfield(r, :step)
last(r::StepRange) = getfield(r, :stop)
isempty(r::StepRange) = r.start != r.stop && (r.step > zero(r.step)) != (r.stop > r.start)

function length(r::OrdinalRange)
    span = last(r) - first(r)
    steps = Integer(div(span, step(r)))
    return isempty(r) ? zero(steps) : steps + oneunit(steps)
end

function length(r::OrdinalRange{T}) where {T<:Union{BitInteger,Bool}}
    R = Core.sizeof(T) < 8 ? Int : T
    isempty(r) && return zero(R)
    span = step(r) > 0 ? R(last(r)) - R(first(r)) : R(first(r)) - R(last(r))
    return div(unsigned(span), uabs(Integer(step(r)))) % R + one(R)
end

checked_length(r) = length(r)
function checked_length(r::OrdinalRange{<:BitInteger})
    n = length(r)
    return n > 0 || isempty(r) ? n : checked_add(checked_sub(last(r), first(r)), one(n))
end

iterate(r::OrdinalRange) = isempty(r) ? nothing : (first(r), first(r))

function iterate(r::OrdinalRange{T}, previous) where {T}
    previous == last(r) && return nothing
    x = convert(T, previous + step(r))
    return (x, x)
end

function iterate(r::StepRange{Int,Int})
    i = getfield(r, :start)
    stop = getfield(r, :stop)
    return (slt_int(0, getfield(r, :step)) ? slt_int(stop, i) : slt_int(i, stop)) ? nothing : (i, i)
end

function iterate(r::StepRange{Int,Int}, previous::Int)
    previous === getfield(r, :stop) && return nothing
    i = add_int(previous, getfield(r, :step))
    return (i, i)
end
