# A copy that shares nothing mutable with the original, and has the same sharing within.

deepcopy(x) = isbits(x) ? x : deepcopy_internal(x, IdDict{Any,Any}())::typeof(x)

deepcopy_internal(x::Union{Symbol,String,Type,TypeName,TypeVar}, copies::IdDict) = x
deepcopy_internal(::Module, copies::IdDict) = error("deepcopy of Modules not supported")
deepcopy_internal(t::Tuple, copies::IdDict) = map(x -> deepcopy_internal(x, copies), t)

function deepcopy_internal(a::Array{T}, copies::IdDict) where {T}
    haskey(copies, a) && return copies[a]::typeof(a)
    result = copies[a] = copy(a)
    isbitstype(T) && return result
    for i in 1:length(a)
        isassigned(a, i) && array_set!(result, deepcopy_internal(a[i], copies), i)
    end
    return result
end

function deepcopy_internal(x, copies::IdDict)
    (isbits(x) || nfields(x) == 0 && !ismutable(x)) && return x
    ismutable(x) && return deepcopy_mutable(x, copies)
    fields = Any[deepcopy_internal(getfield(x, i), copies) for i in 1:defined_prefix(x)]
    return new(typeof(x), fields...)
end

# The copy is recorded before its fields are visited, since they may lead back to it. A
# constant field cannot be set afterwards, so it is copied first.
function deepcopy_mutable(x::T, copies::IdDict) where {T}
    haskey(copies, x) && return copies[x]::T
    fields = Any[isconst(T, i) ? deepcopy_internal(getfield(x, i), copies) : getfield(x, i)
                 for i in 1:defined_prefix(x)]
    haskey(copies, x) && return copies[x]::T
    result = copies[x] = new(T, fields...)
    for i in 1:nfields(x)
        isdefined(x, i) && !isconst(T, i) &&
            setfield!(result, i, deepcopy_internal(getfield(x, i), copies))
    end
    return result
end

function defined_prefix(x)
    n = 0
    while n < nfields(x) && isdefined(x, n + 1)
        n += 1
    end
    return n
end
