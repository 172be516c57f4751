# Named tuples. The names and field types of a result are computed from types alone, by
# calls that inference evaluates, so its type is exact whatever is known of the values.

const NO_FIELDS = splatnew(NamedTuple{(),Tuple{}}, ())

NamedTuple() = NO_FIELDS
NamedTuple(itr) = merge(NamedTuple(), itr)
NamedTuple{names}(itr) where {names} = NamedTuple{names}(Tuple(itr))
NamedTuple{names}(nt::NamedTuple) where {names} =
    splatnew(selected_type(typeof(nt), names), map(Fix1(getfield, nt), names))

function NamedTuple{names,T}(values::Tuple) where {names,T<:Tuple}
    length(values) == length(names) ||
        throw_argument("Wrong number of arguments to named tuple constructor.")
    return splatnew(NamedTuple{names,T}, convert(T, values))
end
NamedTuple{names,T}(itr) where {names,T<:Tuple} = NamedTuple{names,T}(T(itr))
NamedTuple{names,T}(nt::NamedTuple) where {names,T<:Tuple} =
    NamedTuple{names,T}(map(Fix1(getfield, nt), names))

selected_type(::Type{T}, names::Tuple) where {T} =
    NamedTuple{names,Tuple{map(Fix1(fieldtype, T), names)...}}

convert(::Type{NT}, nt::NT) where {names,T<:Tuple,NT<:NamedTuple{names,T}} = nt
convert(::Type{NT}, nt::NamedTuple{names}) where {names,T<:Tuple,NT<:NamedTuple{names,T}} =
    NamedTuple{names,T}(values(nt))

values(nt::NamedTuple{names,T}) where {names,T} = tabulate(getfield, nt, 0, nfields(nt))::T
keys(::NamedTuple{names}) where {names} = names::Tuple{Vararg{Symbol}}
length(nt::NamedTuple) = nfields(nt)
isempty(nt::NamedTuple) = nfields(nt) === 0
empty(::NamedTuple) = NamedTuple()
firstindex(::NamedTuple) = 1
lastindex(nt::NamedTuple) = nfields(nt)
prevind(::NamedTuple, i::Integer) = Int(i) - 1
nextind(::NamedTuple, i::Integer) = Int(i) + 1
eltype(T::Type{<:NamedTuple}) = T isa DataType ? eltype(type_parameters(T)[2]) : Any

keytype(::Union{NamedTuple,Type{<:NamedTuple}}) = Symbol
valtype(nt::Union{NamedTuple,Type{<:NamedTuple}}) = eltype(nt)
iterate(nt::NamedTuple, i::Int = 1) = 1 <= i <= nfields(nt) ? (getfield(nt, i), i + 1) : nothing
first(nt::NamedTuple) = nt[1]

getindex(nt::NamedTuple, i::Int) = getfield(nt, i)
getindex(nt::NamedTuple, name::Symbol) = getfield(nt, name)
getindex(nt::NamedTuple, ::Colon) = nt
getindex(nt::NamedTuple, names::Tuple{Vararg{Symbol}}) = NamedTuple{names}(nt)
getindex(nt::NamedTuple, names::AbstractVector{Symbol}) = NamedTuple{Tuple(names)}(nt)

haskey(nt::NamedTuple, key::Union{Integer,Symbol}) = isdefined(nt, key)
get(nt::NamedTuple, key::Union{Integer,Symbol}, default) =
    isdefined(nt, key) ? getfield(nt, key) : default
get(default::Callable, nt::NamedTuple, key::Union{Integer,Symbol}) =
    isdefined(nt, key) ? getfield(nt, key) : default()

setindex(nt::NamedTuple, x, name::Symbol) = merge(nt, NamedTuple{(name,)}((x,)))
tail(nt::NamedTuple{names}) where {names} = NamedTuple{tail(names)}(nt)
front(nt::NamedTuple{names}) where {names} = NamedTuple{front(names)}(nt)
reverse(nt::NamedTuple{names}) where {names} = NamedTuple{reverse(names)}(reverse(values(nt)))

