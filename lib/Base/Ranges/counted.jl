# Ranges that store their length: StepRangeLen and LinRange.

struct StepRangeLen{T,R,S,L<:Integer} <: AbstractRange{T}
    ref::R
    step::S
    len::L
    offset::L
    function StepRangeLen{T,R,S,L}(ref, step, len::Integer, offset::Integer = 1) where {T,R,S,L}
        T <: Integer && !isinteger(ref + step) &&
            throw_argument("StepRangeLen{<:Integer} cannot have non-integer step")
        len >= 0 || throw_argument(string_concat("length cannot be negative, got ", decimal(len)))
        1 <= offset <= max(1, len) || throw_argument(string_concat(
            "StepRangeLen: offset must be in [1,", decimal(len), "], got ", decimal(offset)))
        return new{T,R,S,L}(ref, step, len, offset)
    end
end

StepRangeLen{T,R,S}(ref, step, len::Integer, offset::Integer = 1) where {T,R,S} =
    StepRangeLen{T,R,S,promote_type(Int, typeof(len))}(ref, step, len, offset)
StepRangeLen{T}(ref::R, step::S, len::Integer, offset::Integer = 1) where {T,R,S} =
    StepRangeLen{T,R,S}(ref, step, len, offset)
StepRangeLen(ref, step, len::Integer, offset::Integer = 1) =
    StepRangeLen{typeof(ref + zero(step))}(ref, step, len, offset)
StepRangeLen(ref::TwicePrecision{T}, step::TwicePrecision{T}, len::Integer,
             offset::Integer = 1) where {T} =
    StepRangeLen{T}(ref, step, len, offset)

StepRangeLen(r::AbstractRange{T}) where {T} = StepRangeLen{T}(r)
StepRangeLen{T}(r::AbstractRange) where {T} = T <: IEEEFloat ?
    range_from(T(first(r)), T(step(r)), length(r)) :
        StepRangeLen(T(first(r)), T(step(r)), length(r))
StepRangeLen{T}(r::StepRangeLen{T}) where {T} = r
StepRangeLen{T,R,S,L}(r::AbstractRange) where {T,R,S,L} =
    StepRangeLen{T,R,S,L}(StepRangeLen{T}(r))
StepRangeLen{T,R,S,L}(r::StepRangeLen) where {T,R,S,L} =
    StepRangeLen{T,R,S,L}(convert(R, r.ref), convert(S, r.step), r.len, r.offset)

struct LinRange{T,L<:Integer} <: AbstractRange{T}
    start::T
    stop::T
    len::L
    lendiv::L
    function LinRange{T,L}(start, stop, len) where {T,L<:Integer}
        check_spacing(convert(T, start), convert(T, stop), len)
        if T <: Integer && len > 1 && !iszero(mod(stop - start, len - 1))
            throw_argument("LinRange{<:Integer} cannot have non-integer step")
        end
        return new{T,L}(start, stop, len, max(len - 1, 1))
    end
end

function check_spacing(start, stop, len::Integer)
    len > 1 || len == 0 || (len == 1 && start == stop) || throw_argument(string(
        "range(", start, ", stop=", stop, ", length=", len, "): ",
        len < 0 ? "negative length" : "endpoints differ"))
    return nothing
end

LinRange{T}(start, stop, len::Integer) where {T} =
    LinRange{T,promote_type(Int, typeof(len))}(start, stop, len)
LinRange(start, stop, len::Integer) = LinRange{typeof((stop - start) / len)}(start, stop, len)
LinRange(r::AbstractRange{T}) where {T} = LinRange{T}(r)
LinRange{T}(r::AbstractRange) where {T} = LinRange{T}(first(r), last(r), length(r))
LinRange{T,L}(r::AbstractRange) where {T,L} = LinRange{T,L}(first(r), last(r), length(r))

length(r::Union{StepRangeLen,LinRange}) = getfield(r, :len)
isempty(r::Union{StepRangeLen,LinRange}) = iszero(length(r))
first(r::StepRangeLen) = range_element(r, 1)
last(r::StepRangeLen) = range_element(r, r.len)
first(r::LinRange) = r.start
last(r::LinRange) = r.stop
step(r::LinRange) = (r.stop - r.start) / r.lendiv
step(r::StepRangeLen{T}) where {T} = T <: AbstractFloat ? T(r.step) : r.step
step(r::StepRangeLen{T,<:Any,<:TwicePrecision}) where {T} = T(r.step)

# The element at `i`, which may lie out of bounds.
range_element(r::StepRangeLen{T}, i::Integer) where {T} = T(r.ref + (i - r.offset) * r.step)

range_element(r::StepRangeLen{T,<:TwicePrecision,<:TwicePrecision}, i::Integer) where {T} =
    T(after_steps(r.ref, r.step, i - r.offset))

function after_steps(origin::TwicePrecision, step::TwicePrecision, steps::Integer)
    high, low = exact_sum(origin.hi, steps * step.hi)
    return high + (low + (steps * step.lo + origin.lo))
end
after_steps(origin::TwicePrecision{<:Complex}, step::TwicePrecision, steps::Integer) =
    Complex(after_steps(real(origin), real(step), steps),
            after_steps(imag(origin), imag(step), steps))

function range_element(r::LinRange{T}, i::Integer) where {T}
    t = (i - 1) / r.lendiv
    return T((1 - t) * r.start + t * r.stop)
end

iterate(r::Union{StepRangeLen,LinRange}, previous::Integer = zero(length(r))) =
    previous < length(r) ? (range_element(r, previous + one(previous)), previous + one(previous)) :
        nothing
