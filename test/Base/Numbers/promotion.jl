# Promotion, and what a user's number type inherits.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

const TYPES = (Bool, Int8, UInt8, Int16, UInt32, Int64, UInt64, Int128, Float16, Float32, Float64)
for T in TYPES; shows(map(S -> promote_type(T, S), TYPES)...); end
shows(promote_type(), promote_type(Int), promote_type(Int, Int8, Float32), promote_type(Int, String), promote_type(Union{}, Int))
shows(promote_type(Int, Nothing), promote_type(Missing, Int), promote_type(Union{Nothing,Int}, Float64), promote_type(Any, Int), promote_type(Nothing, Missing))
shows(promote_type(Union{Missing,Int}, Union{Missing,Float64}), promote_type(Real, Int), promote_type(Integer, Float64), promote_type(Signed, Bool), promote_type(Any, Nothing))
shows(promote_type(Vector{Int}, Vector{Float64}), promote_type(Vector{Int}, Vector{String}), promote_type(String, SubString{String}), promote_type(Tuple{Int}, Tuple{Float64}))
shows(promote_type(typeof((a = 1,)), typeof((a = 1.0,))), promote_type(typeof(pi), Int), promote_type(typeof(pi), Float32), promote_type(typeof(pi), typeof(ℯ)), promote_type(typeof(pi), Bool))
shows(promote(), promote(1), promote(1, 2.0), promote(1, 0x02, 3.0f0), promote(true, 2, 3, 4.0), promote("a", "b"))
fails(() -> promote(1, "a"))
fails(() -> promote(1, "a", :b))
struct Bare <: Real end
fails(() -> Bare() + Bare())
fails(() -> Bare() < Bare())
fails(() -> Bare() + 1)
fails(() -> zero(Bare))
fails(() -> sqrt(Bare()))
struct Wrapped <: Integer; n::Int; end
Base.promote_rule(::Type{Wrapped}, ::Type{Int}) = Wrapped
Base.:+(a::Wrapped, b::Wrapped) = Wrapped(a.n + b.n)
Base.:*(a::Wrapped, b::Wrapped) = Wrapped(a.n * b.n)
Base.:<(a::Wrapped, b::Wrapped) = a.n < b.n
Base.div(a::Wrapped, b::Wrapped) = Wrapped(div(a.n, b.n))
shows(Wrapped(2) + 1, 3 * Wrapped(2), Wrapped(2)^5, max(Wrapped(1), 4), Wrapped(3) >= 3, div(Wrapped(7), 2), one(Wrapped), iszero(Wrapped(0)), abs2(Wrapped(3)))
fails(() -> Wrapped(1) - Wrapped(2))
shows(length(3), size(3), 3[], 3[1], first(3), eltype(3.0), ndims(1), 3 in 3, isempty(1), map(+, 1, 2), 2', 2 \ 6)
fails(() -> 3[2])
shows(clamp(5, 1, 3), clamp(0, 1.0, 3), clamp(300, UInt8), clamp(7, 1:5), sign(-2), sign(0.0), sign(-0.0), sign(0x02), sign(NaN), muladd(2, 3, 4.0), fma(2, 3, 4))
shows(evalpoly(2, (1, 2, 3)), evalpoly(0.5, [1.0, 2.0]), @evalpoly(3, 1, 0, 1), real(1), imag(1.0), conj(2), reim(3), angle(-1), oneunit(2.0), widen(Int32(1)), widemul(Int8(100), Int8(100)))
shows(1 ≈ 1 + 1e-10, 1 ≈ 1.001, isapprox(1, 1.001; atol = 0.01), isapprox(1, 2; rtol = 0.6), 0 ≈ 1e-20, NaN ≈ NaN, isapprox(NaN, NaN; nans = true), Inf ≈ Inf, 1 ≉ 2, isapprox(0x01, 0x02; atol = 1), 1f0 ≈ 1.0001)
