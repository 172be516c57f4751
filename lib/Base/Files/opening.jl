# Opening files, and reading and writing them by name.

function open_stream(path::String, mode::String, readable::Bool, writable::Bool)
    handle = io_open(path, mode)
    handle < 0 && checked_status(handle, string_concat("opening file ", quoted(path)))
    return IOStream(handle, string_concat("<file ", path, '>'), -1, readable, writable)
end

function open(path::AbstractString, mode::AbstractString; lock::Bool = true)
    mode in ("r", "r+", "w", "w+", "a", "a+") || throw_argument(string("invalid open mode: ", mode))
    startswith(mode, 'a') && return open(path; append = true, read = mode == "a+")
    return open_stream(String(path), String(mode), mode != "w", mode != "r")
end

function open(path::AbstractString; lock::Bool = true, read::OptionalFlag = nothing,
              write::OptionalFlag = nothing, create::OptionalFlag = nothing,
              truncate::OptionalFlag = nothing, append::OptionalFlag = nothing)
    # Writing alone replaces the file.
    replaces = write === true && read !== true && append !== true
    truncates, appends = something(truncate, replaces), something(append, false)
    writes = something(write, truncates || appends)
    creates = something(create, replaces || truncates || appends)
    exists = ispath(path)
    mode = (truncates && exists) || (creates && !exists) ? "w" : "r"
    reads = something(read, !writes)
    both = mode == "w" ? reads : writes
    io = open_stream(String(path), both ? mode * '+' : mode, reads, writes)
    return appends ? seekend(io) : io
end

function open(f::Function, args...; options...)
    io = open(args...; options...)
    try
        return f(io)
    finally
        close(io)
    end
end

read(path::AbstractString, args...) = open(io -> read(io, args...), path, "r")
read(path::AbstractString, ::Type{T}) where {T} = open(io -> read(io, T), path, "r")
read!(path::AbstractString, a) = open(io -> read!(io, a), path, "r")
readline(path::AbstractString; keep::Bool = false) = open(io -> readline(io; keep), path, "r")
readlines(path::AbstractString; keep::Bool = false) = open(io -> readlines(io; keep), path, "r")
readuntil(path::AbstractString, delimiter; keep::Bool = false) =
    open(io -> readuntil(io, delimiter; keep), path, "r")
countlines(path::AbstractString; eol::AbstractChar = '\n') =
    open(io -> countlines(io; eol), path, "r")
write(path::AbstractString, x, rest...) = open(io -> write(io, x, rest...), path, "w")

function eachline(path::AbstractString; keep::Bool = false)
    io = open(path, "r")
    return EachLine(io, () -> close(io), keep)
end
