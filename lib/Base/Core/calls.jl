# What lowered calls and definitions need from Core.

function kwcall end

Typeof(x) = typeof(x)
Typeof(T::Type) = Type{T}

NamedTuple{names}(values::Tuple) where {names} =
    splatnew(NamedTuple{names,typeof(values)}, values)

struct Method
    name::Symbol
    sig::Type
end
