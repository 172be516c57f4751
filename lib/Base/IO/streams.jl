# Streams of the operating system, the standard ones among them, and `devnull`.

mutable struct IOStream <: IO
    # The builtins' number for the stream; negative once it is closed.
    handle::Int
    name::String
    mark::Int
    readable::Bool
    writable::Bool
end

global stdin::IOStream = new(IOStream, 0, "<fd 0>", -1, true, false)
global stdout::IOStream = new(IOStream, 1, "<fd 1>", -1, false, true)
global stderr::IOStream = new(IOStream, 2, "<fd 2>", -1, false, true)

struct SystemError <: Exception
    prefix::String
    errnum::Int32
    extrainfo::Any
end
SystemError(prefix::AbstractString, errnum::Integer) = SystemError(prefix, errnum, nothing)

function showerror(io::IO, e::SystemError)
    print(io, "SystemError", e.extrainfo === nothing ? "" : string(" (with ", e.extrainfo, ")"))
    print(io, ": ", e.prefix, ": ", os_error_text(Int(e.errnum)))
end

# Passes on the status of a builtin, unless it reports a failure.
checked_status(status::Int, action::String) =
    slt_int(status, 0) ?
        throw(new(SystemError, action, trunc_int(Int32, neg_int(status)), nothing)) : status

function write_piece(io::IOStream, piece)
    getfield(io, :writable) || throw_argument("write failed, IOStream is not writeable")
    return checked_status(io_write(getfield(io, :handle), piece), "write")
end

put_text(io::IOStream, piece) = (write_piece(io, piece); nothing)
write(io::IOStream, byte::UInt8) = write_piece(io, byte)
write_text(io::IOStream, s::String) = write_piece(io, s)

isopen(io::IOStream) = io.handle >= 0
isreadable(io::IOStream) = io.readable
iswritable(io::IOStream) = io.writable
flush(io::IOStream) = (io.writable && checked_status(io_flush(io.handle), "flush"); nothing)

function close(io::IOStream)
    isopen(io) && io_close(io.handle)
    io.handle = -1
    io.readable = io.writable = false
    return nothing
end

eof(io::IOStream) = !io.readable || io_peek(io.handle) < 0
read_text(io::IOStream, n::Int) = io.readable ? io_read(io.handle, n) : ""
read_through(io::IOStream, delimiter::UInt8) =
    io.readable ? io_read_until(io.handle, delimiter) : ""
read(io::IOStream, ::Type{UInt8}) =
    eof(io) ? throw(EOFError()) : string_byte(io_read(io.handle, 1), 1)
peek(io::IOStream, ::Type{UInt8}) = eof(io) ? throw(EOFError()) : io_peek(io.handle) % UInt8

position(io::IOStream) = checked_status(io_seek(io.handle, 0, 1), "position")
seek(io::IOStream, n::Integer) = (checked_status(io_seek(io.handle, Int(n), 0), "seek"); io)
skip(io::IOStream, n::Integer) = (checked_status(io_seek(io.handle, Int(n), 1), "skip"); io)
seekend(io::IOStream) = (checked_status(io_seek(io.handle, 0, 2), "seekend"); io)
truncate(io::IOStream, n::Integer) =
    (checked_status(io_truncate(io.handle, Int(n)), "truncate"); io)
show(io::IO, stream::IOStream) = print(io, "IOStream(", stream.name, ")")

struct DevNull <: IO end
const devnull = DevNull()

write(::DevNull, ::UInt8) = 1
write_text(::DevNull, s::String) = string_size(s)
read(::DevNull, ::Type{UInt8}) = throw(EOFError())
eof(::DevNull) = true
isopen(::DevNull) = true
isreadable(::DevNull) = false
iswritable(::DevNull) = true
close(::DevNull) = nothing
bytesavailable(::DevNull) = 0

# A file never keeps a reader waiting, so all of it is there to be read.
read(io::IOStream, n::Integer; all::Bool = true) = string_to_bytes(read_text(io, Int(n)))
readbytes!(io::IOStream, bytes::Vector{UInt8}, n::Integer = length(bytes); all::Bool = true) =
    invoke(readbytes!, Tuple{IO,AbstractVector{UInt8},Integer}, io, bytes, n)
