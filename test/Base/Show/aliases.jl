foreach(display, (Int, Vector, Matrix{Int}, AbstractVector{Int}, BitVector, ComplexF64, Dict{Int}))
foreach(display, (Array{Int,3}, Tuple{Int}, typeof((a = 1,)), typeof(sin), Union{Int,Char}))
for p in (pairs((1, 2)), pairs([1]), pairs([1 2]), pairs(IndexLinear(), [1 2]),
          pairs(IndexCartesian(), [1]))
    println(summary(p))
end
