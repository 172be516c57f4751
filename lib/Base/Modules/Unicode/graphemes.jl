# The characters of a string as a reader sees them.

struct GraphemeIterator{S<:AbstractString}
    s::S
end

Base.eltype(::Type{GraphemeIterator{S}}) where {S} = S <: SubString ? S : SubString{S}
Base.length(g::GraphemeIterator) = count(Returns(true), g)
Base.:(==)(a::GraphemeIterator, b::GraphemeIterator) = a.s == b.s
Base.isless(a::GraphemeIterator, b::GraphemeIterator) = isless(a.s, b.s)
Base.hash(g::GraphemeIterator, h::UInt) = hash(g.s, h)
Base.show(io::IO, g::GraphemeIterator{S}) where {S} =
    print(io, "length-", length(g), " GraphemeIterator{", S, "} for \"", g.s, "\"")

function Base.iterate(g::GraphemeIterator, start::Int = 1)
    s = g.s
    start > ncodeunits(s) && return nothing
    previous, i, state = s[start], nextind(s, start), 0
    while i <= ncodeunits(s) && isvalid(previous) && isvalid(s[i])
        breaks, state = unicode_grapheme_break(UInt32(previous), UInt32(s[i]), state)
        breaks && break
        previous, i = s[i], nextind(s, i)
    end
    return (code_unit_view(s, start, i - 1), i)
end
