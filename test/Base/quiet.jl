# Correct calls raise no alarm from inside the library.
# RUN: jabs check %s | count 0

positive(m::Matrix{Float64}) = m[m .> 0]
outer(v::Vector{Int}) = v .+ v'
symmetric(m::Matrix{Float64}) = m + m'
triple(v::Vector{Int}) = NTuple{3,Int}(v)
shown(io::IOBuffer, m::Matrix{Int}) = show(io, MIME"text/plain"(), m)
