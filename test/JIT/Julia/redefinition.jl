# New definitions reach code that was compiled before them.
# RUN: jabs run --tier=mixed %s | diff -u %S/redefinition.out -
# RUN: jabs run --tier=jit %s | diff -u %S/redefinition.out -
const ROUNDS = 100_000

value(x) = 1
function count_up()
    total = 0
    for i in 1:ROUNDS
        total += value(i)
    end
    total
end
println(count_up())
value(x::Int) = 2
println(count_up())

# A running function keeps its world.
function redefine_then_count()
    @eval value(x::Int) = 3
    (count_up(), Base.invokelatest(count_up))
end
println(redefine_then_count())
