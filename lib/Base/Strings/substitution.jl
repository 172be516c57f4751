# `s"..."`: a replacement that names the groups of a match.

struct SubstitutionString{T<:AbstractString} <: AbstractString
    string::T
end

macro s_str(text)
    return SubstitutionString(text)
end

ncodeunits(s::SubstitutionString) = ncodeunits(s.string)
codeunit(s::SubstitutionString) = codeunit(s.string)
codeunit(s::SubstitutionString, i::Integer) = codeunit(s.string, i)
isvalid(s::SubstitutionString, i::Integer) = isvalid(s.string, i)
iterate(s::SubstitutionString, i::Integer = 1) = iterate(s.string, i)
show(io::IO, s::SubstitutionString) = print(io, "s\"", escape_raw_string(s.string), '"')

function write_replacement(io::IO, template::SubstitutionString, s::String, found::UnitRange{Int},
                           pattern)
    bounds = pattern isa Regex ? bounds_of_match(pattern, s, found) :
             [first(found), last(found) + 1]
    text = unescape_string(template.string, "\\g0123456789")
    i = 1
    while (at = string_find(text, '\\', i)) != 0
        put_text(io, string_slice(text, i, at - 1))
        if string_has_at(text, '\\', at + 1)
            put_text(io, '\\')
            i = at + 2
        else
            group, i = read_group_reference(text, at + 1, pattern)
            2group < length(bounds) || error(pattern isa Regex ? "PCRE error: unknown substring" :
                                             "Bad replacement string: pattern is not a Regex")
            put_text(io, string_slice(s, bounds[2group+1], bounds[2group+2] - 1))
        end
    end
    return put_text(io, string_slice(text, i, string_size(text)))
end

# The groups of a match whose extent is known. With `\K` the attempt began before the match.
function bounds_of_match(r::Regex, s::String, found::UnitRange{Int})
    start = first(found)
    while true
        bounds = search_bounds(r, s, start, MATCH_AT_START)
        !isempty(bounds) && bounds[1] == first(found) && return bounds
        start = prevind(s, start)
    end
end

# Reads `1`, `g<1>` or `g<name>` at `i`, and gives the group and the position after it.
function read_group_reference(text::String, i::Int, pattern)
    number, after = leading_number(text, i, 10, 9)
    after > i && return (number, after)
    stop = string_has_at(text, "g<", i) ? string_find(text, '>', i) : 0
    stop > i + 2 || error("Bad replacement string: ", text)
    name = string_slice(text, i + 2, stop - 1)
    all(isdigit, name) && return (parse(Int, name), stop + 1)
    group = pattern isa Regex ? group_number(pattern, name) : 0
    group == 0 && error("Bad replacement string: Group ", name, " not found in regex ", pattern)
    return (group, stop + 1)
end
