# Strings and characters as source text, and back.

# The control characters from 7 on that have a letter of their own.
const ESCAPE_LETTERS = "abtnvfr"

# The escape sequence for `c`, or `c` itself. A digit that `follows` must not join it.
function escaped(c::Char, follows::Char)
    c === '\\' && return "\\\\"
    ' ' <= c <= '~' && return string_concat(c)
    c === '\0' && return '0' <= follows <= '7' ? "\\x00" : "\\0"
    c === '\e' && return "\\e"
    '\a' <= c <= '\r' && return string_concat('\\', string_char(ESCAPE_LETTERS, c - '\a' + 1))
    (isascii(c) || ismalformed(c) || isoverlong(c)) && return escaped_bytes(string_concat(c))
    isprint(c) && return string_concat(c)
    code = UInt32(c)
    wide = code > 0x0000ffff
    width = !isxdigit(follows) ? 2 : wide ? 8 : 4
    return string_concat(wide ? "\\U" : "\\u", int_to_string(code, 16, width))
end

function escaped_bytes(s::String)
    text = ""
    for i in 1:string_size(s)
        text = string_concat(text, "\\x", int_to_string(string_byte(s, i), 16, 2))
    end
    return text
end

# `special` characters get a backslash; those in `keep` stay as they are.
function append_escaped!(bytes::Array{UInt8,1}, s::String, special, keep)
    i = 1
    while i <= string_size(s)
        c = string_char(s, i)
        i = string_next(s, i)
        if c in special
            bytes_append!(bytes, string_concat('\\', c))
        elseif c in keep
            bytes_append!(bytes, c)
        else
            bytes_append!(bytes, escaped(c, i <= string_size(s) ? string_char(s, i) : ' '))
        end
    end
    return bytes
end

quoted(s::String) = string_concat('"', String(append_escaped!(array_of(UInt8), s, "\"\$", "")), '"')
quoted(c::AbstractChar) = c == '\'' ? "'\\''" : string_concat('\'', escaped(Char(c), ' '), '\'')

escape_string(s::AbstractString, special = "\""; keep = "") =
    String(append_escaped!(array_of(UInt8), String(s), special, keep))
escape_string(io::IO, s::AbstractString, special = ""; keep = "") =
    print(io, escape_string(s, special; keep))

unescape_string(io::IO, s::AbstractString, keep = "") = print(io, unescape_string(s, keep))

function unescape_string(text::AbstractString, keep = "")
    s = String(text)
    bytes = array_of(UInt8)
    i = 1
    while i <= string_size(s)
        if string_char(s, i) !== '\\' || i == string_size(s)
            bytes_append!(bytes, string_char(s, i))
            i = string_next(s, i)
        elseif string_char(s, i + 1) in keep
            bytes_append!(bytes, string_concat('\\', string_char(s, i + 1)))
            i = string_next(s, i + 1)
        else
            i = append_unescaped!(bytes, s, i + 1)
        end
    end
    return String(bytes)
end

# Reads the escape sequence whose backslash precedes `i`, and gives the position after it.
function append_unescaped!(bytes::Array{UInt8,1}, s::String, i::Int)
    c = string_char(s, i)
    if c === 'x' || c === 'u' || c === 'U'
        code, after = leading_number(s, i + 1, 16, c === 'x' ? 2 : c === 'u' ? 4 : 8)
        after == i + 1 && throw_argument(string_concat(
            "invalid ", c === 'x' ? "hex" : "unicode", " (\\", c, ") escape sequence"))
        bytes_append!(bytes, c === 'x' ? UInt8(code) : Char(code))
        return after
    elseif '0' <= c <= '7'
        code, after = leading_number(s, i, 8, 3)
        code > 255 && throw_argument("octal escape sequence out of range")
        bytes_append!(bytes, UInt8(code))
        return after
    end
    letter = string_find(ESCAPE_LETTERS, c, 1)
    letter > 0 || c in "e\\\"" || throw_argument(string_concat("invalid escape sequence \\", c))
    bytes_append!(bytes, letter > 0 ? '\a' + (letter - 1) : c === 'e' ? '\e' : c)
    return i + 1
end

function leading_number(s::String, i::Int, base::Int, most::Int)
    code = 0
    stop = min(string_size(s), i + most - 1)
    while i <= stop && digit_value(string_char(s, i), base) < base
        code = code * base + digit_value(string_char(s, i), base)
        i += 1
    end
    return (code, i)
end

# In a raw string only the backslashes before a quote, or at the end, are doubled.
function escape_raw_string(io::IO, s::AbstractString)
    backslashes = 0
    for c in s
        c == '"' && print(io, '\\'^(backslashes + 1))
        backslashes = c == '\\' ? backslashes + 1 : 0
        print(io, c)
    end
    return print(io, '\\'^backslashes)
end
escape_raw_string(s::AbstractString) = sprint(escape_raw_string, s)

macro raw_str(text)
    return text
end

macro b_str(text)
    return Expr(:call, codeunits, unescape_string(text))
end
