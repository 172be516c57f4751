# Regular expressions, over the builtins for PCRE2.

mutable struct Regex <: AbstractPattern
    pattern::String
    compile_options::UInt32
    match_options::UInt32
    function Regex(pattern::AbstractString, compile_options::Integer, match_options::Integer)
        regex_groups(String(pattern), UInt32(compile_options))
        return new(String(pattern), compile_options, match_options)
    end
end

# PCRE2's options. The defaults are UTF, UCP, ALT_BSUX and MATCH_INVALID_UTF, and NO_UTF_CHECK.
const REGEX_DEFAULTS = 0x040a0002
const REGEX_UNICODE = 0x040a0000
const MATCH_DEFAULTS = 0x40000000
const MATCH_AT_START = 0x80000000
const MATCH_AT_END = 0x20000000
const MATCH_NOT_EMPTY_AT_START = 0x00000008
const REGEX_FLAGS = (('i', 0x00000008), ('m', 0x00000400), ('s', 0x00000020), ('x', 0x00000080))
const REGEX_FLAG_MASK = 0x000004a8

Regex(pattern::AbstractString) = Regex(pattern, REGEX_DEFAULTS, MATCH_DEFAULTS)
Regex(pattern::AbstractString, flags::AbstractString) =
    Regex(pattern, regex_options(flags), MATCH_DEFAULTS)

function regex_options(flags::AbstractString)
    options = REGEX_DEFAULTS
    for letter in flags
        letter in "imsxa" || throw_argument(string("unknown regex flag: ", letter))
        letter == 'a' && (options &= ~REGEX_UNICODE)
        for (known, bit) in REGEX_FLAGS
            letter == known && (options |= bit)
        end
    end
    return options
end

flag_letters(options::UInt32) =
    string(map(flag -> iszero(options & flag[2]) ? "" : string(flag[1]), REGEX_FLAGS)...)

# A literal is checked once, when it is expanded.
checked_regex(pattern::String, options::UInt32) = new(Regex, pattern, options, MATCH_DEFAULTS)

macro r_str(pattern, flags = "")
    return Expr(:call, checked_regex, pattern, Regex(pattern, flags).compile_options)
end

==(a::Regex, b::Regex) = a.pattern == b.pattern && a.compile_options == b.compile_options &&
    a.match_options == b.match_options
hash(r::Regex, h::UInt) =
    hash(r.match_options, hash(r.compile_options, hash(r.pattern, h + 0x67e195eb8555e72d)))

function show(io::IO, r::Regex)
    ascii = iszero(r.compile_options & REGEX_UNICODE)
    if r.compile_options & ~REGEX_FLAG_MASK | (ascii ? REGEX_UNICODE : 0x00) != REGEX_DEFAULTS
        return print(io, "Regex(", quoted(r.pattern), ",", repr(r.compile_options), ")")
    end
    return print(io, "r\"", escape_raw_string(r.pattern), '"', flag_letters(r.compile_options),
                 ascii ? "a" : "")
end

*(r::Regex) = r
^(r::Regex, n::Integer) =
    Regex(string("(?:", r.pattern, "){", n, "}"), r.compile_options, r.match_options)

function *(part::Union{Regex,AbstractChar,AbstractString},
           rest::Union{Regex,AbstractChar,AbstractString}...)
    regexes = Regex[r for r in (part, rest...) if r isa Regex]
    shared = mapreduce(r -> r.compile_options, &, regexes)
    for r in regexes
        r.match_options == regexes[1].match_options &&
            iszero(xor(r.compile_options, shared) & ~REGEX_FLAG_MASK) ||
            throw_argument("cannot multiply regexes: incompatible options")
    end
    pattern = string(map(p -> subpattern(p, shared), (part, rest...))...)
    return Regex(pattern, shared, regexes[1].match_options)
end

subpattern(r::Regex, shared::UInt32) =
    string("(?", flag_letters(r.compile_options & ~shared), ':', r.pattern, ')')
subpattern(text::Union{AbstractChar,AbstractString}, ::UInt32) =
    string("\\Q", replace(string(text), "\\E" => "\\\\E\\QE"), "\\E")

# The bounds of the match and its groups, as `regex_match` gives them.
function search_bounds(r::Regex, s::AbstractString, i::Int, options::UInt32 = 0x00000000)
    1 <= i <= ncodeunits(s) + 1 || throw(BoundsError())
    # A part of a string is searched where it lies, since a copy for each search would be quadratic.
    text, offset = s isa SubString{String} ? (s.string, s.offset) : (String(s), 0)
    return regex_match(r.pattern, r.compile_options, text, i, r.match_options | options, offset,
                       ncodeunits(s))
end

function group_number(r::Regex, name::Union{AbstractString,Symbol})
    return something(findfirst(==(String(name)), regex_groups(r.pattern, r.compile_options)), 0)
