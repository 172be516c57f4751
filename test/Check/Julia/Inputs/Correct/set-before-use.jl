# A field or a `Ref` that an earlier call has set.
mutable struct Model; w::Union{Nothing,Vector{Float64}}; end
fit!(m, xs) = (m.w = xs ./ 2; m)
predict(m, x) = sum(m.w .* x)
m = Model(nothing)
fit!(m, [1.0, 2.0])
println(predict(m, [1.0, 1.0]))

const LOG = Ref{Union{Nothing,IOBuffer}}(nothing)
init() = (LOG[] = IOBuffer())
log1(s) = write(LOG[], s)
init(); log1("a")
