# Cutting strings: strip, chop and split.

function lstrip(test, s::AbstractString)
    i = 1
    while i <= ncodeunits(s) && test(s[i])
        i = nextind(s, i)
    end
    return code_unit_view(s, i, ncodeunits(s))
end

function rstrip(test, s::AbstractString)
    stop = ncodeunits(s)
    while stop > 0 && test(s[thisind(s, stop)])
        stop = thisind(s, stop) - 1
    end
    return code_unit_view(s, 1, stop)
end

strip(test, s::AbstractString) = lstrip(test, rstrip(test, s))
lstrip(s::AbstractString) = lstrip(isspace, s)
rstrip(s::AbstractString) = rstrip(isspace, s)
strip(s::AbstractString) = strip(isspace, s)
lstrip(s::AbstractString, chars::Chars) = lstrip(Fix2(in, chars), s)
rstrip(s::AbstractString, chars::Chars) = rstrip(Fix2(in, chars), s)
strip(s::AbstractString, chars::Chars) = strip(Fix2(in, chars), s)
lstrip(::AbstractString, ::AbstractString) = throw_two_strings()
rstrip(::AbstractString, ::AbstractString) = throw_two_strings()
strip(::AbstractString, ::AbstractString) = throw_two_strings()
throw_two_strings() = throw_argument(
    "Both arguments are strings. The second argument should be a `Char` or collection of `Char`s")

function chop(s::AbstractString; head::Integer = 0, tail::Integer = 1)
    isempty(s) && return SubString(s)
    return code_unit_view(s, nextind(s, 1, head), prevind(s, ncodeunits(s) + 1, tail) - 1)
end

chopprefix(s::AbstractString, prefix::AbstractString) =
    chop(s; head = startswith(s, prefix) ? length(prefix) : 0, tail = 0)
chopsuffix(s::AbstractString, suffix::AbstractString) =
    chop(s; tail = endswith(s, suffix) ? length(suffix) : 0)
chomp(s::AbstractString) = chop(s; tail = endswith(s, "\r\n") ? 2 : endswith(s, '\n') ? 1 : 0)

# The code units of the next match of a pattern from `i` on, as a range, or `nothing`.
function next_match(pattern, s::AbstractString, i::Int)
    is_set = pattern isa Chars && !(pattern isa AbstractChar)
    found = findnext(is_set ? Fix2(in, pattern) : pattern, s, i)
    return found === nothing ? nothing : code_unit_range(s, found)
end

code_unit_range(s::AbstractString, i::Integer) = Int(i):nextind(s, i)-1
code_unit_range(s::AbstractString, r::AbstractUnitRange) =
    isempty(r) ? (Int(first(r)):Int(first(r))-1) : (Int(first(r)):nextind(s, last(r))-1)

struct SplitIterator{S<:AbstractString,F}
    str::S
    splitter::F
    limit::Int
    keepempty::Bool
end

eltype(::Type{<:SplitIterator{S}}) where {S} = S <: SubString ? S : SubString{S}
IteratorSize(::Type{<:SplitIterator}) = SizeUnknown()

# The state is the start of the next field, and the number of fields so far.
function iterate(fields::SplitIterator, state::Tuple{Int,Int} = (1, 0))
    s = fields.str
    start, count = state
    start > ncodeunits(s) + 1 && return nothing
    from = start
    while count != fields.limit - 1 && from <= ncodeunits(s)
        found = next_match(fields.splitter, s, from)
        (found === nothing || first(found) > ncodeunits(s)) && break
        if isempty(found) && first(found) == start
            from = nextind(s, start)
        elseif first(found) > start || fields.keepempty
            return (code_unit_view(s, start, first(found) - 1), (last(found) + 1, count + 1))
        else
            from = start = last(found) + 1
        end
    end
    fields.keepempty || start <= ncodeunits(s) || return nothing
    return (code_unit_view(s, start, ncodeunits(s)), (ncodeunits(s) + 2, count + 1))
end

eachsplit(s::AbstractString, splitter; limit::Integer = 0, keepempty::Bool = true) =
    SplitIterator(s, splitter, Int(limit), keepempty)
eachsplit(s::AbstractString; limit::Integer = 0, keepempty::Bool = false) =
    SplitIterator(s, isspace, Int(limit), keepempty)
split(s::AbstractString, splitter; limit::Integer = 0, keepempty::Bool = true) =
    collect_fields(SplitIterator(s, splitter, Int(limit), keepempty))
split(s::AbstractString; limit::Integer = 0, keepempty::Bool = false) =
    collect_fields(SplitIterator(s, isspace, Int(limit), keepempty))

function collect_fields(fields::SplitIterator)
    parts = array_of(eltype(typeof(fields)))
    for field in fields
        array_push!(parts, field)
    end
    return parts
end

rsplit(s::AbstractString; limit::Integer = 0, keepempty::Bool = false) =
    rsplit(s, isspace; limit, keepempty)

function rsplit(s::AbstractString, splitter; limit::Integer = 0, keepempty::Bool = true)
    pattern = splitter isa Chars ? Fix2(in, splitter) : splitter
    parts = array_of(typeof(SubString(s)))
    stop = ncodeunits(s)
    while length(parts) != limit - 1 && stop > 0
        hit = findprev(pattern, s, thisind(s, stop))
        hit === nothing && break
        found = code_unit_range(s, hit)
        isempty(found) && first(found) == 1 && break
        (keepempty || last(found) < stop) &&
            pushfirst!(parts, code_unit_view(s, last(found) + 1, stop))
        stop = first(found) - 1
    end
    (keepempty || stop > 0) && pushfirst!(parts, code_unit_view(s, 1, stop))
    return parts
end
