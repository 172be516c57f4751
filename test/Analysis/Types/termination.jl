# Growth that only passes through other functions, or through values.
# RUN: %infer %s

#? ping(::Int64, ::Int64) => Symbol
ping(x, n) = n == 0 ? :done : pong((x,), n - 1)
pong(x, n) = ping([x], n)

#? fans(::Int64, ::Int64) => Nothing
fans(x, n) = n == 0 ? nothing : (blows((x, 1), n); blows((1.0, x), n); blows([x], n); blows(Ref(x), n))
blows(x, n) = fans(x, n - 1)

#? up(::Val{0}, ::Bool) => Bool
up(::Val{N}, stop) where {N} = stop ? stop : relay(Val(N + 1), stop)
relay(v, stop) = up(v, stop)

#? halves(::Val{1.0}, ::Bool) => Bool
halves(::Val{X}, stop) where {X} = stop ? stop : halves(Val(X / 2), stop)

#? names1(::Bool) => Symbol
names1(stop) = names2(:a, stop)
names2(name, stop) = stop ? name : names3(Symbol(name, :a), stop)
names3(name, stop) = names2(name, stop)

#? wraps(::Int64) => Int64
wraps(n) = nest(identity, n)
nest(f, n) = n == 0 ? 0 : nest(x -> f(x), n - 1)

#? forever() => Union{}
forever() = while true end
