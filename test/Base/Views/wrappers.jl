typed(x) = println(repr(x), " :: ", typeof(x))
failure(f) = try f(); println("no error") catch e; println(first(split(sprint(showerror, e), '\n'))) end
m, cube = [1 2 3; 4 5 6], reshape(collect(1:8), 2, 2, 2)

foreach(println, (eachrow(m), eachcol(m), eachcol([1, 2]), eachrow(zeros(0, 2))))
foreach(typed, (eachslice(cube; dims = 3), eachslice(cube; dims = (3, 1)),
                eachslice(m; dims = 2, drop = false), map(sum, eachrow(m)), maximum.(eachcol(m)),
                stack(eachrow(m)), reduce(hcat, eachcol(m))))
println(eachrow(m) isa RowSlices, eachcol(m) isa ColumnSlices, parent(eachrow(m)) === m)
foreach(reverse!, eachrow(m))
eachcol(m)[1] = [0, 0]
println(m)
failure(() -> eachslice(m; dims = 3))

p = PermutedDimsArray(cube, (3, 1, 2))
typed(p)
p[2, 1, 1] = 0
println(cube, p == permutedims(cube, (3, 1, 2)), summary(p), strides(p))
failure(() -> PermutedDimsArray(m, (1, 1)))

words = UInt16[0x0102, 0x0304]
bytes = reinterpret(UInt8, words)
foreach(typed, (bytes, reinterpret(UInt32, words), reinterpret(Int16, bytes),
                reinterpret(UInt64, [1.0]), reinterpret(reshape, UInt8, words),
                reinterpret(reshape, Tuple{Int,Int}, m), reinterpret(Int, [(1, 2), (3, 4)])))
bytes[2] = 0xff
println(words, summary(bytes), summary(reinterpret(reshape, UInt8, words)))
failure(() -> reinterpret(UInt64, words))
failure(() -> reinterpret(Int, ["a"]))

# A wrapper says through `dataids` whose memory it reads.
struct Backwards <: AbstractVector{Int}
    items::Vector{Int}
end
Base.size(b::Backwards) = size(b.items)
Base.getindex(b::Backwards, i::Int) = b.items[end+1-i]
Base.dataids(b::Backwards) = Base.dataids(b.items)
Base.unaliascopy(b::Backwards) = Backwards(copy(b.items))
v = [1, 2, 3]
println(v .= Backwards(v), Base.mightalias(v, Backwards([1])), Base.elsize(words))

shifted = view(v, Base.IdentityUnitRange(2:3))
println(axes(shifted), shifted[2], sum(shifted), circcopy!(zeros(Int, 2), shifted))
failure(() -> shifted[1])
