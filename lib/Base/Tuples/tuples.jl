# Building and indexing tuples.
#
# Short tuples are handled by recursion on their tail, which inference follows element by
# element. Longer ones are handled by loops, which take linear time and no stack.

const UNROLLED_LENGTH = 32
is_long(t) = slt_int(UNROLLED_LENGTH, nfields(t))

length(t::Tuple) = nfields(t)
isempty(t::Tuple) = nfields(t) === 0
firstindex(::Tuple) = 1
lastindex(t::Tuple) = nfields(t)
size(t::Tuple, d::Integer) = d == 1 ? length(t) : throw_argument("invalid tuple dimension $d")
axes(t::Tuple) = (OneTo(length(t)),)
keys(t::Tuple) = OneTo(length(t))
keys(t::Tuple, others::Tuple...) = OneTo(max(length(t), map(length, others)...))
prevind(::Tuple, i::Integer) = Int(i) - 1
nextind(::Tuple, i::Integer) = Int(i) + 1
empty(::Tuple) = ()

iterate(t::Tuple) = nfields(t) === 0 ? nothing : (getfield(t, 1), 2)
iterate(t::Tuple, i::Int) =
    ult_int(sub_int(i, 1), nfields(t)) ? (getfield(t, i), add_int(i, 1)) : nothing

getindex(t::Tuple, i::Int) = getfield(t, i)
getindex(t::Tuple, i::Real) = getfield(t, convert(Int, i))
getindex(t::Tuple, i::CartesianIndex{1}) = getfield(t, i[1])
getindex(t::Tuple, ::Colon) = t
getindex(t::Tuple, indices::AbstractVector) = ((t[i] for i in indices)...,)
function getindex(t::Tuple, mask::AbstractVector{Bool})
    length(mask) == length(t) || throw_bounds(t, mask)
    return t[findall(mask)]
end
getindex(t::Tuple, r::UnitRange{Int}) = tuple_slice(t, getfield(r, :start), getfield(r, :stop))

get(t::Tuple, i::Integer, default) = 1 <= i <= length(t) ? t[i] : default
get(default::Callable, t::Tuple, i::Integer) = 1 <= i <= length(t) ? t[i] : default()

first(t::Tuple) = isempty(t) ? throw_argument("tuple must be non-empty") : getfield(t, 1)

tail(t::Tuple) = without_first(t...)
tail(::Tuple{}) = throw_argument("Cannot call tail on an empty tuple.")
without_first(_, others...) = others

front(t::Tuple) = tabulate(getfield, t, 0, nfields(t) - 1)
front(::Tuple{}) = throw_argument("Cannot call front on an empty tuple.")

tuple_slice(t::Tuple, start::Int, stop::Int) = tabulate(getfield, t, start - 1, stop - start + 1)

reverse(t::Tuple) = tabulate(field_from_end, t, 0, nfields(t))
field_from_end(t::Tuple, i::Int) = getfield(t, nfields(t) + 1 - i)

function setindex(t::Tuple, x, i::Integer)
    1 <= i <= length(t) || throw_bounds(t, i)
    return (tuple_slice(t, 1, i - 1)..., x, tuple_slice(t, i + 1, length(t))...)
end

# `(f(x, k + 1), ..., f(x, k + n))`. It does not recur, so constants survive inference.
function tabulate(f, x, k::Int, n::Int)
    n <= 8 && return tabulate_few(f, x, k, n)
    n > UNROLLED_LENGTH && return ((f(x, k + i) for i in 1:n)...,)
    return (tabulate_few(f, x, k, 8)..., tabulate_few(f, x, k + 8, n - 8)...,
            tabulate_few(f, x, k + 16, n - 16)..., tabulate_few(f, x, k + 24, n - 24)...)
end

# At most eight elements, even if `n` is larger.
function tabulate_few(f, x, k::Int, n::Int)
    n <= 0 && return ()
    a = f(x, k + 1)
    n === 1 && return (a,)
    b = f(x, k + 2)
    n === 2 && return (a, b)
    c = f(x, k + 3)
    n === 3 && return (a, b, c)
    d = f(x, k + 4)
    n === 4 && return (a, b, c, d)
    e = f(x, k + 5)
    n === 5 && return (a, b, c, d, e)
    g = f(x, k + 6)
    n === 6 && return (a, b, c, d, e, g)
    h = f(x, k + 7)
    n === 7 && return (a, b, c, d, e, g, h)
    return (a, b, c, d, e, g, h, f(x, k + 8))
end

function ntuple(f, n::Integer)
    n == 1 && return (f(1),)
    n == 2 && return (f(1), f(2))
    n == 3 && return (f(1), f(2), f(3))
    n < 0 && throw_argument("tuple length should be ≥ 0, got $n")
    return tabulate(call_on, f, 0, Int(n))
end
ntuple(f, ::Val{N}) where {N} = ntuple(f, N::Int)
call_on(f, x) = f(x)

eltype(::Tuple{}) = Union{}
eltype(::Tuple{T,Vararg{T}}) where {T} = T
eltype(T::Type{<:Tuple}) = joined_element_type(T)

function joined_element_type(T::Type)
    joined = Union{}
    for member in union_members(unwrap_unionall(T)), P in type_parameters(member)
        element = unwrapva(P)
        while element isa TypeVar
            element = typevar_upper(element)
        end
        joined = promote_typejoin(joined, rewrap_unionall(element, T))
    end
    return joined
end

tuple_type_head(T::Type) = fieldtype(T, 1)
function tuple_type_tail(T::Type)
    parameters = type_parameters(unwrap_unionall(T))
    isvarargtype(parameters[1]) && return T
    return rewrap_unionall(Tuple{tail(parameters)...}, T)
end

convert(::Type{T}, t::T) where {T<:Tuple} = t
function convert(::Type{T}, t::Tuple) where {T<:Tuple}
    admits_length(T, nfields(t)) || throw(MethodError(convert, (T, t)))
    n = type_fieldcount(T) < 0 ? nfields(t) : type_fieldcount(T)
    return ntuple(i -> convert(fieldtype(T, i), getfield(t, i)), n)::T
end

admits_length(T::Type, n::Int) =
    type_fieldcount(T) === n || type_intersect(T, NTuple{n,Any}) !== Union{}

(::Type{T})(t::Tuple) where {T<:Tuple} = t isa T ? t : convert(T, t)
function (::Type{T})(itr) where {T<:Tuple}
    n = type_fieldcount(T)
    n < 0 && return convert(T, (itr...,))
    items = (Iterators.take(itr, n)...,)
    length(items) < n && throw_argument(
        "too few elements for tuple type $(Tuple{fieldtypes(T)[length(items)+1:end]...})")
    return convert(T, items)::T
end
