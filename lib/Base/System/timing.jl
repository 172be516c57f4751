# Clocks, and the macros that measure code.

time() = clock_time()
time_ns() = clock_ns()

function sleep(seconds::Real)
    seconds >= 0 || throw_argument(string("cannot sleep for ", seconds, " seconds"))
    yield()
    process_sleep(Float64(seconds))
    return nothing
end

seconds_since(start::UInt64) = (time_ns() - start) / 1.0e9

macro elapsed(ex)
    return :(local start = time_ns(); $(esc(ex)); seconds_since(start))
end

# The bytes are those of our interpreter, which boxes more than Julia does.
macro allocated(ex)
    return :(local before = gc_allocated(); $(esc(ex)); gc_allocated() - before)
end

macro timed(ex)
    return quote
        local before = gc_allocated()
        local start = time_ns()
        local value = $(esc(ex))
        (value = value, time = seconds_since(start), bytes = gc_allocated() - before, gctime = 0.0)
    end
end

macro time(ex)
    return timing_code(nothing, ex)
end

macro time(label, ex)
    return timing_code(label, ex)
end

macro timev(args...)
    return timing_code(length(args) == 2 ? args[1] : nothing, args[end])
end

macro showtime(ex)
    return timing_code(string(ex), ex)
end

timing_code(label, ex) = quote
    local start = time_ns()
    local value = $(esc(ex))
    print_time($(esc(label)), seconds_since(start))
    value
end

function print_time(label, seconds::Float64)
    figure = float_format(seconds, 'f', 6)
    return println(label === nothing ? lpad(figure, 10) : string(label, ": ", figure), " seconds")
end
