include("../Inputs/results.jl")

mutable struct Node
    const items::Vector{Int}
    next::Node
    Node(items) = new(items)
end
struct Holder
    first::Vector{Int}
    second::Vector{Int}
end

@results begin
    (deepcopy(1), deepcopy("a"), deepcopy(:s), deepcopy(Int), deepcopy((1, [2])), deepcopy((a = [1],)))
    (v = [[1], [2]]; c = deepcopy(v); c[1][1] = 9; (v, c))
    (v = [1]; h = deepcopy(Holder(v, v)); (h.first === h.second, h.first === v))
    (n = Node([1]); n.next = n; c = deepcopy(n); (c.next === c, c === n, c.items === n.items))
    (isdefined(deepcopy(Node([1])), :next), isassigned(deepcopy(Vector{Any}(undef, 1)), 1))
    deepcopy(Main)
end
