# Operators on functions, and the forms of binary operators that take more arguments.

+(a, b, c, more...) = fold_tuple(+, (a + b) + c, more)
*(a, b, c, more...) = fold_tuple(*, (a * b) * c, more)
(&)(a, b, c, more...) = fold_tuple(&, (a & b) & c, more)
(|)(a, b, c, more...) = fold_tuple(|, (a | b) | c, more)
xor(a, b, c, more...) = fold_tuple(xor, xor(xor(a, b), c), more)
min(a, b, c, more...) = fold_tuple(min, min(min(a, b), c), more)
max(a, b, c, more...) = fold_tuple(max, max(max(a, b), c), more)

identity(x) = x
ifelse(condition::Bool, a, b) = Core.ifelse(condition, a, b)
|>(x, f) = f(x)

struct Fix1{F,T} <: Function
    f::F
    x::T
    Fix1(f, x) = new{Typeof(f),Typeof(x)}(f, x)
end
(fixed::Fix1)(y) = getfield(fixed, :f)(getfield(fixed, :x), y)

struct Fix2{F,T} <: Function
    f::F
    x::T
    Fix2(f, x) = new{Typeof(f),Typeof(x)}(f, x)
end
(fixed::Fix2)(y) = getfield(fixed, :f)(y, getfield(fixed, :x))

struct Returns{V} <: Function
    value::V
    Returns{V}(value) where {V} = new{V}(value)
    Returns(value) = new{Typeof(value)}(value)
end
(r::Returns)(args...; keywords...) = r.value

struct Splat{F} <: Function
    f::F
    Splat(f) = new{Typeof(f)}(f)
end
(s::Splat)(args) = s.f(args...)
splat(f) = Splat(f)

struct ComposedFunction{O,I} <: Function
    outer::O
    inner::I
    ComposedFunction{O,I}(outer, inner) where {O,I} = new{O,I}(outer, inner)
    ComposedFunction(outer, inner) = new{Typeof(outer),Typeof(inner)}(outer, inner)
end
(c::ComposedFunction)(args...; keywords...) = c.outer(c.inner(args...; keywords...))

∘(f) = f
∘(f, g) = ComposedFunction(f, g)
∘(f, g, more...) = fold_tuple(∘, f ∘ g, more)

!(f::Function) = ComposedFunction(!, f)
!(f::ComposedFunction{typeof(!)}) = f.inner

invokelatest(f, args...; keywords...) =
    isempty(keywords) ? _call_latest(f, args...) :
    _call_latest(kwcall, values(keywords), f, args...)
