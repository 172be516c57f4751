# Classes of characters, their case and their width.

# General categories, in the order of their codes.
const CATEGORY_ABBREVIATIONS = "CnLuLlLtLmLoMnMcMeNdNlNoPcPdPsPePiPfPoSmScSkSoZsZlZpCcCfCsCoInMa"
const CATEGORY_NAMES = (
    "Other, not assigned", "Letter, uppercase", "Letter, lowercase", "Letter, titlecase",
    "Letter, modifier", "Letter, other", "Mark, nonspacing", "Mark, spacing combining",
    "Mark, enclosing", "Number, decimal digit", "Number, letter", "Number, other",
    "Punctuation, connector", "Punctuation, dash", "Punctuation, open", "Punctuation, close",
    "Punctuation, initial quote", "Punctuation, final quote", "Punctuation, other", "Symbol, math",
    "Symbol, currency", "Symbol, modifier", "Symbol, other", "Separator, space", "Separator, line",
    "Separator, paragraph", "Other, control", "Other, format", "Other, surrogate",
    "Other, private use", "Invalid, too high", "Malformed, bad data")

function category_code(c::AbstractChar)
    isascii(c) && return unicode_category(UInt32(c))
    (ismalformed(c) || isoverlong(c)) && return 31
    return UInt32(c) > 0x0010ffff ? 30 : unicode_category(UInt32(c))
end

function category_abbrev(c::AbstractChar)
    code = category_code(c)
    return string_slice(CATEGORY_ABBREVIATIONS, 2code + 1, 2code + 2)
end
category_string(c::AbstractChar) = CATEGORY_NAMES[category_code(c) + 1]

isascii(c::Char) = ult_int(bswap_int(char_bits(c)), 0x00000080)
isascii(c::AbstractChar) = UInt32(c) < 0x00000080
isdigit(c::AbstractChar) = '0' <= c <= '9'
isxdigit(c::AbstractChar) = isdigit(c) || 'a' <= c <= 'f' || 'A' <= c <= 'F'
iscntrl(c::AbstractChar) = c <= '\x1f' || '\x7f' <= c <= '\u9f'
isletter(c::AbstractChar) = 1 <= category_code(c) <= 5
isnumeric(c::AbstractChar) = 9 <= category_code(c) <= 11
ispunct(c::AbstractChar) = 12 <= category_code(c) <= 18
isprint(c::AbstractChar) = 1 <= category_code(c) <= 23
isspace(c::AbstractChar) =
    c == ' ' || '\t' <= c <= '\r' || ('\u85' <= c && (c == '\u85' || category_code(c) == 23))
isuppercase(c::AbstractChar) = !ismalformed(c) && unicode_isupper(UInt32(c))
islowercase(c::AbstractChar) = !ismalformed(c) && unicode_islower(UInt32(c))

isvalid(c::AbstractChar) = !ismalformed(c) && !isoverlong(c) && isvalid(Char, UInt32(c))
isvalid(::Type{<:AbstractChar}, c::AbstractChar) = isvalid(c)
isvalid(::Type{<:AbstractChar}, code::Integer) = 0 <= code <= 0xd7ff || 0xe000 <= code <= 0x10ffff

uppercase(c::T) where {T<:AbstractChar} = T(unicode_upper(UInt32(c)))
lowercase(c::T) where {T<:AbstractChar} = T(unicode_lower(UInt32(c)))
uppercase(c::Char) =
    !isascii(c) ? Char(unicode_upper(UInt32(c))) : 'a' <= c <= 'z' ? flip_case(c) : c
lowercase(c::Char) =
    !isascii(c) ? Char(unicode_lower(UInt32(c))) : 'A' <= c <= 'Z' ? flip_case(c) : c
flip_case(c::Char) = bitcast(Char, xor_int(bitcast(UInt32, c), 0x20000000))
titlecase(c::T) where {T<:AbstractChar} = T(unicode_title(UInt32(c)))
uppercase(s::AbstractString) = map(uppercase, s)
lowercase(s::AbstractString) = map(lowercase, s)
uppercasefirst(s::AbstractString) = map_first(titlecase, String(s))
lowercasefirst(s::AbstractString) = map_first(lowercase, String(s))

function map_first(f, s::String)
    s === "" && return s
    return string_concat(f(string_char(s, 1)), string_slice(s, string_next(s, 1), string_size(s)))
end

# By default a word is a run of letters, with any marks that combine with them.
function titlecase(s::AbstractString; wordsep = nothing, strict::Bool = true)
    bytes = array_of(UInt8)
    starts_word = true
    for c in s
        separates = wordsep === nothing ? !(1 <= category_code(c) <= 8) : wordsep(c)::Bool
        cased = separates ? c : starts_word ? titlecase(c) : strict ? lowercase(c) : c
        bytes_append!(bytes, Char(cased))
        starts_word = separates
    end
    return String(bytes)
end

textwidth(c::AbstractChar) = ismalformed(c) ? 1 : unicode_width(UInt32(c))

function textwidth(s::AbstractString)
    width = 0
    for c in s
        width += textwidth(c)
    end
    return width
end

isascii(units::AbstractVector{<:Integer}) = all(unit -> 0 <= unit < 0x80, units)
isascii(s::String) = string_isascii(s)
isascii(s::AbstractString) = string_isascii(String(s))
isvalid(s::AbstractString) = string_isvalid(String(s))
isvalid(::Type{String}, s::AbstractString) = isvalid(s)
isvalid(::Type{String}, bytes::AbstractVector{UInt8}) = string_isvalid(String(collect(bytes)))

function ascii(s::AbstractString)
    text = String(s)
    string_isascii(text) || throw_argument(string_concat(
        "invalid ASCII at index ", decimal(findfirst(!isascii, text)::Int), " in ", quoted(text)))
    return text
end
