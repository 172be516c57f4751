# `range`, which takes any three of start, step, stop and length.

range(; start = nothing, stop = nothing, length::Union{Integer,Nothing} = nothing, step = nothing) =
    range_given(start, step, stop, length)
range(start, stop; length::Union{Integer,Nothing} = nothing, step = nothing) =
    range_given(start, step, stop, length)
range(start, stop, length::Integer) = range_between(start, stop, length)

range(start; stop = nothing, length::Union{Integer,Nothing} = nothing, step = nothing) =
    range_given(start, step, stop, length)

function range_given(start, step, stop, len)
    if len === nothing
        if stop !== nothing
            start !== nothing && return step === nothing ? (start:stop) : (start:step:stop)
            step === nothing && return stop isa Integer ? OneTo(stop) : (oneunit(stop):stop)
        end
    elseif start === nothing
        stop !== nothing && return range_until(stop, step, len)
        step === nothing && return OneTo(len)
    elseif stop === nothing
        return range_from(start, step, len)
    elseif step === nothing
        return range_between(start, stop, len)
    end
    throw_range_arguments(start, step, stop, len)
end

function throw_range_arguments(start, step, stop, len)
    advice = len !== nothing && stop !== nothing ?
        "Try specifying only three arguments" : "Try specifying more arguments."
    throw_argument(string("Cannot construct range from arguments:\nstart = ", start, "\nstep = ",
                          step, "\nstop = ", stop, "\nlength = ", len, "\n", advice, "\n"))
end

function range_from(start, ::Nothing, len::Integer)
    stop = start + (len - oneunit(len))
    stop isa Signed && return UnitRange(oftype(stop, start), stop)
    return StepRangeLen{typeof(stop)}(start, oneunit(start - start), len)
end

function range_from(start, step, len::Integer)
    if start isa Real && step isa Real && promote_type(typeof(start), typeof(step)) <: IEEEFloat
        return range_from(promote(start, step)..., len)
    end
    stop = start + step * (len - oneunit(len))
    stop isa Signed && return StepRange{typeof(stop),typeof(step)}(start, step, stop)
    return StepRangeLen{typeof(stop)}(start, step, len)
end

function range_until(stop, ::Nothing, len::Integer)
    stop isa AbstractFloat && return range_until(stop, one(stop), len)
    return range_from(stop - (len - oneunit(len)), nothing, len)
end
range_until(stop, step, len::Integer) = reverse(range_from(stop, -step, len))

range_between(start, stop, len::Integer) = typeof(start) === typeof(stop) ?
    LinRange(start, stop, len) : range_between(promote(start, stop)..., len)
