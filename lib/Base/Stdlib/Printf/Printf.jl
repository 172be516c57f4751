# Formatting in the manner of C's printf.

# One conversion and the literal text before it.
struct Conversion
    before::String
    letter::Char
    flags::String
    width::Int
    precision::Int
end

# In place of a width or a precision.
const ABSENT = -1
const FROM_ARGUMENT = -2

struct Format{S,T}
    str::S
    formats::T
    after::String
    numarguments::Int
end

struct InvalidFormatStringError <: Exception
    message::String
    format::String
    start_color::Int
    end_color::Int
end

function Base.showerror(io::IO, e::InvalidFormatStringError)
    print(io, "InvalidFormatStringError: ", e.message, "\n    ", repr(e.format), "\n     ")
    print(io, ' '^textwidth(e.format[1:prevind(e.format, e.start_color)]))
    println(io, '-'^(e.end_color - e.start_color), '^')
end

function Format(format::AbstractString)
    s = String(format)
    conversions = array_of(Conversion)
    text, i, count = "", 1, 0
    while (at = string_find(s, '%', i)) != 0
        text = string_concat(text, string_slice(s, i, at - 1))
        if string_has_at(s, '%', at + 1)
            text, i = string_concat(text, '%'), at + 2
        else
            c, i = read_conversion(text, s, at)
            array_push!(conversions, c)
            count += 1 + (c.width == FROM_ARGUMENT) + (c.precision == FROM_ARGUMENT)
            text = ""
        end
    end
    return Format(s, conversions, string_concat(text, string_slice(s, i, string_size(s))), count)
end

# Reads the conversion whose `%` is at `start`, and gives the position after it too.
function read_conversion(before::String, s::String, start::Int)
    after_flags = skip_any(s, start + 1, "-+ #0")
    width, i = read_count(s, after_flags)
    precision = ABSENT
    if string_has_at(s, '.', i)
        precision, i = read_count(s, i + 1)
        precision == ABSENT && (precision = 0)
    end
    i = skip_any(s, i, "hlLjqtz")
    i <= string_size(s) ||
        throw(InvalidFormatStringError("Format specifier is incomplete", s, start, i - 1))
    letter = string_char(s, i)
    letter in "diuoxXeEfFgGaAcCsSpn" || throw(InvalidFormatStringError(
        string("'", letter, "' is not a valid type specifier"), s, start, i))
    flags = string_slice(s, start + 1, after_flags - 1)
    return (Conversion(before, letter, flags, width, precision), i + 1)
end

has(s::String, c::Char) = string_find(s, c, 1) !== 0

function skip_any(s::String, i::Int, chars::String)
    while i <= string_size(s) && string_char(s, i) in chars
        i += 1
    end
    return i
end

function read_count(s::String, i::Int)
    string_has_at(s, '*', i) && return (FROM_ARGUMENT, i + 1)
    count, after = leading_number(s, i, 10, 9)
    return (after == i ? ABSENT : count, after)
end

function check_count(f::Format, given::Int)
    f.numarguments == given || throw_argument(string(
        "Number of format specifiers and number of provided args differ: ", f.numarguments, " != ",
        given))
    return nothing
end

function format(f::Format, args...)
    check_count(f, nfields(args))
    text, used = "", 0
    for c in f.formats
        if c.width === FROM_ARGUMENT
            width = count_argument(getfield(args, used += 1))
            flags = width < 0 ? c.flags * '-' : c.flags
            c = Conversion(c.before, c.letter, flags, abs(width), c.precision)
        end
        if c.precision === FROM_ARGUMENT
            precision = count_argument(getfield(args, used += 1))
            c = Conversion(c.before, c.letter, c.flags, c.width, precision)
        end
        text = string_concat(text, c.before, converted(c, getfield(args, used += 1))::String)
    end
    return string_concat(text, f.after)
end

format(io::IO, f::Format, args...) = put_text(io, format(f, args...))

# Which arguments are numbers depends on the format, so a mismatch shows only at run time.
count_argument(x) = x isa Integer ? Int(x) : throw(MethodError(Int, (x,)))

function converted(c::Conversion, x)
    has("sS", c.letter) &&
        return padded(c, clipped(c, has(c.flags, '#') ? repr(x) : String(string(x))))
    has("cC", c.letter) && return padded(c, character_text(x))
    has("pn", c.letter) && return unsupported("the conversions %p and %n")
    x isa Union{Real,AbstractChar} || throw(MethodError(Float64, (x,)))
    return has("diuoxX", c.letter) ? integer_field(c, x) : float_field(c, x)
end

character_text(x) = x isa AbstractString ? string(first(x)) :
    x isa Union{AbstractChar,Real} ? string(Char(x)) : throw(MethodError(Char, (x,)))

# The precision of a string counts columns.
function clipped(c::Conversion, s::String)
    c.precision < 0 && return s
    room = c.precision
    for i in eachindex(s)
        (room -= textwidth(s[i])) < 0 && return string_slice(s, 1, i - 1)
    end
    return s
end

function padded(c::Conversion, s::String)
    c.width <= 0 && return s
    # Numbers are ASCII, a column to a byte.
    lacking = c.width - (has("sScC", c.letter) ? textwidth(s) : string_size(s))
    spaces = string_repeat(' ', max(lacking, 0))
    return has(c.flags, '-') ? string_concat(s, spaces) : string_concat(spaces, s)
