# Levels, loggers and the way of a message to one.

import Logging

struct LogLevel
    level::Int32
end
LogLevel(level::LogLevel) = level

const BelowMinLevel = LogLevel(-1000001)
const Debug = LogLevel(-1000)
const Info = LogLevel(0)
const Warn = LogLevel(1000)
const Error = LogLevel(2000)
const AboveMaxLevel = LogLevel(1000001)

Base.isless(a::LogLevel, b::LogLevel) = a.level < b.level
Base.:+(a::LogLevel, step::Integer) = LogLevel(a.level + step)
Base.:-(a::LogLevel, step::Integer) = LogLevel(a.level - step)
Base.convert(::Type{LogLevel}, level::Integer) = LogLevel(level)

function Base.show(io::IO, level::LogLevel)
    for name in (:BelowMinLevel, :Debug, :Info, :Warn, :Error, :AboveMaxLevel)
        level === getglobal(CoreLogging, name) && return print(io, name)
    end
    return print(io, "LogLevel(", level.level, ')')
end

abstract type AbstractLogger end

catch_exceptions(logger) = true

struct NullLogger <: AbstractLogger end
min_enabled_level(::NullLogger) = AboveMaxLevel
shouldlog(::NullLogger, args...) = false
handle_message(::NullLogger, args...; keywords...) =
    error("Null logger handle_message() should not be called")

mutable struct LoggerChoice
    everywhere::Union{AbstractLogger,Nothing}
    here::Union{AbstractLogger,Nothing}
    lowest::LogLevel
end

const CHOICE = LoggerChoice(nothing, nothing, Debug)

function global_logger()::AbstractLogger
    CHOICE.everywhere === nothing && (CHOICE.everywhere = Logging.ConsoleLogger())
    return something(CHOICE.everywhere)
end

function global_logger(logger::AbstractLogger)
    previous = global_logger()
    CHOICE.everywhere = logger
    return previous
end

current_logger() = @something CHOICE.here global_logger()
disable_logging(level::LogLevel) = (CHOICE.lowest = level + 1)

function with_logger(f::Function, logger::AbstractLogger)
    previous, CHOICE.here = CHOICE.here, logger
    try
        return f()
    finally
        CHOICE.here = previous
    end
end

# Where a message comes from.
struct LogSite
    origin::Union{Module,Nothing}
    file::String
    line::Int
end

function group_of(site::LogSite)
    name = split(site.file, '/')[end]
    return Symbol(rsplit(name, '.'; limit = 2)[1])
end
id_of(site::LogSite) =
    Symbol(site.origin, '_', string(hash((site.file, site.line)) % UInt32; base = 16))

# Loggers are called in the latest world, so analysis does not follow every message into them.
is_logged(level, site::LogSite) = invokelatest(accepts, level, site)::Bool
log_message(level, site::LogSite, message; keywords...) =
    (invokelatest(deliver, level, site, message; keywords...); nothing)
log_failure(site::LogSite, e) = (invokelatest(deliver_failure, site, e); nothing)

function accepts(level, site::LogSite)
    logger, standard = current_logger(), convert(LogLevel, level)
    return standard >= CHOICE.lowest &&
           (standard >= min_enabled_level(logger) || is_debugged(site)) &&
           shouldlog(logger, level, site.origin, group_of(site), id_of(site))
end

function is_debugged(site::LogSite)
    setting = env_get("JULIA_DEBUG")
    setting === nothing && return false
    origin = site.origin === nothing ? "all" : string(nameof(site.origin))
    names = ("all", string(group_of(site)), origin)
    wanted = split(setting, ',')
    return any(name -> name in wanted, names) && !any(name -> "!" * name in wanted, names)
end

deliver(level, site::LogSite, message; _module = site.origin, _group = group_of(site),
        _id = id_of(site), _file = site.file, _line = site.line, keywords...) =
    handle_message(current_logger(), level, message, _module, _group, _id, _file,
                   _line; keywords...)

function deliver_failure(site::LogSite, e)
    catch_exceptions(current_logger()) || throw(e)
    message = string("Exception while generating log record in module ", site.origin, " at ",
                     site.file, ':', site.line)
    return deliver(Error, site, message; exception = e)
end

function logging_code(level, origin::Module, source::LineNumberNode, message, details)
    keywords = Any[isexpr(detail, :...) ? detail :
                   isexpr(detail, :(=)) ? Expr(:kw, Symbol(detail.args[1]), detail.args[2]) :
                   Expr(:kw, Symbol(detail), detail) for detail in details]
    site = Expr(:call, GlobalRef(CoreLogging, :LogSite), origin, string(source.file), source.line)
    named(name::Symbol) = GlobalRef(CoreLogging, name)
    send = Expr(:call, named(:log_message), Expr(:parameters, map(escape_keyword, keywords)...),
                :level, site, esc(message))
    attempt = Expr(:try, Expr(:block, send), :e,
                   Expr(:block, Expr(:call, named(:log_failure), site, :e)))
    return :(let level = $level
                 $(named(:is_logged))(level, $site) ? $attempt : nothing
             end)
end

escape_keyword(keyword::Expr) = Expr(keyword.head, keyword.args[1:end-1]..., esc(keyword.args[end]))

macro logmsg(level, message, details...)
    return logging_code(esc(level), __module__, __source__, message, details)
end
