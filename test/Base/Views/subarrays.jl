typed(x) = println(repr(x), " :: ", typeof(x))
failure(f) = try f(); println("no error") catch e; println(first(split(sprint(showerror, e), '\n'))) end
v, m, cube = collect(1:6), reshape(collect(1:12), 3, 4), reshape(collect(1:8), 2, 2, 2)

foreach(typed, (view(v, 2:4), view(v, :), view(v, 5:-2:1), view(v, [3, 1]), view(v, v .> 4),
                view(v, 2), view(v, 3:2), view(v, 1:2, 1), view(v, :, :), view(v, [1 2; 3 4]),
                view(m, :, 2), view(m, 2, :), view(m, :, 2:3), view(m, 1:2, 2:3), view(m, 2:5),
                view(m, :), view(m, m .> 10), view(m, [true, false, true], 1),
                view(m, CartesianIndex(1, 2)), view(m, CartesianIndices((1:2, 2:2))),
                view(m, [CartesianIndex(1, 2), CartesianIndex(3, 3)]), view(cube, :, :, 2),
                view(cube, 1, :, :), view(cube, :, 1, :), view(1:10, 2:3), view(1:10, [2]),
                view(trues(3), 1:2), view(m', 1, :)))
inner = view(m, 2:3, :)
foreach(typed, (view(inner, 1, 2:3), view(inner, :, 1), view(inner, [2], :),
                view(view(v, 2:6), 1:2:3), view(view(v, [6, 5, 4]), 2:3), copy(inner), inner[:, 2],
                inner .+ 1, similar(inner, 0), collect(inner), map(-, inner)))
println(parent(inner) === m, parentindices(inner), size(inner), length(inner), strides(inner))
println(IndexStyle(inner), IndexStyle(view(m, 1, :)), sum(inner), inner[5], view(inner, 2:4))
println(inner isa StridedMatrix, view(v, [1]) isa StridedVector, v isa StridedVecOrMat)
display(inner)
println(summary(view(v, [1, 2])))

inner[1, 1] = 0
fill!(view(m, :, 4), -1)
sort!(view(v, 1:3); rev = true)
reverse!(view(v, 4:6))
view(v, 2)[] = 20
copyto!(view(v, 2:4), view(v, 1:3))
println(m, v)
failure(() -> view(v, 0:2))
failure(() -> view(v, 1:2)[3])
failure(() -> inner[3, 1])
failure(() -> strides(view(v, [1])))

typed(@view v[begin+1:end])
typed(@view m[end, v[1]:end])
typed(@views (m[1, 1], v[1:2], (1, 2)[end], Int[1], "abc"[1:2]))
@views function shift!(x)
    x[1] = sum(x[2:end])
    x[2:3] .= x[end-1:end]
    x[end] += 1
    x[4:5] += x[1:2]
    return x[1:end]
end
typed(shift!(v))
typed(selectdim(cube, 3, 1))
typed(selectdim(m, 1, 2:3))
failure(() -> selectdim(m, 0, 1))
