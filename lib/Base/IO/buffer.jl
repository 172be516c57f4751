# IOBuffer: a stream over a vector of bytes.

# `size` is always the length of `data`, and `ptr` the index of the next byte.
mutable struct GenericIOBuffer{T<:AbstractArray{UInt8,1}} <: IO
    data::T
    readable::Bool
    writable::Bool
    seekable::Bool
    append::Bool
    size::Int
    maxsize::Int
    ptr::Int
    mark::Int
end

const IOBuffer = GenericIOBuffer{Array{UInt8,1}}

# `typemax(Int)`, spelt out so that making a string need not load that function.
const UNLIMITED_SIZE = 9223372036854775807
new_buffer() = new(IOBuffer, array_of(UInt8), true, true, true, false, 0, UNLIMITED_SIZE, 1, -1)
buffer_text(io::IOBuffer) = string_from_bytes(getfield(io, :data), 1, getfield(io, :size))

const OptionalFlag = Union{Bool,Nothing}

function GenericIOBuffer{Array{UInt8,1}}(; read::OptionalFlag = true, write::OptionalFlag = true,
        append::OptionalFlag = nothing, truncate::OptionalFlag = true,
        maxsize::Integer = UNLIMITED_SIZE, sizehint::Union{Integer,Nothing} = nothing)
    return configure!(new_buffer(), read !== false, write !== false, append === true, maxsize)
end

function GenericIOBuffer{Array{UInt8,1}}(data::AbstractVector{UInt8}; read::OptionalFlag = nothing,
        write::OptionalFlag = nothing, append::OptionalFlag = nothing,
        truncate::OptionalFlag = nothing, maxsize::Integer = UNLIMITED_SIZE,
        sizehint::Union{Integer,Nothing} = nothing)
    io = new_buffer()
    writable = write === nothing ? append === true || truncate === true : write
    readable = read === nothing ? !writable : read
    io.data = data isa Vector ? data : collect(data)
    (truncate === nothing ? write === true && !readable && append !== true : truncate) &&
        empty!(io.data)
    io.size = length(io.data)
    return configure!(io, readable, writable, append === true, maxsize)
end

GenericIOBuffer{Array{UInt8,1}}(s::UTF8String) =
    IOBuffer(string_to_bytes(String(s)))

function configure!(io::IOBuffer, readable::Bool, writable::Bool, append::Bool, maxsize::Integer)
    maxsize < 0 && throw_argument(string_concat("negative maxsize: ", decimal(maxsize)))
    io.readable = readable
    io.writable = writable
    io.append = append
    io.maxsize = Int(maxsize)
    return io
end

function PipeBuffer(data::Vector{UInt8} = UInt8[]; maxsize::Integer = typemax(Int))
    io = IOBuffer(data; read = true, write = true, append = true, maxsize)
    io.seekable = false
    return io
end

function write_piece(io::IOBuffer, piece)
    getfield(io, :writable) || throw_argument("ensureroom failed, IOBuffer is not writeable")
    size = getfield(io, :size)
    getfield(io, :ptr) === add_int(size, 1) && getfield(io, :maxsize) === UNLIMITED_SIZE &&
        getfield(io, :append) === false || return overwrite!(io, string_to_bytes(piece))
    n = bytes_append!(getfield(io, :data), piece)
    setfield!(io, :size, add_int(size, n))
    setfield!(io, :ptr, add_int(add_int(size, n), 1))
    return n
end

function overwrite!(io::IOBuffer, bytes::Array{UInt8,1})
    at = io.append ? io.size + 1 : io.ptr
    n = max(0, min(array_length(bytes), io.maxsize - at + 1))
    array_grow_end!(io.data, max(0, at + n - 1 - io.size))
    array_copyto!(io.data, at, bytes, 1, n)
    io.size = array_length(io.data)
    io.append || (io.ptr += n)
    return n
end

put_text(io::IOBuffer, piece) = (write_piece(io, piece); nothing)
write(io::GenericIOBuffer, byte::UInt8) = write_piece(io, byte)
write_text(io::IOBuffer, s::String) = write_piece(io, s)

