mutable struct Node; key::Int; left::Union{Node,Nothing}; right::Union{Node,Nothing}; end
height(n) = n === nothing ? 0 : 1 + max(height(n.left), height(n.right))
insert(::Nothing, k) = Node(k, nothing, nothing)
function insert(n::Node, k); k < n.key ? (n.left = insert(n.left, k)) : (n.right = insert(n.right, k)); n; end
function inorder(root)
    out = Int[]; stack = Node[]; cur = root
    while cur !== nothing || !isempty(stack)
        while cur !== nothing; push!(stack, cur); cur = cur.left; end
        cur = pop!(stack); push!(out, cur.key); cur = cur.right
    end
    out
end
function middle(n)
    slow = fast = n
    while fast !== nothing && fast.right !== nothing
        fast = fast.right.right
        slow = something(slow.right, slow)
    end
    slow.key
end
function parseall(words)
    out = Int[]
    for w in words
        v = tryparse(Int, w)
        v isa Nothing && continue
        u = tryparse(Int, w * "1")
        @assert u !== nothing
        z = tryparse(Int, w * "2")
        if z == nothing; z = 0; end
        a, b = tryparse(Int, w * "3"), tryparse(Int, w * "4")
        (a === nothing || b === nothing) && continue
        c = tryparse(Int, w * "5"); d = tryparse(Int, w * "6")
        any(isnothing, (c, d)) && continue
        e = tryparse(Int, w * "7")
        typeof(e) == Int && push!(out, e + 1)
        push!(out, v + u + z + a + b + c + d)
    end
    out
end
need(x) = x === nothing && error("absent")
function checked(s)
    at = findfirst('a', s)
    need(at)
    at + 1
end
function state(n)
    mode = n > 1 ? :num : :text
    value = mode == :num ? n : "x"
    mode == :num ? value + 1 : value * "y"
end
function retry()
    local r
    while true
        r = rand()
        r > 0.5 && break
    end
    local q
    for i in 1:3; q = i; end
    local z
    for x in [1, 2]; z = x; end
    r + q + z
end
function kind(n)
    if n % 2 == 0
        w = "even"
    elseif n % 2 != 0
        w = "odd"
    end
    w
end
function tagged(n)
    r = n > 0 ? (ok = true, value = n) : (ok = false, value = nothing)
    r.ok ? r.value + 1 : 0
end
function flat(x)
    y = x > 0 ? [x] : x
    if applicable(push!, y, 1); push!(y, 1); end
    y isa Vector ? sum(y) : y + 1
end
function lists(ws)
    out = []
    for w in ws; push!(out, length(w)); end
    isempty(out) ? 0 : sum(out)
end
function main(args)
    root = nothing
    for k in [3, 1, length(args)]; root = insert(root, k); end
    println(root.key, height(root), inorder(root), middle(root), parseall(args), checked("a" * join(args)))
    n = length(args)
    println(state(n), retry() > 0, kind(n), tagged(n), flat(n), lists(args))
    d = Dict{String,Union{Int,String}}("a" => 1, "b" => "x")
    println(d["a"] + 1)
    v = [1, nothing]; println(count(isnothing, v), something.(v, 0), [isnothing(x) ? 0 : x + 1 for x in v], replace(v, nothing => 0))
    println(sum(replace([1, missing], missing => 0)) > 0 ? 1 : 2)
end
main(ARGS)
