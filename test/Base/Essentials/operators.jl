include("../Inputs/results.jl")

struct Version
    n::Int
end
Base.isless(a::Version, b::Version) = a.n < b.n

@results begin
    (Version(1) == Version(1), Version(1) != Version(2), Version(1) !== Version(1))
    (Version(1) < Version(2), Version(1) > Version(2), Version(1) <= Version(1), Version(1) >= Version(2))
    (1 ≠ 2, 1 ≡ 1, 1 ≢ 1.0, 1 ≤ 2, 1 ≥ 2, Real >: Int)
    (max(Version(1), Version(2)), min(Version(1), Version(2)), minmax(Version(2), Version(1)))
    (cmp(Version(1), Version(2)), cmp(Version(2), Version(2)), cmp(>, 1, 2))
    (isequal(:a, :a), isequal("a", 1), isunordered(NaN), isunordered(1), isunordered(missing))
    hash(Version(1)) == hash(Version(1)) != hash(Version(2))
    objectid(Version(1)) == objectid(Version(1))
    (Vector == Array{T,1} where T, Int == Real)
    (+(1, 2, 3), *(1, 2, 3, 4.0), (&)(7, 6, 12), (|)(1, 2, 4), xor(1, 3, 7), min(3, 1, 2), max(1, 5, 2, 4))
    +(1:3000...)
    *("a", 'b', "c", "d")
    (==(1)(1), !=(1)(1), <(2)(1), >(2)(1), <=(1)(1), >=(2)(1), isequal(NaN)(NaN))
    (Base.Fix1(-, 10)(3), Base.Fix2(-, 10)(3), typeof(Base.Fix1(convert, Int)))
    (Returns(1)(), Returns(1)(2, 3; k = 4), typeof(Returns(Int)))
    splat(+)((1, 2, 3))
    ((abs ∘ -)(1, 5), (string ∘ abs ∘ -)(2), (∘)(abs)(-1), (Float64 ∘ abs)(-1))
    ((sum ∘ identity)([1, 2]), (string ∘ sum)([1, 2]; init = 4))
    ((!iseven)(3), !!iseven === iseven)
    (identity(3), 3 |> abs2, ifelse(true, 1, "a"))
    ifelse(1, 2, 3)
    (invokelatest(+, 1, 2), invokelatest(sum, [1]; init = 2))
end
