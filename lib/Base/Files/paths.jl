# Paths as text, in the POSIX form.

isabspath(path::AbstractString) = startswith(path, '/')
isdirpath(path::AbstractString) = basename(path) in ("", ".", "..")
splitdrive(path::AbstractString) = ("", String(path))

function splitdir(path::AbstractString)
    text = String(path)
    at = string_rfind(text, '/', string_size(text))
    folder = String(rstrip(string_slice(text, 1, at), '/'))
    return (at > 0 && isempty(folder) ? "/" : folder, string_slice(text, at + 1, string_size(text)))
end

dirname(path::AbstractString) = splitdir(path)[1]
basename(path::AbstractString) = splitdir(path)[2]

function splitext(path::AbstractString)
    text = String(path)
    at = string_rfind(text, '.', string_size(text))
    # A dot that starts a name does not start an extension.
    at > string_rfind(text, '/', string_size(text)) + 1 || return (text, "")
    return (string_slice(text, 1, at - 1), string_slice(text, at, string_size(text)))
end

path_parts(path::AbstractString) = String[part for part in eachsplit(path, '/'; keepempty = false)]

function splitpath(path::AbstractString)
    isempty(path) && return [""]
    return isabspath(path) ? pushfirst!(path_parts(path), "/") : path_parts(path)
end

joinpath(path::AbstractString, rest::AbstractString...) = joinpath((path, rest...))

function joinpath(parts::Union{Tuple,AbstractVector})
    isempty(parts) && throw(AssertionError("collection of paths must be non-empty"))
    path = ""
    for part in parts
        part isa AbstractString ||
            throw(AssertionError(string(typeof(part), " element is not a string")))
        joint = isempty(path) || endswith(path, '/') ? "" : "/"
        path = isabspath(part) ? String(part) : string_concat(path, joint, String(part))
    end
    return path
end

function normpath(first::AbstractString, rest::AbstractString...)
    path = joinpath(first, rest...)
    kept = String[]
    for part in path_parts(path)
        if part == ".." && !isempty(kept) && kept[end] != ".."
            pop!(kept)
        elseif part != "." && !(part == ".." && isabspath(path))
            push!(kept, part)
        end
    end
    isempty(kept) && return isabspath(path) ? "/" : "."
    ending = isdirpath(path) && kept[end] != ".." ? "/" : ""
    return string_concat(isabspath(path) ? "/" : "", join(kept, '/'), ending)
end

function abspath(first::AbstractString, rest::AbstractString...)
    path = joinpath(first, rest...)
    return isabspath(path) ? normpath(path) : normpath(pwd(), path)
end

function relpath(path::AbstractString, start::AbstractString = ".")
    isempty(path) && throw_argument("`path` must be non-empty")
    isempty(start) && throw_argument("`startpath` must be non-empty")
    to, from = path_parts(abspath(path)), path_parts(abspath(start))
    while !isempty(to) && !isempty(from) && to[1] == from[1]
        popfirst!(to)
        popfirst!(from)
    end
    steps = append!(fill("..", length(from)), to)
    return isempty(steps) ? "." : join(steps, '/')
end

homedir() = something(env_get("HOME"), "/")

function expanduser(path::AbstractString)
    startswith(path, '~') || return path
    path == "~" || startswith(path, "~/") || throw_argument("~user tilde expansion not implemented")
    return homedir() * path[2:end]
end

contractuser(path::AbstractString) =
    path == homedir() ? "~" :
    startswith(path, joinpath(homedir(), "")) ? joinpath("~", relpath(path, homedir())) : path
