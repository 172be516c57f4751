# The short form of values.
shows(xs...) = println(join(map(repr, xs), " | "))

shows(1, Int8(-1), 0x01, 0x0001, UInt128(1), true, 1.0, 1f0, 1f-10, Float16(1.5), Inf32, -Inf16, NaN32, nothing, missing, undef, Colon(), RoundUp, Val(1), Some(1), Some(nothing), Ref(1), Base, Main, Base.Iterators, Core)
for x in (1 / 3, 1234567.891, 100000.5, 1e-7 / 3, 1f0 / 3, 999999.9, 0.1 + 0.2, 1f10, 2.5, 1.234565, 1.000005, 123456.5, Float16(0.333), NaN32); shows(repr(x; context = :compact => true)); end
for s in split("a a! + == = : :: += && || . .. ... -> <: ? \$ ' in end true 1 @m #a .+ => ≤ .= ! === != .== ~ , where isa"); print(repr(Symbol(s)), ' '); end; shows(Symbol(""), Symbol("a b"))
shows(sin, +, isa, Base.tail, Iterators.flatten, !isodd, sin ∘ cos, (-) ∘ abs, splat(+), Returns(1), ==(1), typeof(sin), Vector{Int}, Union{Int,Nothing}, string(sin), string(==(1)))
module Inner; f() = 1; struct S; x; end; end
shows(Inner, Inner.f, Inner.S(1), Inner.S, shows)
shows((), (1,), (1, "a", (:b, 'c')), (a = 1,), (a = 1, b = (c = 2f0,)), NamedTuple(), NamedTuple{(:a,),Tuple{Any}}((1,)), (; Symbol("a b") => 1), (a = Int,))
shows(1 => 2, "a" => :b => 3, (1 => 2) => 3, Pair{Any,Any}(1, 2), (+) => sin, :+ => 1, 1 => Int, repr(1 => 2; context = :compact => true), (1:2) => -1)
mutable struct Node; next; Node() = new(); end
node = Node(); shows(node); node.next = node; shows(node); node.next = (1, [node]); shows(node)
primitive type Byte 8 end
struct Callable <: Function end
shows(reinterpret(Byte, 0x0a), Callable(), string(Callable()), ErrorException("a"), MIME("text/plain"), string(MIME("a/b")))
shows(summary(1), summary("ab"), summary(""), summary([1]), summary([1 2]), summary(1:2), summary((1, 2)), summary(fill(1)))
shows(repr("text/plain", "a"), repr(MIME("text/plain"), 1.5), showable("text/plain", 1), showable("text/html", 1), istextmime("image/png"))
for x in (1, "a", :b, pi, 1:3, 0:0.5:1, LinRange(0, 1, 4), (1, 2), Vector{Int}, Int, shows, isa, nothing); display(x); end
