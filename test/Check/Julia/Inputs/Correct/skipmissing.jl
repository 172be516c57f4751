xs = [1.0, missing, 3.0]
println(sum(skipmissing(xs)), maximum(skipmissing(xs)), collect(skipmissing(xs)), count(ismissing, xs))
function warm(xs)
    n = 0
    for x in xs
        if !ismissing(x) && x > 2
            n += 1
        end
    end
    n
end
println(warm(xs), sort(xs), xs .+ 1, unique(xs), sum(xs))
