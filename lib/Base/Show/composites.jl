# `show` for structs, tuples, pairs and ranges.

show(io::IO, x) = show_default(io, x)

# If `x` is being shown further out, says how far, and gives true.
function show_circular(io::IO, x)
    depth = 1
    node = settings_of(io)
    while isdefined(node, :parent)
        if getfield(node, :key) === :SHOWN_SET
            if getfield(node, :value) === x
                put_text(io, string_concat("#= circular reference @-", decimal(depth), " =#"))
                return true
            end
            depth += 1
        end
        node = getfield(node, :parent)
    end
    return false
end

function show_default(io::IO, x)
    T = typeof(x)
    show(io, T)
    put_text(io, '(')
    if type_isprimitive(T)
        figures = int_to_string(zext_int(UInt128, x), 16, 2 * Core.sizeof(T))
        put_text(io, string_concat("0x", figures))
    elseif !show_circular(io, x)
        inner = with_setting(with_setting(io, :SHOWN_SET, x), :typeinfo, Any)
        for i in 1:nfields(x)
            i > 1 && put_text(io, ", ")
            isdefined(x, i) ? show(inner, getfield(x, i)) : put_text(io, "#undef")
        end
    end
    return put_text(io, ')')
end

# The context for field `i` of `x`, whose type is known if that of `x` is.
function field_context(io::IO, x, i::Int)
    known = known_type(io)
    known === Any && return io
    precise = known isa DataType && known <: Union{Tuple,NamedTuple,Pair} && x isa known
    return with_setting(io, :typeinfo, precise ? fieldtype(known, i) : Any)
end

function show(io::IO, t::Tuple)
    put_text(io, '(')
    if !show_circular(io, t)
        inner = with_setting(io, :SHOWN_SET, t)
        for i in 1:nfields(t)
            i > 1 && put_text(io, ", ")
            show(field_context(inner, t, i), getfield(t, i))
        end
    end
    return put_text(io, nfields(t) == 1 ? ",)" : ")")
end

function show(io::IO, t::NamedTuple{names}) where {names}
    nfields(t) == 0 && return put_text(io, "NamedTuple()")
    if !has_tight_fields(t)
        show(io, typeof(t))
        put_text(io, '(')
        show(io, Tuple(t))
        return put_text(io, ')')
    end
    for i in 1:nfields(t)
        put_text(io, string_concat(i == 1 ? "(" : ", ", name_text(getfield(names, i)), " = "))
        show(field_context(io, t, i), getfield(t, i))
    end
    return put_text(io, nfields(t) == 1 ? ",)" : ")")
end

# Whether writing the fields alone would give back a value of the same type.
function has_tight_fields(x)
    for i in 1:nfields(x)
        typeof(getfield(x, i)) === fieldtype(typeof(x), i) || return false
    end
    return true
end

shows_as_arrow(io::IO, p::Pair) = has_tight_fields(p) || known_type(io) === typeof(p)

function show(io::IO, p::Pair)
    shows_as_arrow(io, p) || return show_default(io, p)
    show_pair_side(io, p, 1)
    put_text(io, is_compact(io) ? "=>" : " => ")
    return show_pair_side(io, p, 2)
end

function show_pair_side(io::IO, p::Pair, i::Int)
    x = getfield(p, i)
    inner = field_context(io, p, i)
    return show_enclosed(inner, x, x isa Pair ? shows_as_arrow(inner, x) : is_operator_function(x))
end

function show(io::IO, x::Some)
    known_type(io) === typeof(x) && return show(io, x.value)
    put_text(io, "Some(")
    show(io, x.value)
    return put_text(io, ')')
end

function show(io::IO, v::Core.SimpleVector)
    put_text(io, "svec(")
    for i in 1:length(v)
        i > 1 && put_text(io, ", ")
        show(io, v[i])
    end
    return put_text(io, ')')
end

show(io::IO, r::UnitRange) = print(io, repr(first(r)), ':', repr(last(r)))
show(io::IO, r::OneTo) = print(io, "Base.OneTo(", r.stop, ')')
show(io::IO, r::AbstractRange) = print(io, repr(first(r)), ':', repr(step(r)), ':', repr(last(r)))

function show(io::IO, r::StepRangeLen)
    iszero(step(r)) && return print(io, "StepRangeLen(", repr(first(r)), ", ", repr(step(r)), ", ",
                                    repr(length(r)), ')')
    return print(io, repr(first(r)), ':', repr(step(r)), ':', repr(last(r)))
end

function show(io::IO, r::LinRange{T}) where {T}
    print(io, "LinRange{", T, "}(")
    inner = with_setting(io, :typeinfo, T)
    show(inner, first(r))
    put_text(io, ", ")
    show(inner, last(r))
    return print(io, ", ", length(r), ')')
end

summary(x) = sprint(summary, x)
summary(io::IO, x) = show(io, typeof(x))
summary(io::IO, s::AbstractString) =
    print(io, isempty(s) ? "empty" : string(ncodeunits(s), "-codeunit"), " ", typeof(s))
summary(io::IO, f::Function) = show(io, PlainText(), f)
