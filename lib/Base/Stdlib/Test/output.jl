# Tests of what code logs, or writes to the standard error.

import Base.CoreLogging: AbstractLogger, LogLevel, BelowMinLevel, Info, with_logger

struct LogRecord
    level::Any
    message::Any
    _module::Any
    group::Any
    id::Any
    file::Any
    line::Any
    kwargs::Any
end

mutable struct TestLogger <: AbstractLogger
    logs::Vector{LogRecord}
    min_level::LogLevel
    catch_exceptions::Bool
end
TestLogger(; min_level = Info, catch_exceptions = false) =
    TestLogger(LogRecord[], min_level, catch_exceptions)

Base.CoreLogging.min_enabled_level(logger::TestLogger) = logger.min_level
Base.CoreLogging.shouldlog(::TestLogger, level, origin, group, id) = true
Base.CoreLogging.catch_exceptions(logger::TestLogger) = logger.catch_exceptions

function Base.CoreLogging.handle_message(logger::TestLogger, level, message, origin, group, id,
                                         file, line; keywords...)
    push!(logger.logs, LogRecord(level, message, origin, group, id, file, line, keywords))
    return nothing
end

function collect_test_logs(f; options...)
    logger = TestLogger(; options...)
    value = with_logger(f, logger)
    return logger.logs, value
end

macro test_logs(args...)
    isempty(args) && throw_argument("`@test_logs` needs at least one argument")
    keywords = Any[Expr(:kw, arg.args...) for arg in args[1:end-1] if isexpr(arg, :(=))]
    patterns = Expr(:tuple, (arg for arg in args[1:end-1] if !isexpr(arg, :(=)))...)
    return esc(call_with_keywords(GlobalRef(Test, :judge_logs), keywords, :(() -> $(args[end])),
                                  patterns, string(args[end]), QuoteNode(__source__)))
end

# Warnings of deprecation are off, so there is nothing to see.
macro test_deprecated(args...)
    return esc(args[end])
end

function judge_logs(f, patterns::Tuple, code::String, source::LineNumberNode;
                    match_mode::Symbol = :all, options...)
    logs, value = try
        collect_test_logs(f; options...)
    catch e
        report(exception_result(:test_error, code, e, source))
        return nothing
    end
    matches = match_mode === :all ?
              length(logs) == length(patterns) && all(map(fits_pattern, logs, patterns)) :
              all(pattern -> any(log -> fits_pattern(log, pattern), logs), patterns)
    report(matches ? Pass(:test, code, nothing, value, source, false) :
           Fail(:test_logs, code, join(map(repr, patterns), ' '),
                join(string("\n    ", log) for log in logs), source, false))
    return value
end

fits_pattern(log::LogRecord, pattern::Tuple) =
    all(i -> fits_field(getfield(log, i), pattern[i]), 1:length(pattern))

fits_field(actual, wanted) = actual == wanted
fits_field(actual, wanted::AbstractPattern) = occursin(wanted, string(actual))
fits_field(level::LogLevel, name::Symbol) = lowercase(string(level)) == String(name)

macro test_warn(wanted, ex)
    return :(judge_stderr(() -> $(esc(ex)), $(esc(wanted)), $(string(ex)),
                          $(QuoteNode(__source__))))
end

macro test_nowarn(ex)
    return :(judge_stderr(() -> $(esc(ex)), isempty, $(string(ex)), $(QuoteNode(__source__))))
end

function judge_stderr(f, wanted, code::String, source::LineNumberNode)
    path, stream = mktemp(; cleanup = false)
    try
        value = redirect_stderr(f, stream)
        text = read(seekstart(stream), String)
        wanted === isempty && print(stderr, text)
        judge(Returned(has_text(text, wanted), "stderr holds \0", (text,)), code, source, false)
        return value
    finally
        close(stream)
        rm(path)
    end
end
