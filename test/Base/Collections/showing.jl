include("../Inputs/results.jl")

limited(x, rows = 10, columns = 30) =
    (show(IOContext(stdout, :limit => true, :displaysize => (rows, columns)), MIME"text/plain"(), x); println())

@results begin
    ([Dict(1 => 2), Dict{Int,Int}()], [Dict(1 => 0x02)], Any[Dict(1 => 2.0f0)], Dict(1 => Dict(2 => 0x03)), Dict(:a => [1.0f0]), Dict(1 => (2 => 3)))
    ([Set([1]), Set{Int}()], [Set([0x01])], Set(Any[1]), Set([[1]]), Dict(1 => Set([true])), Set([nothing]), Dict(true => 'a'))
    (d = Dict{Any,Any}(); d[1] = d; d)
    (s = Set{Any}(); push!(s, s); repr(s))
    (keys(Dict(0x01 => 2)), values(Dict{Int,Any}(1 => 2)), keys(Dict()), string(Dict("a" => "b")), repr(Dict(1 => 1 / 3); context = :compact => true))
    (summary(Dict(1 => 2)), summary(Set(1:2)), summary(keys(Dict())), summary(values(Dict(1 => 2))), summary(BitSet(1)))
    (repr(Dict(i => i for i in 1:12); context = :limit => true), repr(Set(1:30); context = :limit => true))
end

for x in (Dict(), Dict("a" => 1 / 3, "long" => 2.0), Dict(1 => [1.0f0]), Set{Int}(), Set([1 / 3]), Set([0x01]), Set([[0x01]]), BitSet([2, 1]),
          keys(Dict("a" => 1)), values(Dict(1 => 1 / 3)), keys(Dict()), IdDict(1 => 2), [Dict(1 => 2)], [Set([1])], [keys(Dict(1 => 2))])
    display(x)
    limited(x, 24, 80)
end
for n in (6, 7, 8)
    limited(Dict(10^i => i for i in 1:n))
    limited(Set(1:n))
    limited(keys(Dict(i => i for i in 1:n)))
end
limited(Dict("k"^40 => 1, "a" => 2))
limited(Dict("k"^40 => "v"^40, "a" => "b"))
limited(Dict(1 => collect(1:40)))
limited(Set(["x"^40]))
limited(Dict(1 => 2), 3)
limited(Set(1), 3)
