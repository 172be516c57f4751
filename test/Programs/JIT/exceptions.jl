# Failures in compiled code reach the right handler, with the variables as they were.
function attempt(f, args...)
    try
        f(args...)
    catch error
        nameof(typeof(error))
    end
end

mutable struct Late
    value::String
    Late() = new()
end
element(a, i) = a[i]
corner(m, i, j) = m[i, j]
test(x) = x[1] ? 1 : 2
function unset(flag)
    flag && (x = 1)
    x
end
endless(n) = endless(n + 1) + 1
println(attempt(element, [1], 2), " ", attempt(element, Vector{String}(undef, 1), 1))
println(attempt(corner, zeros(2, 2), 3, 1), " ", attempt(late -> late.value, Late()))
println(attempt(test, Any[1]), " ", attempt(unset, false), " ", attempt(endless, 0))
println(attempt(x -> x[1]::String, Any[1]), " ", attempt(x -> x ÷ 0, 1), " ", attempt(x -> x + "", 1))

function nested(n)
    log = String[]
    step = 0
    for i in 1:n
        try
            step = i
            try
                isodd(i) && error("inner $i")
                step += 0.5
                i == 4 && continue
                element([1], i)
            catch error
                error isa BoundsError && rethrow()
                push!(log, error.msg)
            finally
                push!(log, "finally $step")
            end
        catch error
            push!(log, "outer $step")
            i > 5 && break
        end
    end
    log
end
foreach(println, nested(9))
