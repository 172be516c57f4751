include("../Inputs/results.jl")

const m = [1 2 3; 4 5 6]
const cube = reshape(collect(1:12), 2, 3, 2)

@results begin
    (m[3], m[2, 3], m[end], m[end, begin], m[0x01, Int8(2)], m[1, 2, 1], m[CartesianIndex(2, 1)], [7][], [1, 2][2, 1])
    (m[:], m[:, 2], m[1, :], m[:, :], m[1:1, 2:3], m[[2, 1], end:-1:2], m[2:3], m[[1 2; 3 4]], m[1:0, :])
    (m[[true, false], :], m[[true false true; false true false]], m[fill(true, 6)], m[[CartesianIndex(1, 3)]])
    (cube[2, 3, 2], cube[2, :, :], cube[:, 1, 2], cube[CartesianIndex(1, 2), :], cube[1, CartesianIndex(2, 2)])
    (cube[[true false false; false false true], 2], m[CartesianIndices((1:2, 2:3))], m[:, :, 1], m[1, fill(2)])
    m[]
    m[7]
    m[1, 2, 2]
    m[:, 4]
    m[[0]]
    m[[true]]
    m[[true false]]
    m[[true], 1]
    m[CartesianIndex(3, 1)]
    cube[1, 1]
    m[1.0]
    m[true]
    m["a"]
    m[[1.5]]
    (a = copy(m); a[1] = 9.0; a[2, 2] = 0; a[CartesianIndex(1, 3)] = 7; a[0x02] = 8; a)
    (a = copy(m); a[:, 1] = [8, 9]; a[1, 2:3] = 0:1; a)
    (a = copy(m); a[:, 2:3] = [1, 2, 3, 4]; a[[1, 2]] = [0 0]; a)
    (a = copy(m); a[[true false true; false true false]] = [0, 0, 0]; a[:] = a[end:-1:1]; a)
    (v = [1, 2, 3]; v[[3, 2, 1]] = v; v)
    (v = [2, 3, 1]; v[v] = [7, 8, 9]; v)
    copy(m)[:, 1] = 0
    copy(m)[1:2] = [1]
    copy(m)[:, 1:2] = [1 2 3]
    copy(m)[:, 1:3] = [1 2; 3 4; 5 6]
    copy(m)[1] = 1.5
    copy(m)[7] = 1
    (checkbounds(Bool, m, 6), checkbounds(Bool, m, 3, 1), checkbounds(Bool, m, :, 1:3), checkbounds(Bool, m, 9:8), checkbounds(m, 1))
    (checkindex(Bool, 1:3, 3), checkindex(Bool, 1:3, [1, 4]), checkindex(Bool, 1:2, [true, false]))
    checkbounds(m, 3, :)
    (to_indices(m, (0x01, CartesianIndex(2))), map(collect, to_indices(m, (:, [true, false, true]))))
    (isassigned(m, 6), isassigned(m, 7), isassigned(m, 2, 3), isassigned(Vector{Any}(undef, 1), 1), isassigned(1:2, 2))
    (get(m, 7, 0), get(m, (2, 1), 0), get(m, CartesianIndex(3, 1), 0), get(() -> :none, m, 0))
    first(Int[])
    last(Int[])
end
