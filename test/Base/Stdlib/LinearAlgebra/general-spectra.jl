using LinearAlgebra

tidy(x) = round.(x; digits = 6) .+ zero(eltype(x))
chain = [0.9 0.1 0; 0.2 0.7 0.1; 0 0.5 0.5]
cycle = [0 1 0 0; 0 0 1 0; 0 0 0 1; 1 0 0 0]
repeated = [4 1 -1; 2 5 -2; 1 1 2]
scattered = [sin(i * j + i^2) for i in 1:9, j in 1:9]
for a in ([1 2; 3 4], [0 1; -1 0], [1 1; 0 1], [3 0; 1 2], chain, cycle, repeated, scattered)
    values, vectors = eigen(a)
    println(tidy(eigvals(a)), ' ', typeof(vectors), ' ', rank(vectors; atol = 1e-6))
    println(a * vectors ≈ vectors * Diagonal(values), all(v -> norm(v) ≈ 1, eachcol(vectors)))
end

stationary = eigvecs(chain')[:, end]
println(tidy(stationary / sum(stationary)))
