# Temporary files and folders.

function tempdir()
    for name in ("TMPDIR", "TMP", "TEMP", "TEMPDIR")
        folder = env_get(name)
        folder === nothing || isempty(folder) ||
            return folder == "/" ? folder : String(chopsuffix(folder, "/"))
    end
    return "/tmp"
end

function unused_path(parent::AbstractString, prefix::AbstractString, count::Int)
    while true
        letters = last(string(os_entropy(); base = 62, pad = count), count)
        path = joinpath(parent, prefix * letters)
        is_present(path) || return path
    end
end

discard_path(path::String) = rm(path; force = true, recursive = true)

function discard_at_exit(path::String)
    absolute = abspath(path)
    atexit(() -> discard_path(absolute))
    return nothing
end

function tempname(parent::AbstractString = tempdir(); cleanup::Bool = true)
    isdir(parent) || throw_argument(string(repr(parent), " is not a directory"))
    path = unused_path(parent, "jl_", 10)
    cleanup && discard_at_exit(path)
    return path
end

function mktemp(parent::AbstractString = tempdir(); cleanup::Bool = true)
    path = unused_path(parent, "jl_", 6)
    io = open_stream(path, "w+x", true, true)
    chmod(path, 0o600)
    cleanup && discard_at_exit(path)
    return (path, io)
end

function mktempdir(parent::AbstractString = tempdir(); prefix::AbstractString = "jl_",
                   cleanup::Bool = true)
    path = mkdir(unused_path(parent, prefix, 6); mode = 0o700)
    cleanup && discard_at_exit(path)
    return path
end

function mktemp(f::Function, parent::AbstractString = tempdir())
    path, io = mktemp(parent; cleanup = false)
    try
        return f(path, io)
    finally
        close(io)
        discard_path(path)
    end
end

function mktempdir(f::Function, parent::AbstractString = tempdir(); prefix::AbstractString = "jl_")
    path = mktempdir(parent; prefix, cleanup = false)
    try
        return f(path)
    finally
        discard_path(path)
    end
end
