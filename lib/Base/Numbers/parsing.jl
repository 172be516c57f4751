# Reading numbers from text.

# Where reading an integer failed, so that only `parse` pays for the message.
struct IntegerSyntaxFault
    kind::Symbol
    culprit::Char
    base::Int
end

function digit_value(c::AbstractChar, base::Int)
    '0' <= c <= '9' && return c - '0'
    'A' <= c <= 'Z' && return c - 'A' + 10
    'a' <= c <= 'z' && return c - 'a' + (base <= 36 ? 10 : 36)
    return typemax(Int)
end

function checked_base(base::Integer)
    2 <= base <= 62 ||
        throw_argument(string_concat("invalid base: base must be 2 ≤ base ≤ 62, got ",
                                     decimal(base)))
    return Int(base)
end

function skip_spaces(s::String, i::Int)
    while i <= string_size(s) && isspace(string_char(s, i))
        i = string_next(s, i)
    end
    return i
end

# The base that a prefix such as `0x` at `i` announces, or 0.
prefixed_base(s::String, i::Int) =
    string_has_at(s, "0x", i) ? 16 :
    string_has_at(s, "0o", i) ? 8 :
    string_has_at(s, "0b", i) ? 2 : 0

function read_integer(::Type{T}, s::String, given::Union{Nothing,Integer}) where {T<:Integer}
    base = given === nothing ? 10 : checked_base(given)
    i = skip_spaces(s, 1)
    i > string_size(s) && return IntegerSyntaxFault(:empty, ' ', base)
    negative = T <: Signed && string_has_at(s, '-', i)
    if negative || (T <: Signed && string_has_at(s, '+', i))
        i = skip_spaces(s, i + 1)
        i > string_size(s) && return IntegerSyntaxFault(:empty, ' ', base)
    end
    if given === nothing && prefixed_base(s, i) != 0
        base = prefixed_base(s, i)
        i += 2
    end
    i > string_size(s) && return IntegerSyntaxFault(:premature, ' ', base)
    return read_digits(T, s, i, base, negative)
end

function read_digits(::Type{T}, s::String, i::Int, base::Int, negative::Bool) where {T<:Integer}
    start = i
    radix = T(base)
    total = zero(T)
    while i <= string_size(s)
        c = string_char(s, i)
        digit = digit_value(c, base)
        if digit >= base
            isspace(c) && i > start || return IntegerSyntaxFault(:digit, c, base)
            return skip_spaces(s, i) > string_size(s) ? total : IntegerSyntaxFault(:extra, c, base)
        end
        scaled, too_large = mul_with_overflow(total, radix)
        total, wrapped = add_with_overflow(scaled, T(negative ? -digit : digit))
        (too_large || wrapped) && return IntegerSyntaxFault(:overflow, c, base)
        i += 1
    end
    return total
end

function read_integer(::Type{Bool}, s::String, base::Union{Nothing,Integer})
    word = strip(s)
    word == "true" && return true
    word == "false" && return false
    n = read_integer(UInt8, s, base)
    return n isa UInt8 && n <= 1 ? n == 1 : IntegerSyntaxFault(:bool, ' ', 10)
end

function throw_integer_syntax(fault::IntegerSyntaxFault, s::String)
    text = quoted(s)
    kind = fault.kind
    kind === :overflow && throw_overflow("overflow parsing ", text)
    kind === :empty && throw_argument("input string is empty or only contains whitespace")
    kind === :premature && throw_argument(string_concat("premature end of integer: ", text))
    kind === :extra && throw_argument(string_concat("extra characters after whitespace in ", text))
    kind === :big && throw_argument(string_concat("invalid BigInt: ", text))
    kind === :digit && throw_argument(string_concat(
        "invalid base ", decimal(fault.base), " digit ", quoted(fault.culprit), " in ", text))
    s == "" && throw_argument("input string is empty")
    skip_spaces(s, 1) > string_size(s) && throw_argument("input string only contains whitespace")
    throw_argument(string_concat("invalid Bool representation: ", text))
end

function parse(::Type{T}, s::AbstractString;
               base::Union{Nothing,Integer} = nothing) where {T<:Integer}
    n = read_integer(T, String(s), base)
    return n isa IntegerSyntaxFault ? throw_integer_syntax(n, String(s)) : n
end

function tryparse(::Type{T}, s::AbstractString;
                  base::Union{Nothing,Integer} = nothing) where {T<:Integer}
    n = read_integer(T, String(s), base)
    return n isa IntegerSyntaxFault ? nothing : n
end

function parse(::Type{T}, c::AbstractChar; base::Integer = 10) where {T<:Integer}
    digit = digit_value(c, checked_base(base))
    digit == typemax(Int) && throw_argument(string_concat("invalid digit: ", quoted(c)))
    digit < base ||
        throw_argument(string_concat("invalid base ", decimal(base), " digit ", quoted(c)))
    return convert(T, digit)
end

tryparse(::Type{T}, s::AbstractString) where {T<:IEEEFloat} = float_parse(T, String(s))

function parse(::Type{T}, s::AbstractString; options...) where {T<:Real}
    x = tryparse(T, s; options...)
    x === nothing &&
        throw_argument(string_concat("cannot parse ", quoted(String(s)), " as ", type_spell(T)))
    return x
end
