include("../Inputs/results.jl")

@results begin
    (CartesianIndex(1, 2).I, CartesianIndex((1, 0x02)).I, CartesianIndex(1, CartesianIndex(2, 3)).I, CartesianIndex{3}(2).I)
    (i = CartesianIndex(1, 2); (Tuple(i), i[2], length(i), -i, i + i, i - i, 2i, i * 3, zero(i), oneunit(i)))
    (a = CartesianIndex(1, 4); b = CartesianIndex(2, 3); (min(a, b), max(a, b), a < b, a == a, hash(a)))
    (convert(Int, CartesianIndex(3)), convert(Tuple, CartesianIndex(3, 4)))
    (CartesianIndex(1, 2)...,)
    (c = CartesianIndices((2, 2:3)); (size(c), c.indices, first(c), last(c), c[3], c[2, 1], collect(c)))
    (c = CartesianIndices((2, 3)); (CartesianIndex(2, 3) in c, CartesianIndex(3, 1) in c, c[:, 2:3].indices, c[1, :]))
    CartesianIndices((2, 3))[3, 1]
    (collect(CartesianIndices(())), collect(CartesianIndices((0, 2))), collect(CartesianIndices((1:2:3,))))
    ((CartesianIndex(0, 1):CartesianIndex(1, 2)).indices, (CartesianIndex(1):CartesianIndex(2):CartesianIndex(5)).indices)
    (reverse(CartesianIndices((2, 2))).indices, step(CartesianIndices((1:2:3, 2))))
    (l = LinearIndices((2, 3)); (size(l), l[2, 2], l[5], l[CartesianIndex(1, 3)], first(l), last(l), collect(l), l[2:3]))
    LinearIndices((2, 3))[7]
    (nextind([1 2; 3 4], CartesianIndex(2, 1)), prevind([1 2; 3 4], CartesianIndex(1, 2)))
    (CartesianIndices((2, 2:3)), to_indices([1, 2], (:,)))
end
