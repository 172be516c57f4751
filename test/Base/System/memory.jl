mutable struct Node
    label::String
    next::Any
    @atomic count::Int
end

node = Node("first", nothing, 0)
node.next = node
println(map(Base.summarysize, (1, "abc", [1, 2], ["a", "bc"], Any[1, 2.0], (1, "a"), node, [(1, "a")])))

println(@atomic(node.count = 1), @atomic(node.count += 2), @atomic(:acquire, node.count))
println(@atomic(max(node.count, 5)), @atomic(node.count + 1), @atomic(node.count, min, 4))
println(@atomicswap(node.count = 7), @atomicreplace(node.count, 7 => 8), @atomicreplace(node.count, 7 => 9))

Base.Experimental.@optlevel 1
println(Core.Compiler.return_type(+, Tuple{Int,Float64}), length(methods(iterate, (Int,))),
        isempty(methods(iterate, (Node,))))

finalized = []
finalize(finalizer(n -> push!(finalized, n.label), node))
finalize(node)
println(finalized)
println(try finalizer(identity, 1) catch e typeof(e) end)
