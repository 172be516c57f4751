struct T; key::Int; left::Union{Nothing,T}; end
depth(t::T) = 1 + depth(t.left) # expect: no-method
mutable struct N; v::Int; next::Union{Nothing,N}; end
function seek(n, v)
    while n.v != v # expect: invalid-builtin
        n = n.next
    end
    n
end
"a" in ARGS && depth(T(length(ARGS), nothing))
seek(N(1, nothing), length(ARGS) + 1)
