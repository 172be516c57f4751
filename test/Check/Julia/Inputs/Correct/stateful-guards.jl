using Printf
struct Token; kind::Symbol; text::String; value::Union{Nothing,Float64}; end
mutable struct Parser; tokens::Vector{Token}; pos::Int; end
peek(p::Parser) = p.pos <= length(p.tokens) ? p.tokens[p.pos] : nothing
advance!(p::Parser) = (t = peek(p); p.pos += 1; t)
atend(p) = peek(p) === nothing
function atom(p)
    t = advance!(p)
    t === nothing && error("eof")
    t.kind == :num && return t.value + 0.0
    0.0
end
function expr(p)
    v = atom(p)
    while peek(p) !== nothing && peek(p).kind == :plus
        advance!(p); v += atom(p)
    end
    while !atend(p) && peek(p).kind == :minus
        op = advance!(p)
        println(op.text)
    end
    v
end
struct Ok{T}; value::T; end
struct Err; msg::String; end
isok(r) = r isa Ok
safe(x) = x > 0 ? Ok(x) : Err("neg")
mutable struct Q; head::Union{Nothing,Q}; n::Int; end
function walk(q)
    n = 0
    while true
        q = q.head
        isnothing(q) && break
        n += q.n
    end
    n
end
function opts(args; limit = nothing, name::Union{Nothing,String} = nothing)
    limit = something(limit, 3)
    name = isnothing(name) ? "x" : name
    haslimit = !isnothing(limit)
    f = x -> haslimit ? x + limit : x
    f(length(name))
end
function capture(s)
    at = findfirst('a', s)
    at === nothing && return 0
    sum(i -> i + at, 1:3) + sum(at + j for j in 1:2)
end
function two(s)
    m = match(r"a(b)?", s)
    found = m !== nothing
    println(found)
    found ? m.offset : 0
end
function main(args)
    n = length(args)
    println(expr(Parser([Token(:num, "1", 1.0)], 1)))
    r = safe(n); println(isok(r) ? r.value : r.msg)
    println(walk(Q(nothing, n)), opts(args), opts(args; limit = n, name = "a"), capture(join(args)), two(join(args)))
    x = n > 1 ? 1 : 2.5; y = x isa Int ? x << 1 : floor(Int, x); println(y)
    d = Dict{Symbol,Union{Nothing,Int}}(:a => 1)
    for (k, v) in d; v === nothing || println(v + 1); end
    t = Union{Missing,Int}[1, missing]; for v in t; v === missing && continue; v > 0 && println(v); end
    for v in t; coalesce(v > 0, false) && println(v); isequal(v, 1) && println(v + 1 > 0 ? 1 : 2); end
    c = Channel{Int}(2); put!(c, 1); println(take!(c) + 1)
    i = findfirst(==(maximum([n, 2])), [n, 2]); @printf("%d\n", something(i))
end
main(ARGS)
