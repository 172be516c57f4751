using LinearAlgebra
typed(x) = println(repr(x), " :: ", typeof(x))
failure(f) = try f(); println("no error") catch e; println(first(split(sprint(showerror, e), '\n'))) end
a, v, w = [1 2 3; 4 5 6; 7 8 10], [3, 4, 0], [1.0, 2, 2]

foreach(typed, (dot(v, w), v ⋅ v, dot(a, a), dot((1, 2), (3, 4)), dot(v, a, v), dot(Int[], Int[]),
                cross(v, w), v × v, norm(v), norm(v, 1), norm(v, Inf), norm(v, -Inf), norm(v, 0),
                norm([2, 0], 3), norm(a), norm(-2), norm((3, 4)), norm([[3], [4]]), norm(Int[]),
                norm(Float32[3, 4]), norm([3e200, 4e200]), norm([3e-200, 4e-200]), normalize(w),
                normalize(v, 1), normalize!([0.0, 2.0]), opnorm(a, 1), opnorm(a, Inf), tr(a)))
foreach(typed, (diag(a), diag(a, 1), diag(a, -2), diagind(a), diagm(v), diagm(1 => [1, 2], 0 => w),
                diagm(2, 3, [1, 2]), triu(a), tril(a, -1), triu!(copy(a), 1), tril!(copy(a))))
println((istriu(triu(a)), istril(a), isdiag(diagm(v)), issymmetric(a + a'), ishermitian(a)))
foreach(typed, (mul!(zeros(3), a, v), mul!(ones(3, 3), a, a, 2, 1), mul!(zeros(3), v, 2),
                lmul!(2, copy(v)), rmul!(copy(w), 2), ldiv!(2, copy(w)), rdiv!(copy(w), 2),
                axpy!(2, v, copy(w)), axpby!(2, v, 3, copy(w)), transpose!(zeros(3, 3), a),
                adjoint!(zeros(1, 3), v)))
failure(() -> dot(v, [1]))
failure(() -> cross([1, 2], [3, 4]))
failure(() -> tr([1 2]))
failure(() -> mul!(zeros(2), a, v))

foreach(typed, (I, 2I, -I, I + 1, a + I, a - 0.5I, I - a, a * I, 2I * v, a / 2I, I(2), inv(2I),
                Matrix(I, 2, 3), Matrix{Float64}(2I, 2, 2), I[1, 2], [a I], [I; a], (2I)^2))
println((one(a) == I, a == I, one(a) ≈ I, I == 1.0I))
display(2I)

d, u, l = Diagonal([1, 2, 4]), UpperTriangular(a), UnitLowerTriangular(a)
s = Symmetric(a, :L)
foreach(typed, (d, Diagonal(a), d + d, 2d, d * d, d * v, d * a, a * d, d \ v, inv(d), d^2, d', d + I,
                d + a, sqrt(d), det(d), d .* 2, d .+ 1, d .* a, Matrix(d), copy(d), d[1, :]))
foreach(typed, (u, l, u', u + u, u + l, 2l, u * u, l * l, u * l, u * v, d * u, l \ v, inv(l), det(u),
                u .* 2, u .+ d, LowerTriangular(a) \ v, UnitUpperTriangular(a), u + I))
foreach(typed, (s, Hermitian(a), s + s, 2s, s * v, s', s + I, s .+ 1, s^2, issymmetric(s)))
display(d)
display(LowerTriangular(a ./ 2))
failure(() -> d[1, 2] = 1)
failure(() -> u[2, 1] = 1)
failure(() -> l[1, 1] = 2)
failure(() -> s[1, 2] = 1)
failure(() -> inv(Diagonal([1, 0])))
failure(() -> UpperTriangular([1 2]))
foreach(typed, (d + u, l - d, d + s, 2 \ d, triu(u, 1), tril(u), zero(s), float(s), one(s)))
