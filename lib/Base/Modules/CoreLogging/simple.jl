# The logger that writes plain text, and what it shares with the console's.

struct SimpleLogger <: AbstractLogger
    # `nothing` stands for the standard error of the moment.
    stream::Union{IO,Nothing}
    min_level::LogLevel
    message_limits::Dict{Any,Int}
end
SimpleLogger(stream::IO, level = Info) = SimpleLogger(stream, level, Dict{Any,Int}())
SimpleLogger(level = Info) = SimpleLogger(nothing, level, Dict{Any,Int}())

min_enabled_level(logger::SimpleLogger) = logger.min_level
shouldlog(logger::SimpleLogger, level, origin, group, id) = get(logger.message_limits, id, 1) > 0
catch_exceptions(::SimpleLogger) = false

function handle_message(logger::SimpleLogger, level, message, origin, group, id, file, line;
                        maxlog = nothing, keywords...)
    takes_turn!(logger.message_limits, id, maxlog) || return nothing
    lines = message_lines(level, message)
    for (name, value) in keywords
        push!(lines, string("  ", name, " = ", value))
    end
    push!(lines, string("@ ", something(origin, "nothing"), ' ', something(file, "nothing"), ':',
                        something(line, "nothing")))
    return write_framed(something(logger.stream, stderr), lines)
end

function takes_turn!(limits::Dict{Any,Int}, id, maxlog)
    maxlog isa Integer || return true
    remaining = get(limits, id, Int(maxlog))
    limits[id] = remaining - 1
    return remaining > 0
end

function message_lines(level, message)
    lines = String[String(line) for line in split(chomp(string(message)), '\n')]
    lines[1] = string(level == Warn ? "Warning" : level, ": ", lines[1])
    return lines
end

function write_framed(io::IO, lines::Vector{String})
    for (i, line) in enumerate(lines)
        edge = length(lines) == 1 ? '[' : i == 1 ? '┌' : i == length(lines) ? '└' : '│'
        println(io, edge, ' ', line)
    end
    return nothing
end
