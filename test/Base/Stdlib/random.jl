include("../Inputs/results.jl")

# Base's `rand` needs no import.
println(0 <= rand() < 1, rand(1:6) in 1:6, randn() isa Float64)

using Random

struct Die
    sides::Int
end
Base.rand(rng::AbstractRNG, ::Random.SamplerType{Die}) = Die(rand(rng, 4:20))
Base.rand(rng::AbstractRNG, d::Random.SamplerTrivial{Die}) = rand(rng, 1:d[].sides)
Base.eltype(::Type{Die}) = Int

mean(xs) = sum(xs) / length(xs)
kind(a) = (typeof(a), size(a))

@results begin
    (Xoshiro(1), Xoshiro(0), Xoshiro(big(2)^70), Xoshiro(1, 2, 3, 4), Xoshiro(UInt32[1, 2]), Random.default_rng())
    (Random.seed!(42); (rand(), rand(), rand(1:100), rand(Int), rand(Bool), rand(['a', 'b', 'c']), rand(3)))
    (r = Xoshiro(7); map(T -> rand(r, T), (UInt8, Int16, UInt32, Int64, UInt64, Int128, Float32, Float16, ComplexF64, Char)))
    (r = Xoshiro(7); map(x -> rand(r, x), (-5:5, 0x01:0x09, Int32(1):Int32(1000), typemin(Int):typemax(Int), 0:5:100, 'a':'z', 0:0.1:1)))
    (r = Xoshiro(3); (rand(r, 1:9, 5), rand(r, 1:9, 2, 2), rand(r, [:a, :b], (3,)), rand(r, Die), rand(r, Die(6), 3)))
    (a = Xoshiro(1); b = copy(a); (a == b, rand(a) == rand(b), rand(a) == rand(a), a == b, copy!(b, a) == a))
    (a = MersenneTwister(1); b = MersenneTwister(1); (a == b, rand(a, 3) == rand(b, 3), rand(copy(a)) == rand(Random.seed!(b, 1), 4)[4]))
    rand(1:0)
    rand(Int[])
    Xoshiro(-1)
    map(kind, (rand(2), rand(2, 3), rand(Int8, 2), rand(Float32, (1, 2)), rand(1:2, 0), rand("ab", 2), rand(RandomDevice(), 2), bitrand(3)))
    map(kind, (randn(2), randn(Float32, 2, 2), randn((1, 2)), randn(Xoshiro(), ComplexF64, 1), randexp(2), randexp(Float32, 1, 1)))
    (rand((1, 2)) in 1:2, rand(Set([3])), rand(Dict(1 => 2)), rand("é"), 0 <= rand(BigFloat) < 1, rand(big(1):big(10)^30) isa BigInt, rand(Int128(4):4))
    (x = rand(Xoshiro(1), 4000); (abs(mean(x) - 0.5) < 0.03, sort(unique(rand(Xoshiro(1), 1:6, 200)))))
    (x = randn(Xoshiro(1), 4000); (abs(mean(x)) < 0.08, abs(mean(x .^ 2) - 1) < 0.1, abs(mean(randexp(Xoshiro(1), 4000)) - 1) < 0.08))
    (all(in(1:3), rand!(zeros(Int, 9), 1:3)), all(!iszero, rand!(zeros(3))), all(!iszero, randn!(zeros(3))), all(>(0), randexp!(zeros(3))))
    (sort(shuffle(1:5)), sort(shuffle!([3, 1, 2])), sort(randperm(4)), sort(randperm!(zeros(Int8, 2))), randperm(0))
    (r = Xoshiro(1); (length(unique([shuffle(r, 1:3) for _ in 1:100])), sort(unique([randcycle(r, 3) for _ in 1:30])), randcycle!([0, 0])))
    (randsubseq(1:3, 1.0), randsubseq(1:3, 0), issorted(randsubseq!(Int[], 1:50, 0.5)))
    (length(randstring()), occursin(r"^[0-9A-Za-z]{30}$", randstring(30)), randstring("a", 3), randstring(Xoshiro(1), 'x':'x'))
end
let rng = Xoshiro(1)
    println([rand(rng, Bool) for _ in 1:20])
end
