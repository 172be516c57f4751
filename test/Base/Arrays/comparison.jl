include("../Inputs/results.jl")

@results begin
    ([1, 2] == [1.0, 2.0], [1, 2] == [1 2], [1, 2] == 1:2, [NaN] == [NaN], isequal([NaN], [NaN]), isequal([0.0], [-0.0]))
    ([1, 2] < [1, 3], [1] < [1, 0], [2] < [1, 5], isless([1, 2], [1, 2]), cmp([1, 2], [1]), [1] <= [1], [-0.0] < [0.0])
    (hash(Int[]), hash([1, 2, 3]), hash([1 2; 3 4]), hash(1:3) == hash([1.0, 2, 3]), hash(1:10^5) == hash(collect(1:10^5)))
    (findfirst(iseven, [1, 2, 4]), findlast(iseven, [1, 2, 4]), findfirst(iseven, [1]), findlast(iseven, Int[]))
    (findfirst([false, true]), findlast([true, false]), findall([true, false, true]), findall(iseven, 1:4), findall(iseven, Int[]))
    (findnext(iseven, [2, 1, 4], 2), findprev(iseven, [2, 1, 4], 2), findnext([true], 2), findprev([true], 0))
    findnext(iseven, [1], 0)
    (m = [1 2; 4 3]; (findfirst(iseven, m), findlast(iseven, m), findall(iseven, m), findnext(iseven, m, CartesianIndex(1, 2))))
    (findprev(iseven, [1 3; 5 7], CartesianIndex(2, 2)), findfirst(iseven, (a = 1, b = 2)), findall(in([2, 3]), [1, 2, 3]))
    findfirst([1])
    (-[1, 2], +[1], [1, 2] + [0.5, 1], [1 2] - [1 1], 2 * [1, 2], [1, 2] * 0.5, [1, 2] / 2, 2 \ [1, 2], [1, 2] + (1:2))
    [1, 2] + [1, 2, 3]
    [1, 2] + [1 2]
    ([1, 2] + reshape([1, 2], 2, 1), [1] + [2] + [3], promote_shape((2, 1), (2,)))
    promote_shape((2, 3), (2,))
    (zero([1.5]), iszero([0, 0]), isreal([1]), real([1]), imag([1]), conj([1]), float([1]), clamp!([1, 5], 2, 3))
end
