# The macros that log a message.

macro debug(message, details...)
    return log_at(:Debug, __module__, __source__, message, details)
end

macro info(message, details...)
    return log_at(:Info, __module__, __source__, message, details)
end

macro warn(message, details...)
    return log_at(:Warn, __module__, __source__, message, details)
end

macro error(message, details...)
    return log_at(:Error, __module__, __source__, message, details)
end

log_at(level::Symbol, args...) = CoreLogging.logging_code(GlobalRef(CoreLogging, level), args...)