require_readable(io::IOBuffer) =
    io.readable || throw_argument("read failed, IOBuffer is not readable")

function peek(io::GenericIOBuffer, ::Type{UInt8})
    require_readable(io)
    return eof(io) ? throw(EOFError()) : io.data[io.ptr]
end

function read(io::GenericIOBuffer, ::Type{UInt8})
    byte = peek(io, UInt8)
    io.ptr += 1
    return byte
end

function read_text(io::IOBuffer, n::Int)
    require_readable(io)
    start = io.ptr
    io.ptr += min(n, bytesavailable(io))
    return string_from_bytes(io.data, start, io.ptr - 1)
end

function read_through(io::IOBuffer, delimiter::UInt8)
    data = io.data
    stop = io.ptr
    while slt_int(stop, array_length(data)) && ne_int(array_get(data, stop), delimiter)
        stop = add_int(stop, 1)
    end
    return read_text(io, stop - io.ptr + 1)
end

bytesavailable(io::GenericIOBuffer) = io.size - io.ptr + 1
readavailable(io::GenericIOBuffer) = read(io)
eof(io::GenericIOBuffer) = io.ptr > io.size
position(io::GenericIOBuffer) = io.ptr - 1
isreadable(io::GenericIOBuffer) = io.readable
iswritable(io::GenericIOBuffer) = io.writable
isopen(io::GenericIOBuffer) = io.readable || io.writable || io.seekable
closewrite(io::GenericIOBuffer) = (io.writable = false; nothing)
seekend(io::GenericIOBuffer) = (io.ptr = io.size + 1; io)

function seek(io::GenericIOBuffer, n::Integer)
    if !io.seekable
        io.mark < 0 && throw_argument("seek failed, IOBuffer is not seekable and is not marked")
        n == io.mark || throw_argument("seek failed, IOBuffer is not seekable and n != mark")
    end
    io.ptr = clamp(Int(n), 0, io.size) + 1
    return io
end

function skip(io::GenericIOBuffer, n::Integer)
    n < 0 && return seek(io, position(io) + n)
    io.ptr += min(Int(n), bytesavailable(io))
    return io
end

function truncate(io::GenericIOBuffer, n::Integer)
    io.writable || throw_argument("truncate failed, IOBuffer is not writeable")
    io.seekable || throw_argument("truncate failed, IOBuffer is not seekable")
    n < 0 && throw_argument("truncate failed, n bytes must be ≥ 0, got $n")
    n > io.maxsize &&
        throw_argument("truncate failed, $n bytes is exceeds IOBuffer maxsize $(io.maxsize)")
    io.size = length(resize!(io.data, n))
    io.ptr = min(io.ptr, io.size + 1)
    io.mark > n && unmark(io)
    return io
end

function take!(io::GenericIOBuffer)
    io.mark = -1
    bytes = !io.seekable ? read(io) : io.writable ? io.data : array_copy(io.data)
    io.writable && discard_bytes!(io)
    return bytes
end

function discard_bytes!(io::IOBuffer)
    io.data = array_of(UInt8)
    io.size = 0
    io.ptr = 1
    return nothing
end

function close(io::GenericIOBuffer)
    io.readable = io.writable = io.seekable = false
    io.maxsize = 0
    io.mark = -1
    return discard_bytes!(io)
end

copy(io::IOBuffer) = new(IOBuffer, copy(io.data), io.readable, io.writable, io.seekable, io.append,
                         io.size, io.maxsize, io.ptr, io.mark)

function show(io::IO, b::GenericIOBuffer)
    maxsize = b.maxsize == UNLIMITED_SIZE ? "Inf" : b.maxsize
    return print(io, "IOBuffer(data=UInt8[...], readable=", b.readable, ", writable=", b.writable,
                 ", seekable=", b.seekable, ", append=", b.append, ", size=", b.size,
                 ", maxsize=", maxsize, ", ptr=", b.ptr, ", mark=", b.mark, ")")
end
