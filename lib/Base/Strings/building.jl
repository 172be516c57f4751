# Making strings: `string`, concatenation, repetition, joining and padding.

decimal(n::BitInteger) = int_to_string(n, 10, 1)
decimal(n::Integer) = String(string(n))

# What `print` writes for a value, in a form that `string_concat` takes.
printed_piece(x::Union{String,Symbol,Char}) = x
printed_piece(n::Int) = int_to_string(n, 10, 1)
printed_piece(x::Float64) = float_to_string(x)
printed_piece(x) = print_to_string(x)

function print_to_string(xs...)
    buffer = new_buffer()
    print_each(buffer, xs)
    return buffer_text(buffer)
end

string() = ""
string(s::String) = s
string(s::AbstractString) = s isa SubString{String} ? String(s) : s
string(b::Bool) = b ? "true" : "false"
string(n::Int) = int_to_string(n, 10, 1)
string(x::IEEEFloat) = float_to_string(x)

function string(xs...)
    slt_int(16, nfields(xs)) && return print_to_string(xs...)
    text = ""
    i = 0
    while slt_int(i, nfields(xs))
        i = add_int(i, 1)
        text = string_concat(text, printed_piece(getfield(xs, i)))
    end
    return text
end

function string(n::Integer; base::Integer = 10, pad::Integer = 1)
    2 <= abs(base) <= 62 || throw_domain(base, "base must satisfy 2 ≤ abs(base) ≤ 62")
    n isa Union{BitInteger,Bool} && base > 0 &&
        return int_to_string(n isa Bool ? Int(n) : n, Int(base), Int(pad))
    return text_by_digits(n, base, pad)
end

function text_by_digits(n::Integer, base::Integer, pad::Integer)
    bytes = array_of(UInt8)
    n < 0 && base > 0 && bytes_append!(bytes, '-')
    for digit in reverse!(digits(Int, n; base, pad))
        bytes_append!(bytes, int_to_string(abs(digit), abs(Int(base)), 1))
    end
    return String(bytes)
end

*(a::Union{String,Char}, b::Union{String,Char}) = string_concat(a, b)
*(a::Union{AbstractChar,AbstractString}, rest::Union{AbstractChar,AbstractString}...) =
    string(a, rest...)
^(s::Union{AbstractChar,AbstractString}, n::Integer) = repeat(s, n)

function repeat(s::Union{AbstractChar,AbstractString}, n::Integer)
    kind = s isa AbstractChar ? "character " : "string "
    n < 0 && throw_argument(string_concat("can't repeat a ", kind, decimal(n), " times"))
    return string_repeat(s isa AbstractChar ? Char(s) : String(s), Int(n))
end

function join(io::IO, items, delimiter = "")
    started = false
    for item in items
        started && print(io, delimiter)
        print(io, item)
        started = true
    end
    return nothing
end

function join(io::IO, items, delimiter, final)
    next = iterate(items)
    started = false
    while next !== nothing
        item = next[1]
        next = iterate(items, next[2])
        started && print(io, next === nothing ? final : delimiter)
        print(io, item)
        started = true
    end
    return nothing
end

join(items) = join(items, "")::String

function join(items, delimiter)
    buffer = new_buffer()
    join(buffer, items, delimiter)
    return buffer_text(buffer)
end

function join(items, delimiter, final)
    buffer = new_buffer()
    join(buffer, items, delimiter, final)
    return buffer_text(buffer)
end

lpad(x, width::Integer, filler::Union{AbstractChar,AbstractString} = ' ') =
    (s = String(string(x)); string_concat(padding_for(s, Int(width), filler), s))
rpad(x, width::Integer, filler::Union{AbstractChar,AbstractString} = ' ') =
    (s = String(string(x)); string_concat(s, padding_for(s, Int(width), filler)))

function padding_for(s::String, width::Int, filler::Union{AbstractChar,AbstractString})
    lacking = width - textwidth(s)
    lacking <= 0 && return ""
    whole, part = divrem(lacking, textwidth(filler))
    ending = part == 0 ? "" : String(first(string(filler), part))
    return string_concat(repeat(filler, whole), ending)
end
