# Dictionaries, and the wrappers that have a notation of their own.

function show(io::IO, d::AbstractDict{K,V}) where {K,V}
    known = known_type(io) isa Type{<:AbstractDict{K,V}} && d isa known_type(io)
    evident = !known && !isempty(d) && entries_are_evident(typeof(d))
    show(io, known || evident ? typename_wrapper(type_name(typeof(d))) : typeof(d))
    put_text(io, '(')
    if !show_circular(io, d)
        inner = with_setting(with_setting(io, :SHOWN_SET, d), :typeinfo, Pair{K,V})
        for (n, entry) in enumerate(d)
            n > 1 && put_text(io, ", ")
            show(inner, entry)
            n >= 10 && is_limited(io) && (put_text(io, "…"); break)
        end
    end
    return put_text(io, ')')
end

function summary(io::IO, d::AbstractDict)
    showarg(io, d, true)
    return print(io, " with ", length(d), length(d) == 1 ? " entry" : " entries")
end

function show(io::IO, ::PlainText, d::AbstractDict{K,V}) where {K,V}
    isempty(d) && return show(io, d)
    is_limited(io) && unsupported("displaying a dictionary within a limit")
    summary(io, d)
    put_text(io, ':')
    show_circular(io, d) && return nothing
    inner = with_setting(with_setting(io, :SHOWN_SET, d), :compact, get(io, :compact, true))
    for (key, value) in d
        print(io, "\n  ", shown_text(with_setting(inner, :typeinfo, K), key), " => ",
              shown_text(with_setting(inner, :typeinfo, V), value))
    end
    return nothing
end

showarg(io::IO, ::Pairs{Symbol,<:Any,<:Any,<:NamedTuple}, toplevel) =
    print(io, "pairs(::NamedTuple)")

function showarg(io::IO, a::ReshapedArray, toplevel)
    put_text(io, "reshape(")
    showarg(io, a.parent, false)
    print(io, ", ", join(size(a), ", "), ')')
    return toplevel ? print(io, " with eltype ", eltype(a)) : nothing
end
