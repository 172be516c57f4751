# The bits of a value, as a value of another type.

function reinterpret(::Type{T}, x) where {T}
    type_isprimitive(T) && type_isprimitive(typeof(x)) && return bitcast(T, x)
    isbitstype(T) || throw_argument("Target type for `reinterpret` must be isbits")
    isbits(x) || throw_argument("Source type for `reinterpret` must be isbits")
    is_packed(T) && is_packed(typeof(x)) || unsupported("reinterpret of a value with padding")
    sizeof(T) == sizeof(x) || throw_argument(
        "Packed sizes of types $T and $(typeof(x)) do not match; got $(sizeof(T)) and " *
        "$(sizeof(x)), respectively.")
    return array_get(array_reinterpret(T, array_of(typeof(x), x)), 1)
end

function is_packed(::Type{T}) where {T}
    type_isprimitive(T) && return true
    fields = fieldtypes(T)
    return !isempty(fields) && all(is_packed, fields) && sum(sizeof, fields) == sizeof(T)
end
