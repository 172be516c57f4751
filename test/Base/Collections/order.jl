include("../Inputs/results.jl")

# The order of iteration is Julia's, whichever way a table was made.
fingerprint(items) = foldl((h, x) -> (31h + hash(x)) % 1000003, items; init = UInt(0)) % Int
over_sizes(make) = [fingerprint(make(n)) for n in (5, 10, 11, 21, 22, 43, 90)]
grown(n, key = identity) = foldl((d, i) -> push!(d, key(i) => i), 1:n; init = Dict{typeof(key(1)),Int}())
grown_set(n) = foldl(push!, 1:n; init = Set{Int}())

function churned(n)
    d, x = Dict{Int,Int}(), 1
    for i in 1:8n
        x = (1103515245x + 12345) % 2147483648
        x % 3 == 0 ? delete!(d, (x >> 8) % 2n) : (d[(x>>8)%2n] = i)
    end
    return d
end

@results begin
    (Dict("one" => 1, "two" => 2, "three" => 3), Dict(:a => 1, :b => 2, :c => 3, :name => 4), Set("hello world"), Set([1.5, 2.0, -3.25]))
    (Set([(1, 2), (2, 1), (0, 0), (3, 4)]), Set([(:a, "x"), (:b, "y"), (:c, "z")]), Set([[1], [2, 3], Int[], [4]]), Set([1 => 2, 3 => 4, 5 => 6]))
    (over_sizes(grown), fingerprint(grown(700)))
    (over_sizes(n -> grown(n, string)), over_sizes(n -> grown(n, i -> 'a' + i)), over_sizes(n -> grown(n, i -> Symbol(:k, i))))
    over_sizes(churned)
    over_sizes(n -> Dict(i => i for i in 1:n))
    over_sizes(n -> Dict(i => i for i in 1:n if i > 0))
    over_sizes(n -> Dict(i => (i > 2 ? i : "a") for i in 1:n))
    over_sizes(n -> Dict(Any[i => i for i in 1:n]))
    over_sizes(n -> Dict([i => i for i in 1:n]...))
    over_sizes(n -> Dict(0 => "a", [i => i for i in 1:n]...))
    over_sizes(n -> Dict{Int,Any}(0 => "a", [i => i for i in 1:n]...))
    over_sizes(n -> Dict(zip(1:n, 1:n)))
    over_sizes(n -> Dict(grown(n)))
    over_sizes(n -> Dict{Int,Any}(grown(n)))
    over_sizes(n -> copy(churned(n)))
    over_sizes(n -> deepcopy(Dict(string(i) => i for i in 1:n)))
    over_sizes(n -> sizehint!(grown(n), 1))
    over_sizes(n -> sizehint!(churned(n), n))
    over_sizes(n -> push!(empty!(grown(n)), 1 => 1, 2 => 2, 3 => 3, 4 => 4))
    over_sizes(n -> merge(grown(n), grown(3, -)))
    over_sizes(n -> merge!(grown(3, -), grown(n)))
    over_sizes(n -> mergewith(+, grown(n), grown(n)))
    over_sizes(n -> filter(p -> p[1] > 1, grown(n)))
    over_sizes(n -> (d = grown(n); [pop!(d) for _ in 1:n]))
    over_sizes(n -> Set(1:n))
    over_sizes(n -> Set(i for i in 1:n))
    over_sizes(n -> Set(i for i in 1:n if i > 0))
    over_sizes(n -> Set(grown_set(n)))
    over_sizes(n -> Set(keys(grown(n))))
    over_sizes(n -> union(grown_set(n), grown_set(4)))
    over_sizes(n -> union!(grown_set(n), [0]))
    over_sizes(n -> intersect(grown_set(n), grown_set(2n)))
    over_sizes(n -> intersect(grown_set(2n), grown_set(n)))
    over_sizes(n -> intersect(grown_set(n), collect(2n:-1:1)))
    over_sizes(n -> setdiff(grown_set(n), [2, 3]))
    over_sizes(n -> setdiff(keys(grown(n)), [2, 3]))
    over_sizes(n -> symdiff(grown_set(n), Set(3:n+4)))
    over_sizes(n -> filter(>(1), grown_set(n)))
    over_sizes(n -> replace(grown_set(n), 1 => 0))
end
