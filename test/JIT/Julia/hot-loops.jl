# Loops that are entered while they run, and left in each way that there is.
# RUN: jabs run --tier=mixed %s | diff -u %S/hot-loops.out -
# RUN: jabs run --tier=jit %s | diff -u %S/hot-loops.out -
const ROUNDS = 100_000

function search(limit)
    total, last = 0, nothing
    for i in 1:ROUNDS
        total += i > ROUNDS - 5 ? 0.5 : 1
        i == limit && return (:found, total, last)
        i == -limit && break
        last = i
    end
    (:ended, total, last)
end
println(search(ROUNDS - 2), search(2 - ROUNDS), search(0))

function guarded(values)
    count = 0
    try
        while true
            count += 1
            values[count÷ROUNDS+1] += count
        end
    catch error
        (typeof(error), count, values)
    end
end
println(guarded([0]))

function typed(::Type{T}, scale) where {T}
    add = x -> begin
        local late
        total = zero(T)
        for i in 1:ROUNDS
            total += T(x * scale)
            i == ROUNDS && (late = i)
        end
        total, late
    end
    add(2)
end
println(typed(Float32, 3))

total = 0
counter::Int = 0
for i in 1:ROUNDS, j in 1:2
    global total += j
    global counter += 1.0
end
println(total, " ", counter)