end

abstract type AbstractMatch end

struct RegexMatch <: AbstractMatch
    match::SubString{String}
    captures::Vector{Union{Nothing,SubString{String}}}
    offset::Int
    offsets::Vector{Int}
    regex::Regex
end

function match_from_bounds(r::Regex, s::UTF8String, bounds::Vector{Int})
    captures = array_of(Union{Nothing,SubString{String}})
    offsets = array_of(Int)
    for k in 3:2:length(bounds)
        capture = bounds[k] == 0 ? nothing : code_unit_view(s, bounds[k], bounds[k+1] - 1)
        array_push!(captures, capture)
        array_push!(offsets, bounds[k])
    end
    return new(RegexMatch, code_unit_view(s, bounds[1], bounds[2] - 1), captures, bounds[1],
               offsets, r)
end

function match(r::Regex, s::UTF8String, start::Integer, options::UInt32 = 0x00000000)
    bounds = search_bounds(r, s, Int(start), options)
    return isempty(bounds) ? nothing : match_from_bounds(r, s, bounds)
end
match(r::Regex, s::AbstractString) = match(r, s, firstindex(s))
match(::Regex, ::AbstractString, ::Integer) = throw_regex_subject("matching")

throw_regex_subject(action::String) = throw_argument(string_concat(
    "regex ", action, " is only available for the String type; use String(s) to convert"))

getindex(m::RegexMatch, i::Integer) = m.captures[i]

function getindex(m::RegexMatch, name::Union{AbstractString,Symbol})
    i = group_number(m.regex, name)
    return i == 0 ? error("no capture group named ", name, " found in regex") : m[i]
end

haskey(m::RegexMatch, i::Integer) = 1 <= i <= length(m)
haskey(m::RegexMatch, name::Union{AbstractString,Symbol}) = group_number(m.regex, name) != 0
length(m::RegexMatch) = length(m.captures)
eltype(m::RegexMatch) = eltype(m.captures)
iterate(m::RegexMatch, state...) = iterate(m.captures, state...)

function keys(m::RegexMatch)
    names = regex_groups(m.regex.pattern, m.regex.compile_options)
    return map(i -> isempty(names[i]) ? i : names[i], eachindex(names))
end

function show(io::IO, m::RegexMatch)
    print(io, "RegexMatch(", repr(m.match))
    for (key, capture) in zip(keys(m), m.captures)
        print(io, ", ", key, "=", repr(capture))
    end
    return print(io, ")")
end

struct RegexMatchIterator
    regex::Regex
    string::String
    overlap::Bool
end

eachmatch(r::Regex, s::AbstractString; overlap = false) = RegexMatchIterator(r, String(s), overlap)
eltype(::Type{RegexMatchIterator}) = RegexMatch
IteratorSize(::Type{RegexMatchIterator}) = SizeUnknown()

# The state is where to search from, and whether an empty match has been found there.
function iterate(matches::RegexMatchIterator, state::Tuple{Int,Bool} = (1, false))
    s = matches.string
    bounds = search_bounds(matches.regex, s, state[1],
                           state[2] ? MATCH_NOT_EMPTY_AT_START : 0x00000000)
    isempty(bounds) && return nothing
    empty = bounds[1] == bounds[2]
    resume = matches.overlap && !empty ? nextind(s, bounds[1]) : bounds[2]
    return (match_from_bounds(matches.regex, s, bounds), (resume, empty))
end

occursin(r::Regex, s::AbstractString; offset::Integer = 0) =
    !isempty(search_bounds(r, s, Int(offset) + 1))
startswith(s::AbstractString, r::Regex) = !isempty(search_bounds(r, s, 1, MATCH_AT_START))
endswith(s::AbstractString, r::Regex) = !isempty(search_bounds(r, s, 1, MATCH_AT_END))

function chopprefix(s::AbstractString, r::Regex)
    found = match(r, s, 1, MATCH_AT_START)
    return code_unit_view(s, found === nothing ? 1 : ncodeunits(found.match) + 1, ncodeunits(s))
end

function chopsuffix(s::AbstractString, r::Regex)
    found = match(r, s, 1, MATCH_AT_END)
    return code_unit_view(s, 1, found === nothing ? ncodeunits(s) : found.offset - 1)
end

function findnext(r::Regex, s::AbstractString, start::Integer)
    s isa Union{String,SubString} || throw_regex_subject("search")
    bounds = search_bounds(r, s, Int(start))
    isempty(bounds) && return nothing
    return bounds[1]:(bounds[1] == bounds[2] ? bounds[1] - 1 : prevind(s, bounds[2]))
end
findfirst(r::Regex, s::AbstractString) = findnext(r, s, firstindex(s))
