# What only compiled code refers to survives collections.
struct Node; left::Union{Nothing,Node}; weight::Int; end
depth(::Nothing) = 0
depth(node::Node) = node.weight + depth(node.left)

function churn(n)
    total = 0
    for x in [Node(Node(nothing, i), 1) for i in 1:n]
        garbage = Any[fill(x.weight, 200), x.weight / 3]
        x.left.weight % 5000 == 0 && GC.gc()
        total += depth(x) + length(garbage)
    end
    total
end
println(churn(20_000))

function stack(n)
    items = Tuple{Int,Bool}[]
    for i in 1:n
        push!(items, (i, isodd(i)))
        i % 3 == 0 && pop!(items)
    end
    resize!(items, 4), length(items)
end
println(stack(100))
