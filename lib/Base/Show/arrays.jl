# Arrays on one line, as literals.

# Whether the elements' literals tell their type.
function type_is_evident(T)
    (T === Int || T === Float64 || T === Char || T === String || T === Symbol) && return true
    type_isconcrete(T) || return false
    type_issingleton(T) && return true
    T <: Union{Tuple,Pair} && return all(type_is_evident, type_fieldtypes(T))
    T <: AbstractDict && return entries_are_evident(T)
    return T <: Array ? type_is_evident(eltype(T)) : typeinfo_implicit(T)::Bool
end

# Other types say so themselves.
typeinfo_implicit(T) = false

entries_are_evident(::Type{<:AbstractDict{K,V}}) where {K,V} =
    type_is_evident(K) && type_is_evident(V)

# The element type that the reader already knows `collection` to have, or `nothing`.
function known_eltype(io::IO, collection)
    known = known_type(io)
    known isa Type && known !== Any && collection isa known || return nothing
    return known <: Union{AbstractArray,AbstractSet,AbstractDict} ? eltype(known) : nothing
end

# Writes the element type unless it is known or evident, and gives the elements' context.
function show_eltype_prefix(io::IO, a)
    T = eltype(a)
    if known_eltype(io, a) !== T
        !isempty(a) && type_is_evident(T) && return with_setting(io, :typeinfo, known_type(io))
        show(io, T)
    end
    return with_setting(io, :typeinfo, T)
end

has_element(a::AbstractArray, indices::Int...) = isbitstype(eltype(a)) || isassigned(a, indices...)

function show_element(io::IO, a::AbstractArray, indices::Int...)
    has_element(a, indices...) || return put_text(io, "#undef")
    show(io, a[indices...])
    return nothing
end

# Calls `f` on each index, with `separator` between; past `most` the middle is left out.
function show_separated(f, io::IO, indices::AbstractUnitRange, separator::String, most::Int,
                        kept::Int, ellipsis::String)
    if is_limited(io) && length(indices) > most
        show_separated(f, io, first(indices):first(indices)+kept-1, separator, most, kept, ellipsis)
        put_text(io, ellipsis)
        return show_separated(f, io, last(indices)-kept+1:last(indices), separator, most, kept,
                              ellipsis)
    end
    for i in indices
        i == first(indices) || put_text(io, separator)
        f(Int(i))
    end
    return nothing
end

function show_vector(io::IO, collection, opening = '[', closing = ']')
    context = show_eltype_prefix(io, collection)
    print(io, opening)
    if !show_circular(io, collection)
        inner = with_setting(context, :SHOWN_SET, collection)
        v = as_vector(collection)
        show_separated(i -> show_element(inner, v, i), io, axes(v, 1), ", ", 20, 10, "  …  ")
    end
    return print(io, closing)
end
as_vector(v::AbstractVector) = v
as_vector(collection) = collect(collection)

function show(io::IO, a::AbstractArray)
    ndims(a) == 1 && return show_vector(io, a)
    isempty(a) && return print(io, Array{eltype(a),ndims(a)}, "(undef, ", join(size(a), ", "), ')')
    ndims(a) == 0 && return show_scalar_array(io, a)
    context = show_eltype_prefix(io, a)
    put_text(io, '[')
    show_circular(io, a) || show_slab(with_setting(context, :SHOWN_SET, a), a, ndims(a), Int[])
    # Trailing semicolons keep a last dimension of length one.
    size(a, ndims(a)) == 1 && put_text(io, ';'^ndims(a))
    return put_text(io, ']')
end

function show_scalar_array(io::IO, a::AbstractArray)
    has_element(a) || return print(io, Array{eltype(a),0}, "(undef)")
    put_text(io, "fill(")
    show(io, a[])
    return put_text(io, ')')
end

# The part of `a` over its first `d` dimensions, at the indices `outer` of the others.
function show_slab(io::IO, a::AbstractArray, d::Int, outer::Vector{Int})
    if d > 2
        return show_separated(io, axes(a, d), string_concat(';'^d, ' '), typemax(Int), 0, "") do k
            show_slab(io, a, d - 1, pushfirst!(copy(outer), k))
        end
    end
    return show_separated(io, axes(a, 1), "; ", 4, 2, "; … ; ") do i
        show_separated(j -> show_element(io, a, i, j, outer...), io, axes(a, 2), " ", 4, 2, " … ")
    end
end

dims2string(dims) =
    isempty(dims) ? "0-dimensional" : length(dims) == 1 ? "$(dims[1])-element" : join(dims, '×')

function summary(io::IO, a::AbstractArray)
    print(io, dims2string(size(a)), ' ')
    showarg(io, a, true)
    all(axis -> first(axis) == 1, axes(a)) ||
        print(io, " with indices ", join(map(axis -> UnitRange(axis), axes(a)), '×'))
    return nothing
end

showarg(io::IO, x, toplevel) = print(io, toplevel ? "" : "::", typeof(x))
showarg(io::IO, T::Type, toplevel) = print(io, toplevel ? "" : "::", "Type{", T, "}")

# A wrapper `a` as the call that makes it. `before` and `after` are the other arguments.
function show_wrapper(io::IO, name, a::AbstractArray, with_eltype::Bool; before = (), after = ())
    print(io, name, '(')
    foreach(argument -> print(io, argument, ", "), before)
    showarg(io, parent(a), false)
    foreach(argument -> print(io, ", ", argument), after)
    put_text(io, ')')
    return with_eltype ? print(io, " with eltype ", eltype(a)) : nothing
end
