include("../Inputs/results.jl")

@results begin
    (2//4, 3//-6, 0//5, 5//0, -5//0, Rational(3), Rational(4, 0x06), Rational{Int8}(200, 100), 0x02//0x04, true//true)
    0//0
    1//typemin(Int)
    (numerator(6//8), denominator(6//8), [1//2, 2], Any[2//1], (1//2)//3, 3//(1//2), (1//2)//(3//4), [1, 2]//4)
    (1//2 + 1//3, 1//2 - 1//3, 2//3 * 9//4, (1//2) / (3//4), 1//2 + 1, 1 - 1//3, 4 * (1//6), 2 / (2//3), (2//3) / -2)
    (1//2 + 0.25, 1//4 * 2f0, 1//0 + 1//0, 1//0 + 1//2, inv(-2//3), -(1//2), +(1//2), abs(-1//2), sign(-3//4))
    1//0 - 1//0
    typemax(Int)//1 + 1//2
    -(0x01//0x02)
    ((2//3)^3, (2//3)^-2, 4^(1//2), 8.0^(1//3), (1//4)^0.5, (1//4)^(1//2), 2f0^(1//2), sqrt(1//4))
    (div(7//2, 1//3), fld(-7//2, 2), cld(7, 2//3), rem(7//2, 2//3), mod(-7//2, 2), mod(5, 3//2), divrem(7//2, 1//1))
    (gcd(1//2, 1//3), lcm(1//2, 2//3), gcdx(1//2, 1//3), gcd(1//2, 2), fma(1//2, 1//3, 1//1))
    (1//2 == 0.5, 1//3 == 1 / 3, 1//3 > 1 / 3, 1//10 < 0.1, 2//1 == 2, 1//2 < 2//3, 1//2 <= 0, 1//0 == Inf, 1//2 < NaN)
    (22//7 > π, 3//1 <= π, typemax(Int)//2 < typemax(Int)//1, cmp(1//2, 0.5), max(1//2, 1//3), min(1//2, 1), 1//3 ≈ 0.33333333333)
    (hash(1//2) == hash(0.5), hash(3//1) == hash(3), hash(1//3), hash(-5//6), hash(1//0) == hash(Inf))
    (round(5//2), round(Int, 7//2), floor(-1//2), ceil(Int, 1//3), trunc(-7//2), round(5//2, RoundNearestTiesAway))
    round(1//3; digits = 2)
    (float(1//3), Float32(1//3), Int(4//2), Bool(1//1), Rational(0.75), Rational(0.1), Rational{Int8}(1//2), convert(Rational{Int}, 2))
    Int(1//2)
    Rational{Int8}(0.1)
    (isinteger(2//1), iszero(0//1), isone(1//1), ispow2(1//4), isinf(1//0), isfinite(1//2), signbit(-1//2), iseven(4//2))
    (zero(1//2), one(Rational{Int8}), typemax(Rational{Int}), typemin(Rational{UInt8}), widen(1//2), promote(1//2, 0x01))
    (rationalize(0.1), rationalize(Int, π), rationalize(Float64(π)), rationalize(3.14159; tol = 0.01), rationalize(-0.333; tol = 1e-3))
    (rationalize(Int8, 1 / 3), rationalize(Int16, sqrt(2)), rationalize(Inf), rationalize(5), rationalize(0.0), rationalize(BigInt, 0.3))
    ((1 + 2im)//3, 1//(1 + im), (1//2 + im) / (1 + 2im), (1//2) / (1 + im), inv(1//2 + im))
    (parse(Rational{Int}, "3//6"), parse(Rational{Int}, "-1/3"), parse(Rational{Int}, "7"))
    (sum(1//k for k in 1:10), collect(0:1//2:2), length(1//2:5), sort([1//2, 1//3, 1]))
    repr("text/plain", [1//2 10//3; -100//7 2])
    (io = IOBuffer(); write(io, 1//2); read(seekstart(io), Rational{Int}))
end
