# What all ranges do as vectors, without visiting their elements.

size(r::AbstractRange) = (length(r),)
axes(r::AbstractRange) = (OneTo(length(r)),)
IndexStyle(::Type{<:AbstractRange}) = IndexLinear()
copy(r::AbstractRange) = r
convert(::Type{T}, r::AbstractRange) where {T<:AbstractRange} = r isa T ? r : T(r)::T

function collect(r::AbstractRange{T}) where {T}
    elements = array_new(Array{T,1}, Int(length(r)))
    i = 0
    for x in r
        i = add_int(i, 1)
        array_set!(elements, x, i)
    end
    return elements
end

range_element(r::AbstractRange{T}, i::Integer) where {T} =
    convert(T, first(r) + (i - one(i)) * step(r))
range_element(r::OrdinalRange{T,<:BitInteger}, i::Integer) where {T<:BitInteger} =
    (first(r) + (i - one(i)) * step(r)) % T

function getindex(r::AbstractRange, i::Integer)
    i isa Bool && throw_argument(string("invalid index: ", i, " of type Bool"))
    1 <= i <= length(r) || throw_bounds(r, i)
    return range_element(r, i)
end

getindex(r::AbstractRange, ::Colon) = r

function getindex(r::AbstractRange, indices::OrdinalRange{<:Integer})
    eltype(indices) === Bool && unsupported("indexing a range by a range of Bool")
    isempty(indices) || (1 <= first(indices) <= length(r) && 1 <= last(indices) <= length(r)) ||
        throw_bounds(r, (indices,))
    return subrange(r, indices)
end

subrange(r::AbstractUnitRange, indices::AbstractUnitRange) =
    range_element(r, first(indices)):range_element(r, first(indices) + length(indices) - 1)
subrange(::OneTo{T}, indices::OneTo) where {T} = OneTo{T}(indices.stop)

function subrange(r::AbstractRange, indices::OrdinalRange)
    start = range_element(r, first(indices))
    by = step(r) * step(indices)
    return StepRange(start, by, oftype(start, start + (length(indices) - 1) * by))
end

subrange(r::LinRange{T}, indices::OrdinalRange) where {T} =
    LinRange{T}(range_element(r, first(indices)), range_element(r, last(indices)), length(indices))

function subrange(r::StepRangeLen{T}, indices::OrdinalRange) where {T}
    len = length(indices)
    # The new origin is the chosen element that is nearest to the old one.
    offset = clamp(round(Int, (r.offset - first(indices)) / step(indices)) + 1, 1, max(len, 1))
    distance = first(indices) + (offset - 1) * step(indices) - r.offset
    origin = distance == 0 ? r.ref : r.ref + distance * r.step
    by = step(indices) == 1 ? r.step : split_for_steps(r.step * step(indices), len)
    return StepRangeLen{T}(oftype(r.ref, origin), by, len, offset)
end

reverse(r::OrdinalRange) = (:)(last(r), negated_step(step(r)), first(r))
reverse(r::LinRange{T}) where {T} = LinRange{T}(r.stop, r.start, r.len)
function reverse(r::StepRangeLen{T}) where {T}
    isempty(r) && return StepRangeLen{T}(oftype(r.ref, r.ref - r.step), -r.step, r.len, r.offset)
    return StepRangeLen{T}(r.ref, negated_step(r.step), r.len, r.len - r.offset + 1)
end

negated_step(step) = -step
negated_step(step::Unsigned) = -signed(step)

function in(x::Real, r::AbstractRange{<:Real})
    (isempty(r) || !isfinite(x)) && return false
    iszero(step(r)) && return x == first(r)
    position = round((x - first(r)) / step(r)) + 1
    return 1 <= position <= length(r) && range_element(r, Int(position)) == x
end

in(x::Real, r::AbstractRange{<:Integer}) = isinteger(x) && is_on_grid(x, r)
in(c::AbstractChar, r::AbstractRange{<:AbstractChar}) = is_on_grid(c, r)

