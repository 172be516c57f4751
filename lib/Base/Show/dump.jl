# `dump`: the structure of a value, a field to a line.

function dump(x; maxdepth::Int = 8)
    dump(with_setting(stdout, :limit, true), x; maxdepth)
    return nothing
end

function dump(io::IO, x; maxdepth::Int = 8)
    dump_value(io, x, maxdepth, "")
    return println(io)
end

dump_value(io::IO, x::Union{Symbol,Module}, ::Int, ::String) = print(io, typeof(x), ' ', x)
dump_value(io::IO, s::String, ::Int, ::String) = print(io, "String ", quoted(s))
dump_value(io::IO, U::Union, ::Int, ::String) = print(io, U)
dump_value(io::IO, ::Union{UnionAll,TypeVar}, ::Int, ::String) =
    unsupported("dump of a type with variables")

function dump_value(io::IO, x, depth::Int, indent::String)
    x isa Function && return print(io, x, " (function of type ", typeof(x), ')')
    print(io, typeof(x))
    nfields(x) == 0 && return x === () ? print(io, " ()") : print(io, ' ', shown_text(io, x))
    (depth <= 0 || show_circular(io, x)) && return nothing
    inner = with_setting(io, :SHOWN_SET, x)
    for i in 1:nfields(x)
        print(io, '\n', indent, "  ", fieldname(typeof(x), i), ": ")
        isdefined(x, i) ? dump_value(inner, getfield(x, i), depth - 1, indent * "  ") :
                          print(io, "#undef")
    end
    return nothing
end

function dump_value(io::IO, a::Array, depth::Int, indent::String)
    print(io, "Array{", eltype(a), "}(", size(a), ')')
    eltype(a) <: Number && return print(io, ' ', shown_text(io, a))
    (depth <= 0 || isempty(a) || show_circular(io, a)) && return nothing
    inner = with_setting(io, :SHOWN_SET, a)
    return show_separated(io, eachindex(a), "", 10, 5, string('\n', indent, "  ...")) do i
        print(io, '\n', indent, "  ", i, ": ")
        isassigned(a, i) ? dump_value(inner, a[i], depth - 1, indent * "  ") : print(io, "#undef")
    end
end

function dump_value(io::IO, T::DataType, depth::Int, indent::String)
    print(io, T)
    T === Any || print(io, " <: ", supertype(T))
    (depth <= 0 || T <: Tuple || !isconcretetype(T)) && return nothing
    for i in 1:fieldcount(T)
        print(io, '\n', indent, "  ", fieldname(T, i), "::", fieldtype(T, i))
    end
    return nothing
end
