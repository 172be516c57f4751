using Base.Threads

squares = zeros(Int, 4)
@threads for i in eachindex(squares)
    squares[i] = i^2
end
total = Atomic{Int}(0)
Threads.@threads :static for x in squares
    atomic_add!(total, x)
end
println(squares, total[], " ", nthreads(), threadid())
println([f(total, 6) for f in (atomic_sub!, atomic_max!, atomic_min!, atomic_or!, atomic_xor!, atomic_and!,
                               atomic_nand!, atomic_xchg!)], atomic_cas!(total, 6, 7), total[])

for l in (ReentrantLock(), SpinLock())
    println(lock(() -> islocked(l), l), islocked(l), @lock(l, trylock(l) && unlock(l) === nothing))
    println(trylock(() -> 1, l))
    try
        unlock(l)
    catch e
        println(typeof(e))
    end
end