function is_on_grid(x, r::AbstractRange{T}) where {T}
    isempty(r) && return false
    low, high = minmax(first(r), last(r))
    low <= x <= high || return false
    return low == high || iszero(step_remainder(low, convert(T, x), step(r)))
end

function ==(r::AbstractRange, s::AbstractRange)
    length(r) == length(s) || return false
    isempty(r) && return true
    r isa OrdinalRange && s isa OrdinalRange && return first(r) == first(s) && last(r) == last(s)
    for (x, y) in zip(r, s)
        x == y || return false
    end
    return true
end

minimum(r::AbstractRange) = isempty(r) ? throw_empty_range() : min(first(r), last(r))
maximum(r::AbstractRange) = isempty(r) ? throw_empty_range() : max(first(r), last(r))
extrema(r::AbstractRange) = (minimum(r), maximum(r))
argmin(r::AbstractRange) =
    isempty(r) ? throw_empty_range() : first(r) <= last(r) ? firstindex(r) : lastindex(r)
argmax(r::AbstractRange) =
    isempty(r) ? throw_empty_range() : first(r) >= last(r) ? firstindex(r) : lastindex(r)
throw_empty_range() = throw_argument("range must be non-empty")

issorted(r::AbstractRange) = length(r) <= 1 || step(r) >= zero(step(r))
sort(r::AbstractUnitRange) = r
sort!(r::AbstractUnitRange) = r
sort(r::AbstractRange) = issorted(r) ? r : reverse(r)

function sum(r::AbstractRange{<:Real})
    n = length(r)
    # One of the two factors is even; halving it first avoids an early overflow.
    return n * first(r) +
        (iseven(n) ? (step(r) * (n - 1)) * (n >> 1) : (step(r) * n) * ((n - 1) >> 1))
end

function sum(r::StepRangeLen{T}) where {T<:IEEEFloat}
    isempty(r) && return zero(T)
    middle = (r.len + 1) / 2 - r.offset
    return T((r.ref + r.step * middle) * r.len)
end

-(r::OrdinalRange) = range_from(-first(r), negated_step(step(r)), length(r))
-(r::StepRangeLen{T}) where {T} = StepRangeLen{T}(-r.ref, -r.step, r.len, r.offset)
-(r::LinRange{T}) where {T} = LinRange{T}(-r.start, -r.stop, r.len)
-(r::AbstractRange, s::AbstractRange) = r + -s

function +(r::AbstractRange, s::AbstractRange)
    length(r) == length(s) || throw_mismatch(string_concat(
        "argument dimensions must match: length of r1 is ", decimal(length(r)),
        ", length of r2 is ", decimal(length(s))))
    return add_ranges(r, s)
end

add_ranges(r::AbstractRange, s::AbstractRange) = r isa LinRange || s isa LinRange ?
    LinRange(first(r) + first(s), last(r) + last(s), length(r)) :
    r isa OrdinalRange && s isa OrdinalRange ?
    StepRangeLen(first(r) + first(s), step(r) + step(s), length(r)) : add_ranges(promote(r, s)...)

function add_ranges(r::StepRangeLen, s::StepRangeLen)
    T = promote_type(eltype(r), eltype(s))
    origin = r.ref + (s.ref + s.step * (r.offset - s.offset))
    return StepRangeLen{T}(origin, split_for_steps(r.step + s.step, r.len), r.len, r.offset)
end

# The ranges that `r .+ x`, `r .* x` and `r ./ x` give.
shift_range(r::AbstractUnitRange, x::Integer) = (first(r) + x):(last(r) + x)
shift_range(r::AbstractUnitRange, x::Real) = range_from(first(r) + x, nothing, length(r))
shift_range(r::AbstractRange, x::Number) = range_from(first(r) + x, step(r), length(r))
shift_range(r::LinRange, x::Number) = LinRange(r.start + x, r.stop + x, r.len)
shift_range(r::StepRangeLen{T}, x::Number) where {T} =
    StepRangeLen{typeof(first(r) + x)}(r.ref + x, r.step, r.len, r.offset)

