using Base.Cartesian

@generated function total(a::Array{T,N}) where {T,N}
    quote
        s = zero(T)
        @nloops $N i a begin
            s += @nref $N a i
        end
        s
    end
end
println(total(reshape(collect(1:8), 2, 2, 2)))

function unrolled(t)
    @nextract 3 x t
    y_0 = 0
    @nexprs 3 d -> y_d = y_{d - 1} + x_d
    @nloops 2 i d -> 1:d d -> print("<", i_d) d -> print(">") print("*")
    return (@ntuple 3 y), (@ncall 3 max 2 x), (@nall 3 d -> x_d > 1), (@nany 3 d -> x_d > 2),
           (@nif 3 d -> x_d == 2 d -> d d -> -1), (@ntuple 2 d -> d == 1 ? :a : :b)
end
println(unrolled((1, 2, 3)))
println(Base.@ntuple(3, i -> 2i), Base.@nall(2, i -> i > 0))
