# Trying again.

struct ExponentialBackOff
    n::Int
    first_delay::Float64
    max_delay::Float64
    factor::Float64
    jitter::Float64
    function ExponentialBackOff(n, first_delay, max_delay, factor, jitter)
        min(n, first_delay, max_delay, factor, jitter) >= 0 ||
            error("all inputs must be non-negative")
        return new(n, first_delay, max_delay, factor, jitter)
    end
end
ExponentialBackOff(; n = 1, first_delay = 0.05, max_delay = 10.0, factor = 5.0, jitter = 0.1) =
    ExponentialBackOff(n, first_delay, max_delay, factor, jitter)

length(delays::ExponentialBackOff) = delays.n
eltype(::Type{ExponentialBackOff}) = Float64

function iterate(delays::ExponentialBackOff, state = (delays.n, delays.first_delay))
    remaining, delay = state[1], min(state[2], delays.max_delay)
    remaining > 0 || return nothing
    noise = delays.jitter * (os_entropy() / 2.0^63 - 1)
    return delay, (remaining - 1, delay * delays.factor * (1 + noise))
end

function retry(f; delays = ExponentialBackOff(), check = nothing)
    return function (args...; keywords...)
        next = iterate(delays)
        while next !== nothing
            delay, state = next
            try
                return f(args...; keywords...)
            catch e
                verdict = check === nothing ? true : check(state, e)
                verdict isa Tuple && ((state, verdict) = verdict)
                verdict || rethrow()
            end
            sleep(delay)
            next = iterate(delays, state)
        end
        return f(args...; keywords...)
    end
end

function timedwait(condition, timeout::Real; pollint::Real = 0.1)
    pollint >= 0.001 || throw_argument("pollint must be ≥ 1 millisecond")
    start = time_ns()
    while !condition()
        seconds_since(start) > timeout && return :timed_out
        sleep(pollint)
    end
    return :ok
end
