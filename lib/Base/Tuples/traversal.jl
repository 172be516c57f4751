# Mapping, folding and comparing tuples, element by element.

function fold_tuple(op, acc, t::Tuple)
    n = nfields(t)
    n === 0 && return acc
    n === 1 && return op(acc, getfield(t, 1))
    n === 2 && return op(op(acc, getfield(t, 1)), getfield(t, 2))
    is_long(t) && return fold_loop(identity, op, acc, t)
    return fold_tuple(op, op(acc, getfield(t, 1)), tail(t))
end

map(f, t::Tuple{}) = ()
map(f, t::Tuple{Any}) = (f(getfield(t, 1)),)
map(f, t::Tuple{Any,Any}) = (f(getfield(t, 1)), f(getfield(t, 2)))
map(f, t::Tuple{Any,Any,Any}) = (f(getfield(t, 1)), f(getfield(t, 2)), f(getfield(t, 3)))
function map(f, t::Tuple)
    is_long(t) && return array_to_tuple([f(x) for x in t])
    return (f(getfield(t, 1)), map(f, tail(t))...)
end

function map(f, a::Tuple, b::Tuple)
    (isempty(a) || isempty(b)) && return ()
    is_long(a) && return array_to_tuple([f(a[i], b[i]) for i in 1:min(length(a), length(b))])
    return (f(getfield(a, 1), getfield(b, 1)), map(f, tail(a), tail(b))...)
end

function map(f, a::Tuple, b::Tuple, others::Tuple...)
    tuples = (a, b, others...)
    return ntuple(i -> f(map(t -> t[i], tuples)...), min(map(length, tuples)...))
end

function filter(keep, t::Tuple)
    isempty(t) && return ()
    is_long(t) && return array_to_tuple([x for x in t if keep(x)])
    return keep(t[1]) ? (t[1], filter(keep, tail(t))...) : filter(keep, tail(t))
end

function foreach(f, t::Tuple)
    fold_tuple((_, x) -> (f(x); nothing), nothing, t)
    return nothing
end

function any(f, t::Tuple)
    isempty(t) && return false
    is_long(t) && return any_loop(f, t)
    found = f(getfield(t, 1))
    found === missing && return any(f, tail(t)) === true ? true : missing
    return found ? true : any(f, tail(t))
end

function all(f, t::Tuple)
    isempty(t) && return true
    is_long(t) && return all_loop(f, t)
    holds = f(getfield(t, 1))
    holds === missing && return all(f, tail(t)) === false ? false : missing
    return holds ? all(f, tail(t)) : false
end

in(x, t::Tuple) = any(Fix2(==, x), t)
in(name::Symbol, t::Tuple{Vararg{Symbol}}) = position_of(name, t) !== 0

# 0 if it is absent.
function position_of(name::Symbol, names::Tuple)
    i = nfields(names)
    while slt_int(0, i)
        getfield(names, i) === name && break
        i = sub_int(i, 1)
    end
    return i
end

==(a::Tuple, b::Tuple) = nfields(a) === nfields(b) && all_pairs(==, a, b)
isequal(a::Tuple, b::Tuple) = nfields(a) === nfields(b) && all_pairs(isequal, a, b)

# `all` over two tuples of one length.
function all_pairs(same, a::Tuple, b::Tuple)
    n = nfields(a)
    n === 0 && return true
    is_long(a) && return all_loop(i -> same(a[i], b[i]), 1:n)
    head = same(getfield(a, 1), getfield(b, 1))
    head === missing || head || return false
    others = n === 1 ? true :
             n === 2 ? same(getfield(a, 2), getfield(b, 2)) : all_pairs(same, tail(a), tail(b))
    return head === missing && others !== false ? missing : others
end

function isless(a::Tuple, b::Tuple)
    isempty(b) && return false
    isempty(a) && return true
    is_long(a) && return precedes_loop(isless, isequal, a, b)
    x, y = getfield(a, 1), getfield(b, 1)
    return isless(x, y) || (isequal(x, y) && isless(tail(a), tail(b)))
end

function <(a::Tuple, b::Tuple)
    isempty(b) && return false
    isempty(a) && return true
    is_long(a) && return precedes_loop(<, ==, a, b)
    same = getfield(a, 1) == getfield(b, 1)
    same === missing && return missing
    return same ? tail(a) < tail(b) : getfield(a, 1) < getfield(b, 1)
end

function precedes_loop(less, equal, a::Tuple, b::Tuple)
    for i in 1:min(length(a), length(b))
        same = equal(a[i], b[i])
        same === missing && return missing
        same || return less(a[i], b[i])
    end
    return length(a) < length(b)
end

# From the last element to the first.
function hash(t::Tuple, h::UInt)
    n = nfields(t)
    seeded = h + 0x77cfa1eef01bca90
    n === 0 && return seeded
    n === 2 && return hash(getfield(t, 1), hash(getfield(t, 2), seeded))
    is_long(t) || return hash(getfield(t, 1), hash(tail(t), h))
    for i in n:-1:1
        seeded = hash(t[i], seeded)
    end
    return seeded
end
