using Logging

without_places(text) = join(filter(!contains("@ "), split(text, '\n')), '\n')

function logged(f, make)
    buffer = IOBuffer()
    with_logger(f, make(buffer))
    print(without_places(String(take!(buffer))))
end

function messages()
    x = [1, 2]
    @debug "hidden" error("not evaluated")
    @info "plain"
    @info "details" x y = "text" sum(x) (; z = 1)...
    @warn "two\nlines"
    @error "failed" exception = ArgumentError("why")
    @logmsg LogLevel(5) "custom"
    for i in 1:3
        @info "limited $i" maxlog = 2
    end
end

logged(messages, ConsoleLogger)
logged(messages, SimpleLogger)
logged(messages, io -> ConsoleLogger(io, Logging.Error))
logged(messages, io -> NullLogger())
logged(() -> @debug("seen"), io -> ConsoleLogger(io, Logging.Debug))

println(Logging.Warn, " ", Logging.Info + 1, " ", Logging.Debug < Logging.Info)
println(current_logger() === global_logger(), " ", typeof(global_logger(NullLogger())), " ", current_logger() isa NullLogger)
disable_logging(Logging.Warn)
logged(messages, ConsoleLogger)
