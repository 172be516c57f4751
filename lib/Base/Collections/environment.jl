# ENV: the environment variables of the process, as a dictionary.

struct EnvDict <: AbstractDict{String,String} end
const ENV = EnvDict()

function get(default::Callable, ::EnvDict, name::AbstractString)
    value = env_get(String(name))
    return value === nothing ? default() : value
end

get(env::EnvDict, name::AbstractString, default) = get(() -> default, env, name)
getindex(env::EnvDict, name::AbstractString) = get(() -> throw_key(name), env, name)

function set_variable!(name::AbstractString, value::Union{String,Nothing})
    status = env_set!(String(name), value)
    status < 0 && throw(SystemError(value === nothing ? "unsetenv" : "setenv", -status))
    return ENV
end

setindex!(::EnvDict, value, name::AbstractString) = set_variable!(name, string(value))
delete!(::EnvDict, name::AbstractString) = set_variable!(name, nothing)
pop!(env::EnvDict, name::AbstractString, default) = haskey(env, name) ? pop!(env, name) : default

function pop!(env::EnvDict, name::AbstractString)
    value = env[name]
    delete!(env, name)
    return value
end

length(::EnvDict) = length(env_list())
copy(env::EnvDict) = Dict(env)

function iterate(::EnvDict, (lines, i)::Tuple{Vector{String},Int} = (env_list(), 1))
    i > length(lines) && return nothing
    line = lines[i]
    at = string_find(line, '=', 1)
    entry = string_slice(line, 1, at - 1) => string_slice(line, at + 1, sizeof(line))
    return (entry, (lines, i + 1))
end

function show(io::IO, env::EnvDict)
    for (name, value) in env
        println(io, name, '=', value)
    end
end

function withenv(f, settings::Pair{<:AbstractString}...)
    saved = Pair{String,Union{String,Nothing}}[name => env_get(String(name))
                                               for (name, _) in settings]
    try
        for (name, value) in settings
            set_variable!(name, value === nothing ? nothing : string(value))
        end
        return f()
    finally
        for (name, value) in saved
            set_variable!(name, value)
        end
    end
end
