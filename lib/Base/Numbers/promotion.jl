# Promotion: finding one type for several values, and converting them to it.

promote_type() = Union{}
promote_type(T) = T
promote_type(T, S, U, rest...) = promote_type(T, promote_type(S, U, rest...))

function promote_type(::Type{T}, ::Type{S}) where {T,S}
    (T === S || S === Union{}) && return T
    T === Union{} && return S
    # A rule needs to be written in one order only.
    forward = promote_rule(T, S)
    backward = promote_rule(S, T)
    forward === Union{} && backward === Union{} && return typejoin(T, S)
    return promote_type(forward, backward)
end

promote_rule(::Type, ::Type) = Union{}
promote_rule(::Type{Bool}, ::Type{T}) where {T<:Number} = T
promote_rule(::Type{T}, ::Type{S}) where {T<:IEEEFloat,S<:BitInteger} = T

function promote_rule(::Type{T}, ::Type{S}) where {T<:BitInteger,S<:BitInteger}
    Core.sizeof(T) === Core.sizeof(S) && return T <: Unsigned ? T : S
    return slt_int(Core.sizeof(S), Core.sizeof(T)) ? T : S
end

promote_rule(::Type{T}, ::Type{S}) where {T<:IEEEFloat,S<:IEEEFloat} =
    slt_int(Core.sizeof(S), Core.sizeof(T)) ? T : S

promote_rule(::Type{Any}, ::Type) = Any
promote_rule(T::Type{>:Nothing}, S::Type) = promote_around(Nothing, T, S)
promote_rule(T::Type{>:Missing}, S::Type) = promote_around(Missing, T, S)
promote_rule(T::Type{>:Union{Nothing,Missing}}, S::Type) =
    promote_around(Union{Nothing,Missing}, T, S)

# Promotes what `T` and `S` hold besides the placeholder type `P`.
function promote_around(::Type{P}, ::Type{T}, ::Type{S}) where {P,T,S}
    rest = type_subtract(T, P)
    P <: rest && return Any
    return Union{P,promote_type(rest, type_subtract(S, P))}
end

promote_rule(::Type{Array{T,N}}, ::Type{Array{S,N}}) where {T,S,N} =
    promote_containers(T, S, Array{T,N}, Array{S,N})

# Of two containers, the one whose element type is the promoted one, if either is.
function promote_containers(::Type{T}, ::Type{S}, ::Type{A}, ::Type{B}) where {T,S,A,B}
    element = promote_type(T, S)
    return element === T ? A : element === S ? B : typejoin(A, B)
end

promote() = ()
promote(x) = (x,)

function promote(x::T, y::S) where {T,S}
    T === S && return (x, y)
    R = promote_type(T, S)
    a = convert(R, x)
    b = convert(R, y)
    typeof(a) === T && typeof(b) === S && throw_promotion((T, S))
    return (a, b)
end

function promote(x, y, z, rest...)
    given = (x, y, z, rest...)
    R = promote_typeof(given...)
    promoted = map(Fix1(convert, R), given)
    if typeof(promoted) === typeof(given) && !(given isa Tuple{Vararg{typeof(x)}})
        throw_promotion(type_parameters(typeof(given)))
    end
    return promoted
end

function throw_promotion(types::Tuple)
    text = type_spell(getfield(types, 1))
    i = 2
    while sle_int(i, nfields(types))
        joint = i === nfields(types) ? " and " : ", "
        text = string_concat(text, joint, type_spell(getfield(types, i)))
        i = add_int(i, 1)
    end
    text = string_concat("promotion of types ", text, " failed to change any arguments")
    throw(ErrorException(text))
end
