# Dictionaries and sets as text.

counted(n::Integer, one::String, many::String) = string(n, ' ', n == 1 ? one : many)

summary(io::IO, d::AbstractDict) =
    (showarg(io, d, true); print(io, " with ", counted(length(d), "entry", "entries")))
summary(io::IO, s::AbstractSet) =
    (showarg(io, s, true); print(io, " with ", counted(length(s), "element", "elements")))
summary(io::IO, view::Union{KeySet,ValueIterator}) =
    (print(io, view isa KeySet ? "KeySet" : "ValueIterator", " for a "); summary(io, view.dict))

function show(io::IO, d::AbstractDict{K,V}) where {K,V}
    evident = known_eltype(io, d) === Pair{K,V} || !isempty(d) && type_is_evident(typeof(d))
    show(io, evident ? typename_wrapper(type_name(typeof(d))) : typeof(d))
    put_text(io, '(')
    if !show_circular(io, d)
        inner = with_setting(with_setting(io, :SHOWN_SET, d), :typeinfo, Pair{K,V})
        for (n, entry) in enumerate(d)
            n > 1 && put_text(io, ", ")
            show(inner, entry)
            n >= 10 && is_limited(io) && (put_text(io, '…'); break)
        end
    end
    return put_text(io, ')')
end

function show(io::IO, s::Set)
    isempty(s) && return print(io, known_type(io) === typeof(s) ? "Set" : typeof(s), "()")
    put_text(io, "Set(")
    show_vector(io, s)
    return put_text(io, ')')
end

show(io::IO, view::Union{KeySet,ValueIterator}) = show_vector(io, view)

# `text` on one line of at most `width` columns.
function clipped_text(text::String, width::Int)
    textwidth(text) <= width && !any(in("\r\n"), text) && return text
    used = 0
    for (i, c) in pairs(text)
        used += textwidth(c)
        (used >= width || c in "\r\n") && return string(string_slice(text, 1, i - 1), '…')
    end
    return text
end

# The lines left under a heading, and the columns.
function listing_room(io::IO)
    rows, columns = displaysize(io)
    return is_limited(io) ? (rows - 4, columns) : (typemax(Int), typemax(Int))
end

function show(io::IO, ::PlainText, d::AbstractDict{K,V}) where {K,V}
    isempty(d) && return show(io, d)
    summary(io, d)
    put_text(io, ':')
    show_circular(io, d) && return nothing
    rows, columns = listing_room(io)
    rows < 1 && return put_text(io, " …")
    inner = with_setting(with_setting(io, :SHOWN_SET, d), :compact, get(io, :compact, true))
    key_io, value_io = with_setting(inner, :typeinfo, K), with_setting(inner, :typeinfo, V)
    lines = Tuple{String,String}[(shown_text(key_io, key), shown_text(value_io, value))
                                 for (key, value) in Iterators.take(d, rows)]
    is_limited(io) && return print_entry_table(io, lines, length(d) > rows, max(columns, 12) - 6)
    for (key, value) in lines
        print(io, "\n  ", key, " => ", value)
    end
    return nothing
end

function print_entry_table(io::IO, lines::Vector{Tuple{String,String}}, cut::Bool, room::Int)
    key_width = min(maximum(line -> textwidth(line[1]), lines), room)
    value_width = min(maximum(line -> textwidth(line[2]), lines), room)
    if key_width > max(room ÷ 2, room - value_width)
        key_width = max(cld(room, 3), room - value_width)
    end
    cut && (lines[end] = ("⋮", "⋮"))
    for (key, value) in lines
        print(io, "\n  ", rpad(clipped_text(key, key_width), key_width), " => ",
              clipped_text(value, room - key_width))
    end
    return nothing
end

function show(io::IO, ::PlainText, s::AbstractSet)
    isempty(s) && return show(io, s)
    summary(io, s)
    put_text(io, ':')
    show_circular(io, s) && return nothing
    return print_item_lines(with_setting(io, :SHOWN_SET, s), s, "⋮ ")
end

function show(io::IO, ::PlainText, view::Union{KeySet,ValueIterator})
    isempty(view) && get(io, :compact, false) && return show(io, view)
    summary(io, view)
    isempty(view) && return nothing
    put_text(io, view isa KeySet ? ". Keys:" : ". Values:")
    return print_item_lines(io, view, "⋮")
end

function print_item_lines(io::IO, items, ellipsis::String)
    rows, columns = listing_room(io)
    rows < 1 && return put_text(io, " …")
    for (n, x) in enumerate(items)
        put_text(io, "\n  ")
        n == rows < length(items) && return put_text(io, ellipsis)
        is_limited(io) ? put_text(io, clipped_text(shown_text(io, x), max(columns, 4) - 2)) :
                         show(io, x)
    end
    return nothing
end
