abstract type Ex end
struct Num <: Ex; v::Float64; end
struct Add <: Ex; l::Ex; r::Ex; end
struct Var <: Ex; name::Symbol; end
ev(e::Num, env) = e.v
ev(e::Add, env) = ev(e.l, env) + ev(e.r, env)
ev(e::Var, env) = env[e.name]
const OPS = Dict{Symbol,Function}(:neg => x -> -x, :len => length)
value(x::String) = x
value(x::Int) = x
function main()
    println(ev(Add(Num(1), Var(:x)), Dict(:x => 2.0)), OPS[:neg](1))
    items = Any[1, "a"]
    println(value(items[1]) + 1)
end
main()
