# Dates and times as text.

# A run of one code letter, or literal text.
struct FormatToken
    letter::Char
    width::Int
    text::String
end

const LITERAL = ' '
const CODE_LETTERS = "yYmuUdHIMSspeE"

struct DateFormat{S,T<:Tuple}
    tokens::Vector{FormatToken}
end

function DateFormat(format::AbstractString)
    tokens = FormatToken[]
    escaped = false
    for c in format
        if c == '\\' && !escaped
            escaped = true
            continue
        end
        letter = !escaped && c in CODE_LETTERS ? Char(c) : LITERAL
        before = !isempty(tokens) && tokens[end].letter == letter ? pop!(tokens).text : ""
        push!(tokens, FormatToken(letter, length(before) + 1, before * c))
        escaped = false
    end
    return DateFormat{Symbol(format),Tuple{}}(tokens)
end

macro dateformat_str(text)
    return Expr(:call, DateFormat, text)
end

Base.show(io::IO, ::DateFormat{S}) where {S} = print(io, "dateformat\"", S, '"')
Base.broadcastable(f::DateFormat) = Ref(f)

const ISODateFormat = DateFormat("yyyy-mm-dd")
const ISOTimeFormat = DateFormat("HH:MM:SS.s")
const ISODateTimeFormat = DateFormat("yyyy-mm-dd\\THH:MM:SS.s")
const RFC1123Format = DateFormat("e, dd u yyyy HH:MM:SS")

default_format(::Type{Date}) = ISODateFormat
default_format(::Type{Time}) = ISOTimeFormat
default_format(::Type{DateTime}) = ISODateTimeFormat

format(t::OwnTime, f::AbstractString) = format(t, DateFormat(f))
format(t::OwnTime, f::DateFormat) = join(String[token_text(token, t) for token in f.tokens])
format(io::IO, t::OwnTime, f::DateFormat) = print(io, format(t, f))

function token_text(token::FormatToken, t::OwnTime)
    token.letter == LITERAL && return token.text
    token.letter in "HIMSsp" && return clock_text(token, t isa Date ? Time(0) : Time(t))
    return t isa Time ? throw(MethodError(days, (t,))) : calendar_text(token, t)
end

function calendar_text(token::FormatToken, t::Dated)
    letter, pad = token.letter, token.width
    letter == 'y' && return last(string(year(t); pad), pad)
    letter in "Ymd" &&
        return string(letter == 'Y' ? year(t) : letter == 'm' ? month(t) : day(t); pad)
    return letter == 'u' ? monthabbr(t) : letter == 'U' ? monthname(t) :
           letter == 'e' ? dayabbr(t) : dayname(t)
end

function clock_text(token::FormatToken, t::Time)
    letter, pad = token.letter, token.width
    letter == 'p' && return hour(t) < 12 ? "AM" : "PM"
    letter == 's' && return rpad(rstrip(string(millisecond(t); pad = 3), '0'), pad, '0')
    return string(letter == 'H' ? hour(t) : letter == 'I' ? mod1(hour(t), 12) :
                  letter == 'M' ? minute(t) : second(t); pad)
end

Base.print(io::IO, t::Date) = format(io, t, DateFormat("YYYY-mm-dd"))
Base.print(io::IO, t::DateTime) = print(io, Date(t), 'T', format(t, "HH:MM:SS"),
                                        millisecond(t) == 0 ? "" : format(t, ".sss"))

function Base.print(io::IO, t::Time)
    fraction = rstrip(string(value(t) % unit_size(Second); pad = 9), '0')
    return print(io, format(t, "HH:MM:SS"), isempty(fraction) ? "" : ".", fraction)
end

Base.show(io::IO, t::Dated) = print(io, typeof(t), "(\"", t, "\")")

function Base.show(io::IO, t::Time)
    parts = [hour(t), minute(t), second(t), millisecond(t), microsecond(t), nanosecond(t)]
    count = something(findlast(!iszero, parts), 1)
    return print(io, Time, '(', join(parts[1:count], ", "), ')')
end

# The names that a code letter stands for, in lower case; none for a number.
function names_for(letter::Char)
    letter == 'p' && return ["am", "pm"]
    names = letter in "uU" ? collect(MONTH_NAMES) : letter in "eE" ? collect(DAY_NAMES) : String[]
    return String[lowercase(letter in "ue" ? name[1:3] : name) for name in names]
end

# The value at `i` and the position after it, or `nothing`. A field that another follows at once
# has exactly its width.
function read_field(token::FormatToken, s::String, i::Int, is_fixed::Bool)
    token.letter == LITERAL &&
        return string_has_at(s, token.text, i) ? (0, i + string_size(token.text)) : nothing
    if token.letter in "uUeEp"
        after = something(findnext(!isletter, s, i), string_size(s) + 1)
        n = findfirst(==(lowercase(string_slice(s, i, after - 1))), names_for(token.letter))
        return n === nothing ? nothing : (n, after)
    end
    negative = token.letter in "yY" && string_has_at(s, '-', i)
    n, after = leading_number(s, i + negative, 10, is_fixed ? token.width : 18)
    count = after - i - negative
    count >= (is_fixed ? token.width : 1) || return nothing
    token.letter == 's' || return (negative ? -n : n, after)
    return (count <= 3 ? n * 10^(3 - count) : exact_quotient(n, 10^(count - 3)), after)
end

# The values by code letter, or the reason for failure. The text may end before the format.
function read_fields(s::String, f::DateFormat)
    isempty(s) && return "Cannot parse an empty string as a Date or Time"
    fields = Dict{Char,Int}()
    i = 1
    for (k, token) in enumerate(f.tokens)
        i > string_size(s) && break
        is_fixed = k < length(f.tokens) && f.tokens[k+1].letter != LITERAL
        field = read_field(token, s, i, is_fixed)
        field === nothing && return string("Unable to parse date time. Expected directive ",
            token.letter == LITERAL ? "Delim(" : "DatePart(", token.text, ") at char ", i)
        fields[token.letter in "uU" ? 'm' : token.letter == 'Y' ? 'y' : token.letter] = field[1]
        i = field[2]
    end
    return i > string_size(s) ? fields : "Found extra characters at the end of date time string"
end

function from_fields(::Type{T}, fields::Dict{Char,Int}) where {T}
    h = get(fields, 'H', get(fields, 'I', 0))
    haskey(fields, 'p') && (h = in_range("Hour", h, 1, 12) % 12 + 12 * (fields['p'] - 1))
    date = (get(fields, 'y', 1), get(fields, 'm', 1), get(fields, 'd', 1))
    clock = (h, get(fields, 'M', 0), get(fields, 'S', 0), get(fields, 's', 0))
    return T === Date ? Date(date...) : T === Time ? Time(clock...) : DateTime(date..., clock...)
end

function Base.parse(::Type{T}, s::AbstractString,
                    f::DateFormat = default_format(T)) where {T<:OwnTime}
    fields = read_fields(String(s), f)
    return fields isa String ? throw_argument(fields) : from_fields(T, fields)
end

function Base.tryparse(::Type{T}, s::AbstractString,
                       f::DateFormat = default_format(T)) where {T<:OwnTime}
    try
        return parse(T, s, f)
    catch e
        e isa ArgumentError || rethrow()
        return nothing
    end
end

(::Type{T})(s::AbstractString, f::DateFormat = default_format(T)) where {T<:OwnTime} =
    parse(T, s, f)
(::Type{T})(s::AbstractString, f::AbstractString) where {T<:OwnTime} = parse(T, s, DateFormat(f))
