# The small types of Core.

const NTuple{N,T} = Tuple{Vararg{T,N}}
const Cvoid = Nothing

abstract type IO end

struct UndefInitializer end
const undef = UndefInitializer()

struct Pair{A,B}
    first::A
    second::B
end

# What `T.parameters` gives. It is immutable, so that reflection on a known type folds.
struct SimpleVector
    items::Tuple
end
svec(items...) = SimpleVector(items)

Nothing() = nothing

TypeVar(name::Symbol) = _typevar(name, Union{}, Any)
TypeVar(name::Symbol, upper) = _typevar(name, Union{}, upper)
TypeVar(name::Symbol, lower, upper) = _typevar(name, lower, upper)
UnionAll(var::TypeVar, body) = _unionall(var, body)

Module(name::Symbol = :anonymous, standard::Bool = true) = module_new(name, not_int(standard))

struct VecElement{T}
    value::T
    VecElement{T}(value) where {T} = new{T}(value)
end
VecElement(value::T) where {T} = VecElement{T}(value)
