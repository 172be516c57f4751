# `read` and its relatives, for any stream that can read a byte and tell its end.

read(io::IO, ::Type{UInt8}) =
    error(string_concat(type_spell(typeof(io)), " does not support byte I/O"))
read(io::IO, T::Type) =
    error(string("The IO stream does not support reading objects of type ", T, "."))

# At most `n` bytes. Streams that can do better than a byte at a time have their own methods.
function read_text(io::IO, n::Int)
    bytes = array_of(UInt8)
    while array_length(bytes) < n && !eof(io)
        array_push!(bytes, read(io, UInt8))
    end
    return String(bytes)
end

# The bytes up to and with the delimiter.
function read_through(io::IO, delimiter::UInt8)
    bytes = array_of(UInt8)
    while !eof(io)
        array_push!(bytes, read(io, UInt8))
        bytes[end] == delimiter && break
    end
    return String(bytes)
end

read(io::IO, ::Type{String}) = read_text(io, typemax(Int))
read(io::IO) = read(io, typemax(Int))
read(io::IO, n::Integer) = string_to_bytes(read_text(io, Int(n)))
read(io::IO, ::Type{Int8}) = read(io, UInt8) % Int8
read(io::IO, ::Type{Bool}) = read(io, UInt8) != 0x00
read(io::IO, ::Type{T}) where {T<:MultibyteNumber} = read_values(io, T, 1)[1]

function read_values(io::IO, ::Type{T}, n::Int) where {T}
    bytes = read(io, n * sizeof(T))
    length(bytes) == n * sizeof(T) || throw(EOFError())
    return array_reinterpret(T, bytes)
end

read!(io::IO, a::AbstractArray{T}) where {T} = copyto!(a, read_values(io, T, length(a)))

read!(io::IO, r::Ref{T}) where {T} = (r[] = read_values(io, T, 1)[1]; r)

function readbytes!(io::IO, bytes::AbstractVector{UInt8}, n::Integer = length(bytes))
    fresh = read(io, n)
    length(fresh) > length(bytes) && resize!(bytes, length(fresh))
    copyto!(bytes, fresh)
    return length(fresh)
end

function read(io::IO, ::Type{Char})
    lead = read(io, UInt8)
    text = string_concat(lead)
    for _ in 2:(lead < 0xf8 ? leading_ones(lead) : 0)
        !eof(io) && peek(io, UInt8) & 0xc0 == 0x80 || break
        text = string_concat(text, read(io, UInt8))
    end
    return string_char(text, 1)
end

peek(io::IO) = peek(io, UInt8)

function peek(io::IO, ::Type{T}) where {T}
    start = position(io)
    try
        return read(io, T)::T
    finally
        seek(io, start)
    end
end

function readuntil(io::IO, delimiter::Union{AbstractChar,AbstractString}; keep::Bool = false)
    ending = string(delimiter)
    isempty(ending) && return ""
    final = codeunit(ending, ncodeunits(ending))
    bytes, wanted = array_of(UInt8), string_to_bytes(String(ending))
    while !eof(io)
        bytes_append!(bytes, read_through(io, final))
        before = length(bytes) - length(wanted)
        if before >= 0 && bytes[before+1:end] == wanted
            return String(keep ? bytes : resize!(bytes, before))
        end
    end
    return String(bytes)
end

function readuntil(io::IO, delimiter::UInt8; keep::Bool = false)
    bytes = string_to_bytes(read_through(io, delimiter))
    !keep && !isempty(bytes) && bytes[end] == delimiter && pop!(bytes)
    return bytes
end

readuntil(io::IO, delimiter::AbstractVector{UInt8}; keep::Bool = false) =
    string_to_bytes(readuntil(io, String(copy(delimiter)); keep))

function readline(io::IO = stdin; keep::Bool = false)
    line = read_through(io, 0x0a)
    n = string_size(line)
    (keep || !string_has_at(line, '\n', n)) && return line
    return string_slice(line, 1, string_has_at(line, '\r', n - 1) ? n - 2 : n - 1)
end

readlines(io::IO = stdin; keep::Bool = false) = collect(eachline(io; keep))
readchomp(source) = chomp(read(source, String))

struct EachLine{IOT<:IO}
    stream::IOT
    ondone::Function
    keep::Bool
end

eachline(io::IO = stdin; keep::Bool = false) = EachLine(io, Returns(nothing), keep)
eltype(::Type{<:EachLine}) = String
IteratorSize(::Type{<:EachLine}) = SizeUnknown()
isempty(lines::EachLine) = eof(lines.stream)

function iterate(lines::EachLine, ::Nothing = nothing)
    eof(lines.stream) || return (readline(lines.stream; keep = lines.keep), nothing)
    lines.ondone()
    return nothing
end

Iterators.reverse(lines::EachLine) = Iterators.reverse(collect(lines))
last(lines::EachLine) = first(Iterators.reverse(lines))

struct ReadEachIterator{T,IOT<:IO}
    stream::IOT
end

readeach(io::IOT, T::Type) where {IOT<:IO} = ReadEachIterator{T,IOT}(io)
IteratorSize(::Type{<:ReadEachIterator}) = SizeUnknown()
iterate(items::ReadEachIterator{T}, ::Nothing = nothing) where {T} =
    eof(items.stream) ? nothing : (read(items.stream, T), nothing)

function countlines(io::IO; eol::AbstractChar = '\n')
    isascii(eol) || throw_argument("only ASCII line terminators are supported")
    n = 0
    while !eof(io)
        read_through(io, UInt8(eol))
        n += 1
    end
    return n
end

function skipchars(test, io::IO; linecomment = nothing)
    while !eof(io)
        c = peek(io, Char)
        c === linecomment ? readline(io) : test(c) ? read(io, Char) : break
    end
    return io
end

seekstart(io::IO) = seek(io, 0)
mark(io::IO) = (io.mark = position(io))
ismarked(io::IO) = io.mark >= 0

function unmark(io::IO)
    marked = ismarked(io)
    io.mark = -1
    return marked
end

function reset(io::IO)
    ismarked(io) || throw_argument(string_concat(type_spell(typeof(io)), " not marked"))
    at = io.mark
    seek(io, at)
    io.mark = -1
    return at
end

# The stream is left where it was.
function startswith(io::IO, prefix::Union{AbstractString,Vector{UInt8}})
    bytes = prefix isa AbstractString ? codeunits(String(prefix)) : prefix
    mark(io)
    found = read(io, length(bytes))
    reset(io)
    return found == bytes
end

startswith(io::IO, chars::Chars) = !eof(io) && peek(io, Char) in chars
