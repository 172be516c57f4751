include("../Inputs/results.jl")

@results begin
    [f(missing) for f in (+, -, *, ~, !, abs, abs2, sign, inv, real, imag, conj, adjoint, transpose, float, complex, zero, one, oneunit, sqrt, cbrt, fourthroot)]
    [f(missing) for f in (exp, exp2, exp10, expm1, exponent, log, log2, log10, log1p, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, sinpi, cospi, tanpi)]
    [f(missing) for f in (isfinite, isinf, isnan, isinteger, isreal, iseven, isodd, ispow2, iszero, isone, round, floor, ceil, trunc)]
    [f(a, b) for f in (+, -, *, /, ^, mod, rem, div, fld, cld, atan, hypot, log, min, max, ==, <, <=, isapprox) for (a, b) in ((missing, 2), (2.5, missing), (missing, missing))] |> unique
    (missing^2, missing * "a", 'a' * missing, clamp(missing, 1, 2), sincospi(missing), round(missing; digits = 2), round(missing, RoundUp), 1 + missing + 2)
    [(a & b, a | b, xor(a, b)) for a in (true, false, missing) for b in (true, false, missing)]
    (missing & 1, 1 | missing, xor(missing, 1), nand(missing, false), nor(true, missing))
    missing + "a"
    missing ? 1 : 2
    (round(Union{Int,Missing}, missing), round(Union{Int,Missing}, 2.5), floor(Union{Int,Missing}, 2.5), ceil(Union{Int,Missing}, 2.5), trunc(Missing, missing))
    round(Int, missing)
    floor(Int, missing)
    (zero(Union{Int,Missing}), oneunit(Union{Float64,Missing}), oneunit(Missing), float(Union{Int,Missing}), float(Missing), nonmissingtype(Union{Int,Missing}), nonmissingtype(Any))
    (coalesce(missing, 1, 2), coalesce(missing), coalesce(nothing, 1), ismissing(missing), ismissing(1), isequal(missing, missing), isless(1, missing))
    (sum([1, missing]), maximum([1, missing]), any([missing, true]), all([missing, true]), 1 in [missing], [1, missing] == [1, missing], missing in Set([missing]))
    (s = skipmissing([3, missing, 1]); (s, collect(s), eltype(s), sum(s), maximum(s), extrema(s), count(isodd, s), s[1], collect(eachindex(s)), collect(keys(s)), filter(>(1), s), map(sqrt, s)))
    (s = skipmissing([3, missing, 1]); (argmin(s), findmax(s), findall(==(1), s), findfirst(==(1), s), first(s), isempty(s), unique(s), Set(s)))
    (collect(skipmissing((1, missing))), collect(skipmissing(x for x in [missing, 2])), sum(skipmissing(Union{Int,Missing}[missing])), collect(skipmissing([1 missing; 2 3])))
    skipmissing([missing])[1]
    length(skipmissing([1]))
    (float([1, missing]), float([missing]), float([1, 2]), [1, missing] + [1, 2])
end
println(foldr(tuple, skipmissing([1, missing, 2])), last(skipmissing([1, 2, missing]), 1))
