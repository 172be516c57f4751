# Normal forms and graphemes.

graphemes(s::AbstractString) = Base.Unicode.GraphemeIterator(s)

function graphemes(s::AbstractString, r::AbstractUnitRange{<:Integer})
    first(r) > 0 || throw_argument(string("starting index ", first(r), " is not ≥ 1"))
    isempty(r) && return SubString(s, 1, 0)
    start, stop = 1, 0
    for (n, grapheme) in enumerate(graphemes(s))
        n == first(r) && (start = stop + 1)
        stop += ncodeunits(grapheme)
        n == last(r) && return code_unit_view(s, start, stop)
    end
    throw(BoundsError(s, r))
end

isassigned(c) = Base.Unicode.isassigned(c)

function normalize(s::AbstractString, form::Symbol)
    form in (:NFC, :NFD, :NFKC, :NFKD) ||
        throw_argument(string(":", form, " is not one of :NFC, :NFD, :NFKC, :NFKD"))
    return normalize(s; stable = true, compat = form in (:NFKC, :NFKD),
                     decompose = form in (:NFD, :NFKD))
end

function normalize(s::AbstractString; stable::Bool = false, compat::Bool = false,
                   compose::Bool = true, decompose::Bool = false, stripignore::Bool = false,
                   rejectna::Bool = false, newline2ls::Bool = false, newline2ps::Bool = false,
                   newline2lf::Bool = false, stripcc::Bool = false, casefold::Bool = false,
                   lump::Bool = false, stripmark::Bool = false, chartransform = identity)
    compose || decompose || !(compat || stripmark) ||
        throw_argument("compat=true or stripmark=true require compose=true or decompose=true")
    newline2ls + newline2ps + newline2lf > 1 &&
        throw_argument("only one newline conversion may be specified")
    # In the order of utf8proc's bits, from 2 on.
    wanted = (stable, compat, compose && !decompose, decompose, stripignore, rejectna,
              newline2ls || newline2lf, newline2ps || newline2lf, stripcc, casefold, false, lump,
              stripmark)
    options = sum(i -> wanted[i] << i, eachindex(wanted))
    return unicode_normalize(transformed(chartransform, String(s)), options)
end

transformed(::typeof(identity), s::String) = s
transformed(f, s::String) = map(c -> Char(f(UInt32(c))), s)

function isequal_normalized(a::AbstractString, b::AbstractString; casefold::Bool = false,
                            stripmark::Bool = false, chartransform = identity)
    canonical(s) = normalize(s; decompose = true, casefold, stripmark, chartransform)
    return canonical(a) == canonical(b)
end