end

function number_field(c::Conversion, negative::Bool, prefix::String, figures::String, zeros::Bool)
    mark = negative ? "-" : has(c.flags, '+') ? "+" : has(c.flags, ' ') ? " " : ""
    lead = string_concat(mark, prefix)
    if zeros && has(c.flags, '0') && !has(c.flags, '-')
        figures = lpad(figures, c.width - string_size(lead), '0')
    end
    return padded(c, string_concat(lead, figures))
end

integer_field(c::Conversion, x::AbstractChar) = integer_field(c, Int(x))
integer_field(c::Conversion, x::Real) =
    isinteger(x) && !(x isa AbstractFloat) ? integer_field(c, Integer(x)) :
    float_field(Conversion("", 'f', c.flags, c.width, 0), x)

function integer_field(c::Conversion, n::Integer)
    base = c.letter == 'o' ? 8 : has("xX", c.letter) ? 16 : 10
    pad = max(c.precision, 1)
    figures = n isa Union{BitInteger,Bool} ? int_to_string(uabs(+n), base, pad) :
              string(abs(n); base, pad)
    prefix = base == 10 || !has(c.flags, '#') ? "" : base == 8 ? "0" : string_concat('0', c.letter)
    return number_field(c, n < 0, prefix, c.letter == 'X' ? uppercase(figures) : figures,
                        c.precision < 0)
end

function float_field(c::Conversion, value::Union{Real,AbstractChar})
    x = value isa BigFloat ? value : Float64(value)
    isfinite(x) || return number_field(c, x < 0, "", isnan(x) ? "NaN" : "Inf", true)
    style = has("AEFG", c.letter) ? lowercase(c.letter) : c.letter
    precision = c.precision < 0 && style != 'a' ? 6 : c.precision
    figures = float_figures(abs(x), style, precision, has(c.flags, '#'))
    prefix = style == 'a' ? "0x" : ""
    style == c.letter || ((prefix, figures) = (uppercase(prefix), uppercase(figures)))
    return number_field(c, signbit(x), prefix, figures, true)
end

# `keeps_point` is the flag `#`: the point stays, and so do the trailing zeros of `%g`.
function float_figures(x::AbstractFloat, style::Char, precision::Int, keeps_point::Bool)
    style === 'g' || keeps_point || return plain_figures(x, style, precision)
    text = style == 'g' ? general_figures(x, max(precision, 1)) : plain_figures(x, style, precision)
    at = string_find(text, style == 'a' ? 'p' : 'e', 1)
    stop = at == 0 ? string_size(text) : at - 1
    number = string_slice(text, 1, stop)
    if !has(number, '.')
        keeps_point && (number *= '.')
    elseif style == 'g' && !keeps_point
        number = String(rstrip(rstrip(number, '0'), '.'))
    end
    return string_concat(number, string_slice(text, stop + 1, string_size(text)))
end

# Unlike C, Julia picks the style before it rounds to the last digit.
function general_figures(x::AbstractFloat, count::Int)
    text = plain_figures(x, 'e', count)
    place = parse(Int, string_slice(text, string_find(text, 'e', 1) + 1, string_size(text)))
    return -4 <= place < count ? plain_figures(x, 'f', count - 1 - place) :
           plain_figures(x, 'e', count - 1)
end

plain_figures(x::Float64, style::Char, precision::Int) = float_format(x, style, precision)

function plain_figures(x::BigFloat, style::Char, precision::Int)
    iszero(x) && return float_format(0.0, style, precision)
    style == 'a' && return unsupported("%a of a BigFloat")
    style == 'f' &&
        return with_point(string(scaled_by_ten(x, precision); pad = precision + 1), precision)
    figures, place = decimal_digits(x, precision + 1)
    return string_concat(with_point(figures, precision), place < 0 ? "e-" : "e+",
                         string(abs(place); pad = 2))
end

with_point(figures::String, decimals::Int) = decimals == 0 ? figures :
    string_concat(figures[1:end-decimals], '.', figures[end-decimals+1:end])

# A literal format is read once, checked against the arguments, and kept as a constant.
function checked_format(text::String, args::Tuple)
    f = Format(text)
    any(arg -> Meta.isexpr(arg, :...), args) || check_count(f, length(args))
    return Format(text, Tuple(f.formats), f.after, f.numarguments)
end

macro format_str(text)
    return Expr(:call, Format, text)
end

macro printf(destination, args...)
    destination isa String &&
        return esc(Expr(:call, format, GlobalRef(Base, :stdout), checked_format(destination, args),
                        args...))
    isempty(args) &&
        throw_argument("No format string provided to `@printf` - use like `@printf [io] <format " *
                       "string> [<args...>].")
    args[1] isa String ||
        throw_argument("First argument to `@printf` after `io` must be a format string")
    rest = Base.tail(args)
    return esc(Expr(:call, format, destination, checked_format(args[1], rest), rest...))
end

macro sprintf(text, args...)
    text isa String || throw_argument("First argument to `@sprintf` must be a format string.")
    return esc(Expr(:call, format, checked_format(text, args), args...))
end
