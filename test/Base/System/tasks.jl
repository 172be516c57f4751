attempt(f) = try f() catch e typeof(e) end

task = @task 1 + 1
println(istaskstarted(task), istaskdone(task), fetch(schedule(task)), istaskdone(task), fetch(3))
println(attempt(() -> schedule(task)), " ", fetch(Threads.@spawn :spawned), " ", current_task() isa Task)

order = []
println(@sync begin
    for i in 1:3
        @async push!(order, $(10i))
    end
    push!(order, :main)
    length(order)
end, order)

failing = @async error("no")
println(attempt(() -> wait(failing)), " ", istaskfailed(failing), " ", attempt(() -> @sync @async error()))
background = @async 1
yield()
println(istaskdone(background), asyncmap(+, [1, 2], [3, 4]))
task_local_storage(:key, 1)
println(task_local_storage(:key), fetch(@async haskey(task_local_storage(), :key)))

channel = Channel{Float64}(4)
@async (foreach(i -> put!(channel, i), 1:3); close(channel))
println(isready(channel), fetch(channel), take!(channel), collect(channel), isopen(channel))
println(attempt(() -> take!(channel)), attempt(() -> put!(channel, 1)))
println(collect(Channel(c -> put!(c, :only), Inf)))

tries = Ref(0)
flaky() = (tries[] += 1) < 3 ? error() : tries[]
println(retry(flaky; delays = [0, 0])(), attempt(retry(error; check = (state, e) -> false)))
println(collect(ExponentialBackOff(n = 3, first_delay = 1, max_delay = 7, jitter = 0)))
println(timedwait(() -> true, 1), timedwait(() -> false, 0.001; pollint = 0.001))

let good = @task(1), bad = @task(error("no"))
    println((good.state, good.exception))
    foreach(t -> try wait(schedule(t)) catch end, (good, bad))
    println((good.state, good.exception, bad.state, bad.exception))
end
