include("../Inputs/results.jl")

scrambled(n) = [hash(i) for i in 1:n]
agrees(v; options...) = isequal(sort(v; options...), sort(v; by = x -> x, options...)) && issorted(sort(v; options...); options...)

@results begin
    (sort([3, 1, 2]), sort([3, 1, 2]; rev = true), sort(Int[]), sort(["b", "A", "a"]), sort(Any[2, 1.5, 0x01]), sort([(2, 1), (1, 3), (1, 2)]), sort([:b, :a]), sort([[2], [1, 5]]))
    (sort([NaN, 1.0, -0.0, 0.0, -Inf]), sort([NaN, 1.0, -0.0, 0.0]; rev = true), sort([2, missing, 1]), sort([2, missing, 1]; rev = true))
    (sort(["bb", "a", "cc", "d"]; by = length), sort(["bb", "a", "cc", "d"]; by = length, rev = true), sort([1, 3, 2]; lt = >), sort([-2, 1, -3]; by = abs, lt = >, rev = true))
    (sort(1:40; by = x -> x % 3), sort(3:-1:1), sort(1:3; rev = true), sort(collect(Dict(1 => 9, 2 => 8)); by = last))
    [sort([3, 1, 2]; alg) for alg in (InsertionSort, QuickSort, MergeSort, PartialQuickSort(1:3), Base.Sort.DEFAULT_STABLE)]
    (v = [3, 2, 1, 0]; (sort!(v) === v, v, sort!([4, 3, 2, 1], 2, 3, InsertionSort, Base.Order.Forward), sort!([1, 2], QuickSort, Base.Reverse)))
    (agrees(scrambled(420)), agrees([x % Int32 for x in scrambled(420)]; rev = true), agrees([x % Int % 50 for x in scrambled(420)]))
    (v = vcat([NaN, -0.0, 0.0, -NaN, Inf, -Inf], [x % Int / 7 for x in scrambled(400)]); (agrees(v), agrees(v; rev = true)))
    sort([1, "a"])
    sort(Set([1]))
    sort([1 2; 3 4])
    sort([1 2; 3 4]; dims = 3)
    sort([1, 2]; lt = (a, b) -> 1)
    (sort([4 1; 2 3]; dims = 1), sort([4 1; 2 3]; dims = 2, rev = true), sort!(reshape(collect(8:-1:1), 2, 2, 2); dims = 2))
    (sortperm([3, 1, 2, 1]), sortperm([3, 1, 2, 1]; rev = true), sortperm(["bb", "a"]; by = length), sortperm(Int[]), sortperm(2:4), sortperm(5:-2:1), sortperm([4 1; 2 3]; dims = 1))
    (sortperm([i % 3 for i in 1:30]; rev = true), sortperm!([0, 0], [2.0, 1.0]))
    sortperm!([0], [2, 1])
    (partialsort([5, 1, 4, 2], 2), partialsort([5, 1, 4, 2], 1; rev = true), partialsort!([3, 1, 2], 3), partialsortperm([5, 1, 4], 1), partialsortperm!([0, 0], [2, 1], 1))
    (sortslices([3 1; 1 9; 1 2]; dims = 1), sortslices([3 1 2; 0 9 2]; dims = 2, rev = true), sortslices([3 1; 1 9]; dims = 1, by = last), sortslices(reshape(8:-1:1, 2, 2, 2); dims = (1, 2)))
    (issorted([1, 1, 2]), issorted([2, 1]), issorted([2, 1]; rev = true), issorted((1, 2)), issorted("abc"), issorted([]), issorted([-1, 2, -3]; by = abs), issorted(3:-1:1; rev = true))
    (v = [1, 2, 2, 4]; [(searchsortedfirst(v, x), searchsortedlast(v, x), searchsorted(v, x), insorted(x, v)) for x in 0:5])
    (searchsorted([4, 2, 2], 2; rev = true), searchsortedfirst([1 => 'a', 3 => 'b'], 2 => 'z'; by = first), searchsorted(Int[], 1), searchsortedlast([1, 2, 3], 9, 1, 2, Base.Forward), insorted(2, [3, 2]; rev = true))
    (searchsorted(1:10, 3), searchsortedfirst(1:2:9, 4), searchsortedlast(0:0.5:2, 1.2), searchsorted(5:-1:1, 2; rev = true), searchsorted(-1.0:1.0, -0.0), insorted(3, 1:2), searchsortedfirst(1:3, 7))
    (isperm([2, 1]), isperm([1, 1]), invperm([2, 3, 1]), permute!([4, 5, 6], [2, 3, 1]), invpermute!([4, 5, 6], [2, 3, 1]))
end

using Base.Order

struct ByLength <: Ordering end
Base.Order.lt(::ByLength, a, b) = length(a) < length(b)

@results begin
    (lt(Forward, 1, 2), lt(Reverse, 1, 2), lt(By(abs), -2, 1), lt(Lt(>), 2, 1), lt(Perm(Forward, [5, 5]), 1, 2), lt(ReverseOrdering(By(abs)), -2, 1))
    (ord(isless, identity, nothing) === Forward, ord(isless, identity, true) === Reverse, ord(isless, abs, false) === By(abs), reverse(Reverse) === Forward, ordtype(Forward, [1]))
    (sort(["ccc", "a"]; order = ByLength()), sort(["a", "ccc"]; order = ByLength(), rev = true), sort([1, 2]; order = Reverse), sort([1, 2]; order = Reverse, lt = >))
    sort([1, 2]; order = ByLength(), lt = >)
    (partialsort([5, 1, 4, 2], 1:2; rev = true), partialsortperm([5, 1, 4], 1:2))
end
