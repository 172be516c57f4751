using LinearAlgebra

tidy(x) = round.(x; digits = 8) .+ 0.0
t = Tridiagonal([1, 7, 2], [0, 4, 1, 5], [2, 3, 6])
s = SymTridiagonal(fill(2.0, 4), fill(-1.0, 3))
for a in (t, s)
    display(a)
    foreach(b -> println(typeof(b), b), (a', -a, 2a, a / 2, a + a, a - 2a, I - 0.5a, copy(a)))
    println(a * [1, 2, 3, 4], a * a, ' ', det(a), ' ', a == Matrix(a))
    println(tidy(a \ [1, 2, 3, 4]), tidy(a \ [1 0; 0 1; 1 1; 2 0]), tidy(inv(a)))
end
println(tidy(eigvals(s)), Tridiagonal([1 2 3; 4 5 6; 7 8 9]), SymTridiagonal([1 2; 2 3]))

t[2, 1] = t[3, 4] = s[1, 1] = 9
println(t, s)
for f in (() -> t[1, 3] = 1, () -> s[1, 2] = 1, () -> Tridiagonal([1], [1], [1]),
          () -> SymTridiagonal([1, 2, 3], [1]), () -> Tridiagonal([1.0], [1.0, 1], [1.0]) \ [1, 2])
    try
        f()
    catch e
        println(sprint(showerror, e))
    end
end

# A dense matrix of this size would take 20 GB.
n = 50_000
large = SymTridiagonal(fill(4.0, n), ones(n - 1))
println(large * (large \ ones(n)) ≈ ones(n))
