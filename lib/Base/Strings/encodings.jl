# Bytes as hexadecimal text, and strings in UTF-16 and UTF-32.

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
