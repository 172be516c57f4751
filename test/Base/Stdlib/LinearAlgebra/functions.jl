using LinearAlgebra

tidy(x) = round.(x; digits = 6)
a = [2 1; 1 3]
println(tidy(sqrt(a)), tidy(log(a)), tidy(a^1.5), sqrt(a)^2 ≈ a, exp(log(a)) ≈ a)
println(tidy(sqrt([1.0 2; 2 1])), tidy(sqrt([2 im; -im 3])[1, 2]))
