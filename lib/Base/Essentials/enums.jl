# Enumerations. `@enum` declares a primitive type and lists its names and values; all else
# is generic.

abstract type Enum{T<:Integer} end

# A tuple of `name => integer`, in the order of declaration.
function enum_members end

macro enum(head, entries...)
    name, base =
        isexpr(head, :(::), 2) ? (head.args[1], Core.eval(__module__, head.args[2])) : (head, Int32)
    name isa Symbol || throw_argument("invalid type expression for enum $head")
    base isa DataType && base <: Integer && isbitstype(base) || throw_argument(
        "invalid base type for Enum $name, $head=::$base; base type must be an " *
        "integer primitive type")
    isempty(entries) && throw_argument("no arguments given for Enum $name")
    listed = length(entries) == 1 && isexpr(entries[1], :block) ? entries[1].args : entries
    members = number_members(__module__, name, base, listed)

    T = esc(name)
    listing = Expr(:tuple, (:($(QuoteNode(m.first)) => $(m.second)) for m in members)...)
    result = Expr(:toplevel,
                  Expr(:primitive, :($T <: Enum{$base}), 8 * sizeof(base)),
                  :(Base.enum_members(::Type{$T}) = $listing),
                  :($T(x::Integer) = enum_from_integer($T, x)))
    for member in members
        push!(result.args, :(const $(esc(member.first)) = bitcast($T, $(member.second))))
    end
    push!(result.args, nothing)
    return result
end

function number_members(m::Module, name::Symbol, ::Type{T}, entries) where {T}
    members = Pair{Symbol,T}[]
    for entry in entries
        entry isa LineNumberNode && continue
        if entry isa Symbol
            !isempty(members) && members[end].second == typemax(T) &&
                throw_argument("overflow in value \"$entry\" of Enum $name")
            member = entry => isempty(members) ? zero(T) : members[end].second + oneunit(T)
        elseif isexpr(entry, (:(=), :kw), 2) && entry.args[1] isa Symbol
            value = Core.eval(m, entry.args[2])
            value isa Integer ||
                throw_argument("invalid value for Enum $name, $entry; values must be integers")
            member = entry.args[1] => convert(T, value)
        else
            throw_argument("invalid argument for Enum $name: $entry")
        end
        for earlier in members
            earlier.second == member.second && throw_argument(
                "both $(member.first) and $(earlier.first) have value " *
                "$(member.second) in Enum $name; " *
                "values must be unique")
            earlier.first === member.first &&
                throw_argument("name \"$(member.first)\" in Enum $name is not unique")
        end
        push!(members, member)
    end
    return members
end

function enum_from_integer(::Type{E}, x::Integer) where {E<:Enum}
    for member in enum_members(E)
        member.second == x && return bitcast(E, member.second)
    end
    throw_argument("invalid value for Enum $(nameof(E)): $x")
end

instances(::Type{E}) where {E<:Enum} = map(member -> bitcast(E, member.second), enum_members(E))
typemin(::Type{E}) where {E<:Enum} = minimum(instances(E))
typemax(::Type{E}) where {E<:Enum} = maximum(instances(E))

enum_value(x::Enum{T}) where {T} = bitcast(T, x)
(::Type{T})(x::Enum) where {T<:Integer} = T(enum_value(x))::T

function Symbol(x::Enum)
    for member in enum_members(typeof(x))
        member.second === enum_value(x) && return member.first
    end
    return Symbol("<invalid #", enum_value(x), ">")
end

isless(a::E, b::E) where {E<:Enum} = enum_value(a) < enum_value(b)
hash(x::Enum, h::UInt) = hash(enum_value(x), hash(nameof(typeof(x)), h))

print(io::IO, x::Enum) = print(io, Symbol(x))
function show(io::IO, x::Enum)
    owner, name = parentmodule(typeof(x)), Symbol(x)
    visible = isdefined(Main, name) && getglobal(Main, name) === x
    visible || get(io, :compact, false) === true || print(io, owner, '.')
    print(io, name)
end

function show(io::IO, ::MIME{Symbol("text/plain")}, x::Enum)
    print(io, x, "::", nameof(typeof(x)), " = ")
    show(io, enum_value(x))
end

function show(io::IO, ::MIME{Symbol("text/plain")}, E::Type{<:Enum})
    isconcretetype(E) || return show(io, E)
    print(io, "Enum ", E, ':')
    for member in enum_members(E)
        print(io, '\n', member.first, " = ")
        show(io, member.second)
    end
end
