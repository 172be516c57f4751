typed(x) = println(repr(x), " :: ", typeof(x))
failure(f) = try f(); println("no error") catch e; println(first(split(sprint(showerror, e), '\n'))) end

foreach(typed, (trues(2), falses(2, 2), trues((1, 2)), falses(0), trues(), BitVector()))
foreach(typed, (BitVector([1, 0]), BitArray([1 0; 0 1]), BitArray(isodd(i) for i in 1:3),
                BitArray(i == j for i in 1:2, j in 1:2), BitVector((true, false)),
                convert(BitVector, [true]), Vector(trues(1)), collect(falses(1)), Int.(trues(2))))
b = BitVector([1, 0, 1, 1])
m = BitMatrix([1 0 0; 1 1 0])
foreach(typed, (b[2:3], b[b], m[:, 2], m[2, 2], m[3], copy(b), reverse(b), [b; b], [b b], [b; 2],
                [b; true], [b; [true]], vec(m), reshape(b, 2, 2), permutedims(m), m', copy(m'),
                map(!, b), map(&, b, b), map(x -> 2x, b), filter(!, b), repeat(b, 2), sort(b),
                similar(b, Int, 0), empty(b), b >> 1, b << 1, circshift(b, 1), b + b, -b, 2b,
                zero(b), cumsum(b), any(m; dims = 1), sum(m; dims = 2)))
println((count(b), sum(b), any(b), all(b), findall(b), findall(m), findfirst(!, b), findlast(b),
         findnext(b, 2), findprev(b, 2), maximum(b), argmin(b), sizeof(b), sizeof(trues(65))))
println(b == [1, 0, 1, 1], hash(b) == hash([true, false, true, true]), b === copy(b))
display(m)

println(push!(b, false, 1), pushfirst!(b, 0), pop!(b), popfirst!(b), append!(b, [1, 0]))
println(prepend!(b, trues(1)), insert!(b, 2, false), deleteat!(b, 1), deleteat!(b, 1:2))
println(splice!(b, 1), splice!(b, 1:2, [false]), resize!(b, 2), fill!(b, true), empty!(b))
shared = reshape(m, 3, 2)
shared[3, 2] = true
m[1, :] .= false
println(m, shared)

failure(() -> b[1])
failure(() -> m[3, 1])
failure(() -> m[1] = 2)
failure(() -> pop!(b))
failure(() -> trues(-1))
failure(() -> BitVector(i == j for i in 1:2, j in 1:2))
println(bitstring(trues(9)))
failure(() -> [1, 2][trues(3)])
