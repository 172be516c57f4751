include("../Inputs/results.jl")

@results begin
    (Base.isbitsunion(Union{Int,Nothing}), Base.isbitsunion(Int), Base.isbitsunion(Union{Int,String}), Base.isiterable(Int), Base.isiterable(Symbol))
    (v = ["a"]; Base._unsetindex!(v, 1); w = [1, nothing]; Base._unsetindex!(w, 1); (isassigned(v, 1), isassigned(w, 1)))
    (Base.@default_eltype(x / 2 for x in 1:2), Base.@default_eltype(Any[1]), Base._tablesz(3), Base._tablesz(17), Base.hasfastin(1:2), Base.hasfastin([1]))
    (Base.grow_to!(Set(), Any[1, 2.5]), Base.grow_to!(Set(), []), Base.grow_to!(Dict(), Any[1 => 2, 2 => 'a']), Base.grow_to!([], Any[1]))
    (Base.emptymutable(Set([1])), Base.emptymutable((1,), Char), Base.copymutable(Set([1])), Base.filter_in_one_pass!(p -> false, Dict(1 => 2)))
    (Base.dict_with_eltype((K, V) -> IdDict{K,V}, Any[1 => 2], Any), Base.unsafe_getindex([4, 5], 2))
    (a = [1]; r = WeakRef(a); (r.value === a, r == WeakRef(a), r == [1], 2 == r, hash(r) == hash(a), r == missing, WeakRef().value))
end
