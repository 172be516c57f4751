# MIME types, `display`, and the long form of values that it shows.

struct MIME{mime} end
MIME(name) = MIME{Symbol(name)}()

macro MIME_str(name)
    return Expr(:curly, MIME, QuoteNode(symbol_new(name)))
end

const PlainText = MIME{symbol_new("text/plain")}

show(io::IO, ::MIME{mime}) where {mime} = print(io, "MIME type ", mime)
print(io::IO, ::MIME{mime}) where {mime} = print(io, mime)
show(io::IO, mime::AbstractString, x) = show(io, MIME(mime), x)
showable(mime::MIME, x) = hasmethod(show, Tuple{IO,typeof(mime),typeof(x)})
showable(mime::AbstractString, x) = showable(MIME(mime), x)

istextmime(mime::MIME) = istextmime(string(mime))
istextmime(mime::AbstractString) = startswith(mime, "text/") || endswith(mime, "+xml") ||
    mime in ("application/ecmascript", "application/javascript", "application/julia",
             "application/json", "application/postscript", "application/x-latex",
             "application/xml", "application/xml-dtd")

repr(mime::AbstractString, x; context = nothing) = repr(MIME(mime), x; context)

function repr(mime::MIME, x; context = nothing)
    text = x isa String && mime !== PlainText() ? x : shown_text(context, mime, x)
    return istextmime(mime) ? text : string_to_bytes(text)
end

abstract type AbstractDisplay end

struct TextDisplay <: AbstractDisplay
    io::IO
end

const DISPLAY_STACK = array_of(AbstractDisplay)

pushdisplay(d::AbstractDisplay) = push!(DISPLAY_STACK, d)
popdisplay() = pop!(DISPLAY_STACK)

function popdisplay(d::AbstractDisplay)
    i = findlast(==(d), DISPLAY_STACK)
    return i === nothing ? throw_key(d) : popat!(DISPLAY_STACK, i)
end

# Offers the arguments to each display from the newest on, and last to the standard output.
function display_first(args...)
    for d in reverse(DISPLAY_STACK)
        applicable(display, d, args...) && return display(d, args...)
    end
    return display(TextDisplay(stdout), args...)
end

display(x) = display_first(x)
redisplay(x) = display(x)
display(mime::MIME, x) = display_first(mime, x)
display(mime::AbstractString, x) = display_first(MIME(mime), x)
display(d::AbstractDisplay, mime::AbstractString, x) = display(d, MIME(mime), x)
display(d::TextDisplay, x) = display(d, PlainText(), x)
displayable(mime::Union{MIME,AbstractString}) = istextmime(mime)
displayable(::TextDisplay, mime::Union{MIME,AbstractString}) = istextmime(mime)

function display(d::TextDisplay, mime::MIME, x)
    istextmime(mime) || throw(MethodError(display, (d, mime, x)))
    show(d.io, mime, x)
    return println(d.io)
end

show(io::IO, ::PlainText, x) = show(io, x)
show(io::IO, ::PlainText, r::Union{AbstractRange,CartesianIndices}) = show(io, r)
show(io::IO, ::PlainText, f::Union{ComposedFunction,Returns,Splat}) = show(io, f)

function show(io::IO, ::PlainText, x::Irrational{name}) where {name}
    is_compact(io) && return print(io, name)
    return print(io, name, " = ", first(string(float(x)), 15), "...")
end

function show(io::IO, ::PlainText, c::AbstractChar)
    show(io, c)
    is_compact(io) && return nothing
    if ismalformed(c)
        print(io, ": Malformed UTF-8")
    else
        code = uppercase(string(decode_overlong(Char(c)); base = 16, pad = 4))
        print(io, ": ", isoverlong(c) ? "[overlong] " : "", isascii(c) ? "ASCII/" : "",
              "Unicode U+", code)
    end
    return print(io, " (category ", category_abbrev(c), ": ", category_string(c), ")")
end

function show(io::IO, ::PlainText, f::Function)
    is_compact(io) && return show(io, f)
    f isa Core.Builtin && return print(io, nameof(f), " (built-in function)")
    n = f isa Union{Fix1,Fix2} ? 1 : length(methods(f))
    kind = startswith(String(nameof(f)), '@') ? "macro" : "generic function"
    name = is_callable_struct(f) ? string("(::", typeof(f), ')') : nameof(f)
    return print(io, name, " (", kind, " with ", n, n == 1 ? " method)" : " methods)")
end

function show(io::IO, ::PlainText, r::LinRange)
    isempty(r) && return show(io, r)
    summary(io, r)
    inner = with_setting(io, :compact, get(io, :compact, true))
    return print(io, ":\n ", join((shown_text(inner, x) for x in r), ", "))
end

function show(io::IO, ::PlainText, T::Type)
    show(io, T)
    (is_compact(io) || !(unwrap_unionall(T) isa DataType)) && return nothing
    if T <: Function && type_issingleton(T) && !is_callable_struct(T.instance)
        return print(io, " (singleton type of function ", T.instance, ", subtype of Function)")
    end
    return is_spelt_by_alias(T) ? show_aliased(io, T) : nothing
end

function show_aliased(io::IO, T::Type)
    parameters = map(p -> p isa TypeVar ? p.name : repr(p), type_parameters(unwrap_unionall(T)))
    print(io, " (alias for ", nameof(T), '{', join(parameters, ", "), '}')
    variables = bound_variables(T)
    length(variables) == 1 && print(io, " where ", variables[1])
    length(variables) > 1 && print(io, " where {", join(variables, ", "), '}')
    return put_text(io, ')')
end

function is_spelt_by_alias(T::Type)
    path = match(r"^[\w.]+(?=\{|$)", type_spell(T))
    return path !== nothing && split(path.match, '.')[end] != String(nameof(T))
end
bound_variables(T) = ()
bound_variables(U::UnionAll) = (U.var, bound_variables(U.body)...)
