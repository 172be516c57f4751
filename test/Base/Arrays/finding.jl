include("../Inputs/results.jl")

@results begin
    (findfirst(b"bc", b"abc"), findlast([0x01, 0x02], [0x01, 0x02, 0x01, 0x02]), findnext([0x09], [0x01], 1))
    (findprev([0x01], [0x01, 0x01], 1), findfirst(UInt8[], [0x01]), findlast(UInt8[], [0x01]))
    (findfirst(x -> x isa String, (1, 2.0, "a")), findfirst(iszero, ()), findfirst(==(40), Tuple(1:50)))
    extrema!(abs, [(0, 0)], [1, -2])
    mapslices(sum, [1 2; 3 4]; dims = 3)
    try (1:2)[3] catch e; e.i end
    (map(Float64, 1:2), map(Int8, 1:2:5), map(Float64, 0:0.5:1), map(Float32, LinRange(0, 1, 3)))
    (inv([1 2; 3 4]), inv([4.0 7; 2 6]))
end
