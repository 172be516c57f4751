# The default logger.

import Base.CoreLogging: AbstractLogger, LogLevel, NullLogger, SimpleLogger, @logmsg
import Base.CoreLogging: BelowMinLevel, Debug, Info, Warn, Error, AboveMaxLevel
import Base.CoreLogging: current_logger, global_logger, with_logger, disable_logging
import Base.CoreLogging: handle_message, shouldlog, min_enabled_level, catch_exceptions
import Base.CoreLogging: message_lines, takes_turn!, write_framed

struct ConsoleLogger <: AbstractLogger
    # `nothing` stands for the standard error of the moment.
    stream::Union{IO,Nothing}
    min_level::LogLevel
    show_limited::Bool
    message_limits::Dict{Any,Int}
end
ConsoleLogger(stream::IO, level = Info; show_limited::Bool = true) =
    ConsoleLogger(stream, level, show_limited, Dict{Any,Int}())
ConsoleLogger(level = Info; show_limited::Bool = true) =
    ConsoleLogger(nothing, level, show_limited, Dict{Any,Int}())

Base.CoreLogging.min_enabled_level(logger::ConsoleLogger) = logger.min_level
Base.CoreLogging.shouldlog(logger::ConsoleLogger, level, origin, group, id) =
    get(logger.message_limits, id, 1) > 0

function Base.CoreLogging.handle_message(logger::ConsoleLogger, level, message, origin, group, id,
                                         file, line; maxlog = nothing, keywords...)
    takes_turn!(logger.message_limits, id, maxlog) || return nothing
    lines = message_lines(level, message)
    # The values share the height of a screen.
    context = (:limit => logger.show_limited,
               :displaysize => (max(1, 24 ÷ (length(keywords) + 1)), 75))
    for (name, value) in keywords
        rows = split(detail_text(value, context), '\n')
        push!(lines, string("  ", name, " =", length(rows) == 1 ? " " * rows[1] : ""))
        length(rows) > 1 && append!(lines, map(row -> "   " * row, rows))
    end
    if !(Info <= level < Warn) && (origin !== nothing || file !== nothing)
        place = file === nothing ? "" : string(' ', file, line === nothing ? "" : ":$line")
        push!(lines, string('@', origin === nothing ? "" : " $origin", place))
    end
    return write_framed(something(logger.stream, stderr), lines)
end

detail_text(value, context::Tuple) = repr("text/plain", value; context)
detail_text(e::Exception, ::Tuple) = sprint(showerror, e)
detail_text(thrown::Tuple{Exception,Any}, ::Tuple) = sprint(showerror, thrown[1])
