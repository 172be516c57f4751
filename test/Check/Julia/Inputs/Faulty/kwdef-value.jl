# The call is blamed, and not the constructor that the macro has written.
Base.@kwdef struct Config
    host::String = "localhost"
    port::Int = 80
end
c = isempty(ARGS) ? Config() : Config(port = ARGS[1]) # expect: no-method
println(c.port)
