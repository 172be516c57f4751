# Finding characters and strings in strings.

abstract type AbstractPattern end

# What may stand for a set of characters.
const Chars = Union{AbstractChar,Tuple{Vararg{AbstractChar}},AbstractVector{<:AbstractChar},
                    AbstractSet{<:AbstractChar}}

# Where `piece` first stands at or after `i`, or 0.
find_piece(s::String, piece::Union{String,Char}, i::Int) = string_find(s, piece, i)

function find_piece(s::SubString{String}, piece::Union{String,Char}, i::Int)
    # A failed search runs to the end of the parent, so a far end is cut off first.
    if string_size(s.string) - s.offset > 8 * s.ncodeunits
        at = string_find(String(s), piece, i)
    else
        at = string_find(s.string, piece, s.offset + i) - s.offset
    end
    return at > 0 && at + ncodeunits(piece) <= s.ncodeunits + 1 ? at : 0
end

function find_piece(s::AbstractString, piece::Union{String,Char}, i::Int)
    while i <= ncodeunits(s)
        startswith(SubString(s, i), piece) && return i
        i = nextind(s, i)
    end
    return piece === "" ? i : 0
end

# Where the last `piece` stands that ends by the character at `i`, or 0.
function find_last_piece(s::AbstractString, piece::String, i::Int)
    stop = nextind(s, min(i, ncodeunits(s))) - 1
    s isa String && return string_rfind(s, piece, stop - string_size(piece) + 1)
    at = thisind(s, stop)
    while at > 0 && !startswith(code_unit_view(s, at, stop), piece)
        at = prevind(s, at)
    end
    return at
end

match_range(s::AbstractString, at::Int, piece::String) = at:nextind(s, at - 1, length(piece))

function check_search_start(s::AbstractString, i::Int)
    1 <= i <= ncodeunits(s) + 1 || throw_bounds(s, i)
    i <= ncodeunits(s) && !isvalid(s, i) && throw_string_index(s, i)
    return i
end

function findnext(test::Function, s::AbstractString, start::Integer)
    i = check_search_start(s, Int(start))
    while i <= ncodeunits(s)
        test(s[i]) && return i
        i = nextind(s, i)
    end
    return nothing
end

function findprev(test::Function, s::AbstractString, start::Integer)
    i = Int(start)
    0 <= i <= ncodeunits(s) + 1 || throw_bounds(s, i)
    i > ncodeunits(s) && return nothing
    while i >= 1
        test(s[i]) && return i
        i = prevind(s, i)
    end
    return nothing
end

function findnext(c::AbstractChar, s::AbstractString, start::Integer)
    at = find_piece(s, Char(c), check_search_start(s, Int(start)))
    return at == 0 ? nothing : at
end
findprev(c::AbstractChar, s::AbstractString, start::Integer) = findprev(==(c), s, start)

function findnext(needle::AbstractString, s::AbstractString, start::Integer)
    i = Int(start)
    1 <= i <= ncodeunits(s) + 1 || throw_bounds(s, i)
    isempty(needle) && return i:i-1
    at = find_piece(s, String(needle), i)
    return at == 0 ? nothing : match_range(s, at, String(needle))
end

function findprev(needle::AbstractString, s::AbstractString, start::Integer)
    i = Int(start)
    0 <= i <= ncodeunits(s) + 1 || throw_bounds(s, i)
    isempty(needle) && return max(i, 1):max(i, 1)-1
    at = find_last_piece(s, String(needle), i)
    return at == 0 ? nothing : match_range(s, at, String(needle))
end

findfirst(test::Function, s::AbstractString) = findnext(test, s, 1)
findlast(test::Function, s::AbstractString) = findprev(test, s, lastindex(s))
findfirst(needle::Union{AbstractChar,AbstractString}, s::AbstractString) = findnext(needle, s, 1)
findlast(needle::Union{AbstractChar,AbstractString}, s::AbstractString) =
    findprev(needle, s, lastindex(s))
findall(c::AbstractChar, s::AbstractString) = findall(==(c), s)
findall(test::Function, s::AbstractString) = Int[i for i in keys(s) if test(s[i])]

function findall(pattern::Union{AbstractString,AbstractPattern}, s::AbstractString;
                 overlap::Bool = false)
    matches = UnitRange{Int}[]
    i = 1
    while true
        found = findnext(pattern, s, i)
        found === nothing && return matches
        push!(matches, found)
        resume = overlap || isempty(found) ? first(found) : last(found)
        resume > lastindex(s) && return matches
        i = nextind(s, resume)
    end
end

count(pattern::Union{AbstractChar,AbstractString,AbstractPattern}, s::AbstractString;
      overlap::Bool = false) =
    length(pattern isa AbstractChar ? findall(pattern, s) : findall(pattern, s; overlap))

occursin(c::AbstractChar, s::AbstractString) = find_piece(s, Char(c), 1) != 0
occursin(needle::AbstractString, s::AbstractString) =
    isempty(needle) || find_piece(s, String(needle), 1) != 0
occursin(s) = Fix2(occursin, s)
contains(s::AbstractString, needle) = occursin(needle, s)
contains(needle) = Fix2(contains, needle)
in(c::AbstractChar, s::AbstractString) = occursin(c, s)
in(::AbstractString, ::AbstractString) =
    error("use occursin(needle, haystack) for string containment")

function startswith(s::AbstractString, prefix::AbstractString)
    text, piece = String(s isa String ? s : first(s, length(prefix))), String(prefix)
    piece === "" && return true
    return string_has_at(text, piece, 1) &&
        thisind(text, string_size(piece) + 1) > string_size(piece)
end

function endswith(s::AbstractString, suffix::AbstractString)
    text, piece = String(s isa String ? s : last(s, length(suffix))), String(suffix)
    piece === "" && return true
    at = string_size(text) - string_size(piece) + 1
    return string_has_at(text, piece, at) && isvalid(text, at)
end

startswith(s::AbstractString, chars::Chars) = !isempty(s) && s[1] in chars
endswith(s::AbstractString, chars::Chars) = !isempty(s) && s[lastindex(s)] in chars
startswith(prefix) = Fix2(startswith, prefix)
endswith(suffix) = Fix2(endswith, suffix)
