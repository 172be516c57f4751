# A rotation relies on the heights that its caller has compared.
mutable struct T; k::Int; l::Union{T,Nothing}; r::Union{T,Nothing}; h::Int; end
height(::Nothing) = 0
height(t::T) = t.h
fix!(t) = (t.h = 1 + max(height(t.l), height(t.r)); t)
function rotr(y)
    x = y.l
    y.l = x.r
    x.r = fix!(y)
    fix!(x)
end
ins(::Nothing, k) = T(k, nothing, nothing, 1)
function ins(t::T, k)
    if k < t.k; t.l = ins(t.l, k) else t.r = ins(t.r, k) end
    fix!(t)
    height(t.l) - height(t.r) > 1 ? rotr(t) : t
end
function main()
    t = nothing
    for k in 5:-1:1
        t = ins(t, k)
    end
    println(t.k)
end
main()
