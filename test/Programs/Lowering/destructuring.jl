# Tuples, slurps, properties and placeholders as targets.
function forms()
    a, (b, c), _ = 1, (2, 3), 4
    println((a, b, c))
    head, tail... = (1, 2, 3)
    front..., last = [1, 2, 3]
    x, middle..., y = 1:5
    println(head, tail, front, last, x, middle, y)
    (; re, im) = (im = 2, re = 1)
    (; re::Float64) = (re = 5,)
    println((re, im))
    p::Float64, q = 1, 2
    println((p, q))
    whole = (s, t) = [7, 8, 9]
    println(whole, s, t)
end
forms()

arguments((a, b), (; c), (d, e) = (5, 6)) = a + b + c + d + e
println(arguments((1, 2), (c = 3,)))
ignores(_, ::Int, __) = "ignored"
println(ignores(1, 2, 3))
for (i, (j, k)) in ((1, (2, 3)), (4, (5, 6)))
    println(i + j * k)
end
const ONE, TWO = 1, 2
println(ONE + TWO)
try
    a, b, c = (1, 2)
catch e
    println(typeof(e))
end