==(a::NamedTuple, b::NamedTuple) = keys(a) === keys(b) && values(a) == values(b)
isequal(a::NamedTuple, b::NamedTuple) = keys(a) === keys(b) && isequal(values(a), values(b))
isless(a::NamedTuple{names}, b::NamedTuple{names}) where {names} = isless(values(a), values(b))
<(a::NamedTuple{names}, b::NamedTuple{names}) where {names} = values(a) < values(b)
hash(nt::NamedTuple, h::UInt) = xor(objectid(keys(nt)), hash(values(nt), h))

function map(f, nt::NamedTuple{names}, others::NamedTuple...) where {names}
    all(other -> keys(other) === names, others) ||
        throw_argument("Named tuple names do not match.")
    return NamedTuple{names}(map(f, values(nt), map(values, others)...))
end

merge(nt::NamedTuple) = nt
merge(a::NamedTuple, b::NamedTuple, others::NamedTuple...) = fold_tuple(merge, merge(a, b), others)
merge(nt::NamedTuple, keywords::Pairs{<:Any,<:Any,<:Any,<:NamedTuple}) = merge(nt, values(keywords))

function merge(a::NamedTuple{left}, b::NamedTuple{right}) where {left,right}
    nfields(a) === 0 && return b
    nfields(b) === 0 && return a
    names = (left..., names_not_in(right, left)...)
    fields = map(name -> isdefined(b, name) ? getfield(b, name) : getfield(a, name), names)
    return splatnew(merged_type(typeof(a), typeof(b), names), fields)
end

function merged_type(::Type{A}, ::Type{B}, names::Tuple) where {A,B}
    types = map(name -> fieldtype(type_fieldindex(B, name) > 0 ? B : A, name), names)
    return NamedTuple{names,Tuple{types...}}
end

function merge(nt::NamedTuple, itr)
    names, fields = Symbol[], []
    for (key, value) in itr
        name = key::Symbol
        i = findfirst(Fix2(===, name), names)
        if i === nothing
            push!(names, name)
            push!(fields, value)
        else
            fields[i] = value
        end
    end
    return merge(nt, NamedTuple{array_to_tuple(names)}(array_to_tuple(fields)))
end

function names_not_in(names::Tuple, excluded::Tuple)
    kept = array_of(Symbol)
    for name in names
        position_of(name, excluded) === 0 && array_push!(kept, name)
    end
    return array_to_tuple(kept)
end

structdiff(a::NamedTuple, ::NamedTuple{names}) where {names} = without_fields(a, names)
structdiff(a::NamedTuple, ::Type{NamedTuple{names}}) where {names} = without_fields(a, names)

function without_fields(nt::NamedTuple{names}, excluded::Tuple) where {names}
    kept = names_not_in(names, excluded)
    return nfields(kept) === 0 ? NO_FIELDS : NamedTuple{kept}(nt)
end

macro NamedTuple(ex)
    return named_tuple_type(ex)
end

macro Kwargs(ex)
    return :(keywords_type($(named_tuple_type(ex))))
end

function named_tuple_type(ex)
    isexpr(ex, (:braces, :block)) || throw_argument("@NamedTuple expects {...} or begin...end")
    names, types = Expr(:tuple), Expr(:curly, :Tuple)
    for field in ex.args
        field isa LineNumberNode && continue
        field isa Symbol || isexpr(field, :(::), 2) ||
            throw_argument("@NamedTuple must contain a sequence of name or name::type expressions")
        push!(names.args, QuoteNode(field isa Symbol ? field : field.args[1]))
        push!(types.args, field isa Symbol ? :Any : esc(field.args[2]))
    end
    return Expr(:curly, :NamedTuple, names, types)
end
