# Methods that programs add for their own numbers win, and are not ambiguous with the library's.
shows(xs...) = println(join(map(repr, xs), " | "))

struct Dual <: Real; value::Float64; slope::Float64; end
Dual(x::Real) = Dual(x, 0.0)
Dual(x::Dual) = x
Base.promote_rule(::Type{Dual}, ::Type{<:Real}) = Dual
Base.:+(a::Dual, b::Dual) = Dual(a.value + b.value, a.slope + b.slope)
Base.:-(a::Dual, b::Dual) = Dual(a.value - b.value, a.slope - b.slope)
Base.:-(a::Dual) = Dual(-a.value, -a.slope)
Base.:*(a::Dual, b::Dual) = Dual(a.value * b.value, a.slope * b.value + a.value * b.slope)
Base.:/(a::Dual, b::Dual) = a * Dual(1 / b.value, -b.slope / b.value^2)
Base.:<(a::Dual, b::Dual) = a.value < b.value
Base.sin(a::Dual) = Dual(sin(a.value), cos(a.value) * a.slope)
x = Dual(2.0, 1.0)
shows(x^3, x^-1, x^-2, inv(x), true * x, 2.5 + x, abs(-x), sign(x), max(x, 1), clamp(x, 0, 1), muladd(x, 2, 1), evalpoly(x, (1, 2)), csc(x), isless(x, 3.0), sum([x, x]), [x, 1], convert(Dual, 1))
struct Mod{N} <: Integer; n::Int; Mod{N}(n::Integer) where {N} = new{N}(mod(n, N)); end
Mod{N}(a::Mod{N}) where {N} = a
Base.promote_rule(::Type{Mod{N}}, ::Type{<:Base.BitInteger}) where {N} = Mod{N}
Base.:+(a::Mod{N}, b::Mod{N}) where {N} = Mod{N}(a.n + b.n)
Base.:*(a::Mod{N}, b::Mod{N}) where {N} = Mod{N}(a.n * b.n)
Base.:/(a::Mod{N}, b::Mod{N}) where {N} = a * Mod{N}(invmod(b.n, N))
Base.hash(a::Mod, h::UInt) = hash(a.n, h)
Base.show(io::IO, a::Mod{N}) where {N} = print(io, a.n, " mod ", N)
m = Mod{7}(3)
shows(m + 5, 2m, m^5, m / 2, m == 10, one(m), iszero(m + 4), hash(m) == hash(3), "is $m", [m, m], prod([m, m]))
struct Meters <: Number; n::Float64; end
Base.:*(k::Number, a::Meters) = Meters(k * a.n)
Base.:*(k::Number, a::Type{Meters}) = Meters(k)
(::Type{T})(a::Meters) where {T<:AbstractFloat} = T(a.n)
Base.round(a::Meters; digits = 0) = Meters(round(a.n; digits))
Base.isapprox(a::Meters, b::Meters; k...) = isapprox(a.n, b.n; k...)
Base.parse(::Type{Meters}, s::AbstractString) = Meters(parse(Float64, chop(s)))
shows(2Meters(1.5), 3Meters, Float32(Meters(1.0)), convert(Float64, Meters(2.0)), round(Meters(1.26); digits = 1), Meters(1.0) ≈ Meters(1.0), parse(Meters, "2m"))
struct Day; n::Int; end
Base.:+(a::Day, k::Int) = Day(a.n + k)
Base.:-(a::Day, k::Int) = Day(a.n - k)
Base.:-(a::Day, b::Day) = a.n - b.n
Base.isless(a::Day, b::Day) = a.n < b.n
shows(Day(1):2:Day(6), collect(Day(1):Day(3)), length(Day(3):Day(1)), (Day(1):2:Day(9))[2], Day(3) in Day(1):2:Day(9), reverse(Day(1):Day(2)))
struct Evens <: AbstractRange{Int}; n::Int; end
Base.first(::Evens) = 2
Base.step(::Evens) = 2
Base.last(r::Evens) = 2r.n
Base.length(r::Evens) = r.n
Base.getindex(::Evens, i::Int) = 2i
shows(Evens(3), collect(Evens(3)), sum(Evens(3)), 4 in Evens(3), Evens(2) == 2:2:4, maximum(Evens(3)))
shows(Tuple(1:3), Vector(1:2), Vector{Float64}(1:2), map(abs2, 1:3), filter(isodd, 1:5), first(2:9, 2), last(2:9, 2), findfirst(==(4), 2:9), keys(2:3), [1:2; 5], similar(1:0), hash(1:3) == hash([1, 2, 3]), prod(1:5), count(iseven, 1:5), sum(abs2, 1:3), maximum(abs, -3:1), cumsum(1:3))
shows(maximum("abc"), sum(c -> c - '0', "123"), all(isdigit, "12"), collect(enumerate("aé")), collect(pairs("aé")), only("a"), Tuple("ab"), ["a", SubString("b")], prod(["a", "b"]), eachindex("aé")..., "ab"[begin], "abc"[end:-1:1], "abc"[2:end], firstindex("a"), "a" in ["a"], 'a' ∉ "b")

# Rounding is for each type to define.
struct Cents <: Real
    count::Int
end
Base.AbstractFloat(c::Cents) = c.count / 100
println(try round(Cents(150)) catch e; typeof(e) end)
