# `convert` where no particular kind of value is involved, and joins of types.

convert(::Type{T}, x::T) where {T} = x
convert(::Type{Any}, x) = x
convert(::Type{Union{}}, args...) =
    throw_argument("cannot convert a value to Union{} for assignment")

# A value that does not fit an optional type is converted to the rest of the union.
convert(::Type{T}, x::T) where {T>:Nothing} = x
convert(::Type{T}, x::T) where {T>:Missing} = x
convert(::Type{T}, x::T) where {T>:Union{Nothing,Missing}} = x
convert(::Type{T}, x) where {T>:Nothing} = convert(required_part(T, nothing), x)
convert(::Type{T}, x) where {T>:Missing} = convert(required_part(T, missing), x)
convert(::Type{T}, x) where {T>:Union{Nothing,Missing}} =
    convert(required_part(nonnothingtype(T), missing), x)

function required_part(::Type{T}, absent) where {T}
    R = type_subtract(T, typeof(absent))
    R === Union{} && error("cannot convert a value to ", repr(absent), " for assignment")
    return R
end

oftype(x, y) = y isa typeof(x) ? y : convert(typeof(x), y)::typeof(x)

typeintersect(A::Type, B::Type) = type_intersect(A, B)

typejoin() = Union{}
typejoin(T::Type) = T
typejoin(A::Type, B::Type) = type_join(A, B)
typejoin(A::Type, B::Type, others::Type...) = fold_tuple(typejoin, type_join(A, B), others)

typesplit(A::Type, B::Type) = type_subtract(A, B)
nonnothingtype(::Type{T}) where {T} = type_subtract(T, Nothing)
nonmissingtype(::Type{T}) where {T} = type_subtract(T, Missing)

# Like `typejoin`, but `Nothing` and `Missing` stay apart as members of a union.
function promote_typejoin(::Type{A}, ::Type{B}) where {A,B}
    A === B && return A
    absent = Union{Nothing,Missing}
    return Union{A,B,type_join(type_subtract(A, absent), type_subtract(B, absent))}
end

# The element type of an array that has received values of every type in `T`.
function promote_typejoin_union(::Type{T}) where {T}
    T isa UnionAll && return Any
    if T isa Union
        joined = Union{}
        for member in union_members(T)
            joined = promote_typejoin(joined, promote_typejoin_union(member))
        end
        return joined
    end
    (T <: Tuple && T !== Union{} && !type_isconcrete(T)) || return T
    return Tuple{map(join_union_members, type_parameters(T))...}
end

join_union_members(T) = T
join_union_members(U::Union) = typejoin(union_members(U)...)

promote_typeof(x) = typeof(x)
promote_typeof(x, xs...) = fold_tuple(promote_with_typeof, typeof(x), xs)
promote_with_typeof(::Type{T}, x) where {T} = promote_type(T, typeof(x))
