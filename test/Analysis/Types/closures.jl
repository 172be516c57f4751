# Functions as values.
# RUN: %infer %s

adder(n) = x -> x + n
addvia(n, x) = adder(n)(x)
applytwice(f, x) = f(f(x))
quarter(x) = applytwice(y -> y / 2, x)
nesttwice(x) = applytwice(y -> (y,), x)
after(f, g) = x -> f(g(x))
pipeline(x) = after(y -> y > 1, y -> y * 1.5)(x)
curried(a, b, c) = (x -> y -> z -> (x, y, z))(a)(b)(c)

function accumulate_with(f, acc, xs)
    for x in xs
        acc = f(acc, x)
    end
    return acc
end

function weighted(xs, w)
    accumulate_with(0.0, xs) do acc, x
        acc + w * x
    end
end

function localmethods(x)
    inner(::Int) = :whole
    inner(::Float64) = "fraction"
    return inner(x)
end

function typedcounter(n)
    hits::Int = 0
    hit() = (hits += 1)
    for _ in 1:n
        hit()
    end
    return hits
end

struct Scale
    by::Float32
end
(s::Scale)(x) = s.by * x
scaled(x) = applytwice(Scale(2), x)

#? addvia(::Int64, ::Float64) => Float64
#? quarter(::Int64) => Float64
#? nesttwice(::Symbol) => Tuple{Tuple{Symbol}}
#? pipeline(::Int64) => Bool
#? curried(::Int64, ::String, ::Bool) => Tuple{Int64, String, Bool}
#? weighted(::Vector{Int64}, ::Int64) => Float64
#? localmethods(::Float64) => String
#? typedcounter(::Int64) => Int64
#? scaled(::Int64) => Float32
