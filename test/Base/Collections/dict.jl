include("../Inputs/results.jl")

@results begin
    (Dict(), Dict(()), Dict{Int,String}(), Dict(1 => 2), Dict{Int,Float64}(1 => 2), Dict{Any,Any}(1 => 2, "a" => 3))
    (Dict(1 => 2, 2 => 2.5), Dict(1 => "a", 2.0 => "b"), Dict(1 => nothing, 2 => 3), Dict("a" => [1], "b" => [2.0]))
    (Dict([(1, 2), (3, 4)]), Dict([1 => 2]), Dict(Any[1 => 2]), Dict(Any[]), Dict(zip("ab", 1:2)), Dict([[1, 2], [3, 4]]))
    (Dict(i => i^2 for i in 1:3), Dict((i, 'a') for i in 1:2), Dict(i => 1.0 for i in 1:0), Dict(i => (i > 1 ? "a" : 1) for i in 1:2))
    (Dict(pairs((a = 1, b = 2.0))), Dict(pairs([5, 6])), Dict(Dict(1 => 2)), Dict{Float64,Any}(Dict(1 => 2)), Dict(enumerate("xy")))
    Dict(1)
    Dict([1, 2])
    (d = Dict(1 => 2.0); d[2] = 3; d[1.0] = 4; (d, d[1], d[2.0], length(d), isempty(d), haskey(d, 3), haskey(d, "a")))
    Dict(1 => 2)[3]
    Dict("a" => 2)["b"]
    Dict(1 => 2)[1.5] = 2
    Dict{Float32,Int}()[0.1] = 2
    Dict(1 => 2)[1] = "a"
    (d = Dict(1 => 2); (get(d, 1, 0), get(d, 2, "no"), get(() -> 7, d, 2), get(Vector{Int}, d, 2), getkey(d, 1.0, 0), getkey(d, 2, 0)))
    (d = Dict(1 => 2.0); (get!(d, 1, 5), get!(d, 2, 5), get!(() -> (d[9] = 1; 6), d, 3), d))
    (d = Dict(1 => 2, 3 => 4, 5 => 6); (pop!(d, 1), pop!(d, 1, nothing), pop!(d), copy(d), delete!(d, 7) === d, empty!(d)))
    pop!(Dict(1 => 2), 2)
    pop!(Dict())
    (d = Dict{Tuple{Int,Int},Int}(); d[1, 2] = 3; (d[1, 2], push!(d, (2, 2) => 1, (0, 0) => 5)))
    (d = Dict(NaN => 1, 0.0 => 2, -0.0 => 3); (d[NaN], d[0], d[-0.0], Dict(missing => 1)[missing], Dict([1] => 2)[[1.0]]))
    (d = Dict{Any,Int}(1 => 1); d[1.0] = 2; d)
    (d = Dict(1 => 2); ((1 => 2) in d, (1 => 3) in d, (2 => 2) in d, 1 in keys(d), 2 in values(d), (1 => missing) in d))
    1 in Dict(1 => 2)
    (Dict(1 => 2) == Dict(1.0 => 2.0), Dict(1 => 2) == Dict(1 => 3), Dict(1 => missing) == Dict(1 => missing), isequal(Dict(1 => NaN), Dict(1 => NaN)))
    (hash(Dict()), hash(Dict(1 => 2, "a" => 'b')), hash(Set([1, 2])))
    (d = Dict(1 => 'a'); (keytype(d), valtype(d), eltype(d), keytype(typeof(d)), valtype(typeof(d)), eltype(keys(d)), eltype(values(d))))
    (eltype(Dict), eltype(Dict{Int}), eltype(Set), eltype(Dict{Int,Char}))
    (d = Dict(1 => 'a'); (empty(d), empty(d, Int), empty(d, String, Bool), pairs(d) === d, eachindex(d), first(d), only(d)))
    (d = Dict(1 => 2, 3 => 4); (collect(d), collect(keys(d)), collect(values(d)), sum(values(d)), maximum(keys(d)), copy(keys(d))))
    (d = Dict(1 => 5, 3 => 4); (findmax(d), argmin(d), findall(isodd, d), findfirst(iseven, d), count(p -> p[2] > 4, d), maximum(d)))
    (d = Dict(1 => 2, 3 => 5); (filter(p -> isodd(p.second), d), copy(d), copy(filter!(p -> p.first == 1, d)), map!(x -> 2x, values(d)), d))
    (merge(Dict(1 => 2), Dict(1 => 3.5), Dict(2.0 => 1)), merge(Dict(1 => 2)), merge!(Dict(1 => 2), Dict(3 => 4)), merge((a = 1,), Dict(:b => 2)))
    (mergewith(+, Dict(1 => 2), Dict(1 => 3, 2 => 1)), mergewith(*)(Dict(1 => 2), Dict(1 => 4)), merge(-, Dict(1 => 2), Dict(1 => 3)))
    (mergewith!(+, Dict(1 => 2), Dict(1 => 3), Dict(1 => 4)), mergewith!(max)(Dict(1 => 2), Dict(1 => 0)), merge!(+, Dict(1 => 1), Dict(1 => 1)))
    (reduce(merge, [Dict(1 => 2), Dict(3 => 4)]), copy!(Dict(1 => 2), Dict(3 => 4)), convert(Dict{Float64,Any}, Dict(1 => 2)))
    (replace(Dict(1 => 2, 3 => 4), (1 => 2) => (1 => 2.5)), replace(p -> p[2] => p[1], Dict(1 => 2, 2 => 1, 5 => 6)), replace!(Dict(1 => 2), (1 => 2) => (3 => 4)))
    (d = Dict(1 => [1]); e = deepcopy(d); push!(e[1], 2); k = deepcopy(Dict([1] => 1)); (d, e, k[[1]]))
    (a = [1]; d = IdDict(a => 1); (d[a], haskey(d, [1]), get(d, [1], 0), get!(d, [1], 2), length(d), pop!(d, a), pop!(d, a, 0), d))
    (IdDict(), IdDict(1 => 2), typeof(IdDict(1 => 2, 2 => 'a')), typeof(IdDict(1 => 2, 'a' => 3)), IdDict([(1, 2)]), IdDict(1 => 2) == Dict(1 => 2))
    (d = IdDict{Any,Int}(1 => 1, 1.0 => 2); (d[1], d[1.0], haskey(d, 0x01), copy(delete!(d, 1)), empty(d), filter!(p -> false, d)))
    IdDict{Int,Int}()[1.0] = 1
    IdDict{Int,Int}()["a"]
    (a = [1]; d = WeakKeyDict(a => 2); (d[a], haskey(d, a), getkey(d, a, 0), length(d), collect(d), pop!(d, a), isempty(d)))
    WeakKeyDict()[1] = 2
    (ENV["JABS_A"] = 12; (ENV["JABS_A"], haskey(ENV, "JABS_A"), ("JABS_A" => "12") in collect(ENV), pop!(ENV, "JABS_A"), get(ENV, "JABS_A", 0), pop!(ENV, "JABS_A", 1)))
    (withenv(() -> ENV["JABS_B"], "JABS_B" => "x"), haskey(ENV, "JABS_B"), withenv(() -> 1), length(ENV) == length(collect(keys(ENV))))
    ENV["JABS_C"]
end

# A dictionary that defines only the required methods.
struct Listed{K,V} <: AbstractDict{K,V}
    entries::Vector{Pair{K,V}}
end
Base.length(d::Listed) = length(d.entries)
Base.iterate(d::Listed, i = 1) = iterate(d.entries, i)
Base.delete!(d::Listed, key) = (filter!(p -> p.first != key, d.entries); d)
Base.setindex!(d::Listed, x, key) = (push!(delete!(d, key).entries, key => x); d)
Base.get(d::Listed, key, default) = (i = findfirst(p -> p.first == key, d.entries); i === nothing ? default : d.entries[i].second)

@results begin
    (d = Listed([1 => 'a', 2 => 'b']); (d, d[2], haskey(d, 3), keys(d), values(d), d == Dict(d), copy(d), merge(d, d), filter(p -> p[1] > 1, d)))
    (d = Listed([1 => 'a', 2 => 'b']); (get!(d, 3, 'c'), filter!(p -> p[1] > 1, d), summary(d)))
    Listed([1 => 'a'])[2]
end
