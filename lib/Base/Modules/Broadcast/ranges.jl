# Broadcasts of ranges whose results are ranges.

broadcasted(::DefaultArrayStyle{1}, ::typeof(+), r::AbstractRange) = r
broadcasted(::DefaultArrayStyle{1}, ::typeof(-), r::AbstractRange) = -r

broadcasted(::DefaultArrayStyle{1}, ::typeof(+), r::AbstractRange, x::Number) = shift_range(r, x)
broadcasted(::DefaultArrayStyle{1}, ::typeof(+), x::Number, r::AbstractRange) = shift_range(r, x)
broadcasted(::DefaultArrayStyle{1}, ::typeof(-), r::AbstractRange, x::Number) = lowered_range(r, x)
broadcasted(::DefaultArrayStyle{1}, ::typeof(-), x::Number, r::AbstractRange) = mirrored_range(x, r)

broadcasted(::DefaultArrayStyle{1}, ::typeof(+), r::AbstractRange, s::AbstractRange) = r + s
broadcasted(::DefaultArrayStyle{1}, ::typeof(-), r::AbstractRange, s::AbstractRange) = r - s

broadcasted(::DefaultArrayStyle{1}, ::typeof(*), r::AbstractRange, x::Number) = r * x
broadcasted(::DefaultArrayStyle{1}, ::typeof(*), x::Number, r::AbstractRange) = x * r
broadcasted(::DefaultArrayStyle{1}, ::typeof(/), r::AbstractRange, x::Number) = r / x
broadcasted(::DefaultArrayStyle{1}, ::typeof(\), x::Number, r::AbstractRange) = r / x

broadcasted(::DefaultArrayStyle{1}, ::typeof(big), r::UnitRange) = big(first(r)):big(last(r))
broadcasted(::DefaultArrayStyle{1}, ::typeof(big), r::StepRange) =
    big(first(r)):big(step(r)):big(last(r))

# `r .- x` and `x .- r`. An unsigned `x` has no negative to add.
function lowered_range(r::AbstractRange, x::Number)
    r isa AbstractUnitRange && x isa Integer && return (first(r) - x):(last(r) - x)
    r isa AbstractUnitRange && x isa Real && return range_from(first(r) - x, nothing, length(r))
    r isa LinRange && return LinRange(r.start - x, r.stop - x, r.len)
    r isa StepRangeLen || return range_from(first(r) - x, step(r), length(r))
    return StepRangeLen{typeof(first(r) - x)}(r.ref - x, r.step, r.len, r.offset)
end

function mirrored_range(x::Number, r::AbstractRange)
    r isa LinRange && return LinRange(x - r.start, x - r.stop, r.len)
    r isa StepRangeLen || return range_from(x - first(r), negated_step(step(r)), length(r))
    return StepRangeLen{typeof(x - first(r))}(x - r.ref, negated_step(r.step), r.len, r.offset)
end

broadcasted(::typeof(+), c::CartesianIndices{N}, by::CartesianIndex{N}) where {N} =
    CartesianIndices(map(shift_range, c.indices, by.I))
broadcasted(::typeof(+), by::CartesianIndex{N}, c::CartesianIndices{N}) where {N} =
    CartesianIndices(map(shift_range, c.indices, by.I))
broadcasted(::typeof(-), c::CartesianIndices{N}, by::CartesianIndex{N}) where {N} =
    CartesianIndices(map(lowered_range, c.indices, by.I))
