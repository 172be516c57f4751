# Sums, products, extremes, counts and tests of membership.

# Sums and products of narrow integers are taken at the machine's width.
widen_term(x) = x
widen_term(x::Union{Int8,Int16,Int32}) = Int(x)
widen_term(x::Union{UInt8,UInt16,UInt32}) = UInt(x)

add_sum(a, b) = a + b
add_sum(a::Union{Int8,Int16,Int32}, b::Union{Int8,Int16,Int32}) = Int(a) + Int(b)
add_sum(a::Union{UInt8,UInt16,UInt32}, b::Union{UInt8,UInt16,UInt32}) = UInt(a) + UInt(b)
mul_prod(a, b) = a * b
mul_prod(a::Union{Int8,Int16,Int32}, b::Union{Int8,Int16,Int32}) = Int(a) * Int(b)
mul_prod(a::Union{UInt8,UInt16,UInt32}, b::Union{UInt8,UInt16,UInt32}) = UInt(a) * UInt(b)

sum(itr; init = NoSeed()) = fold(identity, add_sum, init, itr)
sum(f, itr; init = NoSeed()) = fold(f, add_sum, init, itr)
sum(a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(identity, add_sum, init, a, dims)
sum(f, a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(f, add_sum, init, a, dims)

prod(itr; init = NoSeed()) = fold(identity, mul_prod, init, itr)
prod(::Tuple{}; init = 1) = init
prod(f, itr; init = NoSeed()) = fold(f, mul_prod, init, itr)
prod(a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(identity, mul_prod, init, a, dims)
prod(f, a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(f, mul_prod, init, a, dims)

maximum(itr; init = NoSeed()) = fold(identity, max, init, itr)
maximum(f, itr; init = NoSeed()) = fold(f, max, init, itr)
maximum(a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(identity, max, init, a, dims)
maximum(f, a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(f, max, init, a, dims)

minimum(itr; init = NoSeed()) = fold(identity, min, init, itr)
minimum(f, itr; init = NoSeed()) = fold(f, min, init, itr)
minimum(a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(identity, min, init, a, dims)
minimum(f, a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(f, min, init, a, dims)

extrema(itr; init = NoSeed()) = fold(point_interval, interval_hull, init, itr)
extrema(f, itr; init = NoSeed()) = fold(x -> point_interval(f(x)), interval_hull, init, itr)
extrema(a::AbstractArray; dims = :, init = NoSeed()) =
    reduce_array(point_interval, interval_hull, init, a, dims)
extrema(f, a::AbstractArray; dims = :, init = NoSeed()) =
    reduce_array(x -> point_interval(f(x)), interval_hull, init, a, dims)

point_interval(x) = (x, x)
interval_hull(a, b) = (min(a[1], b[1]), max(a[2], b[2]))

findmax(itr) = findmax(identity, itr)
findmin(itr) = findmin(identity, itr)
findmax(f, itr) = find_extreme(f, isless, itr)
findmin(f, itr) = find_extreme(f, isgreater, itr)
findmax(a::AbstractArray; dims = :) = find_extreme(identity, isless, a, dims)
findmin(a::AbstractArray; dims = :) = find_extreme(identity, isgreater, a, dims)
findmax(f, a::AbstractArray; dims = :) = find_extreme(f, isless, a, dims)
findmin(f, a::AbstractArray; dims = :) = find_extreme(f, isgreater, a, dims)

argmax(itr) = findmax(itr)[2]
argmin(itr) = findmin(itr)[2]
argmax(a::AbstractArray; dims = :) = find_extreme(identity, isless, a, dims)[2]
argmin(a::AbstractArray; dims = :) = find_extreme(identity, isgreater, a, dims)[2]
argmax(f, itr) = best_scored(x -> (f(x), x), isless, itr)[2]
argmin(f, itr) = best_scored(x -> (f(x), x), isgreater, itr)[2]

find_extreme(f, worse, itr) = best_scored(p -> (f(p.second), p.first), worse, pairs(itr))

# The first `(score, label)` whose score is not worse than any other.
best_scored(score, worse, itr) =
    fold(score, (best, other) -> worse(best[1], other[1]) ? other : best, NoSeed(), itr)

count(itr; init = 0) = count(identity, itr; init)
count(f, itr; init = 0) = fold_loop(x -> f(x)::Bool, add_sum, init, itr)
count(a::AbstractArray; dims = :, init = 0) = count(identity, a; dims, init)
count(f, a::AbstractArray; dims = :, init = 0) =
    reduce_array(x -> f(x)::Bool, add_sum, init, a, dims)

any(itr) = any(identity, itr)
all(itr) = all(identity, itr)
any(f, itr) = any_loop(f, itr)
all(f, itr) = all_loop(f, itr)
any(a::AbstractArray; dims = :) = any(identity, a; dims)
all(a::AbstractArray; dims = :) = all(identity, a; dims)
any(f::Function, a::AbstractArray; dims = :) =
    dims isa Colon ? any_loop(f, a) : reduce_array(f, |, false, a, dims)
all(f::Function, a::AbstractArray; dims = :) =
    dims isa Colon ? all_loop(f, a) : reduce_array(f, &, true, a, dims)

function any_loop(f, itr)
    result = false
    for x in itr
        found = f(x)
        if found === missing
            result = missing
        elseif found
            return true
        end
    end
    return result
end

function all_loop(f, itr)
    result = true
    for x in itr
        holds = f(x)
        if holds === missing
            result = missing
        else
            holds || return false
        end
    end
    return result
end

in(x, itr) = any_loop(Fix2(==, x), itr)
in(itr) = Fix2(in, itr)
const ∈ = in
∉(x, itr) = !in(x, itr)
∉(itr) = Fix2(∉, itr)
∋(itr, x) = in(x, itr)
∋(x) = Fix2(∋, x)
∌(itr, x) = !∋(itr, x)
∌(x) = Fix2(∌, x)

function allequal(itr)
    head_and_rest = Iterators.peel(itr)
    return head_and_rest === nothing || all_loop(isequal(head_and_rest[1]), head_and_rest[2])
end
