# Calls that are easy to devirtualize wrongly.
abstract type A end
struct B <: A end; struct C <: A; x::Int; end
amb(::A, ::B) = 1
amb(::B, ::A) = 2
for p in A[B(), C(1)], q in A[B(), C(2)]
    println(try amb(p, q) catch e; nameof(typeof(e)) end)
end
d(x::T, y::T) where {T<:A} = "same"
d(x::A, y::A) = "diff"
run1(v::Vector{A}) = [d(p, q) for p in v for q in v]
println(run1(A[B(), C(1)]))
mutable struct Z; v::Int; end
mk() = Z(1)
function ids(); a = mk(); b = mk(); a.v = 2; (a === b, b.v); end
println(ids())
va(xs...) = length(xs)
va(x::Int, ys::Float64...) = -1
sp(v) = va(v...)
println(sp([1]), sp(Any[1, 2.0]), sp(Any[1, 2]), sp((1,)), sp(1:3))
ty(::Type{Int}) = 1
ty(::Type{<:Real}) = 2
ty(::DataType) = 3
ty(x) = 4
for T in Any[Int, Float64, String, Vector, 3, Union{}]; println(try ty(T) catch e; typeof(e) end); end
tt(t::Tuple{DataType}) = t[1]
println(tt((Int,)))
fs = Any[x -> x + 1, sin, Z, typeof, tuple]
for f in fs; println(f(1)); end
pick(c) = (c ? typeof : sizeof)(1.0)
println(pick(true), pick(length(fs) == 0))
nanny(c) = (x = c ? NaN : -NaN; signbit(x))
println(nanny(length(fs) > 1), nanny(length(fs) < 1))
function shadow(x); flag = x isa Int; x = string(x); flag ? x : 0; end
println(shadow(1), shadow(2.0))
if length(fs) > 2
    cond() = 1
else
    cond() = 2
end
println(cond())
module Q
  struct Int; v; end
  f(x) = Int(x)
  sum(x) = :mine
end
println(Q.f(1), Q.sum(1))
struct Set; n::Int64; end
s(x) = Set(x).n + length(Base.Set([x]))
println(s(2))
