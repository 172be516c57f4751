# The base-64 encoding of RFC 4648.

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

mutable struct Base64EncodePipe <: IO
    const io::IO
    # The low `count` bits of `bits` are not yet written.
    bits::Int
    count::Int
    Base64EncodePipe(io::IO) = new(io, 0, 0)
end

Base.isreadable(::Base64EncodePipe) = false
Base.iswritable(pipe::Base64EncodePipe) = iswritable(pipe.io)

put_sextet(pipe::Base64EncodePipe, bits::Int) = write(pipe.io, string_byte(ALPHABET, bits & 63 + 1))

function Base.write(pipe::Base64EncodePipe, byte::UInt8)
    pipe.bits = pipe.bits << 8 | byte
    pipe.count += 8
    while pipe.count >= 6
        pipe.count -= 6
        put_sextet(pipe, pipe.bits >> pipe.count)
    end
    return 1
end

function Base.close(pipe::Base64EncodePipe)
    pipe.count == 0 && return nothing
    put_sextet(pipe, pipe.bits << (6 - pipe.count))
    write(pipe.io, pipe.count == 2 ? "==" : "=")
    pipe.count = 0
    return nothing
end

function base64encode(writer::Function, args...; context = nothing)
    buffer = IOBuffer()
    pipe = Base64EncodePipe(buffer)
    writer(with_context(pipe, context), args...)
    close(pipe)
    return String(take!(buffer))
end
base64encode(args...; context = nothing) = base64encode(write, args...; context)

struct Base64DecodePipe <: IO
    io::IO
    decoded::Vector{UInt8}
    Base64DecodePipe(io::IO) = new(io, UInt8[])
end

Base.isreadable(pipe::Base64DecodePipe) = !isempty(pipe.decoded) || isreadable(pipe.io)
Base.iswritable(::Base64DecodePipe) = false
Base.close(::Base64DecodePipe) = nothing
Base.eof(pipe::Base64DecodePipe) = isempty(pipe.decoded) && isempty(decode_group!(pipe))
Base.read(pipe::Base64DecodePipe, ::Type{UInt8}) =
    eof(pipe) ? throw(EOFError()) : popfirst!(pipe.decoded)

# Reads four letters, passing over whatever is not of the alphabet.
function decode_group!(pipe::Base64DecodePipe)
    bits, letters, padding = 0, 0, 0
    while letters + padding < 4 && !eof(pipe.io)
        byte = read(pipe.io, UInt8)::UInt8
        at = string_find(ALPHABET, byte, 1)
        padding += byte == UInt8('=')
        at == 0 || padding > 0 || ((bits, letters) = (bits << 6 | (at - 1), letters + 1))
    end
    letters + padding == 0 || (letters >= 2 && letters + padding == 4) ||
        throw_argument("malformed base64 sequence")
    for k in 1:letters-1
        push!(pipe.decoded, (bits >> (6letters - 8k)) % UInt8)
    end
    return pipe.decoded
end

base64decode(s) = read(Base64DecodePipe(IOBuffer(s)))

stringmime(mime::AbstractString, x; context = nothing) = stringmime(MIME(mime), x; context)
stringmime(mime::MIME, x; context = nothing) = istextmime(mime) ? repr(mime, x; context) :
    x isa Vector{UInt8} ? base64encode(x) : base64encode(show, mime, x; context)
