using Printf
using LinearAlgebra, Statistics, Random, Dates
A = [1.0 2; 3 4]
@printf("%.2f %s\n", det(A), "x")
println(@sprintf("%d", 3), A * A, A', mean(A), norm(A[:, 1]), rand(1:3) > 0, 1 // 2 + 1, big(2)^70, (1 + 2im) * 2, round(2.5; digits = 1))
open(joinpath(tempdir(), "x.txt"), "w") do io
    println(io, "a")
end
for line in eachline(joinpath(tempdir(), "x.txt")); println(strip(line), year(Date(2020, 1, 1))); end
@assert length(A) == 4 "size"
@show A[1]
@time sum(A)
@info "done" A
