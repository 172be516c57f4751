# A test of one element shows that the author knows of `nothing`.
function bfs(adj, s)
    dist = Dict{Int,Union{Nothing,Int}}(k => nothing for k in keys(adj))
    dist[s] = 0
    q = [s]
    while !isempty(q)
        u = popfirst!(q)
        for v in adj[u]
            if dist[v] === nothing
                dist[v] = dist[u] + 1
                push!(q, v)
            end
        end
    end
    dist
end
println(length(bfs(Dict(1 => [2], 2 => [1]), 1)))
