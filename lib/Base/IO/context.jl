# IOContext: a stream with settings for `show`, which it keeps in an ImmutableDict.

abstract type AbstractPipe <: IO end

struct IOContext{IO_t<:IO} <: AbstractPipe
    io::IO_t
    dict::ImmutableDict{Symbol,Any}
    IOContext{T}(io::T, dict::ImmutableDict{Symbol,Any}) where {T<:IO} = new{T}(io, dict)
end

bare_stream(io::IO) = io
bare_stream(io::IOContext) = getfield(io, :io)
settings_of(::IO) = new(ImmutableDict{Symbol,Any})
settings_of(io::IOContext) = getfield(io, :dict)

function with_setting(io::IO, key::Symbol, value)
    stream = bare_stream(io)
    return new(IOContext{typeof(stream)}, stream,
               new(ImmutableDict{Symbol,Any}, settings_of(io), key, value))
end

IOContext(io::IO) = IOContext(io, io)
IOContext(io::IO, context::IO) =
    IOContext{typeof(bare_stream(io))}(bare_stream(io), settings_of(context))
IOContext(io::IO, setting::Pair) = with_setting(io, setting.first, setting.second)
IOContext(io::IO, setting::Pair, more::Pair...) = IOContext(IOContext(io, setting), more...)
convert(::Type{IOContext}, io::IO) = io isa IOContext ? io : IOContext(io)

get(::IO, key, default) = default
get(io::IOContext, key, default) = get(getfield(io, :dict), key, default)
haskey(io::IO, key) = haskey(settings_of(io), key)
getindex(io::IO, key) = settings_of(io)[key]
keys(io::IOContext) = keys(io.dict)
in(setting::Pair, io::IO) =
    any(entry -> entry.first === setting.first && entry.second === setting.second, settings_of(io))

displaysize() = (environment_size("LINES", 24), environment_size("COLUMNS", 80))
displaysize(io::IO) = haskey(io, :displaysize) ? io[:displaysize]::Tuple{Int,Int} : displaysize()

function environment_size(name::String, default::Int)
    value = env_get(name)
    return value === nothing ? default : parse(Int, value)
end

put_text(io::IOContext, piece) = put_text(getfield(io, :io), piece)
write(io::IOContext, byte::UInt8) = write(io.io, byte)
write_text(io::IOContext, s::String) = write_text(io.io, s)
read(io::IOContext, ::Type{UInt8}) = read(io.io, UInt8)
peek(io::IOContext, ::Type{T}) where {T} = peek(io.io, T)
eof(io::IOContext) = eof(io.io)
flush(io::IOContext) = flush(io.io)
close(io::IOContext) = close(io.io)
isopen(io::IOContext) = isopen(io.io)
isreadable(io::IOContext) = isreadable(io.io)
iswritable(io::IOContext) = iswritable(io.io)
position(io::IOContext) = position(io.io)
show(io::IO, context::IOContext) = (print(io, "IOContext("); show(io, context.io); print(io, ")"))
