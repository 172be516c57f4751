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
    2 <= abs(base) <= 62 || throw(DomainError(base, "base must satisfy 2 ≤ abs(base) ≤ 62"))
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
    n < 0 && throw_argument(string_concat("can't repeat a ", s isa AbstractChar ? "character " :
                                          "string ",
                                          decimal(n), " times"))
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

join(items) = join(items, "")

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
    return string_concat(repeat(filler, whole), part == 0 ? "" :
                         String(first(string(filler), part)))
end

function bytes2hex(io::IO, bytes)
    eltype(bytes) === UInt8 || throw_argument("eltype of iterator not UInt8")
    for byte in bytes
        put_text(io, int_to_string(byte, 16, 2))
    end
    return nothing
end
bytes2hex(bytes) = sprint(bytes2hex, bytes)

function hex2bytes(text)
    isodd(length(text)) && throw_argument("length of iterable must be even")
    return hex2bytes!(Vector{UInt8}(undef, length(text) >> 1), text)
end

function hex2bytes!(bytes::AbstractArray{UInt8}, text)
    isodd(length(text)) && throw_argument("length of iterable must be even")
    length(text) == 2 * length(bytes) ||
        throw_argument("output array must be half length of input iterable")
    for (i, c) in enumerate(text)
        digit = digit_value(Char(c), 16)
        digit < 16 || throw_argument("byte is not an ASCII hexadecimal digit")
        bytes[cld(i, 2)] = isodd(i) ? digit << 4 : bytes[i >> 1] | digit
    end
    return bytes
end

transcode(::Type{String}, s::String) = s
transcode(::Type{UInt8}, s::String) = codeunits(s)
transcode(::Type{T}, s::String) where {T<:Union{Int32,UInt32}} = T[T(c) for c in s]
transcode(::Type{String}, codes::AbstractVector{<:Union{Int32,UInt32}}) =
    concatenate_chars(Char(code) for code in codes)
transcode(::Type{String}, bytes::AbstractVector{UInt8}) = String(collect(bytes))

function transcode(::Type{UInt16}, s::String)
    units = UInt16[]
    for c in s
        code = Int(c)
        code < 0x10000 ? push!(units, code) :
            push!(units, 0xd7c0 + code >> 10, 0xdc00 + code & 0x3ff)
    end
    return units
end

function transcode(::Type{String}, units::AbstractVector{UInt16})
    codes = UInt32[]
    for unit in units
        if 0xdc00 <= unit <= 0xdfff && !isempty(codes) && 0xd800 <= codes[end] <= 0xdbff
            codes[end] = (codes[end] - 0xd7c0) << 10 + (unit - 0xdc00)
        else
            push!(codes, unit)
        end
    end
    return transcode(String, codes)
end
