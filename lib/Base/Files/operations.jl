# Making, listing, moving and removing files and folders.

struct IOError <: Exception
    msg::String
    code::Int32
end

showerror(io::IO, e::IOError) = print(io, "IOError: ", e.msg)

# The names of the common values of errno, and Julia's words for them.
const ERROR_NAMES = (
    (1, "EPERM", "operation not permitted"), (2, "ENOENT", "no such file or directory"),
    (13, "EACCES", "permission denied"), (16, "EBUSY", "resource busy or locked"),
    (17, "EEXIST", "file already exists"), (18, "EXDEV", "cross-device link not permitted"),
    (20, "ENOTDIR", "not a directory"), (21, "EISDIR", "illegal operation on a directory"),
    (22, "EINVAL", "invalid argument"), (28, "ENOSPC", "no space left on device"),
    (30, "EROFS", "read-only file system"), (36, "ENAMETOOLONG", "name too long"),
    (39, "ENOTEMPTY", "directory not empty"), (40, "ELOOP", "too many symbolic links encountered"))

function throw_file_error(status::Int, action::String, path::AbstractString, rest::String = "")
    reason = os_error_text(-status)
    for (code, name, words) in ERROR_NAMES
        code == -status && (reason = string_concat(words, " (", name, ")"))
    end
    throw(IOError(string_concat(action, '(', quoted(String(path)), rest, "): ", reason), status))
end

# Passes on the result of a builtin, unless it is the status of a failure.
file_result(status::Int, call...) = status < 0 ? throw_file_error(status, call...) : nothing
file_value(status::Int, call...) = throw_file_error(status, call...)
file_value(value, call...) = value

realpath(path::AbstractString) = file_value(fs_realpath(String(path)), "realpath", path)
readlink(path::AbstractString) = file_value(fs_readlink(String(path)), "readlink", path)
pwd() = realpath(".")
cd(folder::AbstractString = homedir()) = file_result(fs_chdir(String(folder)), "cd", folder)

function cd(f::Function, folder::AbstractString = homedir())
    before = pwd()
    cd(folder)
    try
        return f()
    finally
        cd(before)
    end
end

function readdir(folder::AbstractString = pwd(); join::Bool = false, sort::Bool = true)
    names = file_value(fs_list(String(folder)), "readdir", folder)
    sort && sort!(names)
    return join ? String[joinpath(folder, name) for name in names] : names
end

mode_text(mode::Integer) = string_concat("0o", string(mode; base = 8))

function mkdir(path::AbstractString; mode::Integer = 0o777)
    0 <= mode <= 0o777 || throw_argument("Mode must be between 0 and 511 = 0o777")
    file_result(fs_mkdir(String(path), UInt32(mode)), "mkdir", path, "; mode=" * mode_text(mode))
    return path
end

function mkpath(path::AbstractString; mode::Integer = 0o777)
    folder = isdirpath(path) ? dirname(path) : String(path)
    (isempty(folder) || isdir(folder)) && return folder
    mkpath(dirname(folder); mode)
    return isdir(folder) ? folder : mkdir(folder; mode)
end

is_real_folder(path::AbstractString) = isdir(lstat(path))
is_present(path::AbstractString) = ispath(lstat(path))

function rm(path::AbstractString; force::Bool = false, recursive::Bool = false)
    force && !is_present(path) && return nothing
    if recursive && is_real_folder(path)
        foreach(entry -> rm(entry; force, recursive), readdir(path; join = true))
    end
    action = is_real_folder(path) ? "rm" : "unlink"
    return file_result(fs_remove(String(path)), action, path)
end

function chmod(path::AbstractString, mode::Integer; recursive::Bool = false)
    file_result(fs_chmod(String(path), UInt32(mode)), "chmod", path, ", " * mode_text(mode))
    if recursive && isdir(path)
        foreach(entry -> islink(entry) || chmod(entry, mode; recursive), readdir(path; join = true))
    end
    return path
end

function touch(path::AbstractString)
    ispath(path) || close(open(path, "a"))
    file_result(fs_touch(String(path)), "touch", path)
    return path
end

symlink(target::AbstractString, link::AbstractString; dir_target::Union{Bool,Nothing} = nothing) =
    file_result(fs_link(String(target), String(link), true), "symlink", target, ", " * repr(link))

hardlink(target::AbstractString, link::AbstractString) =
    (checked_status(fs_link(String(target), String(link), false), "hardlink"); nothing)

function clear_destination(from::AbstractString, to::AbstractString, force::Bool, action::String)
    is_present(to) || return nothing
    force || throw_argument(string("'", to, "' exists. `force=true` is required to remove '", to,
                                   "' before ", action, "."))
    samefile(from, to) &&
        throw_argument("'src' and 'dst' refer to the same file/dir. This is not supported.")
    return rm(to; recursive = true)
end

function cp(from::AbstractString, to::AbstractString; force::Bool = false,
            follow_symlinks::Bool = false)
    is_present(from) || throw_file_error(-2, "open", from, ", 0, 0")
    clear_destination(from, to, force, "copying")
    if islink(from) && !follow_symlinks
        symlink(readlink(from), to)
    elseif isdir(from)
        names = readdir(from)
        mkdir(to)
        foreach(name -> cp(joinpath(from, name), joinpath(to, name); follow_symlinks), names)
    else
        write(to, read(from, String))
        chmod(to, filemode(from) & 0o777)
    end
    return to
end

function mv(from::AbstractString, to::AbstractString; force::Bool = false)
    is_present(from) && clear_destination(from, to, force, "moving")
    # Renaming fails between file systems.
    if fs_rename(String(from), String(to)) < 0
        cp(from, to)
        rm(from; recursive = true)
    end
    return to
end
