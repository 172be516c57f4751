struct Countdown; from::Int; end
Base.iterate(c::Countdown, n = c.from) = n < 1 ? nothing : (n, n - 1)
Base.length(c::Countdown) = c.from
struct Grid <: AbstractMatrix{Int}; n::Int; end
Base.size(g::Grid) = (g.n, g.n)
Base.getindex(g::Grid, i::Int, j::Int) = i * j
c = Countdown(3 + length(ARGS))
println(collect(c), sum(c), maximum(c), 2 in c, first(c), map(x -> 2x, c), join(c, ","), collect(zip(c, c)), Set(c))
g = Grid(2)
println(sum(g), g .+ 1, g[1, :], collect(g), g)
