using LinearAlgebra
# Results are rounded, since their last digits depend on the algorithm.
typed(x) = println(repr(x), " :: ", typeof(x))
failure(f) = try f(); println("no error") catch e; println(first(split(sprint(showerror, e), '\n'))) end
near(x) = typed(round.(x; digits = 8) .+ 0)
a, tall, b = [2 1 1; 4 -6 0; -2 7 2], [1 1; 1 2; 1 3; 2 5], [5, -2, 9]
spd = [4 2 1; 2 5 3; 1 3 6]

foreach(near, (det(a), det([1 2; 2 4]), det([1 2; 0 3]), det(Float32[1 2; 3 4]), inv(a), a \ b,
               a \ spd, b' / a, tall \ [1, 2, 2, 4], tall' \ [1, 2], logdet(spd), logabsdet(a),
               inv(Symmetric(spd)), exp([0 1.0; -1 0]), exp([1.0 2; 3 4])))
f = lu(a)
L, U, p = f
foreach(near, (L, U, f.P, f \ b, det(f), inv(f), Matrix(f), lu(tall).L, lu(a, NoPivot()).U,
               ldiv!(f, float(b))))
println(Int.(p), issuccess(f), issuccess(lu([1 2; 2 4]; check = false)), size(f))
display(cholesky([4 2; 2 5]))
failure(() -> lu([1 2; 2 4]))
failure(() -> lu([0 1; 1 0], NoPivot()))
failure(() -> det(tall))
failure(() -> a \ [1, 2])

c = cholesky(spd)
foreach(near, (c.U, c.L, c \ b, det(c), logdet(c), inv(c), Matrix(c)))
println(isposdef(spd), isposdef(a), isposdef([1 2; 2 1]), isposdef(2))
failure(() -> cholesky(a))
failure(() -> cholesky([1 2; 2 1]))

Q, R = qr(tall)
foreach(near, (R, Matrix(Q), Q * R, Q' * [1, 0, 0, 0], Q[:, 1], qr(tall) \ [1, 2, 2, 4], qr(a).R))
println(size(Q), Q' * Q ≈ I)

values, vectors = eigen(spd)
foreach(near, (values, abs.(vectors), eigvals(Symmetric(a)), eigmax(spd), eigmin(spd),
               spd * vectors - vectors * Diagonal(values), abs.(eigvecs([2 1; 1 2])),
               eigvals([1 1; 1 1]), eigvals([0 1; 1 0]), eigvals(Diagonal([2.0, 1.0]))))

for m in (a, tall, tall', [1 2; 2 4], zeros(2, 2))
    left, S, V = svd(m)
    foreach(near, (svdvals(m), pinv(m), opnorm(m)))
    println((left * Diagonal(S) * V' ≈ m, left' * left ≈ I, V' * V ≈ I, rank(m), size(nullspace(m))))
end
foreach(near, (cond(a), cond(a, 1), abs.(nullspace([1 2; 2 4])), pinv([1, 2]), pinv(0)))
println(size(svd(tall; full = true).U), rank([1 2 3; 4 5 6; 7 8 9]), rank([1e200 0; 1e200 1e200]))

exact, z = [1//2 1; 3 4], [1+im 2; 3 4im]
foreach(typed, (det(exact), inv(exact), exact \ [1, 2], det(big.(a)), z', dot(z, z)))
foreach(near, (inv(z), svdvals(z), eigvals([2 im; -im 2]), cholesky([2 im; -im 2]).U))
println(Matrix(qr(z)) ≈ z, Matrix(svd(z)) ≈ z, Matrix(eigen(z + z')) ≈ z + z')
