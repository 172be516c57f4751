# `write`, for any stream that can write a byte.

const MultibyteNumber = Union{Int16,UInt16,Int32,UInt32,Int64,UInt64,Int128,UInt128,IEEEFloat}

write(io::IO, ::UInt8) = error(string_concat(type_spell(typeof(io)), " does not support byte I/O"))

# Streams that can do better than a byte at a time have their own methods.
function write_text(io::IO, s::String)
    n = 0
    for i in 1:string_size(s)
        n += write(io, string_byte(s, i))::Int
    end
    return n
end

write(io::IO, s::UTF8String) = write_text(io, String(s))
write(io::IO, s::AbstractString) = write_text(io, String(s))
write(io::IO, c::Char) = write_text(io, string_concat(c))
write(io::IO, name::Symbol) = write_text(io, string_concat(name))
write(io::IO, x::Union{Bool,Int8}) = write(io, x % UInt8)
write(io::IO, x::MultibyteNumber) = write(io, array_of(typeof(x), x))
write(io::IO, r::Ref) = write(io, r[])
write(to::IO, from::IO) = write_text(to, read(from, String))

function write(io::IO, a::AbstractArray)
    isbitstype(eltype(a)) ||
        error("`write` is not supported on non-isbits arrays")
    return write_text(io, String(array_reinterpret(UInt8, a isa Array ? a : collect(a))))
end

function write(io::IO, x, y, rest...)
    n = write(io, x)::Int + write(io, y)::Int
    for z in rest
        n += write(io, z)::Int
    end
    return n
end

flush(::IO) = nothing
lock(::IO) = nothing
unlock(::IO) = nothing
isreadonly(io) = isreadable(io) && !iswritable(io)
