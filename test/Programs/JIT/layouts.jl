# Values of unusual shapes go through arrays, fields and calls.
primitive type Triple 24 end
struct Large; items::NTuple{50,Int16}; flag::Bool; end
struct Partial; count::Int; rest::Vector{Int}; Partial(n) = new(n); Partial(n, v) = new(n, v); end
mutable struct Holder; const id::Int8; large::Large; half::Float16; wide::Int128; kind::Type{Int}; end
struct Nested{T}; inner::T; end

function round_trip(x)
    items = typeof(x)[]
    for _ in 1:6
        push!(items, x)
    end
    pop!(items)
    pushfirst!(items, x)
    grid = fill(x, 2, 1, 2)
    cell, ref = fill(x), Ref(x)
    grid[2, 1, 2] = items[end]
    all(y -> y === x, (grid[4], cell[], ref[], Nested((x, 1)).inner[1], Any[x][1], (; x).x)) && length(items)
end
large(n) = Large(ntuple(i -> Int16(i * n), 50), isodd(n))
deep(x, n) = n == 0 ? x : deep(Nested(x), n - 1)
for x in (nothing, (), true, 'é', Float16(1.5), Int128(1) << 100, Core.trunc_int(Triple, 0x010203),
          large(3), Partial(1), Partial(1, [2]), Int, Vector, (Int, 1), deep(1, 12), deep("s", 3),
          @NamedTuple{a::Any, b::Union{Int,Nothing}}((1.5, nothing)), 1 => :a, sin, -0.0, 1im)
    print(round_trip(x), " ")
end
println()

function update!(holder, n)
    holder.large = large(n)
    holder.half += 0.25
    holder.wide = holder.wide * 3 ÷ n % (Int128(1) << 90)
    holder.large.items[n], holder.large.flag, holder.half, holder.wide, holder.kind, holder.id
end
println(update!(Holder(1, large(1), 1, Int128(1) << 100, Int), 7))

function characters(text)
    bytes = IOBuffer()
    for i in eachindex(text)
        print(bytes, uppercase(text[i]), thisind(text, i), nextind(text, i))
    end
    String(take!(bytes))
end
println(characters("aé€z"))

function shared(n)
    vector = collect(1:n)
    matrix = reshape(vector, 2, :)
    for i in 1:n
        vector[i] += matrix[1, 1]
    end
    holes = Vector{Union{Nothing,Int}}(undef, 0)
    resize!(holes, 2)
    matrix, holes, size(matrix, 3), isdefined(Partial(n), :rest)
end
println(shared(4))
