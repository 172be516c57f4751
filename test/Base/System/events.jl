failure(f) = try f() catch e; typeof(e) end

ready = Base.Event(true)
@async (println("set"); notify(ready))
println(wait(ready), ' ', notify(ready), ' ', reset(ready))

gate = Base.Semaphore(2)
Base.acquire(gate)
println(Base.acquire(() -> 1, gate), ' ', Base.release(gate), ' ', failure(() -> Base.release(gate)))

# A channel closes with its task, and passes on that task's failure.
results = Channel{Int}(4)
bind(results, @async foreach(i -> put!(results, i), 1:3))
println(collect(results), ' ', isopen(results), ' ', failure(() -> take!(results)))
broken = Channel(c -> (put!(c, 1); error("no more")), 4)
println(take!(broken), ' ', failure(() -> take!(broken)), ' ', failure(() -> collect(broken)))
