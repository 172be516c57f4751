# Values change representation between fields, arrays, unions and calls.
struct Point; x::Float64; y::Int8; end
struct Named; name::String; at::Point; end
mutable struct Cell; value::Union{Nothing,Int,Point}; next::Union{Nothing,Cell}; end

pick(i) = i % 5 == 0 ? nothing : i % 5 == 1 ? i : i % 5 == 2 ? i / 4 :
          i % 5 == 3 ? Point(i, i) : "s$i"
describe(::Nothing) = 0
describe(x::Real) = 2x
describe(p::Point) = p.x + p.y
describe(s::String) = length(s)
function sumup(n)
    total = 0
    for i in 1:n
        total += describe(pick(i))
    end
    total
end
println(sumup(1), " ", sumup(20))

function chain(n)
    head = nothing
    for i in 1:n
        head = Cell(i % 3 == 0 ? nothing : i % 3 == 1 ? i : Point(0.5i, -i), head)
    end
    seen = []
    while head !== nothing
        push!(seen, head.value)
        head = head.next
    end
    seen
end
println(chain(6))

function pairs_of(xs)
    out = []
    for (i, x) in enumerate(xs)
        t = (x, i)
        t isa Tuple{Int,Int} && push!(out, :ints)
        push!(out, t, typeof(t))
    end
    out
end
println(pairs_of(Any[1, "a", Int, nothing]))

function rename(items)
    moved = similar(items)
    for (i, item) in enumerate(items)
        moved[i] = isodd(i) ? item : Named(item.name * "!", item.at)
    end
    moved
end
println(rename([Named("a", Point(1, 2)), Named("b", Point(3, 4))]))

same(a, b) = a === b
function identities(x, s)
    p = Point(x, 1)
    (same(p, Point(x, 1)), same(x, -x), same(Named(s, p), Named(s * "", p)), same((x, s), Any[(x, s)][1]),
     same(x > 0 ? 1 : 1.0, 1), same(Cell(1, nothing), Cell(1, nothing)))
end
println(identities(0.0, "a"), identities(NaN, "b"), identities(2.0, ""))

function maybe(flag, n)
    if flag
        x = n
    end
    for i in 1:n
        i == 3 && (x = 0.5)
    end
    @isdefined(x) ? x : :unset
end
println(maybe(true, 1), " ", maybe(false, 1), " ", maybe(false, 4))

at(t, i) = t[i]
wide(n) = ntuple(i -> i * n, Val(40))
function indexed(n)
    ([at((1, 2.5, "c"), i) for i in 1:n], at(wide(n), 13n), [wide(n), wide(2n)][2][n])
end
println(indexed(3))
