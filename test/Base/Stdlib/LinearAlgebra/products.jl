# Products and transposes need no `using`.
typed(x) = println(repr(x), " :: ", typeof(x))
failure(f) = try f(); println("no error") catch e; println(first(split(sprint(showerror, e), '\n'))) end
a, b, v = [1 2; 3 4], [1.5 0 1; 2 1 0], [1, -1]

foreach(typed, (a', transpose(b), v', v'', copy(a'), collect(v'), a'[1, 2], v'[2], v'[:, 1:1],
                vec(v'), -v', v' + v', 2v', v' / 2, v' .+ 1, map(abs, v'), a' + a, [v'; v'],
                sum(v'; dims = 1), (1:2)', [[1, 2], [3, 4]]', Any[1 2]'))
foreach(typed, (a * v, a * b, a' * a, v' * v, v * v', v' * a, v' * a * v, transpose(v) * a,
                a * (1:2), view(b, :, 2:3) * v, [true false] * [true, true], zeros(2, 0) * zeros(0, 2),
                Int[]' * Int[], Any[1 2] * [1, 2], a * a * a, muladd(a, v, 1), a^3, a^0, a^1,
                [2.0 0; 0 4]^-2, [2 0; 0 4]^-1, [true true; true false]^4, one(a), isone(a^0),
                kron(a, v), kron(v, v), kron(2, v), kron(a, [1 0; 0 1]), kron!(zeros(4), v, v),
                [2 0; 0 4] \ v, [2 1; 0 4] \ a, a / [2 0; 0 4], inv([2 0; 1 4])))
println((v ≈ [1, -1 + 1e-9], v ≈ [1, -1.1], isapprox(a, a .+ 0.01; atol = 0.1), [Inf] ≈ [Inf],
         [[1.0]] ≈ [[1]], v ≉ v, Any[1, 2.0] ≈ [1, 2]))
row = v'
row[2] = 5
println(v)
display(a')
failure(() -> b * a)
failure(() -> b * v)
failure(() -> v' * [1, 2, 3])
failure(() -> v * v)
failure(() -> b^2)
failure(() -> inv(b))
failure(() -> inv([1 2; 2 4]))
foreach(typed, ([v' v' 0], conj(a'), a^2.0, [1, 2] / [2, 0]))