scale_range(op, r::AbstractRange, x::Number) =
    x isa AbstractFloat || op === (/) ? range_from(op(first(r), x), op(step(r), x), length(r)) :
    StepRangeLen(op(first(r), x), op(step(r), x), length(r))
scale_range(op, r::LinRange, x::Number) = LinRange(op(r.start, x), op(r.stop, x), r.len)
scale_range(op, r::StepRangeLen, x::Number) = StepRangeLen{typeof(op(first(r), x))}(
    op(r.ref, x), split_for_steps(op(r.step, x), r.len), r.len, r.offset)

*(r::AbstractRange, x::Number) = scale_range(*, r, x)
*(x::Number, r::AbstractRange) = scale_range(*, r, x)
/(r::AbstractRange, x::Number) = scale_range(/, r, x)

issubset(r::AbstractUnitRange{<:Integer}, s::AbstractUnitRange{<:Integer}) =
    isempty(r) || (first(s) <= first(r) && last(r) <= last(s))
intersect(r::OneTo, s::OneTo) = OneTo(min(r.stop, s.stop))
intersect(r::AbstractUnitRange{<:Integer}, s::AbstractUnitRange{<:Integer}) =
    max(first(r), first(s)):min(last(r), last(s))

function intersect(r::OrdinalRange{<:Integer}, s::OrdinalRange{<:Integer})
    by = flipsign(lcm(step(r), step(s)), step(r))
    if !isempty(r) && !isempty(s)
        low, high = max(minimum(r), minimum(s)), min(maximum(r), maximum(s))
        divisor, factor, _ = gcdx(step(r), step(s))
        gap = first(s) - first(r)
        if iszero(rem(gap, divisor))
            shared = first(r) + step(r) * factor * div(gap, divisor)
            low += mod(shared - low, abs(by))
            high -= mod(high - shared, abs(by))
            return by > 0 ? (low:by:high) : (high:by:low)
        end
    end
    return range_from(first(r), by, 0)
end

promote_rule(::Type{UnitRange{T}}, ::Type{UnitRange{S}}) where {T,S} =
    promote_containers(T, S, UnitRange{T}, UnitRange{S})
promote_rule(::Type{UnitRange{T}}, ::Type{OneTo{S}}) where {T,S} = UnitRange{promote_type(T, S)}
promote_rule(::Type{OneTo{T}}, ::Type{OneTo{S}}) where {T,S} = OneTo{promote_type(T, S)}
promote_rule(::Type{StepRange{T,S}}, ::Type{<:OrdinalRange{U,V}}) where {T,S,U,V} =
    StepRange{promote_type(T, U),promote_type(S, V)}
promote_rule(::Type{StepRangeLen{T,R,S,L}}, ::Type{<:OrdinalRange{U}}) where {T,R,S,L,U} =
    promote_type(T, U) === T ? StepRangeLen{T,R,S,L} : Union{}
promote_rule(::Type{LinRange{T,L}}, ::Type{<:AbstractRange{U}}) where {T,L,U} =
    LinRange{promote_type(T, U),L}

# Converting the elements of a range gives a range.
map(::Type{T}, r::UnitRange) where {T<:Real} = T(first(r)):T(last(r))
map(::Type{T}, r::StepRange) where {T<:Real} = T(first(r)):T(step(r)):T(last(r))
map(::Type{T}, r::LinRange) where {T<:AbstractFloat} = LinRange(T(first(r)), T(last(r)), length(r))
map(::Type{T}, r::StepRangeLen) where {T<:AbstractFloat} =
    eltype(r) === T ? r : unsupported("mapping a range of floats to another precision")
